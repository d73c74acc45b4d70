package org.eventopt.internal.logic;

import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Compares a floor with a whole number t, as a row on what is rounded. For d > 0:
 *
 * <ul>
 *   <li>{@code floor(u / d) >= t} is {@code u >= d t}.
 *   <li>{@code floor(u / d) <= t} is {@code u < d (t + 1)}, which needs the {@link Margin} unless u
 *       moves in whole steps.
 * </ul>
 */
public final class Floors {
  private Floors() {}

  public static Formula atLeast(Atom.Floor floor, Term whole) {
    return floor.dividend().atLeast(whole.times(floor.divisor()));
  }

  public static Formula atMost(Atom.Floor floor, Term whole) {
    Term next = whole.plus(1).times(floor.divisor());
    return floor.slack() > 0
        ? floor.dividend().atMost(next.minus(floor.slack()))
        : floor.dividend().below(next);
  }

  /** {@code coefficient * floor + constant} compared with zero, which needs no integer variable. */
  static Formula compare(
      Atom.Floor floor, double coefficient, double constant, Formula.Relation relation) {
    double limit = -constant / coefficient;

    double nearest = Math.rint(limit);
    boolean onStep = Math.abs(limit - nearest) <= Tolerances.SIMPLEX;
    double beyond = onStep && relation == Formula.Relation.BELOW ? 1 : 0;
    Formula atMost = atMost(floor, Term.of((onStep ? nearest : Math.floor(limit)) - beyond));
    Formula atLeast = atLeast(floor, Term.of((onStep ? nearest : Math.ceil(limit)) + beyond));
    if (relation == Formula.Relation.EQUAL) {
      return onStep ? atMost.and(atLeast) : Formula.FALSE;
    }
    return coefficient > 0 ? atMost : atLeast;
  }
}
