package org.eventopt.internal.local.smoothing;

import org.eventopt.spi.symbolic.Term;

/**
 * How one event's smooth step changes from round to round. Violations are in {@link Spreads}'
 * units.
 */
interface Schedule {
  /** This round's step function of a violation. */
  Term step(Term violation);

  /**
   * Moves on to the next round.
   *
   * @param solved whether this round has ended at a feasible point
   * @param quantile the least violation there that the event cannot waive
   * @param settled whether the objective has hardly changed
   * @return whether another round may help
   */
  boolean advance(boolean solved, double quantile, boolean settled);
}
