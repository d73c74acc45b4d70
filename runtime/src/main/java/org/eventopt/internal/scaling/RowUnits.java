package org.eventopt.internal.scaling;

import java.io.Serializable;
import java.util.Arrays;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Problem;
import org.eventopt.spi.symbolic.Term;

/**
 * For each statement, and last for the objective, the units of its comparisons in the samples that
 * were surveyed. Nobody writes to the arrays.
 *
 * @param smallest infinite where no comparison was seen
 * @param shared the one unit of all its comparisons, or {@link Substitution#OWN_UNIT}
 */
@SuppressWarnings("ArrayRecordComponent")
record RowUnits(double[] smallest, double[] largest, double[] shared) implements Serializable {
  static RowUnits of(Survey survey, Problem problem, Substitution substitution) {
    int count = survey.compared().size();
    RowUnits units = new RowUnits(new double[count], new double[count], new double[count]);
    Arrays.fill(units.smallest, Double.POSITIVE_INFINITY);
    for (int s = 0; s < count; s++) {
      for (Term term : survey.compared().get(s)) {
        double unit = substitution.unitOf(term);
        units.smallest[s] = Math.min(units.smallest[s], unit);
        units.largest[s] = Math.max(units.largest[s], unit);
      }
    }
    for (int event = 0; event < problem.eventCount(); event++) {
      if (problem.approximated().get(event) != Approximation.CVAR) {
        continue;
      }
      units.share(
          Arrays.stream(problem.groups(event))
              .flatMap(g -> Arrays.stream(problem.data().members(g)))
              .toArray());
    }
    return units;
  }

  /** The CVaR approximation weighs one violation against another as the user wrote them. */
  private void share(int[] statements) {
    double unit =
        Arrays.stream(statements)
            .mapToDouble(s -> smallest[s])
            .filter(Double::isFinite)
            .min()
            .orElse(1);
    for (int s : statements) {
      smallest[s] = unit;
      largest[s] = unit;
      shared[s] = unit;
    }
  }
}
