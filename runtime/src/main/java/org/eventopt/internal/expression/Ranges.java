package org.eventopt.internal.expression;

import java.util.IdentityHashMap;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Interval arithmetic on terms and rows, from which every M comes. It takes the variables' bounds,
 * and gives a range that holds every value of the term within them. Each summand is bounded alone,
 * so the range is exact for a linear term, and may be too wide, but never too narrow, for any
 * other.
 */
public final class Ranges {
  private final VariableBounds box;
  private @Nullable IdentityHashMap<Atom, Interval> known;

  /** The ranges within a box, which must not change while this is in use. */
  public Ranges(VariableBounds box) {
    this.box = box;
  }

  /** The range of a row's body. */
  public static Interval of(Row row, VariableBounds box) {
    double lower = 0;
    double upper = 0;
    int[] variables = row.variables();
    for (int i = 0; i < variables.length; i++) {
      double a = row.coefficients()[i];
      double from = ExtendedReals.times(a, box.lower(variables[i]));
      double to = ExtendedReals.times(a, box.upper(variables[i]));
      lower = ExtendedReals.lowerSum(lower, a > 0 ? from : to);
      upper = ExtendedReals.upperSum(upper, a > 0 ? to : from);
    }
    Interval linear = new Interval(lower, upper);
    Term nonlinear = row.nonlinear();
    return nonlinear == null ? linear : linear.plus(new Ranges(box).of(nonlinear));
  }

  public Interval of(Term term) {
    Interval sum = Interval.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      Interval part =
          atom != null
              ? of(atom)
              : new Interval(box.lower(term.variableAt(i)), box.upper(term.variableAt(i)));
      sum = sum.plus(part.times(term.coefficientAt(i)));
    }
    return sum;
  }

  public Interval of(Atom atom) {
    if (known == null) {
      known = new IdentityHashMap<>();
    }
    Interval range = known.get(atom);
    if (range == null) {
      range = compute(atom);
      known.put(atom, range);
    }
    return range;
  }

  private Interval compute(Atom atom) {
    if (atom instanceof Atom.Max) {
      return Terms.arguments(atom).stream().map(this::of).reduce(Interval::max).orElseThrow();
    } else if (atom instanceof Atom.Abs abs) {
      return of(abs.argument()).abs();
    } else if (atom instanceof Atom.Conditional conditional) {
      return of(conditional.then()).span(of(conditional.otherwise()));
    } else if (atom instanceof Atom.Floor floor) {
      Interval range = of(floor.dividend());
      // A bound that rounding has left just below a step still reaches it.
      return new Interval(
          Math.floor(range.lower() / floor.divisor()),
          Math.floor(range.upper() / floor.divisor() + Tolerances.SIMPLEX));
    } else if (atom instanceof Atom.Product product) {
      return of(product.left()).times(of(product.right()));
    } else if (atom instanceof Atom.Power power) {
      return of(power.base()).pow(power.exponent());
    } else if (atom instanceof Atom.Exp exp) {
      return of(exp.argument()).exp();
    } else if (atom instanceof Atom.Log log) {
      return of(log.argument()).log();
    } else if (atom instanceof Atom.Sin sin) {
      return of(sin.argument()).sin();
    } else if (atom instanceof Atom.Cos cos) {
      return of(cos.argument()).cos();
    } else if (atom instanceof Atom.Tanh tanh) {
      return of(tanh.argument()).tanh();
    }
    return new Interval(0, 1);
  }
}
