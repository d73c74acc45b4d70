package org.eventopt.spi.symbolic;

/** Writes each of Java's ways to round as a floor. All terms are merged. */
final class Rounding {
  private Rounding() {}

  static Term floor(Term dividend, double divisor, double slack) {
    return dividend.isConstant()
        ? Term.of(Math.floor(dividend.constant() / divisor))
        : Term.of(new Atom.Floor(dividend, divisor, slack));
  }

  /** The floor of a quotient of whole numbers. */
  static Term floorDiv(Term dividend, long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
    Term signed = divisor > 0 ? dividend : dividend.negate().merged();
    return Math.abs(divisor) == 1 ? signed : floor(signed, Math.abs((double) divisor), 1);
  }

  /**
   * For d > 0, a negative n is rounded upward, and the ceiling of n / d is the floor of (n + d - 1)
   * / d.
   */
  static Term quotient(Term dividend, long divisor) {
    long size = Math.abs(divisor);
    Term raised = dividend.plusIf(dividend.atMost(Term.of(-1)), Term.of((double) (size - 1)));
    return floorDiv(raised.merged(), size).times(Long.signum(divisor));
  }
}
