package org.eventopt.acceptance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.eventopt.acceptance.random.Generator.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The local search may miss an optimum, but never claims more than is true. */
class LocalPropertyTest {
  private final LocalComparison comparison = new LocalComparison(Duration.ofSeconds(20));

  @ParameterizedTest
  @EnumSource(names = {"DESIGN", "RECOURSE", "PRICED"})
  void linearModelsWithAnyLogic(Family family) {
    IntStream.range(0, 6).forEach(seed -> comparison.run(family, seed));

    assertThat(comparison.wrong).isEmpty();
    assertThat(comparison.best).as("%s", comparison).isGreaterThan(3 * comparison.feasible / 4);
  }

  @Test
  void nonlinearModelsBesideAGrid() {
    IntStream.range(0, 24).forEach(comparison::runCurves);

    assertThat(comparison.wrong).isEmpty();
    assertThat(comparison.best).as("%s", comparison).isGreaterThan(9 * comparison.feasible / 10);
    assertThat(comparison.proved).isPositive();
  }
}
