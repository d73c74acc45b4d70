package org.eventopt.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Samples;
import org.eventopt.Solver;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * A random event over two design variables, as the decomposition holds it: in each sample, at least
 * so many of three rows {@code a z + w q >= xi} hold. All numbers are small and whole, so a grid
 * can decide by brute force which designs are accepted. Bounds are often open.
 */
public final class RandomEvent implements AutoCloseable {
  public static final int ROWS = 3;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  public final Random random;
  final int[][] coefficients = new int[ROWS][];
  public final int[][] samples;
  public final int required;
  public final MasterContext context;
  private final int[] tenths;
  private final int failingTenths;
  private final boolean hasRecourse;

  /** The event's rows as cuts of their own; none if it has recourse. */
  public final List<Cut> cuts = new ArrayList<>();

  public RandomEvent(long seed, int count, boolean hasRecourse, boolean waivers) {
    this.hasRecourse = hasRecourse;
    random = new Random(seed * 7919 + 5);
    Arrays.setAll(
        coefficients,
        r ->
            new int[] {
              random.nextInt(-1, 3),
              random.nextInt(1, 3) * (random.nextInt(5) == 0 ? -1 : 1),
              hasRecourse ? random.nextInt(-1, 2) : 0
            });
    samples =
        Stream.generate(() -> random.ints(ROWS, -2, 9).toArray())
            .limit(count)
            .toArray(int[][]::new);
    required = waivers ? 1 + random.nextInt(ROWS) : ROWS;
    tenths =
        random.nextBoolean()
            ? random.ints(count, 1, 20).toArray()
            : IntStream.generate(() -> 10).limit(count).toArray();
    int percent = 10 * random.nextInt(3, 10);
    failingTenths = (100 - percent) * count / 10;
    boolean integer = random.nextInt(4) == 0;
    List<Schema.Variable> design =
        Stream.generate(
                () ->
                    new Schema.Variable(
                        "z",
                        random.nextInt(5) == 0 ? -OPEN : 0,
                        random.nextInt(3) == 0 ? OPEN : 10,
                        integer,
                        0))
            .limit(2)
            .toList();
    Schema schema =
        new Schema(
            design,
            hasRecourse
                ? List.of(
                    new Schema.Variable(
                        "q",
                        random.nextInt(4) == 0 ? -OPEN : -2,
                        random.nextInt(4) == 0 ? OPEN : 3,
                        false,
                        0))
                : List.of(),
            List.of(
                new Schema.Parameter(
                    "xi",
                    Collections.nCopies(ROWS, "xi"),
                    double.class,
                    List.of(),
                    null,
                    count,
                    0,
                    -OPEN,
                    OPEN)),
            Collections.nCopies(
                ROWS,
                new Schema.Statement(
                    "row()", 0, true, true, Schema.Statement.Kind.PLAIN, Grid.Point.NOWHERE)),
            List.of(new Schema.EventSpec("event", percent / 100.0, Grid.NONE, Grid.NONE)),
            List.of(new Schema.Group("row", 0, required, 0, 0)),
            List.of(),
            null,
            Domains.NONE);
    Samples given =
        Samples.of(
            Arrays.stream(samples)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new));
    boolean equal = Arrays.stream(tenths).allMatch(t -> t == 10);
    Data data =
        new Data(
            new Rows(schema),
            List.of(
                equal
                    ? given
                    : given.withLikelihoodRatios(
                        Arrays.stream(tenths).mapToDouble(t -> t / 10.0).toArray())));
    Program program = new Program();
    design.forEach(
        z ->
            program.setCost(
                program.addVariable(z.min(), z.max(), z.integer(), Label.of("z")),
                1 + random.nextInt(3)));
    Deadline deadline = Deadline.after(60);
    Backend backend = Backends.choose(Solver.SCIP);
    context =
        new MasterContext(
            Problem.of(data, ProblemSettings.DEFAULT),
            program,
            new FrontierCache(data).scenarios(deadline, 1),
            List.of(),
            new CutPool(),
            new Separator(backend, List.of(required)),
            backend,
            deadline,
            1,
            new SolveCounters());
    for (int r = 0; !hasRecourse && r < ROWS; r++) {
      double[] multipliers = new double[ROWS];
      multipliers[r] = 1;
      cuts.add(DualCut.of(structure(), guardTree(), multipliers, false));
    }
  }

  public RecourseStructure structure() {
    return context.scenarios().get(0).structure();
  }

  public GuardTree guardTree() {
    return context.separator().guardTree(structure());
  }

  /** The designs within the bounds on a grid, from -4 to 10. */
  public List<double[]> grid() {
    Program program = context.design();
    int steps = program.isInteger(0) ? 1 : 2;
    List<double[]> points = new ArrayList<>();
    for (int i = -4 * steps; i <= 10 * steps; i++) {
      for (int j = -4 * steps; j <= 10 * steps; j++) {
        if (i >= program.lower(0) && j >= program.lower(1)) {
          points.add(new double[] {(double) i / steps, (double) j / steps});
        }
      }
    }
    return points;
  }

  public boolean rowHolds(int row, int sample, double[] design, double recourse) {
    return coefficients[row][0] * design[0]
            + coefficients[row][1] * design[1]
            + coefficients[row][2] * recourse
        >= samples[sample][row];
  }

  /** Whether the event holds in a sample, without recourse. */
  public boolean holds(int sample, double[] design) {
    return IntStream.range(0, ROWS).filter(r -> rowHolds(r, sample, design, 0)).count() >= required;
  }

  public boolean accepts(double[] design) {
    return IntStream.range(0, samples.length)
            .filter(k -> !holds(k, design))
            .map(k -> tenths[k])
            .sum()
        <= failingTenths;
  }

  /** The cost of the cheapest design of the grid that is accepted, or infinity. */
  public double leastCost() {
    return grid().stream().filter(this::accepts).mapToDouble(this::cost).min().orElse(OPEN);
  }

  public double cost(double[] design) {
    return context.design().cost(0) * design[0] + context.design().cost(1) * design[1];
  }

  /** A row's {@code a z}. */
  public double activity(int row, double[] design) {
    return coefficients[row][0] * design[0] + coefficients[row][1] * design[1];
  }

  @Override
  public void close() {
    context.separator().close();
  }

  /** The decomposition's cuts read the indicator form alone. */
  private final class Rows implements Instance, Instance.IndicatorForm {
    private final Schema schema;

    Rows(Schema schema) {
      this.schema = schema;
    }

    @Override
    public Formula formula(int statement, double[] sample) {
      Term body = Term.ZERO;
      for (int v = 0; v < (hasRecourse ? 3 : 2); v++) {
        body = body.plus(coefficients[statement][v], Term.variable(v));
      }
      return body.atLeast(Term.of(sample[statement]));
    }

    @Override
    public Term objective(double[] sample) {
      return Term.ZERO;
    }

    @Override
    public Schema schema() {
      return schema;
    }

    @Override
    public IndicatorForm indicator() {
      return this;
    }

    @Override
    public BigMForm bigM() {
      throw new UnsupportedOperationException();
    }

    @Override
    public HullForm hull() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Check check(Tolerance tolerance) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Fields fields() {
      throw new UnsupportedOperationException();
    }
  }
}
