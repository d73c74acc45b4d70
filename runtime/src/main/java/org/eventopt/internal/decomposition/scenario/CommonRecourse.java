package org.eventopt.internal.decomposition.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * The part of a recourse that is the same in every sample and shares no row with the rest, such as
 * the start-ups that a design implies. Cuts would describe its cost badly, since a design of whole
 * numbers sits on its kinks. So a master holds it once, and the cuts leave it out.
 */
public final class CommonRecourse {
  private static final Label LABEL = Label.of("common recourse");

  private final RecourseStructure structure;
  private final BitSet variables = new BitSet();
  private final BitSet rows = new BitSet();

  /** It is empty unless the samples have one structure. */
  public CommonRecourse(List<Scenario> scenarios) {
    structure = scenarios.get(0).structure();
    if (structure.members().size() < scenarios.size()) {
      return;
    }
    variables.set(structure.designSize(), structure.space().size());
    for (int r = 0; r < structure.rows().length; r++) {
      int row = r;
      if (structure.disjunctOfRow()[r] != RecourseStructure.ROOT
          || scenarios.stream().anyMatch(s -> s.side(row) != scenarios.get(0).side(row))) {
        Arrays.stream(structure.rows()[r].variables()).forEach(variables::clear);
      } else {
        rows.set(r, structure.holdsRecourse(r));
      }
    }
    for (int before = -1; before != rows.cardinality(); ) {
      before = rows.cardinality();
      for (int r = rows.nextSetBit(0); r >= 0; r = rows.nextSetBit(r + 1)) {
        int[] held = structure.rows()[r].variables();
        if (Arrays.stream(held).anyMatch(v -> v >= structure.designSize() && !variables.get(v))) {
          rows.clear(r);
          Arrays.stream(held).forEach(variables::clear);
        }
      }
    }
  }

  public boolean isEmpty() {
    return variables.isEmpty();
  }

  public boolean holdsRow(int row) {
    return rows.get(row);
  }

  /** The costs of the recourse, with zero for this part. */
  public double[] otherCosts() {
    double[] costs = structure.cost().clone();
    variables.stream().forEach(v -> costs[v - structure.designSize()] = 0);
    return costs;
  }

  /** Adds this part to a program that starts with the design, and returns its cost. */
  public Term write(Program program) {
    int[] places = IntStream.range(0, structure.space().size()).toArray();
    Term cost = Term.ZERO;
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      places[v] =
          program.addContinuous(structure.space().lower(v), structure.space().upper(v), LABEL);
      cost = cost.plus(structure.cost()[v - structure.designSize()], Term.variable(places[v]));
    }
    for (int r = rows.nextSetBit(0); r >= 0; r = rows.nextSetBit(r + 1)) {
      double side = structure.members().get(0).side(r);
      Row row =
          structure.rows()[r].withSides(
              structure.isEquation(r) ? side : Double.NEGATIVE_INFINITY, side);
      program.addRow(Terms.renumber(row, v -> places[v]), LABEL);
    }
    return cost;
  }
}
