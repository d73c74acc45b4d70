package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.SumOfSquares;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Takes abs, min, max, floor, {@code ?:} and counters out of comparisons, so that only smooth rows
 * remain. Where that is simple, the comparison becomes logic, by {@link ComparisonRewrites}.
 *
 * <p>Otherwise the atom f is replaced by a new variable t. If a larger f makes the comparison
 * harder to meet, the rows say {@code t >= f}; if a smaller one does, {@code t <= f}; and in an
 * equation, both. The comparison on t then implies the one on f, and t = f loses no point. For a
 * maximum, {@code t >= f} is one row for each piece, while {@code t <= f} is a choice among them.
 * So a sign that the data settles decides whether a choice is needed at all.
 */
final class Piecewise {

  /**
   * A smooth atom with more parts than this gets a variable, so that shared ones are not copied.
   */
  private static final int LARGE = 200;

  /** The variable for an atom, and the rows that bound it from above and from below. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Auxiliary(int variable, @Nullable Node[] sides) {}

  private final NnfLowering lowering;
  private final Space space;
  private final Ranges ranges;
  private final IdentityHashMap<Atom, Auxiliary> auxiliaries = new IdentityHashMap<>(2);
  private final AtomFacts facts;

  Piecewise(NnfLowering lowering, Space space) {
    this.lowering = lowering;
    this.space = space;
    this.ranges = new Ranges(space);
    this.facts = new AtomFacts(ranges);
  }

  /** The node for a merged term compared with zero. */
  Node compare(Term term, Formula.Relation relation, boolean always) {
    if (!Terms.isFinite(term)) {
      throw UnusableFormula.notFinite();
    }
    if (term.isLinear()) {
      return row(term, relation, space);
    }
    facts.inspect(term);
    Formula logic = ComparisonRewrites.asLogic(term, relation, facts);
    if (logic != null) {
      return lowering.lower(logic, true, always);
    }
    List<Node> parts = new ArrayList<>();
    int direction = relation == Formula.Relation.EQUAL ? 0 : 1;
    Term smooth = estimate(term, direction, always, parts);
    parts.add(row(direction == 0 ? smooth : SumOfSquares.of(smooth), relation, space));
    return Node.all(parts);
  }

  /** A linear term that is at least the given one, with one variable for all that is nonlinear. */
  Term epigraph(Term term, List<Node> rows) {
    if (!Terms.isFinite(term)) {
      throw UnusableFormula.notFinite();
    }
    facts.inspect(term);
    Term smooth = SumOfSquares.of(estimate(term, 1, true, rows));
    Term nonlinear = smooth.isLinear() ? null : Row.atMost(smooth, 0).nonlinear();
    if (nonlinear == null) {
      return smooth;
    }
    Term above = Term.variable(space.add(ranges.of(nonlinear)));
    rows.add(row(nonlinear.minus(above), Formula.Relation.AT_MOST, space));
    return smooth.minus(nonlinear).plus(above).merged();
  }

  /** The ways in which Java computes NaN for the term, which makes a negated comparison true. */
  List<Node> undefined(Term term) {
    facts.inspect(term);
    List<Node> ways = new ArrayList<>();
    for (Formula way : facts.undefined(term)) {
      ways.add(lowering.lower(way, true, false));
    }
    return ways;
  }

  static Node row(Term term, Formula.Relation relation, Space space) {
    if (term.isConstant()) {
      return Formula.compare(term, relation).isTrue() ? Node.TRUE : Node.FALSE;
    }
    return new Node.Leaf(
        switch (relation) {
          case AT_MOST -> Row.atMost(term, 0);
          case BELOW -> Margin.below(term, space);
          case EQUAL -> Row.equalTo(term, 0);
        });
  }

