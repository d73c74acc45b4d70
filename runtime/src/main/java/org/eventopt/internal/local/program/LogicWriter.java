package org.eventopt.internal.local.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.gdp.RiskObjective;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem as a {@link LogicProgram}: the design's variables first, and then each sample's.
 * It converts points between the two.
 */
public final class LogicWriter {
  private static final Label LABEL = Label.of("a variable");

  private final Problem problem;
  private final Data data;
  private final Program variables = new Program();
  private final Program box = new Program();
  private final int[] recourseStarts;

  public LogicWriter(Problem problem) {
    this.problem = problem;
    data = problem.data();
    recourseStarts = new int[data.count()];
  }

  /** Returns null if the bounds prove the problem infeasible, or the caller wants to stop. */
  public @Nullable LogicProgram write(BooleanSupplier stop) {
    BlockReader reader = new BlockReader(data.instance());
    Block[] blocks = new Block[data.count()];
    PropagatedBounds bounds =
        PropagatedBounds.of(
            problem,
            reader.design(),
            k -> blocks[k] = reader.sample(data.sample(k), k),
            IntStream.range(0, data.count()).toArray(),
            stop);
    if (bounds == null) {
      return null;
    }
    Space given = new Space(data.schema());
    Block design = reader.design();
    IntStream.range(0, data.designSize()).forEach(v -> declare(given, bounds.design(), v));
    IntUnaryOperator own = auxiliaries(design.space(), 0);
    List<Node> always = new ArrayList<>(List.of(place(design.always(data.schema()), own)));
    List<List<Node>> events =
        IntStream.range(0, problem.eventCount())
            .<List<Node>>mapToObj(e -> new ArrayList<>())
            .toList();
    Term[] losses = new Term[data.count()];
    for (int k = 0; k < data.count(); k++) {
      if (stop.getAsBoolean()) {
        return null;
      }
      Block block = blocks[k];
      recourseStarts[k] = variables.variableCount();
      for (int v = data.designSize(); v < given.size(); v++) {
        declare(given, bounds.samples().get(k), v);
      }
      IntUnaryOperator place = auxiliaries(block.space(), recourseStarts[k]);
      always.add(place(block.always(data.schema()), place));
      for (int e = 0; e < events.size(); e++) {
        for (int cell = 0; cell < problem.cells(e); cell++) {
          events.get(e).add(place(block.event(problem, e, cell), place));
        }
      }
      losses[k] = place(block.loss(), place);
    }
    Term objective =
        data.hasSampledObjective() ? measure(losses, always) : place(design.loss(), own);

    return new LogicProgram(
        variables,
        box,
        objective,
        Node.all(always),
        IntStream.range(0, events.size())
            .mapToObj(
                e ->
                    new LogicProgram.Event(
                        e, events.get(e), weights(e), problem.riskBudget(e), problem.isShare(e)))
            .toList());
  }

  /** Sample by sample, and within one in the order of the points. */
  private double[] weights(int event) {
    int cells = problem.cells(event);
    return IntStream.range(0, data.count() * cells)
        .mapToDouble(i -> problem.weight(i / cells) * problem.cellWeight(event, i % cells))
        .toArray();
  }

  public Assignment assignment(double[] values) {
    double[][] recourse = new double[data.count()][];
    Arrays.setAll(
        recourse,
        k ->
            Arrays.copyOfRange(values, recourseStarts[k], recourseStarts[k] + data.recourseSize()));
    return new Assignment(Arrays.copyOf(values, data.designSize()), recourse);
  }

  /** The assignment's values, and NaN for every other variable. It may have no recourse. */
  public double[] point(Assignment assignment) {
    double[] values = new double[variables.variableCount()];
    Arrays.fill(values, Double.NaN);
    System.arraycopy(assignment.design(), 0, values, 0, assignment.design().length);
    for (int k = 0; k < assignment.recourse().length; k++) {
      System.arraycopy(assignment.recourse()[k], 0, values, recourseStarts[k], data.recourseSize());
    }
    return values;
  }

  private void declare(Space given, Space narrowed, int v) {
    variables.addVariable(given.lower(v), given.upper(v), given.isInteger(v), LABEL);
    box.addVariable(narrowed.lower(v), narrowed.upper(v), given.isInteger(v), LABEL);
  }

  /** Adds a block's own variables, and returns the program's number for each of the block's. */
  private IntUnaryOperator auxiliaries(Space space, int recourseStart) {
    int first = variables.variableCount();
    IntStream.range(space.declared(), space.size()).forEach(v -> declare(space, space, v));
    int designSize = data.designSize();
    return v ->
        v < designSize
            ? v
            : v < space.declared() ? recourseStart + v - designSize : first + v - space.declared();
  }

  private Term measure(Term[] losses, List<Node> always) {
    Program written = box.copy();
    RiskObjective.write(written, problem.measure(), losses, data.weights());
    for (int v = variables.variableCount(); v < written.variableCount(); v++) {
      for (Program program : List.of(variables, box)) {
        program.addVariable(
            written.lower(v), written.upper(v), written.isInteger(v), written.variableLabel(v));
      }
    }
    for (Program.Indicator on : written.indicators()) {
      always.add(
          Node.any(List.of(new Node.Literal(on.variable(), !on.value()), new Node.Leaf(on.row()))));
    }
    LogicProgram plain = LogicProgram.of(written);
    always.add(plain.always());
    return plain.objective();
  }

  private static Term place(Term term, IntUnaryOperator place) {
    return Terms.substitute(term, v -> Term.variable(place.applyAsInt(v)));
  }

  private static Node place(Node node, IntUnaryOperator place) {
    return LogicProgram.mapLeaves(
        node,
        leaf ->
            leaf instanceof Node.Literal literal
                ? new Node.Literal(place.applyAsInt(literal.variable()), literal.value())
                : new Node.Leaf(Terms.renumber(LogicProgram.row(leaf), place)));
  }
}
