package org.eventopt.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eventopt.Method;
import org.eventopt.Status;
import org.eventopt.annotations.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The cases of Ovalle, Mazzadi, Laird, Grossmann and Pulsipher (2025). The best known values were
 * computed with Ipopt.
 */
class DomainsTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final EpidemicModel epidemic = Epidemic.published().localOnly(true).timeLimit(LIMIT);

  /** An accurate integrator finds a peak of 0.0485, and the limit kept for 74% of the time. */
  @Test
  void theHardEpidemicHasItsPublishedCostAndBreaksItsLimitOnAFinerMesh() {
    EpidemicSolution plan = epidemic.alpha(EpidemicModel.MANAGEABLE, 1).solve();
    EpidemicSolution replay =
        epidemic.points(EpidemicModel.T, 401).scheme(EpidemicModel.T, Scheme.RADAU).replay(plan);

    assertThat(plan.objective()).isCloseTo(28.8094, within(1e-4));
    assertThat(Arrays.stream(replay.i()).max().orElseThrow()).isCloseTo(0.0485, within(1e-4));
    assertThat(replay.probability(EpidemicModel.MANAGEABLE)).isCloseTo(0.74, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0.85, 10.5070, 46, 74", "0.9, 18.3499, 48, 66", "0.95, 26.7508, 46, 54"})
  void theEpidemicReachesItsBestKnownValues(
      double alpha, double cost, double firstDay, double lastDay) {
    EpidemicSolution plan = epidemic.alpha(EpidemicModel.MANAGEABLE, alpha).solve();
    List<Double> days =
        plan.failures(EpidemicModel.MANAGEABLE).stream()
            .map(failure -> failure.point().get("t"))
            .toList();

    assertThat(plan.objective()).isCloseTo(cost, within(1e-3));
    assertThat(days).startsWith(firstDay).endsWith(lastDay);
  }

  /** The first steps are so short that the states' ranges there are slivers. */
  @Test
  void noGlobalSolverIsTrustedWithThePublishedMesh() {
    EpidemicSolution plan = epidemic.localOnly(false).alpha(EpidemicModel.MANAGEABLE, 1).solve();

    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.objective()).isCloseTo(28.8094, within(1e-4));
    assertThat(plan.statistics().stages().toString())
        .contains("only the local search runs")
        .doesNotContain("BIG_M");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.949631", "0.85, 0.839554"})
  void thePlateIsProvedAtBothEnds(double alpha, double error) {
    HeatedPlateSolution solution =
        HeatedPlate.published().alpha(HeatedPlateModel.COOL_ENOUGH, alpha).timeLimit(LIMIT).solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(error, within(1e-6));
  }

  @Test
  void thePlateComesNearItsBestKnownValue() {
    HeatedPlateModel model = HeatedPlate.published().localOnly(true).timeLimit(LIMIT);

    assertThat(model.solve().objective()).isBetween(0.839554, 1.001 * 0.842789);
    assertThat(model.approximateByCvar(HeatedPlateModel.COOL_ENOUGH).solve().objective())
        .isCloseTo(0.861758, within(1e-5));
  }

  @Test
  void aSolarDayCostsWhatItsArraysDo() {
    SolarDay.Twins twins = SolarDay.random(40, 1);
    SolarDaySolution solution = twins.overTime().timeLimit(LIMIT).solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.statistics().method()).isEqualTo(Method.DECOMPOSITION);
    assertThat(solution.objective())
        .isCloseTo(twins.inArrays().timeLimit(LIMIT).solve().objective(), within(0.05));
    assertThat(solution.probability(SolarDayModel.COVERED)).isEqualTo(0.95);
  }
}
