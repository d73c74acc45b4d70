package org.eventopt.internal.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** Walks over terms. Only {@link #arguments} and {@link #isSmooth} take piecewise atoms. */
public final class Terms {
  private Terms() {}

  /** Whether the atom has derivatives wherever it is defined. */
  public static boolean isSmooth(Atom atom) {
    return atom instanceof Atom.Product
        || atom instanceof Atom.Power
        || atom instanceof Atom.Exp
        || atom instanceof Atom.Log
        || atom instanceof Atom.Sin
        || atom instanceof Atom.Cos
        || atom instanceof Atom.Tanh;
  }

  /** Whether the atom is smooth, and no unit can be taken out of its argument. */
  public static boolean needsPureNumber(Atom atom) {
    return atom instanceof Atom.Exp
        || atom instanceof Atom.Sin
        || atom instanceof Atom.Cos
        || atom instanceof Atom.Tanh;
  }

  /** Whether the atom's values are whole numbers. */
  public static boolean isWhole(Atom atom) {
    return atom instanceof Atom.Truth || atom instanceof Atom.Floor;
  }

  /** Whether a smooth atom is among the term's own summands. */
  public static boolean isCurved(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null && isSmooth(atom)) {
        return true;
      }
    }
    return false;
  }

  /** The terms directly inside an atom. A running maximum gives all of its candidates. */
  public static List<Term> arguments(Atom atom) {
    return atom instanceof Atom.Max max ? candidates(max) : atom.operands();
  }

  private static List<Term> candidates(Atom.Max max) {
    List<Term> candidates = new ArrayList<>();
    Set<Atom> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> open = new ArrayDeque<>(List.of(max.left(), max.right()));
    while (!open.isEmpty()) {
      Term term = open.pop();
      boolean bare = term.size() == 1 && term.constant() == 0 && term.coefficientAt(0) == 1;
      if (!(bare && term.atomAt(0) instanceof Atom.Max inner)) {
        candidates.add(term);
      } else if (seen.add(inner)) {
        open.push(inner.right());
        open.push(inner.left());
      }
    }
    return candidates;
  }

  /** A smooth atom of the same kind on other arguments. */
  public static Term rebuild(Atom atom, List<Term> arguments) {
    Term first = arguments.get(0);
    if (atom instanceof Atom.Power power) {
      return first.pow(power.exponent());
    } else if (atom instanceof Atom.Product) {
      return first.times(arguments.get(1));
    } else if (atom instanceof Atom.Sin) {
      return first.sin();
    } else if (atom instanceof Atom.Cos) {
      return first.cos();
    } else if (atom instanceof Atom.Tanh) {
      return first.tanh();
    }
    return atom instanceof Atom.Exp ? first.exp() : first.log();
  }

  /** The term with each variable replaced. */
  public static Term substitute(Term term, IntFunction<Term> replacement) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      Term part =
          atom == null
              ? replacement.apply(term.variableAt(i))
              : rebuild(
                  atom, arguments(atom).stream().map(a -> substitute(a, replacement)).toList());
      sum = sum.plus(term.coefficientAt(i), part);
    }
    return sum.merged();
  }

  /** The row on other variables. */
  public static Row renumber(Row row, IntUnaryOperator place) {
    int[] variables = new int[row.variables().length];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = place.applyAsInt(row.variables()[i]);
    }
    Term nonlinear = row.nonlinear();
    return new Row(
        variables,
        row.coefficients(),
        nonlinear == null ? null : substitute(nonlinear, v -> Term.variable(place.applyAsInt(v))),
        row.lower(),
        row.upper());
  }

  /** The value at a point: NaN or infinite where the term is undefined. */
  public static double value(Term term, IntToDoubleFunction point) {
    return substitute(term, v -> Term.of(point.applyAsDouble(v))).constant();
  }

  /** The variables that occur in the term, in ascending order. */
  public static Set<Integer> variables(Term term) {
    Set<Integer> variables = new TreeSet<>();
    collect(term, variables);
    return variables;
  }

  private static void collect(Term term, Set<Integer> variables) {
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom == null) {
        variables.add(term.variableAt(i));
      } else {
        arguments(atom).forEach(argument -> collect(argument, variables));
      }
    }
  }

  /** Whether every constant and coefficient outside the atoms is finite. */
  public static boolean isFinite(Term term) {
    for (int i = 0; i < term.size(); i++) {
      if (!Double.isFinite(term.coefficientAt(i))) {
        return false;
      }
    }
    return Double.isFinite(term.constant());
  }
}
