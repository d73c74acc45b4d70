package org.eventopt.internal.scaling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eventopt.internal.expression.Formulas;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Collects the thresholds of formulas and terms. It passes over numbers that are not finite and
 * atoms that are nested very deeply: lowering reports those, with the method's name.
 */
final class ThresholdReader {
  private static final int DEEPEST = 64;

  /** Two opposite rows that are closer than this stand for an equation with a user's tolerance. */
  private static final double THIN = 1e-4;

  private static final List<Term> TRUTH = List.of(Term.ZERO, Term.of(1));

  /** A formula, with 1 where it has to be true, -1 where false, and 0 where both matter. */
  private record Wanted(Formula formula, int polarity) {}

  private final List<Threshold> thresholds = new ArrayList<>();
  private final BitSet curved = new BitSet();
  private final Deque<Wanted> open = new ArrayDeque<>();
  private final Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Atom, List<Term>> pieces = new IdentityHashMap<>();
  private @Nullable Term previous;
  private long coefficients;
  private boolean floors;

  List<Threshold> thresholds() {
    return thresholds;
  }

  /** The variables inside a smooth atom. */
  BitSet curved() {
    return curved;
  }

  boolean hasFloors() {
    return floors;
  }

  /** How many coefficients the thresholds have in all. */
  long coefficients() {
    return coefficients;
  }

  /** Reads a formula that has to hold, and returns the terms that it compares with zero. */
  List<Term> read(Formula formula) {
    open.push(new Wanted(formula, 1));
    return drain();
  }

  /** Reads an objective, and returns the terms that its conditions compare with zero. */
  List<Term> read(Term objective) {
    piece(objective, 0, 0);
    return drain();
  }

  private List<Term> drain() {
    List<Term> compared = new ArrayList<>();
    while (!open.isEmpty()) {
      Wanted wanted = open.pop();
      if (!seen.add(wanted.formula())) {
        continue;
      }
      if (wanted.formula() instanceof Formula.Comparison comparison) {
        compared.add(comparison.term());
        compare(comparison, wanted.polarity());
      }
      int polarity =
          wanted.formula() instanceof Formula.Not ? -wanted.polarity() : wanted.polarity();
      Formulas.operands(wanted.formula())
          .forEach(operand -> open.push(new Wanted(operand, polarity)));
    }
    seen.clear();
    pieces.clear();
    previous = null;
    return compared;
  }

  private void compare(Formula.Comparison comparison, int polarity) {
    Threshold.Kind kind = polarity == 0 ? Threshold.Kind.SWITCH : Threshold.Kind.AT_MOST;
    if (comparison.relation() == Formula.Relation.EQUAL) {
      kind = polarity > 0 ? Threshold.Kind.EQUAL : Threshold.Kind.SWITCH;
    }
    Term term = polarity < 0 ? comparison.term().negate().merged() : comparison.term();
    if (term.isLinear()) {
      add(term, kind);
      return;
    }
    for (int i = 0; i < term.size() && kind == Threshold.Kind.AT_MOST; i++) {
      if (term.atomAt(i) instanceof Atom.Truth truth) {
        // A count wants what it counts.
        pieces.put(truth, TRUTH);
        open.push(new Wanted(truth.condition(), term.coefficientAt(i) < 0 ? 1 : -1));
      }
    }
    for (int choice = 0; choice < 2; choice++) {
      add(piece(term, choice, 0), kind);
    }
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null && Terms.isSmooth(atom) && term.constant() != 0) {
        addEdge(atom, -term.constant() / term.coefficientAt(i));
      }
    }
  }

  /** The threshold at which one smooth atom alone takes the value that its row allows. */
  private void addEdge(Atom atom, double value) {
    double argument = Double.NaN;
    if (atom instanceof Atom.Power power) {
      argument = Math.pow(Math.abs(value), 1 / power.exponent());
    } else if (atom instanceof Atom.Exp) {
      argument = Math.log(value);
    }
    add(piece(Terms.arguments(atom).get(0), 0, 0).minus(argument), Threshold.Kind.SWITCH);
  }

  /** The term with each piecewise atom replaced by its first or its last piece. */
  private Term piece(Term term, int choice, int depth) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size() && depth < DEEPEST; i++) {
      Atom atom = term.atomAt(i);
      sum =
          sum.plus(
              term.coefficientAt(i),
              atom == null
                  ? Term.variable(term.variableAt(i))
                  : pieces(atom, depth + 1).get(choice));
    }
    return sum.merged();
  }

  private List<Term> pieces(Atom atom, int depth) {
    List<Term> known = pieces.get(atom);
    if (known == null) {
      known = split(atom, depth);
      pieces.put(atom, known);
    }
    return known;
  }

  /** Notes where an atom bends, and returns its first and last piece. */
  private List<Term> split(Atom atom, int depth) {
    if (atom instanceof Atom.Truth truth) {
      open.push(new Wanted(truth.condition(), 0));
      return TRUTH;
    }
    List<Term> arguments =
        Terms.arguments(atom).stream().map(argument -> piece(argument, 0, depth)).toList();
    Term first = arguments.get(0);
    if (atom instanceof Atom.Conditional conditional) {
      open.push(new Wanted(conditional.condition(), 0));
      return arguments;
    } else if (atom instanceof Atom.Floor floor) {
      floors = true;
      add(first.minus(floor.divisor()), Threshold.Kind.SWITCH);
      Term unrounded = first.dividedBy(floor.divisor()).merged();
      return List.of(unrounded, unrounded);
    } else if (atom instanceof Atom.Max) {
      for (int i = 1; i < arguments.size(); i++) {
        add(arguments.get(i).minus(arguments.get(i - 1)), Threshold.Kind.SWITCH);
      }
      return List.of(first, arguments.get(arguments.size() - 1));
    }
    arguments.forEach(argument -> add(argument, Threshold.Kind.SWITCH));
    if (atom instanceof Atom.Abs) {
      return List.of(first, first.negate().merged());
    }
    List<Term> linear = arguments.stream().map(ThresholdReader::linearPart).toList();
    linear.forEach(argument -> Terms.variables(argument).forEach(curved::set));
    if (Terms.needsPureNumber(atom)) {
      add(first.minus(1), Threshold.Kind.SWITCH);
    }
    Term smooth =
        linear.stream().anyMatch(Term::isConstant)
            ? Term.ZERO
            : Terms.rebuild(atom, linear).merged();
    return List.of(smooth, smooth);
  }

  private static Term linearPart(Term term) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      if (term.atomAt(i) == null) {
        sum = sum.plus(term.coefficientAt(i), Term.variable(term.variableAt(i)));
      }
    }
    return Terms.isFinite(sum) ? sum.merged() : Term.ZERO;
  }

  private void add(Term unmerged, Threshold.Kind kind) {
    Term term = unmerged.merged();
    if (term.isConstant()
        || !Terms.isFinite(term)
        || Math.abs(term.constant()) >= Tolerances.INFINITE) {
      return;
    }
    Term slab =
        previous != null && kind == Threshold.Kind.AT_MOST ? previous.plus(term).merged() : term;
    if (slab.isConstant() && slab.constant() <= 0 && slab.constant() >= -THIN) {
      Row middle = Row.atMost(term.minus(slab.constant() / 2), 0);
      thresholds.set(thresholds.size() - 1, new Threshold(middle, Threshold.Kind.EQUAL));
      previous = null;
    } else {
      thresholds.add(new Threshold(Row.atMost(term, 0), kind));
      coefficients += term.size();
      previous = kind == Threshold.Kind.AT_MOST ? term : null;
    }
  }
}
