package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Terms;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** What lowering needs to know of an atom and all inside it, worked out once for each. */
final class AtomFacts {
  private static final int MANY = 1_000_000;

  /**
   * @param size the atoms, counting a shared one each time
   * @param pieces the piecewise ones among them
   * @param total whether it has a value at every point of the box, with no margin cut out
   * @param partial whether it may be undefined
   */
  private record Facts(int size, int pieces, boolean total, boolean partial) {}

  private final Ranges ranges;
  private final IdentityHashMap<Atom, Facts> known = new IdentityHashMap<>(2);

  AtomFacts(Ranges ranges) {
    this.ranges = ranges;
  }

  static boolean leavesDomain(Atom atom, Interval range) {
    if (!(atom instanceof Atom.Power power)) {
      return atom instanceof Atom.Log && range.lower() <= 0;
    }
    if (power.exponent() != Math.rint(power.exponent())) {
      return power.exponent() > 0 ? range.lower() < 0 : range.lower() <= 0;
    }
    return power.exponent() < 0 && range.lower() <= 0 && range.upper() >= 0;
  }

  /** Refuses a term that is too deep, or holds a number that is not finite. */
  void inspect(Term term) {
    for (Atom atom : atoms(term)) {
      of(atom, 0);
    }
  }

  int size(Atom atom) {
    return of(atom, 0).size();
  }

  int pieces(Atom atom) {
    return of(atom, 0).pieces();
  }

  boolean isTotal(Atom atom) {
    return of(atom, 0).total();
  }

  /** The conditions under which Java computes NaN for the term. */
  List<Formula> undefined(Term term) {
    List<Formula> ways = new ArrayList<>();
    for (Atom atom : atoms(term)) {
      if (!of(atom, 0).partial()) {
        continue;
      }
      if (atom instanceof Atom.Conditional conditional) {
        Formula condition = conditional.condition();
        ways.add(condition.and(Formula.any(undefined(conditional.then()))));
        ways.add(condition.not().and(Formula.any(undefined(conditional.otherwise()))));
        continue;
      }
      boolean needsSign =
          atom instanceof Atom.Log
              || (atom instanceof Atom.Power p && p.exponent() != Math.rint(p.exponent()));
      for (Term argument : Terms.arguments(atom)) {
        ways.addAll(undefined(argument));
        if (needsSign && ranges.of(argument).lower() < 0) {
          ways.add(argument.below(Term.ZERO));
        }
      }
    }
    return ways;
  }

  private Facts of(Atom atom, int depth) {
    Facts facts = known.get(atom);
    if (facts != null) {
      return facts;
    }
    if (depth > NnfLowering.MAX_DEPTH) {
      throw UnusableFormula.tooDeep(NnfLowering.MAX_DEPTH);
    }
    if (atom instanceof Atom.Power power && !Double.isFinite(power.exponent())) {
      throw UnusableFormula.notFinite();
    }
    int size = 1;
    int pieces = Terms.isSmooth(atom) ? 0 : 1;
    boolean total =
        !(atom instanceof Atom.Conditional
            || atom instanceof Atom.Truth
            || (atom instanceof Atom.Floor floor && floor.slack() == 0));
    boolean partial = false;
    for (Term argument : Terms.arguments(atom)) {
      if (!Terms.isFinite(argument)) {
        throw UnusableFormula.notFinite();
      }
      for (Atom inner : atoms(argument)) {
        Facts its = of(inner, depth + 1);
        size = Math.min(MANY, size + its.size());
        pieces = Math.min(MANY, pieces + its.pieces());
        total &= its.total();
        partial |= its.partial();
      }
      partial |= Terms.isSmooth(atom) && leavesDomain(atom, ranges.of(argument));
    }
    facts = new Facts(size, pieces, total && !partial, partial);
    known.put(atom, facts);
    return facts;
  }

  private static List<Atom> atoms(Term term) {
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null) {
        atoms.add(atom);
      }
    }
    return atoms;
  }
}
