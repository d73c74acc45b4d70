package org.eventopt.internal.decomposition.master.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.junit.jupiter.api.Test;

final class RangeSearchTest {
  /** Most of these designs are continuous, so the search may stop short of a proof. */
  @Test
  void theBoundComesCloseToTheBestDesignAndNeverPassesIt() {
    int close = 0;
    for (int seed = 0; seed < 80; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 60, false, false)) {
        event.context.design().setBounds(0, 0, 10);
        event.context.design().setBounds(1, 0, 10);
        event.context.pool().open(event.samples.length);
        Incumbent incumbent =
            new Incumbent(Request.until(event.context.deadline()).withGap(0.01), 0);
        try (RangeSearch search = new RangeSearch(event.context, incumbent)) {
          search.run(0.2);
        }
        assertThat(incumbent.bound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(event.leastCost() + 1e-7);
        close += incumbent.bound() > 0.9 * event.leastCost() ? 1 : 0;
      }
    }
    assertThat(close).isGreaterThan(25);
  }
}
