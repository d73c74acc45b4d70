package org.eventopt.internal.local.smoothing;

import org.eventopt.spi.symbolic.Term;

/**
 * Kernel smoothing (Calfa et al. 2015; Peña-Ordieres, Luedtke and Wächter 2020): the step is the
 * logistic distribution function of {@code (h + shift) / bandwidth}. The row then says that the
 * smoothed quantile of h is at most minus the shift. That may miss the event or overshoot it, so
 * the rounds seek the least shift whose design meets it.
 */
final class Kernel implements Schedule {
  private static final int ROUNDS = 12;

  /** A quantile this share of the bandwidth below zero is near enough. */
  private static final double NEAR = 2e-3;

  private final double bandwidth;
  private double shift;
  private double change;
  private double lastWanted;
  private int round;

  /** The largest shift that has missed the event, and the least that has asked too much. */
  private double tooSmall = Double.NEGATIVE_INFINITY;

  private double tooLarge = Double.POSITIVE_INFINITY;

  /** Silverman's (1986) rule, for a kernel whose standard deviation is pi over the root of 3. */
  Kernel(double spread, int samples) {
    bandwidth = 0.9 * spread * Math.pow(samples, -0.2) * Math.sqrt(3) / Math.PI;
  }

  @Override
  public Term step(Term violation) {
    return violation.plus(shift).dividedBy(2 * bandwidth).tanh().plus(1).dividedBy(2);
  }

  @Override
  public boolean advance(boolean solved, double quantile, boolean settled) {
    if (++round >= ROUNDS || (solved && quantile <= 0 && quantile >= -NEAR * bandwidth)) {
      return false;
    }
    if (solved && quantile > 0) {
      tooSmall = shift;
    } else {
      tooLarge = shift;
    }
    // A shift moves the quantile about as far the other way. Where it has fallen short, the steps
    // grow.
    double wanted =
        solved
            ? Math.max(-4 * bandwidth, Math.min(4 * bandwidth, quantile)) + NEAR * bandwidth / 2
            : -2 * bandwidth;
    boolean isShort =
        wanted * change > 0
            && Math.abs(wanted) > Math.abs(lastWanted) / 2
            && Double.isInfinite(tooLarge - tooSmall);
    change = isShort ? Math.signum(wanted) * Math.min(4 * bandwidth, 3 * Math.abs(change)) : wanted;
    lastWanted = wanted;
    double next = shift + change;
    shift = next > tooSmall && next < tooLarge ? next : (tooSmall + tooLarge) / 2;
    return true;
  }
}
