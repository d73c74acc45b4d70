package org.eventopt.internal.local.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.nlp.Nlp;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/**
 * The sets of binaries of which exactly one is 1, such as an enum's constants. A relaxation mixes
 * them: two and a half pumps may be a little of each number from one to six. What counts is their
 * effect on the rows, so the nearest constant is the one whose column is nearest to the mixture's.
 */
final class OneOfs {
  private final List<int[]> sets = new ArrayList<>();

  OneOfs(Choices choices, Program variables) {
    BitSet taken = new BitSet();
    for (int node : choices.children(Choices.ROOT)) {
      Row row = choices.row(node) < 0 ? null : choices.rows().get(choices.row(node));
      if (row != null
          && row.isLinear()
          && row.lower() == row.upper()
          && Arrays.stream(row.coefficients()).allMatch(coefficient -> coefficient == row.upper())
          && Arrays.stream(row.variables())
              .allMatch(v -> variables.isInteger(v) && variables.lower(v) >= 0 && !taken.get(v))) {
        Arrays.stream(row.variables()).forEach(taken::set);
        sets.add(row.variables());
      }
    }
  }

  /** Each set with its nearest binary first, and last those that are fixed at 0. */
  List<int[]> ranked(Nlp nlp, double[] x) {
    if (sets.isEmpty()) {
      return sets;
    }
    Sparsity entries = nlp.jacobian();
    double[] gradient = new double[nlp.variables()];
    double[] jacobian = new double[entries.size()];
    boolean defined =
        !Double.isNaN(nlp.evaluate(x, new double[nlp.rows()]))
            && nlp.differentiate(gradient, jacobian);
    int[] starts = new int[nlp.variables() + 1];
    int[] byColumn = entries.byColumn(starts);
    List<int[]> ranked = new ArrayList<>();
    for (int[] set : sets) {
      Map<Integer, Double> mixture = new HashMap<>();
      double cost = Arrays.stream(set).mapToDouble(v -> x[v] * gradient[v]).sum();
      for (int v : set) {
        for (int p = starts[v]; p < starts[v + 1]; p++) {
          mixture.merge(entries.rows()[byColumn[p]], x[v] * jacobian[byColumn[p]], Double::sum);
        }
      }
      double[] nearness = new double[set.length];
      for (int i = 0; i < set.length; i++) {
        int v = set[i];
        // The square of the distance, but for that of the mixture, which is the same for all.
        double distance = gradient[v] * (gradient[v] - 2 * cost);
        for (int p = starts[v]; p < starts[v + 1]; p++) {
          double entry = jacobian[byColumn[p]];
          distance += entry * (entry - 2 * mixture.getOrDefault(entries.rows()[byColumn[p]], 0.0));
        }
        nearness[i] =
            nlp.isFixed(v)
                ? (x[v] - 0.5) * Double.MAX_VALUE
                : (defined ? -distance : 0) + Tolerances.CHECK * x[v];
      }
      ranked.add(Arrays.stream(Ranking.descending(nearness)).map(i -> set[i]).toArray());
    }
    return ranked;
  }
}
