package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Method;
import org.eventopt.Solution;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * Whole amounts whose uncertain weights must fit some limits. A third of the costs have squares.
 */
@Model
final class Packing implements Trial {
  private static final int LEAST = -1;
  private static final int MOST = 3;
  private static final int SQUARES = 5;

  @Variable(min = LEAST, max = MOST)
  final int[] amounts;

  @InfiniteParam @Sampled final double[] weights;

  final int[] limits;
  final int[] prices;
  final int[][] forms;
  final int total;
  final boolean exactTotal;
  final double size;
  final double money;
  private final int[][] rows;
  private final Reliability reliability;

  Packing(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    amounts = new int[random.nextInt(2, 7)];
    limits = random.ints(random.nextInt(1, 4), 0, 25).toArray();
    weights = new double[amounts.length * limits.length];
    prices = random.ints(amounts.length, -20, 6).toArray();
    forms =
        Stream.generate(() -> random.ints(amounts.length + 1, -3, 4).toArray())
            .limit(random.nextInt(3) == 0 ? SQUARES : 0)
            .toArray(int[][]::new);
    total = random.nextInt(1, 2 * amounts.length);
    exactTotal = random.nextInt(4) == 0;
    size = Math.pow(1000, random.nextInt(-1, 3));
    money = Math.pow(1000, random.nextInt(-1, 3));
    rows =
        Stream.generate(() -> random.ints(weights.length, -2, 9).toArray())
            .limit(random.nextInt(10, 60))
            .toArray(int[][]::new);
    reliability = new Reliability(random, rows.length);
  }

  @Constraint
  boolean counted() {
    int sum = Arrays.stream(amounts).sum();
    return exactTotal ? sum == total : sum <= total;
  }

  @Event(alpha = 0.5)
  boolean fits() {
    for (int r = 0; r < limits.length; r++) {
      double load = 0;
      for (int j = 0; j < amounts.length; j++) {
        load += weights[r * amounts.length + j] * amounts[j];
      }
      if (load > size * limits[r]) {
        return false;
      }
    }
    return true;
  }

  @Minimize
  double cost() {
    double cost = 0;
    for (int j = 0; j < amounts.length; j++) {
      cost += prices[j] * amounts[j];
    }
    for (int[] form : forms) {
      double miss = form[amounts.length];
      for (int j = 0; j < amounts.length; j++) {
        miss += form[j] * amounts[j];
      }
      cost += Math.pow(miss, 2);
    }
    return money * cost;
  }

  @Override
  public double optimum() {
    int values = MOST - LEAST + 1;
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < Math.pow(values, amounts.length); code++) {
      for (int j = 0, rest = code; j < amounts.length; j++, rest /= values) {
        amounts[j] = LEAST + rest % values;
      }
      if (counted() && cost() / money < best && reliability.isKept(this::holds)) {
        best = Math.rint(cost() / money);
      }
    }
    return best;
  }

  private boolean holds(int sample) {
    return IntStream.range(0, limits.length)
        .allMatch(
            r ->
                IntStream.range(0, amounts.length)
                        .map(j -> rows[sample][r * amounts.length + j] * amounts[j])
                        .sum()
                    <= limits[r]);
  }

  @Override
  public double costUnit() {
    return money;
  }

  @Override
  public Solution<?> solve(Method method, Duration limit) {
    return PackingModel.of(this)
        .weights(reliability.samples(rows, size))
        .alpha(PackingModel.FITS, reliability.alpha())
        .method(method)
        .threads(1)
        .timeLimit(limit)
        .solve();
  }
}
