package org.eventopt.internal.expression;

import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Term;

/**
 * The hyperbolic tangent for SCIP, which has no such function. A solver takes a large exponential
 * for infinite and would cut the point off, so no exponent here is far above zero.
 */
public final class TanhByExp {
  private static final double LARGEST_ARGUMENT = 4;

  private TanhByExp() {}

  /** A term that equals tanh u within the box. It may hold absolute values. */
  public static Term of(Term u, VariableBounds box) {
    Interval range = new Ranges(box).of(u);
    if (range.upper() <= LARGEST_ARGUMENT) {
      return falling(u.times(2)).negate().plus(1).merged();
    } else if (range.lower() >= -LARGEST_ARGUMENT) {
      return falling(u.times(-2)).minus(1).merged();
    }
    // tanh u = tanh max(u, 0) + tanh min(u, 0). The outer absolute values show the solver the
    // signs.
    Term size = u.abs();
    return falling(u.plus(size).abs().negate())
        .minus(falling(u.minus(size).abs().negate()))
        .merged();
  }

  /** {@code 2 / (1 + exp v)}, which is {@code 1 - tanh(v / 2)}. */
  private static Term falling(Term v) {
    return v.exp().plus(1).pow(-1).times(2);
  }
}
