package org.eventopt.internal.decomposition.master.ranges;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.Tolerances;

/**
 * What it costs, within given ranges of the design, to let each sample hold. The LP over those
 * ranges has the optimum p and the reduced costs d, so a design z costs at least {@code d (z - p)}
 * more. The least such surcharge at which one row {@code a z <= h} holds is a continuous knapsack,
 * and a sample's <em>price</em> is the largest over its rows. The samples with the highest prices
 * cannot all fail, so the quantile of the prices bounds the surcharge.
 *
 * <p>With the knapsack's multiplier m, moving z_j from its best end adds {@code |d_j + m a_j|} for
 * each unit. So each sample can hold only near that end, and a quantile of those limits narrows the
 * range.
 */
final class SamplePrices {
  /** Only rows with this share of the sample's largest excess are priced. */
  private static final double NEAR_WORST = 0.5;

  private final Problem problem;
  private final SampleRows rows;
  private final double[] excesses;
  private final double[] worst;
  private final double[] rates;

  /** The samples that are priced. Each of the others counts as free, which loses no design. */
  private int[] priced = {};

  private final double[] prices;

  /** By variable, then by priced sample: {@code d_j + m a_j}. */
  private final double[][] slopes;

  /** The multiplier of the last knapsack. */
  private double multiplier;

  SamplePrices(MasterContext context, SampleRows rows) {
    problem = context.problem();
    this.rows = rows;
    excesses = new double[rows.coefficients.length];
    worst = new double[context.scenarios().size()];
    prices =
        new double
            [problem.data().isWeighted()
                ? worst.length
                : (int) Math.min(worst.length, 3 * problem.riskBudget(0) + 20)];
    rates = new double[rows.influence.length];
    slopes = new double[rates.length][prices.length];
  }

  /** Moves to an LP's optimum, and says whether the samples that it misses fit the risk budget. */
  boolean fits(double[] point) {
    rows.excesses(point, excesses);
    double failed = 0;
    for (int k = 0; k < worst.length; k++) {
      double most = 0;
      for (int r = rows.starts[k]; r < rows.starts[k + 1]; r++) {
        most = excesses[r] > most ? excesses[r] : most;
      }
      worst[k] = most;
      failed += most > 0 ? problem.weight(k) : 0;
    }
    return failed <= problem.riskBudget(0);
  }

  /** The least surcharge of a design within the ranges, after {@link #fits} at the same point. */
  double surcharge(DesignRanges ranges, double[] point, double[] reducedCosts) {
    double least = Ranking.nthLargest(worst, prices.length);
    priced =
        IntStream.range(0, worst.length)
            .filter(k -> worst[k] >= least && worst[k] > 0)
            .limit(prices.length)
            .toArray();
    Arrays.fill(prices, 0);
    for (int i = 0; i < priced.length; i++) {
      int k = priced[i];
      int dearest = -1;
      double itsMultiplier = 0;

      for (int r = rows.starts[k]; r < rows.starts[k + 1]; r++) {
        if (excesses[r] > NEAR_WORST * worst[k]) {
          double price = knapsack(rows.coefficients[r], excesses[r], ranges, point, reducedCosts);
          if (price > prices[i]) {
            prices[i] = price;
            dearest = r;
            itsMultiplier = multiplier;
          }
        }
      }
      for (int j = 0; j < rates.length; j++) {
        slopes[j][i] =
            reducedCosts[j] + (dearest < 0 ? 0 : itsMultiplier * rows.coefficients[dearest][j]);
      }
    }
    return Math.max(0, quantile(prices));
  }

  /** Narrows the ranges to the designs with a surcharge below the room. */
  void narrow(DesignRanges ranges, double room) {
    double[] fromLower = new double[priced.length];
    double[] fromUpper = new double[priced.length];
    for (int j = 0; j < rates.length; j++) {
      double width = ranges.width(j);
      if (width > 0 && rows.influence[j] > 0) {
        for (int i = 0; i < priced.length; i++) {
          // How much of the range, seen from either end, this sample rules out.
          double slope = slopes[j][i];
          double lost =
              prices[i] >= room
                  ? Double.POSITIVE_INFINITY
                  : Math.max(0, width - (room - prices[i]) / Math.abs(slope));
          fromUpper[i] = slope > 0 || lost > width ? lost : 0;
          fromLower[i] = slope < 0 || lost > width ? lost : 0;
        }
        ranges.trim(j, Math.max(0, quantile(fromLower)), Math.max(0, quantile(fromUpper)));
      }
    }
  }

  /** How much the samples that may still hold disagree on a variable's best end: up to 1/4. */
  double disagreement(int variable, double room) {
    double up = 0;
    int count = 0;
    for (int i = 0; i < priced.length; i++) {
      if (prices[i] > 0 && prices[i] < room) {
        double slope = slopes[variable][i];
        up += Math.abs(slope) <= Tolerances.SIMPLEX ? 0.5 : slope < 0 ? 1 : 0;
        count++;
      }
    }
    return count == 0 ? 0 : up / count * (1 - up / count);
  }

  /** Takes the cheapest moves first, until the excess is gone; infinite if it stays. */
  private double knapsack(
      double[] row, double excess, DesignRanges ranges, double[] point, double[] reducedCosts) {
    for (int j = 0; j < rates.length; j++) {
      rates[j] =
          relief(row, j, ranges, point) > 0
              ? Math.abs(reducedCosts[j] / row[j])
              : Double.POSITIVE_INFINITY;
    }
    double price = 0;
    for (double left = excess; left > 0; ) {
      int cheapest = 0;
      for (int j = 1; j < rates.length; j++) {
        cheapest = rates[j] < rates[cheapest] ? j : cheapest;
      }
      if (rates[cheapest] == Double.POSITIVE_INFINITY) {
        multiplier = 0;
        return Double.POSITIVE_INFINITY;
      }
      multiplier = rates[cheapest];
      double relief = Math.min(left, relief(row, cheapest, ranges, point));
      price += multiplier * relief;
      left -= relief;
      rates[cheapest] = Double.POSITIVE_INFINITY;
    }
    return price;
  }

  private static double relief(double[] row, int j, DesignRanges ranges, double[] point) {
    return row[j] * (point[j] - (row[j] > 0 ? ranges.lower[j] : ranges.upper[j]));
  }

  /** The value at which the priced samples, from the largest down, outweigh the risk budget. */
  private double quantile(double[] values) {
    double left = problem.riskBudget(0);
    if (!problem.data().isWeighted()) {
      return left < values.length
          ? Ranking.nthLargest(values, (int) left + 1)
          : Double.NEGATIVE_INFINITY;
    }
    for (int i : Ranking.above(values, 0)) {
      left -= problem.weight(priced[i]);
      if (left < 0) {
        return values[i];
      }
    }
    return Double.NEGATIVE_INFINITY;
  }
}
