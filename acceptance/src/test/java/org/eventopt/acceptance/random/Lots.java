package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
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
 * Two amounts that are paid for in whole lots, and a count of crates. All steps lie at halves, so
 * some optimum lies at a half or just beside one.
 */
@Model
final class Lots implements Trial {
  private static final int REACH = 4;
  private static final double BESIDE = 1e-7;

  @Variable final double[] amounts = new double[2];

  @Variable(min = -REACH, max = REACH)
  long crates;

  @InfiniteParam @Sampled final double[] needs = new double[2];

  final int[] ways;
  final int[] prices;
  final int divisor;
  double size;
  double origin;
  private final double drawnSize;
  private final double drawnOrigin;
  private final int[][] rows;
  private final Reliability reliability;

  Lots(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ways = random.ints(3, 0, 3).toArray();
    prices = random.ints(6, -5, 6).toArray();
    divisor = random.nextInt(2, 4) * (random.nextBoolean() ? 1 : -1);
    drawnSize = new double[] {1, 0.1, 1e-5, 3000, 7e7}[random.nextInt(5)];
    drawnOrigin = random.nextInt(3) == 0 ? 100_000 * drawnSize : 0;
    rows =
        Stream.generate(() -> random.ints(2, -4, 4).toArray())
            .limit(random.nextInt(3, 25))
            .toArray(int[][]::new);
    reliability = new Reliability(random, rows.length);
  }

  double lots(int i) {
    return (amounts[i] - origin) / size;
  }

  double rounded(int way, double value) {
    return switch (ways[way]) {
      case 0 -> Math.floor(value);
      case 1 -> Math.ceil(value);
      default -> (double) Math.round(value);
    };
  }

  @Constraint
  boolean withinReach() {
    return Math.abs(lots(0)) <= REACH && Math.abs(lots(1)) <= REACH;
  }

  @Event(alpha = 0.5)
  boolean enough() {
    long stacks = crates / divisor;
    return rounded(0, lots(0)) + (double) stacks >= needs[0]
        && (rounded(1, -lots(1)) <= needs[1] || crates % divisor == -1);
  }

  @Minimize
  double cost() {
    return 1000
        + prices[0] * lots(0)
        + prices[1] * lots(1)
        + (double) (prices[2] * crates)
        + prices[3] * rounded(2, lots(0))
        + prices[4] * rounded(2, lots(1))
        + (double) (prices[5] * (crates % 3));
  }

  @Override
  public double optimum() {
    size = 1;
    origin = 0;
    double[] points =
        IntStream.rangeClosed(-2 * REACH, 2 * REACH)
            .boxed()
            .flatMapToDouble(
                half -> DoubleStream.of(half / 2.0 - BESIDE, half / 2.0, half / 2.0 + BESIDE))
            .toArray();
    double best = Double.POSITIVE_INFINITY;
    for (crates = -REACH; crates <= REACH; crates++) {
      for (double first : points) {
        for (double second : points) {
          amounts[0] = first;
          amounts[1] = second;
          best = withinReach() && cost() < best && reliability.isKept(this::holds) ? cost() : best;
        }
      }
    }
    return best;
  }

  private boolean holds(int sample) {
    Arrays.setAll(needs, c -> rows[sample][c]);
    return enough();
  }

  @Override
  public double costUnit() {
    return 1;
  }

  @Override
  public Solution<?> solve(Method method, Duration limit) {
    size = drawnSize;
    origin = drawnOrigin;
    return LotsModel.of(this)
        .needs(reliability.samples(rows, 1))
        .alpha(LotsModel.ENOUGH, reliability.alpha())
        .method(method)
        .threads(1)
        .timeLimit(limit)
        .solve();
  }
}
