package org.eventopt.internal.expression;

import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/**
 * What the composition rules prove of a smooth term within given bounds. A sum of convex parts is
 * convex. So is a convex function of a linear argument, of a convex one if the function rises, and
 * of a concave one if it falls; and likewise for concave. A term that these rules do not settle
 * counts as neither, which only costs its tangent.
 */
public enum Curvature {
  AFFINE,
  CONVEX,
  CONCAVE,
  UNKNOWN;

  public static Curvature of(Term term, VariableBounds box) {
    Curvature sum = AFFINE;
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null) {
        Curvature part = term.coefficientAt(i) > 0 ? of(atom, box) : of(atom, box).negate();
        sum = sum.fits(part) ? part : UNKNOWN;
      }
    }
    return sum;
  }

  /** Whether the points of the box that meet the row are known to form a convex set. */
  public static boolean isConvex(Row row, VariableBounds box) {
    Term nonlinear = row.nonlinear();
    Curvature curvature = nonlinear == null ? AFFINE : of(nonlinear, box);
    return (!row.hasUpper() || curvature.fits(CONVEX))
        && (!row.hasLower() || curvature.fits(CONCAVE));
  }

  /** Convex of convex is convex where the outer function rises, and of concave where it falls. */
  private static Curvature of(Atom atom, VariableBounds box) {
    if (atom instanceof Atom.Product) {
      return UNKNOWN;
    }
    Term argument = Terms.arguments(atom).get(0);
    Interval range = new Ranges(box).of(argument);
    Curvature inner = of(argument, box);
    Curvature outer = outer(atom, range);
    int slope = slope(atom, range);
    boolean composes = slope != 0 && (slope > 0 ? inner : inner.negate()) == outer;
    return inner == AFFINE || composes ? outer : UNKNOWN;
  }

  /** 1 where a smooth atom of one argument rises on the range, -1 where it falls, and else 0. */
  public static int slope(Atom atom, Interval range) {
    if (atom instanceof Atom.Sin) {
      return sign(range.cos());
    } else if (atom instanceof Atom.Cos) {
      return -sign(range.sin());
    }
    if (!(atom instanceof Atom.Power power)) {
      return atom instanceof Atom.Product ? 0 : 1;
    }
    double e = power.exponent();
    int sign = e > 0 ? 1 : -1;
    if (range.lower() >= 0 || e != Math.rint(e)) {
      return sign;
    }
    if (range.upper() <= 0) {
      return e % 2 == 0 ? -sign : sign;
    }
    return e > 0 && e % 2 != 0 ? 1 : 0;
  }

  private static Curvature outer(Atom atom, Interval range) {
    if (atom instanceof Atom.Sin || atom instanceof Atom.Cos || atom instanceof Atom.Tanh) {
      // Each of these bends towards the axis.
      int side =
          sign(
              atom instanceof Atom.Sin
                  ? range.sin()
                  : atom instanceof Atom.Cos ? range.cos() : range);
      return side > 0 ? CONCAVE : side < 0 ? CONVEX : UNKNOWN;
    }
    if (!(atom instanceof Atom.Power power)) {
      return atom instanceof Atom.Exp ? CONVEX : CONCAVE;
    }
    double e = power.exponent();
    if (range.lower() >= 0 || e != Math.rint(e)) {
      return e > 0 && e < 1 ? CONCAVE : CONVEX;
    }
    if (range.upper() <= 0) {
      return e % 2 == 0 ? CONVEX : CONCAVE;
    }
    return e > 0 && e % 2 == 0 ? CONVEX : UNKNOWN;
  }

  /** 1 if no value is negative, -1 if none is positive, and else 0. */
  private static int sign(Interval range) {
    return range.lower() >= 0 ? 1 : range.upper() <= 0 ? -1 : 0;
  }

  /** Whether it is the wanted one, or affine. */
  public boolean fits(Curvature wanted) {
    return this == AFFINE || this == wanted;
  }

  private Curvature negate() {
    return this == CONVEX ? CONCAVE : this == CONCAVE ? CONVEX : this;
  }
}
