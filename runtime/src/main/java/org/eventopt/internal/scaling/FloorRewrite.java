package org.eventopt.internal.scaling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Formulas;
import org.eventopt.internal.expression.Terms;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the floors that depend on the design alone, and moves the recourse's numbers up to make
 * room for more design variables.
 */
final class FloorRewrite implements Rewrite {
  /** A floor with more atoms and formulas inside than this is left as it is. */
  private static final int LARGEST = 200;

  /** What stands for a floor, or null to keep it. Equal floors have equal keys. */
  interface Replacement {
    @Nullable Term of(Atom.Floor floor, Object key);
  }

  private final int designSize;
  private final IntUnaryOperator place;
  private final Replacement replacement;
  private final IdentityHashMap<Formula, Formula> formulas = new IdentityHashMap<>(4);
  private final IdentityHashMap<Atom, Term> atoms = new IdentityHashMap<>(4);

  FloorRewrite(int designSize, int shift, Replacement replacement) {
    this(designSize, variable -> variable < designSize ? variable : variable + shift, replacement);
  }

  /** The function gives each variable its new number. */
  FloorRewrite(int designSize, IntUnaryOperator place, Replacement replacement) {
    this.designSize = designSize;
    this.place = place;
    this.replacement = replacement;
  }

  @Override
  public Formula of(Formula formula) {
    return Formulas.fold(
        formula,
        formulas,
        (part, operands) -> {
          if (part instanceof Formula.Comparison comparison) {
            return Formula.compare(of(comparison.term()), comparison.relation());
          }
          return part instanceof Formula.Flag flag
              ? Formula.flag(place.applyAsInt(flag.variable()))
              : Formulas.with(part, operands);
        });
  }

  @Override
  public Term of(Term term) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      sum =
          sum.plus(
              term.coefficientAt(i),
              atom == null ? Term.variable(place.applyAsInt(term.variableAt(i))) : of(atom));
    }
    return sum.merged();
  }

  private Term of(Atom atom) {
    Term known = atoms.get(atom);
    if (known == null) {
      List<Object> key = new ArrayList<>();
      known =
          atom instanceof Atom.Floor floor && spell(atom, key, new int[] {LARGEST})
              ? replacement.of(floor, key)
              : null;
      known = (known != null ? known : rebuild(atom)).merged();
      atoms.put(atom, known);
    }
    return known;
  }

  private Term rebuild(Atom atom) {
    List<Term> arguments = Terms.arguments(atom).stream().map(this::of).toList();
    if (atom instanceof Atom.Truth truth) {
      return of(truth.condition()).choose(Term.of(1), Term.ZERO);
    } else if (atom instanceof Atom.Conditional conditional) {
      Formula condition = of(conditional.condition());
      return condition instanceof Formula.Constant
          ? arguments.get(condition.isTrue() ? 0 : 1)
          : Term.of(new Atom.Conditional(condition, arguments.get(0), arguments.get(1)));
    } else if (atom instanceof Atom.Floor floor) {
      Atom same = new Atom.Floor(arguments.get(0), floor.divisor(), floor.slack());
      return arguments.get(0).isConstant()
          ? Term.of(Evaluation.at(new double[0]).value(Term.of(same)))
          : Term.of(same);
    } else if (atom instanceof Atom.Max) {
      return arguments.stream().reduce(Term::max).orElseThrow();
    }
    return atom instanceof Atom.Abs ? arguments.get(0).abs() : Terms.rebuild(atom, arguments);
  }

  /**
   * Writes the atom into the key, and tells whether it is piecewise linear in the design, and
   * within the room that is left.
   */
  private boolean spell(Atom atom, List<Object> key, int[] room) {
    key.add(
        atom instanceof Atom.Floor floor
            ? List.of(floor.divisor(), floor.slack())
            : atom.getClass());
    Formula condition =
        atom instanceof Atom.Truth truth
            ? truth.condition()
            : atom instanceof Atom.Conditional conditional ? conditional.condition() : Formula.TRUE;
    return --room[0] > 0
        && !Terms.isSmooth(atom)
        && spell(condition, key, room)
        && atom.operands().stream().allMatch(operand -> spell(operand, key, room));
  }

  private boolean spell(Term term, List<Object> key, int[] room) {
    key.add(List.of(term.constant() + 0.0, term.size()));
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      key.add(List.of(term.coefficientAt(i), term.variableAt(i)));
      if (atom == null ? term.variableAt(i) >= designSize : !spell(atom, key, room)) {
        return false;
      }
    }
    return Terms.isFinite(term);
  }

  private boolean spell(Formula formula, List<Object> key, int[] room) {
    if (formula instanceof Formula.Comparison comparison) {
      key.add(comparison.relation());
      return spell(comparison.term(), key, room);
    }
    List<Formula> operands = Formulas.operands(formula);
    key.add(
        operands.isEmpty()
            ? formula
            : formula instanceof Formula.AtLeast atLeast
                ? List.of(atLeast.count(), operands.size())
                : formula.getClass());
    return --room[0] > 0
        && !(formula instanceof Formula.Flag flag && flag.variable() >= designSize)
        && operands.stream().allMatch(operand -> spell(operand, key, room));
  }
}
