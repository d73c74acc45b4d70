package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.program.Row;

/**
 * Mends a design that the samples reject, by adding to it. Each step takes the cheapest design by
 * the known cuts at which no row with recourse is tighter than before. So every sample that has
 * held keeps its recourse, only the others are tried again, and the steps soon end. A step that may
 * also take away breaks other samples, and needs far more cuts.
 */
public final class Expansion {
  private static final int STEPS = 40;

  private Expansion() {}

  static boolean suits(MasterContext context) {
    return context.hasOneStructure() && context.problem().data().recourseSize() > 0;
  }

  /** Offers the mended design, unless it gets dearer than the incumbent or the turn ends. */
  public static void run(MasterContext context, Incumbent incumbent, double[] from, Deadline turn) {
    double[] design = from;
    for (int step = 0; step < STEPS && suits(context); step++) {
      GreedyHeuristic greedy = new GreedyHeuristic(context, design);
      Outcome cheapest =
          FixedAssignmentHeuristic.within(context, greedy.off(), noTighter(context, design))
              .solve(turn);
      if (!cheapest.hasPoint() || cheapest.objective() >= incumbent.cutoff()) {
        return;
      }
      design = context.designAt(cheapest);
      Assignment accepted = greedy.check(design);
      if (accepted != null) {
        incumbent.offer(accepted, cheapest.objective());
        return;
      }
    }
  }

  /** The design's part of each row with recourse, with its present value as the side. */
  private static List<Row> noTighter(MasterContext context, double[] design) {
    RecourseStructure structure = context.scenarios().get(0).structure();
    List<Row> rows = new ArrayList<>();
    for (int r : context.separator().guardTree(structure).rowsWithDesign()) {
      if (structure.holdsRecourse(r)) {
        Row row = structure.rows()[r];
        int[] places =
            IntStream.range(0, row.variables().length)
                .filter(i -> row.variables()[i] < design.length)
                .toArray();
        Row part =
            Row.linear(
                Arrays.stream(places).map(i -> row.variables()[i]).toArray(),
                Arrays.stream(places).mapToDouble(i -> row.coefficients()[i]).toArray(),
                0,
                0);
        double value = part.linearValue(design);
        rows.add(part.withSides(structure.isEquation(r) ? value : Double.NEGATIVE_INFINITY, value));
      }
    }
    return rows;
  }
}
