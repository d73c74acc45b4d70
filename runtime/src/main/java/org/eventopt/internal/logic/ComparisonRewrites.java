package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a comparison with one piecewise atom as logic that is true at the same points.
 *
 * <ul>
 *   <li>{@code max(a, b) <= c} is {@code a <= c and b <= c}, and {@code max(a, b) >= c} is {@code a
 *       >= c or b >= c}. An absolute value is {@code max(a, -a)}.
 *   <li>{@code (p ? a : b) <= c} is {@code p ? a <= c : b <= c}.
 *   <li>A count of conditions that is compared with a constant is "at most n of them", or "exactly
 *       n".
 * </ul>
 */
final class ComparisonRewrites {
  /** A piecewise atom with at most so many others inside is split rather than given a variable. */
  private static final int FEW = 4;

  private ComparisonRewrites() {}

  /** The same comparison with one atom fewer, or null if it needs a variable for that. */
  static @Nullable Formula asLogic(Term term, Formula.Relation relation, AtomFacts facts) {
    if (isCount(term)) {
      return count(term, relation);
    }
    Atom only = null;
    double coefficient = 0;
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null && !Terms.isSmooth(atom)) {
        if (only != null || atom instanceof Atom.Truth || facts.pieces(atom) > FEW) {
          return null;
        }
        only = atom;
        coefficient = term.coefficientAt(i);
      }
    }
    if (only instanceof Atom.Floor floor) {
      return term.size() == 1
          ? Floors.compare(floor, coefficient, term.constant(), relation)
          : null;
    }
    if (only == null
        || (relation == Formula.Relation.EQUAL && !(only instanceof Atom.Conditional))) {
      return null;
    }
    return split(only, coefficient, term.plus(-coefficient, Term.of(only)).merged(), relation);
  }

  /** {@code coefficient * atom + rest} compared with zero, as a comparison for each piece. */
  static Formula split(Atom atom, double coefficient, Term rest, Formula.Relation relation) {
    List<Term> pieces =
        atom instanceof Atom.Abs abs
            ? List.of(abs.argument(), abs.argument().negate())
            : Terms.arguments(atom);
    List<Formula> comparisons = new ArrayList<>();
    for (Term piece : pieces) {
      comparisons.add(Formula.compare(rest.plus(coefficient, piece), relation));
    }
    if (atom instanceof Atom.Conditional conditional) {
      return conditional.condition().choose(comparisons.get(0), comparisons.get(1));
    }
    return coefficient > 0 ? Formula.all(comparisons) : Formula.any(comparisons);
  }

  /** Whether the term adds or subtracts one step for each of some conditions, not all flags. */
  private static boolean isCount(Term term) {
    boolean logical = false;
    for (int i = 0; i < term.size(); i++) {
      if (!(term.atomAt(i) instanceof Atom.Truth truth)
          || Math.abs(term.coefficientAt(i)) != Math.abs(term.coefficientAt(0))) {
        return false;
      }
      logical |= !(truth.condition() instanceof Formula.Flag);
    }
    return logical;
  }

  private static Formula count(Term term, Formula.Relation relation) {
    double limit = -term.constant() / Math.abs(term.coefficientAt(0));
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < term.size(); i++) {
      Formula condition = ((Atom.Truth) Objects.requireNonNull(term.atomAt(i))).condition();
      boolean subtracted = term.coefficientAt(i) < 0;
      conditions.add(subtracted ? condition.not() : condition);
      limit += subtracted ? 1 : 0;
    }
    int atMost = (int) Math.floor(limit + Tolerances.SIMPLEX);
    int below = (int) (Math.ceil(limit - Tolerances.SIMPLEX) - 1);
    return switch (relation) {
      case AT_MOST -> Formula.atMost(atMost, conditions);
      case BELOW -> Formula.atMost(below, conditions);
      case EQUAL -> atMost == below ? Formula.FALSE : Formula.exactly(atMost, conditions);
    };
  }
}
