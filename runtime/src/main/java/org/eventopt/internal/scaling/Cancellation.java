package org.eventopt.internal.scaling;

import java.util.IdentityHashMap;
import org.eventopt.internal.expression.Terms;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a shift of origins does to the digits of a term. In {@code x + y <= x0 + y0} with far
 * origins x0 and y0, the side was rounded in its last digit. The shift cancels all the other
 * digits, and leaves that error beside numbers of ordinary size.
 */
final class Cancellation {
  /**
   * @param shift the size of what the origins add to the term
   * @param error how far rounding may have moved its constants; zero if they look exact
   */
  record Extent(double shift, double error) {}

  /** A constant that is a multiple of so many last digits is taken not to have been rounded. */
  private static final double ZEROS = 0x1p12;

  private final Axes axes;
  private @Nullable IdentityHashMap<Atom, Extent> atoms;

  Cancellation(Axes axes) {
    this.axes = axes;
  }

  /** The extent for the term's linear part, and for the pieces of its abs, min, max and choices. */
  Extent of(Term term) {
    double shift = 0;
    double innerShift = 0;
    double innerError = 0;
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      double size = Math.abs(term.coefficientAt(i));
      if (atom == null) {
        shift += size * Math.abs(axes.origins()[term.variableAt(i)]);
      } else if (!Terms.isSmooth(atom) && !Terms.isWhole(atom)) {
        Extent inner = of(atom);
        innerShift += size * inner.shift();
        innerError += size * inner.error();
      }
    }
    // A plain bound, such as t >= t0, involves no arithmetic.
    boolean computed =
        term.size() > 1 || (term.size() == 1 && Math.abs(term.coefficientAt(0)) != 1);
    double digit = Math.ulp(Math.max(shift, Math.abs(term.constant())));
    boolean rounded = computed && shift > Units.LARGE && term.constant() % (ZEROS * digit) != 0;
    return new Extent(shift + innerShift, innerError + (rounded ? digit : 0));
  }

  private Extent of(Atom atom) {
    IdentityHashMap<Atom, Extent> known = atoms == null ? new IdentityHashMap<>(4) : atoms;
    atoms = known;
    Extent extent = known.get(atom);
    if (extent == null) {
      extent = new Extent(0, 0);
      for (Term piece : Terms.arguments(atom)) {
        Extent its = of(piece);
        extent =
            new Extent(
                Math.max(extent.shift(), its.shift()), Math.max(extent.error(), its.error()));
      }
      known.put(atom, extent);
    }
    return extent;
  }
}
