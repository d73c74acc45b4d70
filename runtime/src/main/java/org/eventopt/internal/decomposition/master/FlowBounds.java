package org.eventopt.internal.decomposition.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;

/**
 * Finds the variables that are flows in a network, and the most that each ever needs to be.
 *
 * <p>A row is a <em>balance</em> if lowering one of its variables can break it. A flow has the
 * lower bound 0, stands in at most two balances, and costs nothing to lower. If each balance of a
 * connected part holds only flows, and can be multiplied so that each flow leaves one and enters
 * the other, that part is a network. Any solution splits into paths and cycles. Those that serve no
 * balance's side can be taken out without breaking a row, and what is left carries at most the sum
 * of the demands, or of the supplies if that is more.
 */
final class FlowBounds {
  private record Entry(int row, double coefficient) {}

  private final List<Row> rows;
  private final List<List<Entry>> balancesOf = new ArrayList<>();
  private final boolean[] mayFlow;
  private final double[] multipliers;
  private final double[] most;

  private FlowBounds(List<Row> rows, boolean[] mayFlow) {
    this.rows = rows;
    this.mayFlow = mayFlow;
    multipliers = new double[rows.size()];
    most = new double[mayFlow.length];
    Arrays.fill(most, Double.POSITIVE_INFINITY);
    Arrays.stream(most).forEach(unused -> balancesOf.add(new ArrayList<>(2)));
  }

  /**
   * For each variable, a bound that all flows can be lowered to at once; infinite for the others.
   *
   * @param rows each with an upper side
   * @param first the variables before this one must keep their values
   * @param costs of the variables from the first on, which must not rise in sum
   */
  static double[] of(List<Row> rows, VariableBounds bounds, int first, double[] costs) {
    boolean[] mayFlow = new boolean[first + costs.length];
    for (int j = 0; j < costs.length; j++) {
      mayFlow[first + j] = bounds.lower(first + j) == 0 && costs[j] >= 0;
    }
    FlowBounds flows = new FlowBounds(rows, mayFlow);
    List<Integer> balances = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      boolean isBalance = row.hasLower();
      for (int i = 0; i < row.variables().length; i++) {
        isBalance |= row.variables()[i] >= first && row.coefficients()[i] < 0;
      }
      for (int i = 0; isBalance && i < row.variables().length; i++) {
        flows.balancesOf.get(row.variables()[i]).add(new Entry(r, row.coefficients()[i]));
      }
      if (isBalance) {
        balances.add(r);
      }
    }
    balances.stream().filter(r -> flows.multipliers[r] == 0).forEachOrdered(flows::boundPart);
    return flows.most;
  }

  /** Walks the connected part of a balance, and bounds its flows if it is a network. */
  private void boundPart(int start) {
    List<Integer> part = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    multipliers[start] = 1;
    boolean isNetwork = true;
    while (!open.isEmpty()) {
      int r = open.remove();
      part.add(r);
      Row row = rows.get(r);
      for (int i = 0; i < row.variables().length; i++) {
        List<Entry> entries = balancesOf.get(row.variables()[i]);
        double leaving = multipliers[r] * row.coefficients()[i];
        isNetwork &= mayFlow[row.variables()[i]] && entries.size() <= 2 && leaving != 0;
        for (Entry other : entries) {
          if (multipliers[other.row()] == 0) {
            multipliers[other.row()] = isNetwork ? -leaving / other.coefficient() : 1;
            open.add(other.row());
          }
          double entering = multipliers[other.row()] * other.coefficient();
          isNetwork &=
              other.row() == r
                  || Math.abs(leaving + entering) <= Tolerances.ROUNDING * Math.abs(leaving);
        }
      }
    }
    if (isNetwork) {
      bound(part);
    }
  }

  private void bound(List<Integer> network) {
    double demand = 0;
    double supply = 0;
    for (int r : network) {
      Row row = rows.get(r);
      double one = multipliers[r] * row.upper();
      double other = row.hasLower() ? multipliers[r] * row.lower() : one;
      demand += Math.max(0, Math.max(one, other));
      supply -= Math.min(0, Math.min(one, other));
    }
    double total = Math.max(demand, supply);
    for (int r : network) {
      Row row = rows.get(r);
      for (int i = 0; i < row.variables().length; i++) {
        most[row.variables()[i]] = total / Math.abs(multipliers[r] * row.coefficients()[i]);
      }
    }
  }
}
