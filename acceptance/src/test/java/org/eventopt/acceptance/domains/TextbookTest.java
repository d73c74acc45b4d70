package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.Samples;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.annotations.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The expected values were computed with Ipopt or SciPy, unless a test names a publication or a
 * formula.
 */
final class TextbookTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  @ParameterizedTest
  @CsvSource({
    "BACKWARD, 11, 0.762265931",
    "FORWARD, 11, 0.714997993",
    "TRAPEZOID, 11, 0.763676193",
    "RADAU, 3, 0.761591690",
    "RADAU, 5, 0.761594078"
  })
  void everySchemeHasItsValue(Scheme scheme, int points, double expected) {
    RegulatorSolution solution =
        RegulatorModel.of(new Textbook.Regulator())
            .scheme(RegulatorModel.T, scheme)
            .points(RegulatorModel.T, points)
            .timeLimit(LIMIT)
            .solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(expected, within(1e-6));
    assertThat(solution.total()).isCloseTo(expected, within(1e-6));
    assertThat(solution.t())
        .hasSize(scheme == Scheme.RADAU ? 3 * points - 2 : points)
        .startsWith(0)
        .endsWith(1);
    assertThat(solution.dx()).containsExactly(solution.u(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"TRAPEZOID, 4.03847624", "BACKWARD, 3.56524707"})
  void bothEndsAndAPathLimitHold(Scheme scheme, double expected) {
    ReboundSolution solution =
        ReboundModel.of(new Textbook.Rebound())
            .scheme(ReboundModel.T, scheme)
            .timeLimit(LIMIT)
            .solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(expected, within(5e-6));
    assertThat(solution.lastSpeed()).isCloseTo(-1, within(1e-6));
  }

  @Test
  void aWeightedIntegralHasItsPublishedValue() {
    SavingsSolution solution = SavingsModel.of(new Textbook.Savings()).timeLimit(LIMIT).solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(-67025.62175, within(0.07));
  }

  @Test
  void oneControlServesAllSamples() {
    double[] days =
        DoubleStream.concat(
                DoubleStream.of(0.001, 0.002, 0.004, 0.008, 0.02, 0.04, 0.08, 0.2, 0.4, 0.8),
                IntStream.rangeClosed(0, 100).mapToDouble(k -> 2 * k))
            .sorted()
            .toArray();
    UncertainEpidemicModel model =
        UncertainEpidemicModel.of(new Textbook.UncertainEpidemic())
            .rate(Samples.of(new double[][] {{0.1}, {0.225}, {0.35}, {0.475}, {0.6}}))
            .points(UncertainEpidemicModel.T, days)
            .localOnly(true)
            .timeLimit(LIMIT);
    UncertainEpidemicSolution solution = model.solve();
    assertThat(solution.objective()).isCloseTo(66.0383, within(1e-3));

    // The test's own backward Euler, by fixed-point steps, judges the held-out rates.
    double[] rates = {0.05, 0.15, 0.3, 0.4, 0.55, 0.8, 1.5};
    long safe =
        Arrays.stream(rates)
            .filter(
                rate ->
                    Arrays.stream(infected(days, solution.isolation(), rate, 1e-5))
                            .max()
                            .orElseThrow()
                        <= 0.02)
            .count();
    Validation found =
        solution
            .validator(UncertainEpidemicModel.MANAGEABLE)
            .withObjective()
            .on(
                Samples.of(
                    Arrays.stream(rates)
                        .mapToObj(rate -> new double[] {rate})
                        .toArray(double[][]::new)));
    assertThat(safe).isBetween(1L, rates.length - 1L);
    assertThat(found.probability()).isEqualTo((double) safe / rates.length);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-7, 1e-9})
  void noToleranceErasesAnEpidemic(double seed) {
    Textbook.UncertainEpidemic epidemic = new Textbook.UncertainEpidemic();
    epidemic.seed = seed;
    UncertainEpidemicSolution solution =
        UncertainEpidemicModel.of(epidemic)
            .rate(Samples.of(new double[][] {{0.3}}))
            .localOnly(true)
            .timeLimit(LIMIT)
            .solve();

    assertThat(solution.objective()).isGreaterThan(10);
    assertThat(solution.i(0))
        .containsExactly(infected(solution.t(), solution.isolation(), 0.3, seed), within(2e-5));
  }

  /**
   * With x = 10 t, the points up to 0.09 fail and weigh 0.095. On the other mesh those up to 0.0625
   * weigh 0.07625, and the next is at 0.09.
   */
  @Test
  void aShareIsOfTheTimeAndNotOfThePoints() {
    ClimbModel model = ClimbModel.of(new Textbook.Climb()).timeLimit(LIMIT);
    ClimbSolution even = model.solve();
    ClimbSolution uneven =
        model
            .points(
                ClimbModel.T,
                IntStream.rangeClosed(0, 20).mapToDouble(k -> k * k / 400.0).toArray())
            .solve();

    assertThat(List.of(even.status(), uneven.status())).containsOnly(Status.OPTIMAL);
    assertThat(even.top()).isCloseTo(10, within(1e-5));
    assertThat(uneven.top()).isCloseTo(100.0 / 9, within(1e-5));
    assertThat(uneven.probability(ClimbModel.HIGH)).isCloseTo(1 - 0.07625, within(1e-12));
    assertThat(uneven.failures(ClimbModel.HIGH))
        .hasSize(6)
        .last()
        .hasToString("sample 0 at t=0.0625: Climb.high()");
  }

  /** The first ten points weigh exactly 0.095. */
  @Test
  void aShareThatTiesWithAlphaHolds() {
    List<ClimbSolution> frontier =
        ClimbModel.of(new Textbook.Climb())
            .timeLimit(LIMIT)
            .frontier(ClimbModel.HIGH, 0.905, 0.90501, 1);

    assertThat(frontier.get(0).top()).isCloseTo(10, within(1e-5));
    assertThat(frontier.get(0).probability(ClimbModel.HIGH)).isEqualTo(0.905);
    assertThat(frontier.get(1).top()).isCloseTo(100.0 / 9, within(1e-5));
    assertThat(frontier.get(2).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"BACKWARD, 21, 1", "FORWARD, 21, 1", "TRAPEZOID, 11, 2", "RADAU, 3, 5"})
  void eachSchemeConvergesAtItsOrder(Scheme scheme, int points, int order) {
    DecayModel model =
        DecayModel.of(new Textbook.Decay()).scheme(DecayModel.T, scheme).timeLimit(LIMIT);
    DecaySolution coarse = model.points(DecayModel.T, points).solve();
    DecaySolution fine = model.points(DecayModel.T, 2 * points - 1).solve();

    assertThat(halvings(coarse.last() - Math.exp(-1), fine.last() - Math.exp(-1)))
        .isCloseTo(order, within(0.1));
    assertThat(halvings(coarse.area() + Math.expm1(-1), fine.area() + Math.expm1(-1)))
        .isCloseTo(order, within(0.1));
  }

  @Test
  void theSecondDifferenceIsOfOrderTwoOnUnevenSteps() {
    double[] errors =
        IntStream.of(20, 40)
            .mapToDouble(
                steps -> {
                  double[] points =
                      IntStream.rangeClosed(0, steps)
                          .mapToDouble(k -> Math.expm1((double) k / steps) / Math.expm1(1))
                          .toArray();
                  double[] y =
                      SagModel.of(new Textbook.Sag())
                          .points(SagModel.X, points)
                          .timeLimit(LIMIT)
                          .solve()
                          .y();
                  return y[steps / 2] - Math.sin(Math.PI * points[steps / 2]);
                })
            .toArray();

    assertThat(halvings(errors[0], errors[1])).isCloseTo(2, within(0.1));
  }

  private static double halvings(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  private static double[] infected(double[] t, double[] isolation, double rate, double seed) {
    double[] i = new double[t.length];
    double s = 1 - seed;
    double e = seed;
    for (int k = 1; k < t.length; k++) {
      double h = t[k] - t[k - 1];
      double contact = h * 0.727 * (1 - isolation[k]);
      double nextS = s;
      double nextE = e;
      for (int round = 0; round < 2000; round++) {
        i[k] = (i[k - 1] + h * rate * nextE) / (1 + h * 0.303);
        nextS = s / (1 + contact * i[k]);
        nextE = (e + contact * nextS * i[k]) / (1 + h * rate);
      }
      s = nextS;
      e = nextE;
    }
    return i;
  }
}
