package org.eventopt.spi.form;

import org.eventopt.internal.numerics.Tolerances;

/**
 * The comparisons of the check. They stay two-valued: {@code a > b} is the negation of {@code a <=
 * b}, which is sound because the rows keep a strict comparison by a margin above any tolerance.
 * Like Java's own, all are false on NaN.
 *
 * <p>A method sees only the two sides, and not their unit. So it decides what is clear in any unit
 * that the method uses, and notes a difference that is not. One thread uses it at a time.
 */
public final class Tolerance {
  private double tie = Tolerances.CHECK;
  private double clear = Tolerances.CHECK;
  private boolean doubtful;

  /** A tolerance for comparisons in the unit 1. */
  public Tolerance() {}

  /**
   * From now on, sides within {@code newTie} are equal, and those beyond {@code newClear} differ.
   */
  public void reset(double newTie, double newClear) {
    tie = newTie;
    clear = newClear;
    doubtful = false;
  }

  /** Whether a difference between the two was met since then. It counted as a difference. */
  public boolean isDoubtful() {
    return doubtful;
  }

  public boolean atMost(double a, double b) {
    return a <= b || ties(a, b);
  }

  public boolean atLeast(double a, double b) {
    return atMost(b, a);
  }

  public boolean below(double a, double b) {
    return a < b && !ties(a, b);
  }

  public boolean above(double a, double b) {
    return below(b, a);
  }

  public boolean equalTo(double a, double b) {
    return a == b || ties(a, b);
  }

  /** {@link Math#sqrt}, with a rounding error below zero read as zero. */
  public double sqrt(double a) {
    return Math.sqrt(clipped(a));
  }

  /** {@link Math#pow}, with a rounding error below zero read as zero under a fractional power. */
  public double pow(double a, double exponent) {
    return Math.pow(exponent == Math.rint(exponent) ? a : clipped(a), exponent);
  }

  /** {@link Math#floor}, with a rounding error below a whole number read as that number. */
  public double floor(double a) {
    double below = Math.ceil(a) - a;
    doubtful |= below > 0 && below <= Tolerances.CHECK + Tolerances.ROUNDING * Math.abs(a);
    return below <= Math.min(tie, Tolerances.CHECK) + Tolerances.ROUNDING * Math.abs(a)
        ? Math.ceil(a)
        : Math.floor(a);
  }

  public double ceil(double a) {
    return -floor(-a);
  }

  public long round(double a) {
    return (long) floor(a + 0.5);
  }

  public int round(float a) {
    return (int) round((double) a);
  }

  /** An argument has a unit of its own, so one that is negative at all is in doubt. */
  private double clipped(double a) {
    doubtful |= a < -tie;
    return a < 0 && a >= -tie ? 0 : a;
  }

  private boolean ties(double a, double b) {
    double difference = Math.abs(a - b) - Tolerances.ROUNDING * Math.min(Math.abs(a), Math.abs(b));
    doubtful |= difference > tie && difference <= clear;
    return difference <= tie;
  }
}
