package org.eventopt.internal.decomposition.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.junit.jupiter.api.Test;

final class FlowBoundsTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double[] FREE = new double[3];

  /** Flow 0 feeds a node with the demand 3, flow 1 goes on to one with 4, and flow 2 comes back. */
  private static List<Row> ring(double arriving) {
    return List.of(
        Row.linear(new int[] {0, 1, 2}, new double[] {-1, 1, -1}, -OPEN, -3),
        Row.linear(new int[] {1, 2}, new double[] {-2 * arriving, 2}, -OPEN, -8));
  }

  private static Program flows(double least) {
    Program program = new Program();
    IntStream.range(0, 3).forEach(unused -> program.addContinuous(least, OPEN, Label.of("flow")));
    return program;
  }

  @Test
  void noFlowNeedsMoreThanTheWholeDemand() {
    assertThat(FlowBounds.of(ring(1), flows(0), 0, FREE)).containsOnly(7);
  }

  @Test
  void thereIsNoBoundWhereACycleCanBeOfUse() {
    assertThat(FlowBounds.of(ring(1.1), flows(0), 0, FREE)).as("a gain").containsOnly(OPEN);
    assertThat(FlowBounds.of(ring(1), flows(0), 0, new double[] {0, -1, 0}))
        .as("a reward")
        .containsOnly(OPEN);
    assertThat(FlowBounds.of(ring(1), flows(9), 0, FREE)).as("a least flow").containsOnly(OPEN);
  }
}
