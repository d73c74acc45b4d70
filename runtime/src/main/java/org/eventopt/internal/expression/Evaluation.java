package org.eventopt.internal.expression;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * The value of a formula or term at one point, with a tolerance for each comparison. As in Java, a
 * comparison with NaN is false.
 */
public final class Evaluation {
  private final double[] values;
  private final ToDoubleFunction<Term> tolerance;
  private final IdentityHashMap<Formula, Boolean> formulas = new IdentityHashMap<>();
  private final IdentityHashMap<Atom, Double> atoms = new IdentityHashMap<>();

  /** The function tells how far from zero a term may be, and still count as zero. */
  public Evaluation(double[] values, ToDoubleFunction<Term> tolerance) {
    this.values = values;
    this.tolerance = tolerance;
  }

  /** At a point in scaled units, with the check's tolerance. */
  public static Evaluation at(double[] scaled) {
    return new Evaluation(scaled, term -> Tolerances.CHECK);
  }

  public boolean holds(Formula formula) {
    return Formulas.fold(formula, formulas, this::combine);
  }

  public double value(Term term) {
    double sum = term.constant();
    for (int i = 0; i < term.size(); i++) {
      sum += summand(term, i);
    }
    return sum;
  }

  /** The sum of the sizes of the term's summands, but for its constant. */
  public double size(Term term) {
    double size = 0;
    for (int i = 0; i < term.size(); i++) {
      size += Math.abs(summand(term, i));
    }
    return size;
  }

  private double summand(Term term, int i) {
    Atom atom = term.atomAt(i);
    if (atom == null) {
      return term.coefficientAt(i) * values[term.variableAt(i)];
    }
    Double known = atoms.get(atom);
    if (known == null) {
      known = value(atom);
      atoms.put(atom, known);
    }
    return term.coefficientAt(i) * known;
  }

  private boolean combine(Formula formula, List<Boolean> operands) {
    if (formula instanceof Formula.Comparison comparison) {
      double value = snapped(comparison.term());
      return switch (comparison.relation()) {
        case AT_MOST -> value <= 0;
        case BELOW -> value < 0;
        case EQUAL -> value == 0;
      };
    } else if (formula instanceof Formula.Flag flag) {
      return values[flag.variable()] > 0.5;
    } else if (formula instanceof Formula.AtLeast atLeast) {
      return Collections.frequency(operands, true) >= atLeast.count();
    } else if (formula instanceof Formula.Or) {
      return operands.contains(true);
    } else if (formula instanceof Formula.Not) {
      return !operands.get(0);
    }
    return !formula.isFalse() && !operands.contains(false);
  }

  /** The term's value, or zero if it is within its tolerance and its rounding of that. */
  private double snapped(Term term) {
    double value = value(term);
    return Double.isFinite(value)
            && Math.abs(value) <= tolerance.applyAsDouble(term) + Tolerances.ROUNDING * size(term)
        ? 0
        : value;
  }

  private double value(Atom atom) {
    if (atom instanceof Atom.Truth truth) {
      return holds(truth.condition()) ? 1 : 0;
    } else if (atom instanceof Atom.Conditional conditional) {
      return value(holds(conditional.condition()) ? conditional.then() : conditional.otherwise());
    } else if (atom instanceof Atom.Max) {
      return Terms.arguments(atom).stream().mapToDouble(this::value).max().orElseThrow();
    } else if (atom instanceof Atom.Floor floor) {
      return floor(floor);
    } else if (atom instanceof Atom.Abs abs) {
      return Math.abs(value(abs.argument()));
    } else if (atom instanceof Atom.Power power
        && power.exponent() != Math.rint(power.exponent())) {
      double base = value(power.base());
      return Math.pow(base < 0 ? snapped(power.base()) : base, power.exponent());
    }
    return Terms.rebuild(atom, Terms.arguments(atom).stream().map(a -> Term.of(value(a))).toList())
        .constant();
  }

  /** A dividend that only its tolerance keeps from the next step has reached it. */
  private double floor(Atom.Floor floor) {
    double dividend = value(floor.dividend());
    double slack =
        Math.min(Tolerances.CHECK, tolerance.applyAsDouble(floor.dividend()))
            + Tolerances.ROUNDING * Math.abs(dividend);
    return Math.floor(
        (dividend + (floor.slack() > 0 ? floor.slack() / 2 : slack)) / floor.divisor());
  }
}
