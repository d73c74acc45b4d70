package org.eventopt.internal.decomposition.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;

final class CommonRecourseTest {
  /**
   * Variable 2 is at least z0 - z1. Variable 3 depends on the sample, and variable 4 at least that
   * one.
   */
  @Test
  void onlyWhatNoSampleReachesIsCommon() {
    try (RandomEvent event = new RandomEvent(1, 4, false, false)) {
      Data data = event.context.problem().data();
      ScenarioReader reader = new ScenarioReader(data);
      List<Scenario> scenarios = new ArrayList<>();
      for (int k = 0; k < data.count(); k++) {
        Block block = new BlockReader(data.instance()).sample(data.sample(k), k);
        IntStream.range(0, 3)
            .forEach(unused -> block.space().add(new Interval(0, Double.POSITIVE_INFINITY)));
        List<Node> rows =
            List.of(
                new Node.Leaf(
                    Row.atMost(Term.linear(new int[] {0, 1, 2}, new double[] {1, -1, -1}), 0)),
                new Node.Leaf(
                    Row.atMost(Term.linear(new int[] {0, 3}, new double[] {-1, -1}), -1 - k)),
                new Node.Leaf(Row.atMost(Term.linear(new int[] {3, 4}, new double[] {1, -1}), 0)));
        Term loss = Term.linear(new int[] {2, 3, 4}, new double[] {5, 6, 7});
        Scenario scenario =
            reader.read(
                new Block(block.space(), block.statements(), Node.all(rows), loss, block.shared()),
                k);
        scenario.structure().addMember(scenario);
        scenarios.add(scenario);
      }
      CommonRecourse common = new CommonRecourse(scenarios);
      assertThat(common.otherCosts()).containsExactly(0, 6, 7);
      Program program = event.context.design().copy();
      assertThat(Terms.value(common.write(program), v -> v == 2 ? 1 : 0)).isEqualTo(5);
      assertThat(program.rows()).hasSize(1);
    }
  }
}
