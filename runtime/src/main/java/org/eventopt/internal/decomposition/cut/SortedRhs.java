package org.eventopt.internal.decomposition.cut;

import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.ExtendedReals;

/**
 * A cut's right-hand sides from the largest down, each less the most that its sample's waivers can
 * take off it. Call these c_k: wherever the cut's event holds in sample k, {@code a z >= c_k},
 * whatever is waived.
 *
 * <p>This gives the quantile bound of Luedtke (2014). Go down the list until the samples passed
 * weigh more than the risk budget. They cannot all fail, so {@code a z} is at least the last one's
 * c_k.
 */
public final class SortedRhs {
  private final Cut cut;
  private Tail tail;
  private int[] order = {};

  /** The last quantile, and the risk budget that it was for. */
  private double quantile;

  private double budget = Double.NaN;

  public SortedRhs(Cut cut) {
    this.cut = cut;
    if (cut.guards().length == cut.events()) {
      tail = cut.kept();
      return;
    }
    double[] rhsValues = cut.rhsValues().clone();
    for (int i = 0; i < rhsValues.length; i++) {
      rhsValues[i] =
          ExtendedReals.lowerSum(rhsValues[i], -cut.largestBigMSum(cut.scenarios().get(i)));
    }
    tail = Tail.whole(cut.scenarios(), rhsValues);
  }

  public double rhs(int rank) {
    reach(rank);
    return tail.rhsValues()[order[rank]];
  }

  public Scenario scenario(int rank) {
    reach(rank);
    return tail.scenarios().get(order[rank]);
  }

  public int size() {
    return cut.scenarios().size();
  }

  /** The quantile bound; negative infinity if all of these samples may fail. */
  public double quantile(Problem problem, int event) {
    if (problem.riskBudget(event) != budget) {
      budget = problem.riskBudget(event);
      reach((int) Math.min(size() - 1, budget));
      double left = budget;
      int rank = 0;
      while (rank < size() && left >= 0) {
        left -= problem.weight(scenario(rank++).index());
      }
      quantile = left < 0 ? rhs(rank - 1) : Double.NEGATIVE_INFINITY;
    }
    return quantile;
  }

  /** Only the top of the order is ever read, so only that is sorted. */
  private void reach(int rank) {
    if (rank >= order.length) {
      tail = rank < tail.rhsValues().length ? tail : cut.above(Double.NEGATIVE_INFINITY);
      order =
          Ranking.top(tail.rhsValues(), Math.min(tail.rhsValues().length, rank + rank / 2 + 128));
    }
  }
}