  /** A smooth term above (1), below (-1) or equal to (0) the given one where the parts hold. */
  private Term estimate(Term term, int direction, boolean always, List<Node> parts) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      double coefficient = term.coefficientAt(i);
      int side = coefficient > 0 ? direction : -direction;
      Term part;
      if (atom == null) {
        part = Term.variable(term.variableAt(i));
      } else if (atom instanceof Atom.Truth truth && truth.condition() instanceof Formula.Flag f) {
        part = Term.variable(f.variable());
      } else if (Terms.isSmooth(atom) && facts.size(atom) <= LARGE) {
        part = smooth(atom, side, always, parts);
      } else {
        part = auxiliary(atom, side, always, parts);
      }
      sum = sum.plus(coefficient, part);
    }
    return sum.merged();
  }

  private Term smooth(Atom atom, int direction, boolean always, List<Node> parts) {
    List<Term> arguments = new ArrayList<>();
    for (Term argument : Terms.arguments(atom)) {
      Interval range = ranges.of(argument);
      if (!AtomFacts.leavesDomain(atom, range)) {
        int side = direction * Curvature.slope(atom, range);
        arguments.add(estimate(argument, side, always, parts));
        continue;
      }
      // A row that is off must not impose its domain, so it reads a copy that is tied to the
      // argument only while the row is on.
      double floor = floor(atom, range);
      Interval room = floor < 0 && range.upper() <= 0 ? range.span(Interval.of(-1)) : range;
      Term copy = Term.variable(space.add(room.from(floor)));
      Term exact = estimate(argument, 0, always, parts);
      parts.add(row(exact.minus(copy), Formula.Relation.EQUAL, space));
      arguments.add(copy);
    }
    return Terms.rebuild(atom, arguments);
  }

  private static double floor(Atom atom, Interval range) {
    if (atom instanceof Atom.Power power) {
      if (power.exponent() > 0) {
        return 0;
      }
      if (range.lower() < 0 && power.exponent() == Math.rint(power.exponent())) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return Tolerances.DOMAIN_FLOOR;
  }

  private Term auxiliary(Atom atom, int direction, boolean always, List<Node> parts) {
    Auxiliary auxiliary = auxiliaries.get(atom);
    if (auxiliary == null) {
      int variable =
          atom instanceof Atom.Truth truth
              ? space.addTruth(truth.condition())
              : atom instanceof Atom.Floor
                  ? space.addRounded(ranges.of(atom))
                  : space.add(ranges.of(atom));
      auxiliary = new Auxiliary(variable, new Node[2]);
      auxiliaries.put(atom, auxiliary);
    }
    // The rows of an atom that has a value everywhere restrict nothing, so they may always hold.
    boolean global = always || facts.isTotal(atom);
    for (int side = 0; side < 2; side++) {
      int sign = side == 0 ? 1 : -1;
      if (direction == -sign) {
        continue;
      }
      Node known = auxiliary.sides()[side];
      Node node =
          known != null ? lowering.again(known) : bound(atom, auxiliary.variable(), sign, global);
      if (global && !always) {
        lowering.define(node);
      } else {
        parts.add(node);
      }
      auxiliary.sides()[side] = global ? Node.TRUE : node;
    }
    return Term.variable(auxiliary.variable());
  }

  /** {@code sign * (atom - variable) <= 0}. */
  private Node bound(Atom atom, int variable, int sign, boolean always) {
    Term rest = Term.variable(variable).times(-sign);
    if (atom instanceof Atom.Truth truth) {
      Formula flag = Formula.flag(variable);
      return lowering.lower(
          sign > 0 ? truth.condition().implies(flag) : flag.implies(truth.condition()),
          true,
          always);
    }
    if (atom instanceof Atom.Floor floor) {
      Term whole = Term.variable(variable);
      return lowering.lower(
          sign > 0 ? Floors.atMost(floor, whole) : Floors.atLeast(floor, whole), true, always);
    }
    if (!Terms.isSmooth(atom)) {
      return lowering.lower(
          ComparisonRewrites.split(atom, sign, rest, Formula.Relation.AT_MOST), true, always);
    }
    List<Node> parts = new ArrayList<>();
    lowering.descend();
    parts.add(
        row(rest.plus(sign, smooth(atom, sign, always, parts)), Formula.Relation.AT_MOST, space));
    lowering.ascend();
    return Node.all(parts);
  }
}
