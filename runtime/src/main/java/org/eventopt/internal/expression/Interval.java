package org.eventopt.internal.expression;

import org.eventopt.internal.numerics.ExtendedReals;

/** A closed range of numbers, whose ends may be infinite. */
public record Interval(double lower, double upper) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Interval {
    ExtendedReals.number(lower);
    ExtendedReals.number(upper);
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public static Interval between(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  public Interval plus(Interval other) {
    return new Interval(
        ExtendedReals.lowerSum(lower, other.lower), ExtendedReals.upperSum(upper, other.upper));
  }

  public Interval times(double factor) {
    return between(ExtendedReals.times(lower, factor), ExtendedReals.times(upper, factor));
  }

  public Interval times(Interval other) {
    return times(other.lower).span(times(other.upper));
  }

  /** The smallest range that holds both. */
  public Interval span(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval max(Interval other) {
    return new Interval(Math.max(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval abs() {
    return new Interval(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
  }

  /** The part at or above the floor; the floor itself if there is none. */
  public Interval from(double floor) {
    return max(of(floor));
  }

  public Interval exp() {
    return new Interval(Math.min(Math.exp(lower), Double.MAX_VALUE), Math.exp(upper));
  }

  /** The logarithms of the positive part. */
  public Interval log() {
    return upper <= 0 ? ALL : new Interval(Math.log(Math.max(lower, 0)), Math.log(upper));
  }

  /** The powers of the part on which the power is defined. */
  public Interval pow(double exponent) {
    Interval base = exponent != Math.rint(exponent) ? from(0) : exponent % 2 == 0 ? abs() : this;
    if (exponent < 0 && base.lower <= 0 && base.upper >= 0) {
      return base.lower < 0 || base.upper == 0
          ? ALL
          : new Interval(Math.pow(base.upper, exponent), Double.POSITIVE_INFINITY);
    }
    return between(Math.pow(base.lower, exponent), Math.pow(base.upper, exponent));
  }

  public Interval tanh() {
    return between(Math.tanh(lower), Math.tanh(upper));
  }

  public Interval sin() {
    return wave(Math.sin(lower), Math.sin(upper), Math.PI / 2);
  }

  public Interval cos() {
    return wave(Math.cos(lower), Math.cos(upper), 0);
  }

  /** The range of a sine wave that has these values at the ends, and a crest at the given angle. */
  private Interval wave(double atLower, double atUpper, double crest) {
    return new Interval(
        reaches(crest + Math.PI) ? -1 : Math.min(atLower, atUpper),
        reaches(crest) ? 1 : Math.max(atLower, atUpper));
  }

  /** Whether it may hold the angle, give or take whole turns. In doubt it does. */
  private boolean reaches(double angle) {
    double doubt = 4 * Math.ulp(Math.max(Math.max(-lower, upper), Math.PI));
    double turn = 2 * Math.PI;
    return Math.floor((upper + doubt - angle) / turn) >= Math.ceil((lower - doubt - angle) / turn);
  }
}
