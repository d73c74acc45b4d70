package org.eventopt.internal.scaling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.internal.expression.Formulas;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.logic.Space;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites formulas and terms for the scaled variables. Each comparison is divided by its own unit,
 * and each atom is rewritten as a multiple of one of moderate size, such as {@code |s x| = s |x|},
 * so that the variables which lowering adds are scaled too. What needs no change is returned as it
 * is. One substitution serves one formula, whose shared parts stay shared.
 */
@SuppressWarnings("ReferenceEquality") // Symbols are compared by identity.
final class Substitution implements Rewrite {
  /** Stands for a row unit that each comparison chooses itself. */
  static final double OWN_UNIT = 0;

  private final Axes axes;
  private final Cancellation cancellation;
  private final Space space;
  private final double rowUnit;
  private @Nullable IdentityHashMap<Formula, Formula> formulas;
  private @Nullable IdentityHashMap<Atom, Term> atoms;

  /**
   * @param space the scaled variables
   * @param rowUnit the unit of every comparison, or {@link #OWN_UNIT}
   */
  Substitution(Axes axes, Space space, double rowUnit) {
    this.axes = axes;
    this.cancellation = new Cancellation(axes);
    this.space = space;
    this.rowUnit = rowUnit;
  }

  @Override
  public Formula of(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      return comparison(comparison);
    }
    if (formula instanceof Formula.Not not && not.operand() instanceof Formula.Comparison inner) {
      Formula scaled = comparison(inner);
      return scaled == inner ? formula : scaled.not();
    }
    formulas = formulas == null ? new IdentityHashMap<>(4) : formulas;
    return Formulas.fold(formula, formulas, this::rebuild);
  }

  /** The same number, in the scaled variables. */
  @Override
  public Term of(Term term) {
    if (isUnchanged(term)) {
      return term;
    }
    Term sum = Term.ZERO;
    double constant = term.constant();
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      double a = term.coefficientAt(i);
      if (atom == null) {
        int v = term.variableAt(i);
        constant = Math.fma(a, axes.origins()[v], constant);
        sum = sum.plus(a * axes.units()[v], Term.variable(v));
      } else {
        sum = sum.plus(a, of(atom));
      }
    }
    return sum.plus(constant).merged();
  }

  /** What a term that is compared with zero is divided by. */
  double unitOf(Term term) {
    return unitOf(term, of(term));
  }

  private double unitOf(Term term, Term scaled) {
    if (rowUnit != OWN_UNIT) {
      return rowUnit;
    }
    double unit = ofSum(List.of(scaled));
    if (scaled.constant() != 0 && Terms.isCurved(scaled)) {
      // A small circle in a wide plane must not vanish within the tolerance.
      unit =
          Math.min(
              unit,
              Math.max(
                  Math.min(1, unit),
                  Units.powerOfTwo(Math.max(Math.abs(scaled.constant()), unit * 0x1p-24))));
    }
    return Math.max(unit, Units.finestNear(cancellation.of(term).shift() / 2));
  }

  private Formula comparison(Formula.Comparison comparison) {
    Term term = comparison.term();
    Term scaled = of(term);
    double unit = unitOf(term, scaled);
    if (scaled != term && comparison.relation() == Formula.Relation.AT_MOST) {
      // Rounding outward keeps a design at which the row is only just met.
      scaled = scaled.minus(cancellation.of(term).error());
    }
    return scaled == term && unit == 1
        ? comparison
        : Formula.compare(scaled.times(1 / unit), comparison.relation());
  }

  private Formula rebuild(Formula formula, List<Formula> operands) {
    return formula instanceof Formula.Comparison comparison
        ? comparison(comparison)
        : Formulas.with(formula, operands);
  }

  /** A term with a number that is not finite stays too, for lowering to report. */
  private boolean isUnchanged(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom == null ? !axes.isPlain(term.variableAt(i)) : !isItself(atom, of(atom))) {
        return !Terms.isFinite(term);
      }
    }
    return true;
  }

  private static boolean isItself(Atom atom, Term term) {
    return term.size() == 1 && term.atomAt(0) == atom;
  }

  private Term of(Atom atom) {
    IdentityHashMap<Atom, Term> known = atoms == null ? new IdentityHashMap<>(4) : atoms;
    atoms = known;
    Term scaled = known.get(atom);
    if (scaled == null) {
      scaled = rewrite(atom).merged();
      known.put(atom, scaled);
    }
    return scaled;
  }

  private Term rewrite(Atom atom) {
    if (atom instanceof Atom.Truth truth) {
      Formula condition = of(truth.condition());
      return condition == truth.condition()
          ? Term.of(atom)
          : condition.choose(Term.of(1), Term.ZERO);
    }
    List<Term> original = Terms.arguments(atom);
    List<Term> arguments = new ArrayList<>(original.size());
    for (Term argument : original) {
      if (!Terms.isFinite(argument)) {
        return Term.of(atom);
      }
      arguments.add(of(argument));
    }
    boolean same = areSame(arguments, original);
    if (atom instanceof Atom.Floor floor) {
      return floor(floor, arguments.get(0), same);
    }
    return Terms.isSmooth(atom) ? smooth(atom, arguments, same) : piecewise(atom, arguments, same);
  }

  /**
   * {@code floor(u / d) = m + floor((u - m d) / d)} for a whole m. The unit of u and d is never
   * above 1, since a margin in a large one would skip a part of each step.
   */
  private Term floor(Atom.Floor floor, Term dividend, boolean same) {
    double unit = floor.slack() > 0 ? 1 : Math.min(1, ofSum(List.of(dividend)));
    double steps = Math.rint(dividend.constant() / floor.divisor());
    double m = Math.abs(steps) > Units.LARGE ? steps : 0;
    if (same && unit == 1 && m == 0) {
      return Term.of(floor);
    }
    Term inner = dividend.minus(m * floor.divisor()).times(1 / unit).merged();
    return Term.of(new Atom.Floor(inner, floor.divisor() / unit, floor.slack())).plus(m);
  }

  /** {@code f(u) = m + s f((u - m) / s)} for a maximum or a choice, and with m = 0 for abs. */
  private Term piecewise(Atom atom, List<Term> arguments, boolean same) {
    double unit = ofSum(arguments);
    double shift = 0;
    if (atom instanceof Atom.Max) {
      shift = arguments.stream().mapToDouble(Term::constant).max().orElseThrow();
    } else if (atom instanceof Atom.Conditional) {
      shift =
          Collections.min(arguments, Comparator.comparingDouble(a -> Math.abs(a.constant())))
              .constant();
    }
    double m = Math.abs(shift) > Units.LARGE * unit ? shift : 0;
    List<Term> inner = arguments.stream().map(a -> a.minus(m).times(1 / unit).merged()).toList();
    boolean unchanged = same && unit == 1 && m == 0;
    Term scaled;
    if (atom instanceof Atom.Conditional conditional) {
      Formula condition = of(conditional.condition());
      unchanged &= condition == conditional.condition();
      scaled = Term.of(new Atom.Conditional(condition, inner.get(0), inner.get(1)));
    } else {
      scaled =
          atom instanceof Atom.Abs
              ? inner.get(0).abs()
              : inner.stream().reduce(Term::max).orElseThrow();
    }
    return unchanged ? Term.of(atom) : scaled.times(unit).plus(m);
  }

  /** Powers and products take the units of their arguments outside, and a logarithm adds them. */
  private Term smooth(Atom atom, List<Term> arguments, boolean same) {
    List<Term> inner = new ArrayList<>();
    double factor = 1;
    boolean unchanged = same;
    for (Term argument : arguments) {
      double unit = Terms.needsPureNumber(atom) ? 1 : ofArgument(argument);
      inner.add(argument.times(1 / unit));
      factor *= unit;
      unchanged &= unit == 1;
    }
    if (unchanged) {
      return Term.of(atom);
    }
    Term scaled = Terms.rebuild(atom, inner);
    if (atom instanceof Atom.Log) {
      return scaled.plus(Math.log(factor));
    }
    return scaled.times(
        atom instanceof Atom.Power power ? Math.pow(factor, power.exponent()) : factor);
  }

  /** An argument that stays far from zero is measured by that distance. */
  private double ofArgument(Term argument) {
    double unit = ofSum(List.of(argument));
    double distance = argument.isLinear() ? new Ranges(space).of(argument).abs().lower() : 0;
    return distance > Units.LARGE * unit && Double.isFinite(distance)
        ? Units.ofVariable(distance / unit, true) * unit
        : unit;
  }

  /**
   * The unit of sums of scaled terms. Continuous terms decide it, since an integer's coefficient
   * may be a user's own M. A sum of whole multiples of integers keeps its unit, and so stays exact.
   */
  private double ofSum(List<Term> terms) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double smallestStep = Double.POSITIVE_INFINITY;
    double largestStep = 0;
    for (Term term : terms) {
      for (int i = 0; i < term.size(); i++) {
        double size = Math.abs(term.coefficientAt(i));
        Atom atom = term.atomAt(i);
        if (atom == null ? space.isInteger(term.variableAt(i)) : Terms.isWhole(atom)) {
          smallestStep = Math.min(smallestStep, size);
          largestStep = Math.max(largestStep, size);
        } else {
          smallest = Math.min(smallest, size);
          largest = Math.max(largest, size);
        }
      }
    }
    if (!Double.isFinite(largest + largestStep) || largest + largestStep == 0) {
      return 1;
    } else if (largest > 0) {
      return Units.ofRow(smallest, largest);
    }
    return Math.max(
        Math.min(1, Units.ofRow(smallestStep, largestStep)), Units.finestNear(largestStep));
  }

  private static <T> boolean areSame(List<T> some, List<T> others) {
    for (int i = 0; i < some.size(); i++) {
      if (some.get(i) != others.get(i)) {
        return false;
      }
    }
    return true;
  }
}
