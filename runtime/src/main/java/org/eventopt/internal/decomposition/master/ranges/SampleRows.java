package org.eventopt.internal.decomposition.master.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

/**
 * The event's rows {@code a z <= h} of all samples, as dense arrays over the design. Each side is
 * loosened by the tolerance of a cut, so that no design is lost which the samples would accept.
 */
final class SampleRows {
  private static final int EVENT = 1;

  /** By row, then by variable. */
  final double[][] coefficients;

  /** Sample k has the rows from {@code starts[k]} to before {@code starts[k + 1]}. */
  final int[] starts;

  /** For each variable, the mean size of its coefficients in rows of unit size. */
  final double[] influence;

  private final double[][] columns;
  private final double[] sides;

  /** Each row is divided by the width of its range, so that the excesses can be compared. */
  SampleRows(MasterContext context) {
    int size = context.problem().data().designSize();
    starts = new int[context.scenarios().size() + 1];
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder allSides = DoubleStream.builder();
    for (Scenario scenario : context.scenarios()) {
      RecourseStructure structure = scenario.structure();
      for (int r = 0; r < structure.rows().length; r++) {
        Row row = structure.rows()[r];
        Interval range = Ranges.of(row, context.design());
        double unit = Math.max(Tolerances.CHECK, range.upper() - range.lower());
        for (int sign = 1; sign >= (structure.isEquation(r) ? -1 : 1); sign -= 2) {
          double side = sign * scenario.side(r) + Tolerances.CUT;
          if (side < (sign > 0 ? range.upper() : -range.lower())) {
            double[] dense = new double[size];
            for (int i = 0; i < row.variables().length; i++) {
              dense[row.variables()[i]] += sign * row.coefficients()[i] / unit;
            }
            rows.add(dense);
            allSides.add(side / unit);
          }
        }
      }
      starts[scenario.index() + 1] = rows.size();
    }
    coefficients = rows.toArray(double[][]::new);
    sides = allSides.build().toArray();
    columns = new double[size][];
    Arrays.setAll(columns, j -> rows.stream().mapToDouble(row -> row[j]).toArray());
    influence =
        Arrays.stream(columns)
            .mapToDouble(c -> Arrays.stream(c).map(Math::abs).average().orElse(0))
            .toArray();
  }

  /** Whether the sample is nothing but rows of the one event, on the design alone. */
  static boolean holds(MasterContext context, RecourseStructure structure) {
    GuardTree guardTree = context.separator().guardTree(structure);
    return structure.width() == 0
        && !guardTree.hasWaivers()
        && Arrays.stream(guardTree.guardOfRow()).allMatch(guard -> guard == EVENT);
  }

  /** Writes {@code a z - h} for each row. */
  void excesses(double[] design, double[] into) {
    for (int r = 0; r < sides.length; r++) {
      into[r] = -sides[r];
    }
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double value = design[j];
      if (value != 0) {
        for (int r = 0; r < into.length; r++) {
          into[r] += value * column[r];
        }
      }
    }
  }
}
