package org.eventopt.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;

/** Variables 0 to 2 are switches, 3 is a binary of the recourse, and 4 runs from 0 to 4. */
final class SwitchesTest {
  private static final Term X = Term.variable(4);

  @Test
  void theRowsHoldAtTheSamePoints() {
    Switches switches = switches(4);
    int replaced = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Node node = draw(new Random(seed * 7919L), 3);
      Node rows = switches.asRows(node);
      replaced += !node.isPlain() && rows.isPlain() ? 1 : 0;
      for (int point = 0; point < 16 * 9; point++) {
        double[] values = {
          point & 1, (point >> 1) & 1, (point >> 2) & 1, (point >> 3) & 1, (point >> 4) / 2.0
        };
        assertThat(holds(rows, values))
            .as("seed %d, point %d", seed, point)
            .isEqualTo(holds(node, values));
      }
    }
    assertThat(replaced).isGreaterThan(300);
  }

  @Test
  void aChoiceStaysIfItsMWouldBeLarge() {
    Node node = Node.any(List.of(new Node.Literal(0, true), new Node.Leaf(Row.atMost(X, 1))));
    assertThat(switches(100).asRows(node).isPlain()).isTrue();
    assertThat(switches(1e8).asRows(node)).isEqualTo(node);
    assertThat(switches(Double.POSITIVE_INFINITY).asRows(node)).isEqualTo(node);
  }

  private static Switches switches(double max) {
    Schema.Variable binary = new Schema.Variable("on", 0, 1, true, 0);
    Schema schema =
        new Schema(
            Collections.nCopies(3, binary),
            List.of(binary, new Schema.Variable("x", 0, max, false, 0)),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null,
            Domains.NONE);
    return new Switches(new Space(schema), 3, true);
  }

  private static Node draw(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 3 : 8);
    if (kind < 2) {
      return new Node.Literal(random.nextInt(4), random.nextBoolean());
    } else if (kind == 2) {
      Term body =
          X.times(random.nextBoolean() ? 1 : -1)
              .plus(random.nextInt(-1, 2), Term.variable(random.nextInt(4)));
      int side = random.nextInt(-4, 5);
      return new Node.Leaf(
          random.nextInt(3) == 0 ? Row.equalTo(body, side) : Row.atMost(body, side));
    } else if (kind == 3) {
      int on = random.nextInt(3);
      List<Node> branches = new ArrayList<>();
      for (boolean value : new boolean[] {true, false}) {
        branches.add(Node.all(List.of(new Node.Literal(on, value), draw(random, depth - 1))));
      }
      return Node.any(branches);
    }
    List<Node> children =
        Stream.generate(() -> draw(random, depth - 1)).limit(random.nextInt(2, 4)).toList();
    return Node.atLeast(random.nextInt(children.size()) + 1, children);
  }

  private static boolean holds(Node node, double[] values) {
    if (node instanceof Node.Leaf leaf) {
      double value = leaf.row().linearValue(values);
      return value >= leaf.row().lower() && value <= leaf.row().upper();
    } else if (node instanceof Node.Literal literal) {
      return (values[literal.variable()] == 1) == literal.value();
    }
    Node.Count count = (Node.Count) node;
    return count.children().stream().filter(child -> holds(child, values)).count()
        >= count.required();
  }
}
