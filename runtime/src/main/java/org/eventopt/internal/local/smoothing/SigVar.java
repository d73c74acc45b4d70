package org.eventopt.internal.local.smoothing;

import org.eventopt.spi.symbolic.Term;

/**
 * SigVaR (Cao and Zavala 2020): the step {@code 2 (1 + mu) / (mu + exp(-tau h)) - 1}, with {@code
 * tau = gamma (mu + 1) / 2}. It is at least 1 wherever h is not negative, so every round meets the
 * event. Each round doubles mu, which brings the step nearer to the event's own.
 */
final class SigVar implements Schedule {
  /** As Ovalle et al. (2025) begin. */
  private static final double FIRST_MU = 1.55026018;

  private static final int ROUNDS = 14;

  /** The first rounds differ little from CVaR, and so from each other. */
  private static final int LEAST_ROUNDS = 6;

  private final double gamma;
  private double mu = FIRST_MU;
  private int round;
  private boolean hasSolved;

  /** Gamma is one over the room that CVaR leaves at the quantile, kept within a few spreads. */
  SigVar(double quantile, double spread) {
    gamma = 1 / Math.max(spread / 4, Math.min(2 * spread, -quantile));
  }

  /** The same function by tanh, which cannot overflow. */
  @Override
  public Term step(Term violation) {
    double tau = gamma * (mu + 1) / 2;
    return violation
        .times(tau / 2)
        .plus(Math.log(mu) / 2)
        .tanh()
        .plus(1)
        .times((1 + mu) / mu)
        .minus(1);
  }

  /** Until a round is solved, a failure only means that the step is still too cautious. */
  @Override
  public boolean advance(boolean solved, double quantile, boolean settled) {
    boolean helps = ++round < ROUNDS && (solved ? !settled || round < LEAST_ROUNDS : !hasSolved);
    hasSolved |= solved;
    mu *= helps ? 2 : 1;
    return helps;
  }
}
