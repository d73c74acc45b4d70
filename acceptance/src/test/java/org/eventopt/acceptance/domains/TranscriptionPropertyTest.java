package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.eventopt.Method;
import org.eventopt.Status;
import org.junit.jupiter.api.Test;

/**
 * Random linear models over a domain against the same in plain arrays. The property {@code minutes}
 * runs more seeds.
 */
final class TranscriptionPropertyTest {
  private static final Duration LIMIT = Duration.ofSeconds(20);
  private static final int SEEDS = 44;

  @Test
  void everyMethodAgreesWithTheArrays() {
    long end =
        System.nanoTime() + (long) (60e9 * Double.parseDouble(System.getProperty("minutes", "0")));
    long first = Long.getLong("seed", 0);
    int feasible = 0;
    long seed = first;
    for (; seed < first + SEEDS || System.nanoTime() - end < 0; seed++) {
      feasible += compare(seed) ? 1 : 0;
    }
    assertThat((long) feasible).isBetween((seed - first) / 4, seed - first - 1);
  }

  private static boolean compare(long seed) {
    Reservoir reservoir = new Reservoir(seed);
    InArraysSolution expected = reservoir.inArrays().timeLimit(LIMIT).solve();
    OverTimeModel model = reservoir.overTime().timeLimit(LIMIT);
    Method method = List.of(Method.values()).get((int) (seed / 4 % Method.values().length));
    OverTimeSolution auto = model.solve();
    for (OverTimeSolution found :
        List.of(auto, model.method(method).twoSided(seed % 3 == 0).solve())) {
      String name = "seed " + seed + " by " + found.statistics().method();
      assertThat(found.status())
          .as(name)
          .isEqualTo(expected.status())
          .isIn(Status.OPTIMAL, Status.INFEASIBLE);
      if (found.hasDesign()) {
        assertThat(found.objective()).as(name).isCloseTo(expected.objective(), within(2e-4));
        assertThat(found.t()).containsExactly(reservoir.times, within(1e-12));
        assertThat(found.probability(OverTimeModel.FULL))
            .isGreaterThan(reservoir.shareAlpha - 1e-9);
      }
    }
    if (auto.hasDesign()) {
      OverTimeSolution started = model.startFrom(auto).timeLimit(Duration.ZERO).solve();
      assertThat(started.objective()).as("seed " + seed).isCloseTo(auto.objective(), within(1e-6));
      OverTimeSolution replayed = model.replay(auto);
      assertThat(
              replayed.probability(OverTimeModel.FULL) + replayed.probability(OverTimeModel.SAFE))
          .as("seed " + seed)
          .isGreaterThan(
              auto.probability(OverTimeModel.FULL) + auto.probability(OverTimeModel.SAFE) - 1e-6);
    }
    return auto.hasDesign();
  }
}
