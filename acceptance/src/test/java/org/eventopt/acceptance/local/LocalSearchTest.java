package org.eventopt.acceptance.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.Solution;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  /** The least depth of the wells, by brute force. */
  private static double deepest() {
    Small.Wells wells = new Small.Wells();
    return IntStream.rangeClosed(-200_000, 200_000)
        .mapToDouble(
            i -> {
              wells.x = i * 1e-5;
              return wells.depth();
            })
        .min()
        .orElseThrow();
  }

  @Test
  void theEpidemicGetsItsPublishedValueAndNoProof() {
    OutbreakSolution plan =
        OutbreakModel.of(new Outbreak(0)).localOnly(true).timeLimit(Small.LIMIT).solve();

    assertThat(plan.objective()).isCloseTo(28.8094, within(1e-4));
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.bound()).isLessThan(28);
    assertThat(plan.statistics().method()).isEqualTo(Method.INDICATOR);
    assertThat(plan.statistics().iterations()).isPositive();
  }

  /** The authors' SigVaR design may exceed the limit for 30 of 200 days, and costs 11.1409. */
  @Test
  void aRunOfExcusedDaysBeatsThePublishedApproximation() {
    Outbreak outbreak = new Outbreak(15);
    OutbreakSolution plan =
        OutbreakModel.of(outbreak).localOnly(true).timeLimit(Small.LIMIT).solve();

    assertThat(plan.objective()).isLessThan(11.1409);
    assertThat(outbreak.days.stream().filter(day -> plan.infected(day) > 0.02 + 1e-6)).hasSize(15);
  }

  @Test
  void anExactMethodHasThatDesignLongBeforeAnyProof() {
    Thread caller = Thread.currentThread();
    OutbreakSolution plan =
        OutbreakModel.of(new Outbreak(0))
            .timeLimit(Small.LIMIT)
            .listener(
                progress -> {
                  if (progress.objective().orElse(99) < 28.81) {
                    caller.interrupt();
                  }
                })
            .solve();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.objective()).isCloseTo(28.8094, within(1e-4));
    assertThat(Small.stages(plan)).anyMatch(stage -> stage.startsWith("local search"));
  }

  @Test
  void restartsLeaveTheNearestWellAndStillProveNothing() {
    WellsSolution found =
        WellsModel.of(new Small.Wells()).localOnly(true).timeLimit(Small.LIMIT).solve();

    assertThat(found.objective()).isCloseTo(deepest(), within(1e-7));
    assertThat(found.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aConvexOptimumIsProved() {
    DiscSolution nearest =
        DiscModel.of(new Small.Disc()).localOnly(true).timeLimit(Small.LIMIT).solve();

    assertThat(nearest.status()).isEqualTo(Status.OPTIMAL);
    assertThat(nearest.objective()).isCloseTo(16, within(1e-6));
    assertThat(nearest.x()).isCloseTo(0.6, within(1e-7));
    assertThat(Small.stages(nearest))
        .containsExactly("local search PROVED: the bound meets the best design");
  }

  @Test
  void aSlopeThatOnlyFlattensIsNoOptimum() {
    assertThat(
            EndlessModel.of(new Small.Endless())
                .localOnly(true)
                .timeLimit(Small.LIMIT)
                .solve()
                .status())
        .isIn(Status.FEASIBLE, Status.NO_SOLUTION);
  }

  @Test
  void aFailureIsNoVerdictButDiagnosisStillGivesOne() {
    Small.Wells wells = new Small.Wells();
    wells.floor = 9;
    WellsModel model = WellsModel.of(wells).localOnly(true).timeLimit(Small.LIMIT);

    assertThat(model.solve().status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(Small.stages(model.solve()))
        .anyMatch(stage -> stage.startsWith("local search FAILED"));
    assertThat(model.localOnly(false).solve().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(model.diagnose().toString()).contains("high");
  }

  @Test
  void aFeasibleStartSurvivesALimitOfZero() {
    Small.Disc disc = new Small.Disc();
    DiscModel model = DiscModel.of(disc).localOnly(true).timeLimit(Duration.ZERO);

    assertThat(model.solve().status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(model.startFromFields().solve().objective()).isEqualTo(25);
  }

  @Test
  void aFrontierOfANonconvexEvent() {
    List<PlotSolution> frontier =
        PlotModel.of(new Small.Plot())
            .need(Small.upTo(100))
            .localOnly(true)
            .timeLimit(Small.LIMIT)
            .frontier(PlotModel.COVERS, 0.64, 1, 0.81, 0);

    assertThat(frontier.stream().mapToDouble(Solution::objective).toArray())
        .containsExactly(new double[] {32, 40, 36, 0}, within(1e-6));
    assertThat(frontier.get(2).probability(PlotModel.COVERS)).isEqualTo(0.81);
  }

  @Test
  void weightsDecideWhichSamplesMayFail() {
    // The need of 100 weighs too much to fail, unless alpha leaves room for it alone.
    PlotModel model =
        PlotModel.of(new Small.Plot())
            .need(Small.column(4, 25, 100).withWeights(0.6, 0.1, 0.3))
            .localOnly(true)
            .timeLimit(Small.LIMIT);

    assertThat(model.alpha(PlotModel.COVERS, 0.8).solve().objective()).isCloseTo(40, within(1e-6));
    assertThat(model.alpha(PlotModel.COVERS, 0.7).solve().objective()).isCloseTo(20, within(1e-6));
  }

  @Test
  void eachSampleChoosesItsRows() {
    // Two cheap sources of 9 cover 81 of the 100 needs.
    SourcesSolution found =
        SourcesModel.of(new Small.Sources())
            .need(Small.upTo(100))
            .alpha(SourcesModel.MET, 0.81)
            .localOnly(true)
            .timeLimit(Small.LIMIT)
            .solve();

    assertThat(found.objective()).isCloseTo(18, within(1e-6));
    assertThat(found.store()).isZero();
  }

  @Test
  void integersEnumsAndRecourseMatchBruteForce() {
    double[] rains = {2, 3.5, 4, 5, 5.5, 6, 8, 9};
    double least = Double.POSITIVE_INFINITY;
    for (int grade = 0; grade < 3; grade++) {
      for (int crews = 0; crews <= 6; crews++) {
        // The two heaviest rains may fail, and each other takes the least effort that drains it.
        double cost = 2.1 * grade + 1.3 * crews + (crews > 1 ? 1 : 0);
        for (double rain : Arrays.copyOf(rains, 6)) {
          double effort = Math.pow(Math.max(0, rain - crews) / (1 + grade), 2);
          cost += effort > 4 ? Double.POSITIVE_INFINITY : 0.2 * effort * effort / rains.length;
        }
        least = Math.min(least, cost);
      }
    }

    DrainageSolution found =
        DrainageModel.of(new Small.Drainage())
            .rain(Small.column(rains))
            .localOnly(true)
            .timeLimit(Small.LIMIT)
            .solve();

    assertThat(found.objective()).isCloseTo(least, within(1e-5));
  }

  @Test
  void ipoptServesWhereItIsInstalledAndIsMissedAloudWhereNot() {
    OutbreakSolution plan;
    try {
      plan =
          OutbreakModel.of(new Outbreak(0))
              .localOnly(true)
              .useIpopt(true)
              .timeLimit(Small.LIMIT)
              .solve();
    } catch (SolverException missing) {
      assertThat(missing).hasMessageContainingAll("could not be loaded", "coinor-libipopt1v5");
      assertThat(System.getenv("EVENTOPT_TEST_IPOPT")).isNull();
      return;
    }

    assertThat(plan.objective()).isCloseTo(28.8094, within(1e-4));
    assertThat(Small.stages(plan)).anyMatch(stage -> stage.startsWith("Ipopt"));
  }
}
