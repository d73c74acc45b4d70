package org.eventopt.internal.decomposition.bunching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.ScenarioReader;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.model.Data;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;

final class BunchingTest {
  private static final double[] DESIGN = {3, 3};

  /** The recourse is one variable, and its best value is whole. No LP is there to fall back on. */
  @Test
  void pivotsFindTheCheapestRecourseAndDualsThatProveIt() {
    int found = 0;
    for (int seed = 0; seed < 100; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 12, true, false)) {
        found += Double.isFinite(event.structure().space().lower(2)) ? compare(event) : 0;
      }
    }
    assertThat(found).isGreaterThan(100);
  }

  private static int compare(RandomEvent event) {
    Data data = event.context.problem().data();
    ScenarioReader reader = new ScenarioReader(data);
    Bunching bunching = null;
    int found = 0;
    for (int k = 0; k < data.count(); k++) {
      Block free = new BlockReader(data.instance()).sample(data.sample(k), k);
      Scenario scenario =
          reader.read(
              new Block(
                  free.space(),
                  free.statements(),
                  free.definitions(),
                  Term.variable(2).times(3),
                  free.shared()),
              k);
      bunching =
          bunching != null && bunching.serves(scenario.structure())
              ? bunching
              : new Bunching(scenario.structure(), true);
      double[] upper = new double[scenario.structure().rows().length];
      Arrays.setAll(
          upper,
          r ->
              scenario.side(r)
                  - scenario.structure().rows()[r].linearValue(Arrays.copyOf(DESIGN, 3)));
      double[] lower = new double[upper.length];
      Arrays.fill(lower, Double.NEGATIVE_INFINITY);
      double[] recourse = bunching.find(lower, upper);
      int sample = k;
      int[] allowed =
          IntStream.rangeClosed(-2, (int) Math.min(30, free.space().upper(2)))
              .filter(
                  q ->
                      IntStream.range(0, RandomEvent.ROWS)
                          .allMatch(r -> event.rowHolds(r, sample, DESIGN, q)))
              .toArray();
      if (allowed.length == 0) {
        assertThat(recourse).isNull();
        continue;
      }
      assertThat(recourse).containsExactly(new double[] {allowed[0]}, within(1e-9));
      GuardTree guardTree = event.context.separator().guardTree(scenario.structure());
      DualCut cut = DualCut.of(scenario.structure(), guardTree, bunching.multipliers(), true);
      assertThat(cut.shortfall(scenario, DESIGN)).isCloseTo(3.0 * allowed[0], within(1e-9));
      found++;
    }
    return found;
  }
}
