package org.eventopt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.Solution;
import org.eventopt.Statistics.Stage;
import org.eventopt.Status;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages that only large models reach, on models whose optimum a formula gives. */
final class LargeModelsTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  /** One depot serves all customers, so its size is a quantile of their total demand. */
  @Model
  static final class Depot {
    @Variable(min = 0)
    double size;

    @Recourse(min = 0)
    final double[] sent;

    @InfiniteParam @Sampled final double[] demand;

    Depot(int customers) {
      sent = new double[customers];
      demand = new double[customers];
    }

    @Constraint
    boolean withinSize() {
      return Arrays.stream(sent).sum() <= size;
    }

    @Event(alpha = 0.9)
    boolean served() {
      return IntStream.range(0, sent.length).allMatch(i -> sent[i] >= demand[i]);
    }

    @Minimize
    double cost() {
      return size;
    }
  }

  @Model
  static final class Shelves {
    static final int ITEMS = 30;

    @Variable(min = 0)
    final double[] stock = new double[ITEMS];

    @InfiniteParam @Sampled final double[] demand = new double[ITEMS];

    @Event(alpha = 0.8)
    boolean served() {
      return IntStream.range(0, ITEMS).allMatch(i -> stock[i] >= demand[i]);
    }

    @Minimize
    double cost() {
      return Arrays.stream(stock).sum();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aWideRecourseHasOneOptimumOnAnyNumberOfThreads(int threads) {
    solveDepot(200, 600, threads);
  }

  @Test
  void aPilotFindsTheCutsOfVeryManySamples() {
    assertThat(solveDepot(3, 50_000, 2)).contains("pilot");
  }

  /**
   * Each sample has one large demand, so the items compete only for the risk budget. Dynamic
   * programming shares it out.
   */
  @Test
  void manyCutsShareALargeRiskBudget() {
    int depth = 40;
    int budget = Shelves.ITEMS * depth / 5;
    SplittableRandom random = new SplittableRandom(3);
    double[][] rows = new double[Shelves.ITEMS * depth][Shelves.ITEMS];
    double[] least = new double[budget + 1];
    for (int item = 0; item < Shelves.ITEMS; item++) {
      double[] rising = random.doubles(depth).map(u -> 10 - 5 * Math.log(1 - u)).sorted().toArray();
      for (int i = 0; i < depth; i++) {
        rows[item * depth + i][item] = rising[i];
      }
      double[] before = least.clone();
      Arrays.setAll(
          least,
          spent ->
              IntStream.rangeClosed(0, Math.min(spent, depth))
                  .mapToDouble(
                      own -> before[spent - own] + (own == depth ? 0 : rising[depth - 1 - own]))
                  .min()
                  .orElseThrow());
    }
    Solution<?> solution =
        ShelvesModel.of(new Shelves())
            .demand(Samples.of(rows))
            .method(Method.DECOMPOSITION)
            .timeLimit(LIMIT)
            .solve();
    assertThat(stagesOfOptimum(solution, least[budget])).contains("mixing relaxation");
  }

  private static List<String> solveDepot(int customers, int samples, int threads) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(customers, 1, 9).toArray())
            .limit(samples)
            .toArray(double[][]::new);
    double[] totals =
        Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).sorted().toArray();
    return stagesOfOptimum(
        DepotModel.of(new Depot(customers))
            .demand(Samples.of(rows))
            .threads(threads)
            .timeLimit(LIMIT)
            .solve(),
        totals[samples * 9 / 10 - 1]);
  }

  private static List<String> stagesOfOptimum(Solution<?> solution, double optimum) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, within(1e-6 * optimum));
    assertThat(solution.statistics().method()).isEqualTo(Method.DECOMPOSITION);
    return solution.statistics().stages().stream().map(Stage::name).toList();
  }
}
