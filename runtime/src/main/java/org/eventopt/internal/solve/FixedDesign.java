package org.eventopt.internal.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.OutOfSampleEvaluator;
import org.eventopt.internal.decomposition.RecoursePolicy;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Workers;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.scaling.ScaledCheck;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** A design that is given, in the user's units, and the recourse that the samples have at it. */
final class FixedDesign {
  /**
   * A recourse for each sample, or why there is none.
   *
   * @param status as that of a solve
   * @param assignment null unless the status is OPTIMAL or FEASIBLE
   */
  record Completion(Status status, @Nullable Assignment assignment, String reason) {}

  private static final double[] NOTHING = {};

  /** A thread pays for so many samples. */
  private static final int SAMPLES_FOR_A_THREAD = 32;

  private final Problem problem;
  private final Schema schema;
  private final Scaling scaling;
  private final Problem scaled;
  private final double[] design;
  private final Backend backend;
  private final int threads;

  FixedDesign(Problem problem, Scaling scaling, double[] design, Backend backend, int threads) {
    this.problem = problem;
    this.scaling = scaling;
    this.design = design;
    this.backend = backend;
    this.threads = threads;
    schema = problem.data().schema();
    scaled = problem.with(scaling.scaleAt(problem.data(), design));
  }

  /**
   * Gives each sample the recourse that the choice takes. The patience is that of the {@link
   * RecoursePolicy}.
   */
  Completion complete(
      BiFunction<RecoursePolicy, double[], RecoursePolicy.Recourse> choice,
      Deadline deadline,
      Deadline patience) {
    // Lowering reports bad data by name, where the methods themselves would only be false.
    Block unused = new BlockReader(scaled.data().instance()).sample(problem.data().sample(0), 0);
    String objection = objection(problem, scaling, design);
    return objection != null
        ? new Completion(Status.INFEASIBLE, null, objection)
        : recourse(choice, deadline, patience);
  }

  /** The same, whatever speaks against the design itself. */
  Completion recourse(
      BiFunction<RecoursePolicy, double[], RecoursePolicy.Recourse> choice,
      Deadline deadline,
      Deadline patience) {
    int count = problem.data().count();
    if (schema.recourse().isEmpty()) {
      double[][] none = new double[count][];
      Arrays.fill(none, NOTHING);
      return new Completion(
          Status.OPTIMAL, new Assignment(design, none), "there is no recourse to choose");
    }
    RecoursePolicy.Recourse[] found = new RecoursePolicy.Recourse[count];
    AtomicInteger programs = new AtomicInteger();
    Workers.share(
        Math.max(1, Math.min(threads, count / SAMPLES_FOR_A_THREAD)),
        count,
        (thread, from, to) -> {
          try (OutOfSampleEvaluator evaluator =
              new OutOfSampleEvaluator(scaled, scaling.scale(design), backend, deadline)) {
            RecoursePolicy policy = new RecoursePolicy(evaluator, patience);
            for (int k = from;
                k < to
                    && !deadline.passed()
                    && (k == from || found[k - 1].status() != Status.INFEASIBLE);
                k++) {
              found[k] = choice.apply(policy, problem.data().sample(k));
            }
            programs.addAndGet(policy.programs());
          }
        });
    return deadline.passed()
        ? new Completion(Status.NO_SOLUTION, null, deadline.reason())
        : gather(found, programs.get());
  }

  /**
   * A recourse with which all events keep their budgets at once; null if there is none, or time
   * runs out.
   */
  @Nullable Assignment completeJointly(Deadline deadline) {
    Space space = new Space(scaled.data().schema());
    double[] fixed = scaling.scale(design);
    for (int v = 0; v < fixed.length; v++) {
      space.setBounds(v, fixed[v], fixed[v]);
    }
    int count = problem.data().count();
    Problem exact = new Problem(scaled.data(), scaled.requirement(), new Cvar(0), Map.of());
    DeterministicEquivalent equivalent = FullModel.equivalent(exact, Method.BIG_M, false);
    Gdp gdp =
        equivalent.write(
            new PropagatedBounds(space, Collections.nCopies(count, space)),
            IntStream.range(0, count).toArray(),
            deadline::passed);
    Outcome outcome =
        gdp == null
            ? null
            : PolishingSolver.solve(backend, gdp.program(), Request.until(deadline).withGap(0.01));
    if (outcome == null || !outcome.hasPoint()) {
      return null;
    }
    double[][] recourse = new double[count][];
    Arrays.setAll(
        recourse, k -> scaling.restoreRecourse(equivalent.recourse(outcome.values(), k), schema));
    return new Assignment(design, recourse);
  }

  /** A thread stops at its first sample without recourse, so any that it skipped come after one. */
  private Completion gather(RecoursePolicy.Recourse[] found, int programs) {
    for (int k = 0; k < found.length; k++) {
      if (found[k].status() == Status.INFEASIBLE) {
        return new Completion(
            Status.INFEASIBLE, null, "no recourse meets the constraints in sample " + k);
      }
    }
    double[][] recourse = new double[found.length][];
    Status status = Status.OPTIMAL;
    for (int k = 0; k < found.length; k++) {
      double[] values = found[k].values();
      if (values == null) {
        return new Completion(
            found[k].status(), null, "the recourse has no optimum in sample " + k);
      }
      recourse[k] = scaling.restoreRecourse(values, schema);
      status = found[k].status() == Status.FEASIBLE ? Status.FEASIBLE : status;
    }
    return new Completion(
        status,
        new Assignment(design, recourse),
        "each sample has its recourse, "
            + (programs == 0
                ? "by LPs alone"
                : "after " + programs + " programs of single samples"));
  }

  /** What speaks against the design whatever the recourse is, or null. */
  static @Nullable String objection(Problem problem, Scaling scaling, double[] design) {
    Schema schema = problem.data().schema();
    List<Schema.Variable> ranges = scaling.scale(problem.data()).schema().design();
    double[] point = scaling.scale(design);
    for (int v = 0; v < point.length; v++) {
      Schema.Variable range = ranges.get(v);
      Schema.Variable variable = schema.design().get(v);
      if (point[v] < range.min() - Tolerances.CHECK || point[v] > range.max() + Tolerances.CHECK) {
        return variable.name()
            + " is "
            + design[v]
            + ", outside ["
            + variable.min()
            + ", "
            + variable.max()
            + "]";
      }
    }
    ScaledCheck check =
        new ScaledCheck(
            problem.data().instance(), scaling, new Assignment(design, new double[0][]));
    double[] values = Arrays.copyOf(design, design.length + schema.recourse().size());
    for (int k = -1; k < (schema.recourse().isEmpty() ? problem.data().count() : 0); k++) {
      double[] sample = k < 0 ? NOTHING : problem.data().sample(k);
      for (int s = 0; s < schema.statements().size(); s++) {
        Schema.Statement statement = schema.statements().get(s);
        if (statement.group() == Schema.Statement.ALWAYS
            && statement.sampled() == k >= 0
            && !check.holds(s, values, sample)) {
          return new Label(statement.name(), k) + " returns false";
        }
      }
      Schema.Objective objective = schema.objective();
      if (objective != null
          && objective.sampled() == k >= 0
          && !Double.isFinite(check.objective(values, sample))) {
        return new Label(objective.name(), k) + " has no finite value";
      }
    }
    return null;
  }
}
