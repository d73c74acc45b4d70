package org.eventopt.internal.decomposition.master.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.junit.jupiter.api.Test;

/** The tangents' bound is never above the cheapest design of a grid that brute force accepts. */
final class TangentRelaxationTest {
  @Test
  void theBoundExcludesNoDesign() {
    int raised = 0;
    for (int seed = 0; seed < 100; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 150, false, false);
          CutSelector selector = new CutSelector(event.context);
          BoxLp plain = new BoxLp(event.context)) {
        Incumbent incumbent = new Incumbent(Request.until(event.context.deadline()), 0);
        selector.seed();
        TangentRelaxation.run(event.context, incumbent, selector, () -> false);
        double least = event.leastCost();
        assertThat(incumbent.bound()).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-7);
        plain.extend(event.cuts);
        double[] none = new double[RandomEvent.ROWS];
        Arrays.fill(none, Double.POSITIVE_INFINITY);
        raised +=
            incumbent.bound()
                    > plain
                            .relax(
                                event.cuts.stream().mapToDouble(event.context::floor).toArray(),
                                none)
                            .bound()
                        + 1e-6
                ? 1
                : 0;
      }
    }
    assertThat(raised).as("models in which a tangent raised the bound").isGreaterThan(10);
  }
}
