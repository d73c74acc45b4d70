package org.eventopt.internal.scaling;

import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Gives formulas and terms their form in other variables. One rewrite serves one method's formula,
 * whose shared parts stay shared.
 */
interface Rewrite {
  Formula of(Formula formula);

  Term of(Term term);
}
