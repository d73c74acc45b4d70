package org.eventopt.internal.decomposition.master.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.SortedRhs;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Chooses the samples that fail, given a price on each cut's activity and one on failed weight.
 * Lowering a cut past a threshold saves its price times the step, but needs that sample and all
 * above it to fail. The best choice is a maximum closure, and so a minimum cut (Picard 1976).
 */
final class FailureChoice {
  /**
   * @param heights for each cut, how far above its floor the other samples keep it
   * @param leastCost no choice has a lower sum of priced heights and priced weight
   * @param extraCosts what each sample adds at least to that sum in any choice that fails it
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Choice(
      BitSet failed, double weight, double[] heights, double leastCost, double[] extraCosts) {}

  private final Problem problem;

  /** For each cut, the samples above its floor from the top down, and their heights, then a 0. */
  private final int[][] samples;

  private final double[][] heights;

  FailureChoice(MasterContext context, List<Cut> cuts) {
    problem = context.problem();
    samples = new int[cuts.size()][];
    heights = new double[cuts.size()][];
    for (int c = 0; c < samples.length; c++) {
      Cut cut = cuts.get(c);
      SortedRhs sorted = context.pool().sortedRhs(cut);
      double floor = context.floor(cut);
      int count = 0;
      while (cut.events() == 1 && count < sorted.size() && sorted.rhs(count) > floor) {
        count++;
      }
      samples[c] = IntStream.range(0, count).map(rank -> sorted.scenario(rank).index()).toArray();
      heights[c] =
          Arrays.copyOf(
              IntStream.range(0, count)
                  .mapToDouble(rank -> Math.min(Tolerances.LARGEST_M, sorted.rhs(rank) - floor))
                  .toArray(),
              count + 1);
    }
  }

  Choice choose(double[] prices, double weightPrice, Deadline deadline) {
    int count = problem.data().count();
    int steps =
        IntStream.range(0, prices.length).map(c -> prices[c] > 0 ? samples[c].length : 0).sum();
    int first = MaxFlow.SINK + 1;
    MaxFlow network = new MaxFlow(first + count + steps, count + 3 * steps);
    for (int k = 0; k < count; k++) {
      network.add(first + k, MaxFlow.SINK, weightPrice * problem.weight(k));
    }
    int node = first + count;
    for (int c = 0; c < prices.length; c++) {
      for (int i = 0; prices[c] > 0 && i < samples[c].length; i++, node++) {
        network.add(MaxFlow.SOURCE, node, prices[c] * (heights[c][i] - heights[c][i + 1]));
        if (i > 0) {
          network.add(node, node - 1, Double.POSITIVE_INFINITY);
        }
        network.add(node, first + samples[c][i], Double.POSITIVE_INFINITY);
      }
    }
    double flow = network.maximise(deadline);
    BitSet failed = new BitSet();
    IntStream.range(0, count).filter(k -> network.isReached(first + k)).forEach(failed::set);
    double[] left = new double[prices.length];
    for (int c = 0; c < left.length; c++) {
      int rank = 0;
      while (rank < samples[c].length && failed.get(samples[c][rank])) {
        rank++;
      }
      left[c] = heights[c][rank];
    }
    return new Choice(
        failed,
        failed.stream().mapToDouble(problem::weight).sum(),
        left,
        flow,
        IntStream.range(0, count).mapToDouble(network::room).toArray());
  }
}
