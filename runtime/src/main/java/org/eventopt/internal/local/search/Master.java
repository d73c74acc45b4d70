package org.eventopt.internal.local.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.transform.BigM;
import org.eventopt.spi.symbolic.Term;

/**
 * A linear program with integers that proposes the next integers and selection. Each child of a
 * <em>free</em> group has a binary, with big-M rows; any other group keeps the centre's selection.
 * A nonconvex row is only a tangent, so it may be missed at a penalty (Viswanathan and Grossmann
 * 1990).
 */
final class Master {
  private static final int ALWAYS = -1;
  private static final double PENALTY = 10;
  private static final Label LABEL = Label.of("the local search's master");

  final Program program;
  private final Restrictions restrictions;
  private final Choices choices;
  private final Candidate centre;
  private final BitSet free;
  private final Linearisation linearisation;

  /** The binary of each child of a free group. */
  private final Map<Integer, Integer> binaries = new TreeMap<>();

  private final double highestPrice;
  private Term penalties = Term.ZERO;

  Master(Restrictions restrictions, BitSet free, List<double[]> points, Candidate centre) {
    this.restrictions = restrictions;
    this.free = free;
    this.centre = centre;
    choices = restrictions.choices();
    LogicProgram source = restrictions.program();
    program = source.variables().copy();
    for (int v = 0; v < source.size(); v++) {
      double min = Math.max(program.lower(v), source.box().lower(v));
      double max = Math.min(program.upper(v), source.box().upper(v));
      if (min <= max) {
        program.setBounds(v, min, max);
      }
    }
    highestPrice =
        IntStream.range(0, choices.rows().size())
            .mapToDouble(row -> Math.abs(restrictions.multiplier(centre, row)))
            .filter(price -> price < Tolerances.SWITCHED_M)
            .max()
            .orElse(0);
    linearisation = new Linearisation(program, source.box(), points, centre.point().values());
    write(Choices.ROOT, ALWAYS);

    program.setObjective(linearisation.below(source.objective()).plus(penalties).merged());
  }

  /** The selection that a solution of the master makes. */
  BitSet selection(double[] values) {
    BitSet waived = (BitSet) centre.waived().clone();
    binaries.forEach((node, binary) -> waived.set(node, values[binary] < 0.5));
    return waived;
  }

  /**
   * Asks for a change in some binary of the model, or else in some choice (Balas and Jeroslow
   * 1972).
   */
  void exclude(Candidate tried) {
    Term changes = Term.ZERO;
    for (int v : tried.fixed().stream().toArray()) {
      double value = tried.point().values()[v];
      if (value == program.lower(v) || value == program.upper(v)) {
        changes = changes.plus(value == program.lower(v) ? 1 : -1, Term.variable(v).minus(value));
      }
    }
    if (changes.isConstant()) {
      BitSet imposed = choices.imposed(tried.waived());
      for (Map.Entry<Integer, Integer> child : binaries.entrySet()) {
        changes =
            imposed.get(child.getKey())
                ? changes.plus(1).minus(Term.variable(child.getValue()))
                : changes;
      }
    }
    if (!changes.isConstant()) {
      program.addRow(Row.atLeast(changes, 1), LABEL);
    }
  }

  /** Keeps each enum and each other integer to the two values that are nearest to the centre's. */
  Master nearCentre() {
    BitSet others = restrictions.integers();
    for (int[] ranked : restrictions.nearestConstants(centre)) {
      for (int i = 0; i < ranked.length; i++) {
        others.clear(ranked[i]);
        program.setBounds(
            ranked[i],
            program.lower(ranked[i]),
            i < 2 ? program.upper(ranked[i]) : program.lower(ranked[i]));
      }
    }
    others.stream()
        .forEach(
            v -> {
              double value = centre.point().values()[v];
              double min = Math.max(program.lower(v), Math.ceil(value - 1));
              double max = Math.min(program.upper(v), Math.floor(value + 1));
              program.setBounds(v, min, max);
            });
    return this;
  }

  private void write(int node, int guard) {
    Term on = guard == ALWAYS ? Term.of(1) : Term.variable(guard);
    if (choices.row(node) >= 0) {
      Row row = linear(choices.rows().get(choices.row(node)));
      if (guard == ALWAYS) {
        program.addRow(row, LABEL);
      } else {
        BigM.relax(row, guard, LABEL, program);
      }
    } else if (choices.budget(node) < 0) {
      program.addRow(Row.atMost(on, 0), LABEL);
    } else if (!free.get(node)) {
      Arrays.stream(choices.children(node))
          .filter(child -> !centre.waived().get(child))
          .forEach(child -> write(child, guard));
    } else {
      Term enforced = Term.ZERO;
      double required = -choices.budget(node);
      for (int child : choices.children(node)) {
        int binary = program.addBinary(LABEL);
        binaries.put(child, binary);
        write(child, binary);
        enforced = enforced.plus(choices.weight(child), Term.variable(binary));
        required += choices.weight(child);
      }
      // Enforcing more children than are asked for gains nothing.
      program.addRow(
          Row.of(
              enforced.plus(-required, on),
              0,
              choices.isEvent(node) ? Double.POSITIVE_INFINITY : 0),
          LABEL);
    }
  }

  private Row linear(Row row) {
    if (row.isLinear()) {
      return row;
    }
    Term body =
        row.hasLower() ? linearisation.atCentre(row.body()) : linearisation.below(row.body());
    if (!Curvature.isConvex(row, restrictions.program().box())) {
      body = body.minus(slack());
      body = row.hasLower() ? body.plus(slack()) : body;
    }
    return Row.of(body, row.lower(), row.upper());
  }

  private Term slack() {
    Term slack = Term.variable(program.addContinuous(0, Double.POSITIVE_INFINITY, LABEL));
    penalties = penalties.plus(PENALTY * Math.max(1, highestPrice), slack);
    return slack;
  }
}
