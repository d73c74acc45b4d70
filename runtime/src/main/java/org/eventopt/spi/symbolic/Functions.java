package org.eventopt.spi.symbolic;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/** Builds the atoms of merged terms, folding constants and recognising squares. */
final class Functions {
  private Functions() {}

  static Term max(Term left, Term right) {
    if (left.isConstant() && right.isConstant()) {
      return Term.of(Math.max(left.constant(), right.constant()));
    }
    if (isLowest(left)) {
      return right;
    }
    return isLowest(right) ? left : Term.of(new Atom.Max(left, right));
  }

  /**
   * Whether the term is the usual start of a running maximum, or the excess over an infinite limit.
   */
  private static boolean isLowest(Term term) {
    return term.isConstant()
        ? term.constant() <= -Double.MAX_VALUE
        : term.constant() == Double.NEGATIVE_INFINITY && variesFinitely(term);
  }

  /** Whether all but the term's constant is a finite number, whatever the variables are. */
  static boolean variesFinitely(Term term) {
    Set<Atom> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> open = new ArrayDeque<>(List.of(term.merged()));
    for (boolean outermost = true; !open.isEmpty(); outermost = false) {
      Term part = open.pop();
      if (!outermost && !Double.isFinite(part.constant())) {
        return false;
      }
      for (int i = 0; i < part.size(); i++) {
        Atom atom = part.atomAt(i);
        boolean partial =
            atom instanceof Atom.Log
                || (atom instanceof Atom.Power power
                    && !(power.exponent() > 0 && power.exponent() % 1 == 0));
        if (partial || !Double.isFinite(part.coefficientAt(i))) {
          return false;
        } else if (atom != null && seen.add(atom)) {
          open.addAll(atom.operands());
        }
      }
    }
    return true;
  }

  static Term product(Term left, Term right) {
    if (left.isConstant()) {
      return right.times(left.constant());
    }
    if (right.isConstant()) {
      return left.times(right.constant());
    }
    double ratio = ratio(left, right);
    if (!Double.isNaN(ratio)) {
      return Term.of(new Atom.Power(right, 2)).times(ratio);
    }
    if (left.size() == 1 && left.constant() == 0 && left.atomAt(0) instanceof Atom.Power power) {
      double exponent = power.exponent();
      if (exponent > 0 && exponent == Math.rint(exponent) && ratio(power.base(), right) == 1) {
        return Term.of(new Atom.Power(right, exponent + 1)).times(left.coefficientAt(0));
      }
    }
    Term switched = switched(left, right);
    switched = switched == null ? switched(right, left) : switched;
    return switched != null ? switched : Term.of(new Atom.Product(left, right));
  }

  /** {@code (c ? a : b) * other} for constants a and b stays piecewise linear. */
  private static @Nullable Term switched(Term factor, Term other) {
    if (factor.size() == 1 && factor.atomAt(0) instanceof Atom.Truth truth) {
      return other
          .times(factor.constant())
          .plusIf(truth.condition(), other.times(factor.coefficientAt(0)));
    }
    return null;
  }

  /** The number r with {@code left = r * right}, or NaN if there is none. */
  @SuppressWarnings("ReferenceEquality") // Atoms are compared by identity.
  private static double ratio(Term left, Term right) {
    if (left.size() != right.size()) {
      return Double.NaN;
    }
    double ratio = left.coefficientAt(0) / right.coefficientAt(0);
    for (int i = 0; i < left.size(); i++) {
      if (left.variableAt(i) != right.variableAt(i)
          || left.atomAt(i) != right.atomAt(i)
          || !same(left.coefficientAt(i), ratio * right.coefficientAt(i))) {
        return Double.NaN;
      }
    }
    return same(left.constant(), ratio * right.constant()) ? ratio : Double.NaN;
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) <= 4 * Math.ulp(a);
  }

  static Term power(Term base, double exponent) {
    if (base.isConstant() || exponent == 0) {
      return Term.of(Math.pow(base.constant(), exponent));
    }
    return exponent == 1 ? base : Term.of(new Atom.Power(base, exponent));
  }

  static Term power(Term base, Term exponent) {
    if (exponent.isConstant()) {
      return power(base, exponent.constant());
    }
    if (!base.isConstant() || base.constant() <= 0) {
      throw new ModelException(
          "Math.pow has a variable exponent, and a base that is not a positive constant.\n"
              + "Write Math.exp(exponent * Math.log(base)), which needs a positive base.");
    }
    return exponent.times(Math.log(base.constant())).exp();
  }
}
