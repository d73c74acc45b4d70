package org.eventopt.internal.local;

import java.util.Arrays;
import java.util.List;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * An interior point ends a hair inside its limits, and a user expects 0 rather than 1e-10. If the
 * rows that a design imposes are all linear, an LP gives their vertex. Otherwise each variable that
 * is nearly at a bound moves there, if the rows allow it.
 */
final class Tidying {
  private Tidying() {}

  static Candidate of(Restrictions restrictions, Candidate design, Backend backend) {
    double[] vertex = vertex(restrictions, design, backend);
    Candidate tidy =
        restrictions.measure(vertex != null ? vertex : snapped(restrictions.program(), design));
    return tidy.point().violation() <= Math.max(design.point().violation(), Tolerances.LINEAR)
            && !design.beats(tidy)
        ? tidy
        : design;
  }

  private static double[] snapped(LogicProgram program, Candidate design) {
    double[] x = Arrays.copyOf(design.point().values(), program.size());
    for (int v = 0; v < x.length; v++) {
      for (double bound :
          new double[] {program.variables().lower(v), program.variables().upper(v)}) {
        x[v] = Math.abs(x[v] - bound) <= Tolerances.LINEAR ? bound : x[v];
      }
    }
    return x;
  }

  private static double @Nullable [] vertex(
      Restrictions restrictions, Candidate design, Backend backend) {
    Choices choices = restrictions.choices();
    List<Row> rows =
        choices.imposed(design.waived()).stream()
            .map(choices::row)
            .filter(row -> row >= 0)
            .mapToObj(choices.rows()::get)
            .toList();
    if (!restrictions.program().objective().isLinear() || !rows.stream().allMatch(Row::isLinear)) {
      return null;
    }
    Program linear = restrictions.program().variables().copy();
    linear.setObjective(restrictions.program().objective());
    design.fixed().stream()
        .forEach(v -> linear.setBounds(v, design.point().values()[v], design.point().values()[v]));
    rows.forEach(row -> linear.addRow(row, Label.of("a row")));
    try (Lp lp = backend.lp(linear)) {
      return lp.solve(restrictions.allowance().deadline()) == Status.OPTIMAL ? lp.values() : null;
    } catch (SolverException e) {
      backend.noteRecovery(e);
      return null;
    }
  }
}
