package org.eventopt.internal.local.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Smooth rows under logic, with no binary for any choice. Nobody changes the two programs, which
 * hold variables alone.
 *
 * @param variables their integrality, and the bounds that a local solver is given
 * @param box bounds that hold at every feasible point, which are tighter
 */
public record LogicProgram(
    Program variables, Program box, Term objective, Node always, List<Event> events) {
  /**
   * Logic for each sample, or each cell of one, of which some may fail.
   *
   * @param index the event's number in the model
   * @param budget the most that those which fail may weigh together
   * @param ofPoints whether they are points of domains, in their order, so that neighbours are
   *     alike
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Event(
      int index, List<Node> samples, double[] weights, double budget, boolean ofPoints) {}

  /** A program without logic. Its indicator rows, if any, are left out. */
  public static LogicProgram of(Program program) {
    Term objective = Term.of(program.offset());
    for (int v = 0; v < program.variableCount(); v++) {
      objective = objective.plus(program.cost(v), Term.variable(v));
    }
    List<Node> rows = program.rows().stream().<Node>map(Node.Leaf::new).toList();
    return new LogicProgram(
        program.withoutRows(),
        program.withoutRows(),
        objective.merged(),
        Node.all(rows),
        List.of());
  }

  public int size() {
    return variables.variableCount();
  }

  /** The integer variables that are not fixed. */
  public BitSet integers() {
    BitSet integers = new BitSet();
    IntStream.range(0, size())
        .filter(v -> variables.isInteger(v) && variables.lower(v) < variables.upper(v))
        .forEach(integers::set);
    return integers;
  }

  /** The row that a leaf or a literal asks for. */
  public static Row row(Node node) {
    return node instanceof Node.Literal literal
        ? Row.atMost(literal.term().negate(), -1)
        : ((Node.Leaf) node).row();
  }

  /** Visits the leaves and literals in their order. */
  public static void forEachLeaf(Node node, Consumer<Node> visitor) {
    if (node instanceof Node.Count count) {
      count.children().forEach(child -> forEachLeaf(child, visitor));
    } else {
      visitor.accept(node);
    }
  }

  /** The same logic, with each leaf and literal replaced in their order. */
  public static Node mapLeaves(Node node, UnaryOperator<Node> replacement) {
    if (!(node instanceof Node.Count count)) {
      return replacement.apply(node);
    }
    List<Node> children = new ArrayList<>(count.children().size());
    count.children().forEach(child -> children.add(mapLeaves(child, replacement)));
    return Node.atLeast(count.required(), children);
  }

  /** Visits every row, of the events too. */
  public void forEachRow(Consumer<Row> visitor) {
    forEachLeaf(always, leaf -> visitor.accept(row(leaf)));
    events.forEach(
        event ->
            event
                .samples()
                .forEach(sample -> forEachLeaf(sample, leaf -> visitor.accept(row(leaf)))));
  }
}
