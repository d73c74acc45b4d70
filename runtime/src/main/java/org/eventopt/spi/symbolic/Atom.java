package org.eventopt.spi.symbolic;

import java.util.List;

/** A part of a {@link Term} that is not linear in the variables. Atoms are compared by identity. */
public sealed interface Atom {
  /** The terms directly inside it. */
  default List<Term> operands() {
    if (this instanceof Max max) {
      return List.of(max.left(), max.right());
    } else if (this instanceof Abs abs) {
      return List.of(abs.argument());
    } else if (this instanceof Floor floor) {
      return List.of(floor.dividend());
    } else if (this instanceof Conditional conditional) {
      return List.of(conditional.then(), conditional.otherwise());
    } else if (this instanceof Product product) {
      return List.of(product.left(), product.right());
    } else if (this instanceof Power power) {
      return List.of(power.base());
    } else if (this instanceof Exp exp) {
      return List.of(exp.argument());
    } else if (this instanceof Sin sin) {
      return List.of(sin.argument());
    } else if (this instanceof Cos cos) {
      return List.of(cos.argument());
    } else if (this instanceof Tanh tanh) {
      return List.of(tanh.argument());
    }
    return this instanceof Log log ? List.of(log.argument()) : List.of();
  }

  /** The larger of two terms. A minimum is the negated maximum of the negations. */
  record Max(Term left, Term right) implements Atom {}

  /** An absolute value. */
  record Abs(Term argument) implements Atom {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Formula condition, Term then, Term otherwise) implements Atom {}

  /** {@code condition ? 1 : 0}. */
  record Truth(Formula condition) implements Atom {}

  /**
   * The largest whole number that is at most {@code dividend / divisor}, for a positive divisor.
   *
   * @param slack how far below a multiple of the divisor the dividend always stays if it is below
   *     it: 1 for whole numbers, and 0 if it can come arbitrarily close
   */
  record Floor(Term dividend, double divisor, double slack) implements Atom {}

  /** A product of two terms that both hold variables. */
  record Product(Term left, Term right) implements Atom {}

  /** A constant power. Square roots and reciprocals are powers too. */
  record Power(Term base, double exponent) implements Atom {}

  /** The exponential function. */
  record Exp(Term argument) implements Atom {}

  /** The natural logarithm. */
  record Log(Term argument) implements Atom {}

  /** The sine of an angle in radians. */
  record Sin(Term argument) implements Atom {}

  /** The cosine of an angle in radians. */
  record Cos(Term argument) implements Atom {}

  /** The hyperbolic tangent. */
  record Tanh(Term argument) implements Atom {}
}
