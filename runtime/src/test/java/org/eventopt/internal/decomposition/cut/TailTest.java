package org.eventopt.internal.decomposition.cut;

import static org.assertj.core.api.Assertions.assertThat;

import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.junit.jupiter.api.Test;

final class TailTest {
  @Test
  void theLargestKeepTheirOrderAndOnlyAsManyTiesAsFit() {
    try (RandomEvent event = new RandomEvent(1, 6, false, false)) {
      Tail tail = Tail.whole(event.context.scenarios(), new double[] {4, 1, 9, 4, 7, 4}).largest(4);
      assertThat(tail.rhsValues()).containsExactly(4, 9, 4, 7);
      assertThat(tail.scenarios()).extracting(Scenario::index).containsExactly(0, 2, 3, 4);
      assertThat(tail.level()).isEqualTo(4);
    }
  }
}
