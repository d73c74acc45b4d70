package org.eventopt.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eventopt.Samples;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.FormulaInstance;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Requirement;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.scaling.Rewrite;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * A model in which each cell of each sample is a sample of its own, with the product of their
 * weights. A cell's variables are its recourse. Such a sample holds two numbers: that of the
 * model's sample, and that of the cell.
 */
public final class PointSamples implements FormulaInstance {
  private final Data original;
  private final IndicatorForm form;
  private final Cells cells;
  private final int count;

  /** By the cell, after those of none. */
  private final int[][] statements;

  /** Each variable's number here. */
  private final int[] places;

  /** The model's groups in the first cell, which are the groups here. */
  private final List<Integer> groups;

  private final Schema schema;
  private final Data data;
  private final Map<Integer, double[]> samples = new ConcurrentHashMap<>();
  private final Map<Integer, Term[]> objectives = new ConcurrentHashMap<>();

  private PointSamples(Problem problem, Cells cells) {
    original = problem.data();
    form = original.instance().indicator();
    this.cells = cells;
    count = cells.grid().size();
    statements =
        IntStream.range(Cells.NONE, count).mapToObj(cells::statements).toArray(int[][]::new);
    places = new int[original.designSize() + original.recourseSize()];
    int shared = cells.variables(Cells.NONE).length;
    for (int cell = Cells.NONE; cell < count; cell++) {
      int[] own = cells.variables(cell);
      for (int j = 0; j < own.length; j++) {
        places[own[j]] = cell == Cells.NONE ? j : shared + j;
      }
    }
    groups =
        IntStream.range(0, problem.eventCount())
            .flatMap(e -> Arrays.stream(original.groups(e, 0)))
            .boxed()
            .toList();
    schema = schemaOfCell();

    double[][] rows = new double[original.count() * count][];
    Arrays.setAll(rows, i -> new double[] {Math.floorDiv(i, count), i % count});
    double[] ratios =
        IntStream.range(0, rows.length)
            .mapToDouble(i -> problem.weight(i / count) * problem.cellWeight(0, i % count))
            .toArray();
    data = new Data(this, List.of(Samples.of(rows).withLikelihoodRatios(ratios)));
  }

  /**
   * Null if the points depend on each other, or the problem does not treat them as it would
   * samples.
   */
  public static @Nullable PointSamples of(Problem problem) {
    boolean plain =
        problem.approximated().isEmpty()
            && (!problem.data().hasSampledObjective() || problem.measure().equals(new Cvar(0)));
    Cells cells = plain ? Cells.of(problem.data()) : null;
    return cells == null ? null : new PointSamples(problem, cells);
  }

  public Data data() {
    return data;
  }

  /** A problem of the model as one of this. A share that ties with alpha still holds. */
  public Problem view(Problem problem) {
    Requirement asked = problem.requirement();
    List<Double> alphas =
        asked.alphas().stream()
            .map(alpha -> Math.max(0, alpha - (1 - alpha) * Tolerances.POINT_SHARE / 2))
            .toList();
    return new Problem(
        data,
        new Requirement(alphas, groups.stream().map(asked.counts()::get).toList()),
        new Cvar(0),
        Map.of());
  }

  /** An answer to this as one to the model. */
  public Answer restore(Answer answer) {
    Assignment found = answer.assignment();
    if (found == null) {
      return answer;
    }
    double[] design = new double[original.designSize()];
    double[][] recourse = new double[original.count()][original.recourseSize()];
    Arrays.stream(cells.variables(Cells.NONE)).forEach(v -> design[v] = found.design()[places[v]]);
    for (int i = 0; i < found.recourse().length; i++) {
      int[] own = cells.variables(i % count);
      for (int j = 0; j < own.length; j++) {
        boolean ofDesign = own[j] < design.length;
        (ofDesign ? design : recourse[i / count])[ofDesign ? own[j] : own[j] - design.length] =
            found.recourse()[i][j];
      }
    }
    return new Answer(
        answer.method(),
        answer.status(),
        new Assignment(design, recourse),
        answer.loss(),
        answer.bound(),
        answer.counters());
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Formula formula(int statement, double[] sample) {
    int shared = statements[0].length;
    int own =
        statement < shared
            ? statements[0][statement]
            : statements[(int) sample[1] + 1][statement - shared];
    return renumbering().of(form.formula(own, values(sample)));
  }

  /** The mean over the cells gives each one's part back. */
  @Override
  public Term objective(double[] sample) {
    Term[] parts =
        objectives.computeIfAbsent(
            sample.length == 0 ? -1 : (int) sample[0],
            k -> Objects.requireNonNull(cells.split(form.objective(values(sample)).merged())));
    if (sample.length == 0) {
      return renumbering().of(parts[0]);
    }
    int cell = (int) sample[1];
    return renumbering()
        .of(
            parts[0].plus(
                cells.grid().volume() / cells.grid().point(cell).weight(), parts[cell + 1]));
  }

  /** The check sees the model itself, once an answer has been restored. */
  @Override
  public Check check(Tolerance tolerance) {
    throw new UnsupportedOperationException("A view of the points has no check.");
  }

  @Override
  public Fields fields() {
    return original.instance().fields();
  }

  private Rewrite renumbering() {
    return Rewrite.renumbering(v -> places[v]);
  }

  private double[] values(double[] sample) {
    return sample.length == 0 ? sample : samples.computeIfAbsent((int) sample[0], original::sample);
  }

  private Schema schemaOfCell() {
    Schema whole = original.schema();
    List<Schema.Variable> variables = whole.variables();
    List<Schema.Statement> specs = new ArrayList<>();
    Arrays.stream(statements[0]).mapToObj(whole.statements()::get).forEach(specs::add);
    Arrays.stream(statements[1])
        .mapToObj(whole.statements()::get)
        .forEach(
            each ->
                specs.add(
                    new Schema.Statement(
                        each.call(),
                        groups.indexOf(each.group()),
                        true,
                        true,
                        each.kind(),
                        Grid.Point.NOWHERE)));

    Schema.Objective objective = whole.objective();
    boolean sampled =
        objective != null
            && (objective.sampled()
                || Arrays.stream(
                        Objects.requireNonNull(cells.split(form.objective(new double[0]).merged())))
                    .skip(1)
                    .anyMatch(part -> !part.isConstant()));
    return new Schema(
        Arrays.stream(cells.variables(Cells.NONE)).mapToObj(variables::get).toList(),
        Arrays.stream(cells.variables(0)).mapToObj(variables::get).toList(),
        List.of(
            new Schema.Parameter(
                "point",
                List.of("sample", "cell"),
                double.class,
                List.of(),
                null,
                1,
                0,
                0,
                Double.POSITIVE_INFINITY)),
        specs,
        whole.events().stream()
            .map(
                event ->
                    new Schema.EventSpec(
                        event.name(), event.alpha(), Grid.NONE, event.throughout()))
            .toList(),
        groups.stream().map(whole.groups()::get).toList(),
        List.of(),
        objective == null
            ? null
            : new Schema.Objective(objective.name(), objective.maximize(), sampled),
        Domains.NONE);
  }
}
