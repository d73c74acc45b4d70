package org.eventopt.internal.expression;

import java.util.function.IntToDoubleFunction;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** First-order Taylor expansions of smooth terms, by forward differentiation. */
public final class Tangent {
  private Tangent() {}

  /**
   * The linear term that touches the given one at the point. Some of its numbers are not finite
   * where the term or its derivative is undefined: see {@link Terms#isFinite}.
   */
  public static Term at(Term term, IntToDoubleFunction point) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      sum =
          sum.plus(
              term.coefficientAt(i),
              atom == null ? Term.variable(term.variableAt(i)) : at(atom, point));
    }
    return sum.merged();
  }

  private static Term at(Atom atom, IntToDoubleFunction point) {
    Term inner = at(Terms.arguments(atom).get(0), point);
    double u = Terms.value(inner, point);
    if (atom instanceof Atom.Product product) {
      Term other = at(product.right(), point);
      double v = Terms.value(other, point);
      return Term.of(-u * v).plus(v, inner).plus(u, other);
    }
    Elementary function = Elementary.of(atom);
    double exponent = Elementary.exponent(atom);
    double value = function.value(u, exponent);
    return Term.of(value).plus(function.slope(u, exponent, value), inner.minus(u));
  }
}
