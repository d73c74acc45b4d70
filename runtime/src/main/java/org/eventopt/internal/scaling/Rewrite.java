package org.eventopt.internal.scaling;

import java.util.function.IntUnaryOperator;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Gives formulas and terms their form in other variables. One rewrite serves one method's formula,
 * whose shared parts stay shared.
 */
public interface Rewrite {
  /** The one that only gives each variable a new number. */
  static Rewrite renumbering(IntUnaryOperator place) {
    return new FloorRewrite(0, place, (floor, key) -> null);
  }

  Formula of(Formula formula);

  Term of(Term term);
}
