package org.eventopt.internal.validation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.TaskRunner;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.decomposition.OutOfSampleEvaluator;
import org.eventopt.internal.decomposition.RecoursePolicy;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.sampling.Draws;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.internal.tasks.SerializedModel;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** One design and one event, ready to be judged on any samples, here or in another process. */
public final class DesignUnderTest implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Fewer samples than this do not repay a task of their own. */
  private static final long SMALLEST_TASK = 4096;

  /** Several tasks for each thread even out their lengths, and make a lost one cheap. */
  private static final int TASKS_PER_THREAD = 4;

  private final SerializedModel model;
  private final double[] design;
  private final Scaling scaling;
  private final int event;
  private final boolean withObjective;
  private transient @Nullable Problem problem;

  /** Every task uses the solver that found the design, so that all judge alike. */
  public DesignUnderTest(ModelDefinition definition, Run run, int event) {
    requireIndependent(run.problem().data().schema(), event);
    this.model =
        new SerializedModel(
            definition.with(
                definition.settings(),
                definition.options().withSolver(run.solver()).withStart(null)));
    this.scaling = run.scaling();
    this.design = run.design().assignment().design();
    this.event = event;
    this.withObjective = false;
    this.problem = run.problem();
  }

  private DesignUnderTest(DesignUnderTest other) {
    model = other.model;
    scaling = other.scaling;
    design = other.design;
    event = other.event;
    withObjective = true;
    problem = other.problem();
  }

  /** The same, with the objective of each sample. */
  public DesignUnderTest withObjective() {
    return new DesignUnderTest(this);
  }

  ProblemSettings settings() {
    return model.definition().settings();
  }

  /** The problem, whose training samples play no part. */
  synchronized Problem problem() {
    if (problem == null) {
      problem = Problem.of(new Data(model.definition().instance(), List.of()), settings());
    }
    return problem;
  }

  /** How many samples one task takes: whole blocks of the random stream. */
  static long share(long count, TaskRunner runner) {
    long even =
        Math.max(
            SMALLEST_TASK, count / ((long) TASKS_PER_THREAD * Math.max(1, runner.parallelism())));
    return (even / Draws.BLOCK + 1) * Draws.BLOCK;
  }

  /** Judges batches of samples, each with one set for each field, until an interrupt. */
  Tally judge(Iterator<List<Samples>> batches) {
    BitSet events = new BitSet();
    events.set(event);
    Deadline deadline = Deadline.after(Double.POSITIVE_INFINITY);
    long samples = 0;
    long held = 0;
    long infeasible = 0;
    Moments objective = Moments.NONE;
    try (OutOfSampleEvaluator evaluator =
        new OutOfSampleEvaluator(
            problem().with(scaling.scaleAt(problem().data(), design)),
            scaling.scale(design),
            Backends.choose(model.definition().options().solver()),
            deadline)) {
      SampleObjective objectives =
          withObjective
              ? new SampleObjective(
                  problem(), scaling, design, new RecoursePolicy(evaluator, deadline))
              : null;
      while (!deadline.passed() && batches.hasNext()) {
        Data batch = new Data(problem().data().instance(), batches.next());
        for (int k = 0; k < batch.count(); k++) {
          OutOfSampleEvaluator.Verdict verdict = evaluator.judge(batch.sample(k), events);
          double value =
              objectives == null || verdict == OutOfSampleEvaluator.Verdict.INFEASIBLE
                  ? Double.NaN
                  : objectives.in(batch.sample(k));
          if (deadline.passed()) {
            break;
          }
          objective = Double.isNaN(value) ? objective : objective.plus(value);
          samples++;
          held += verdict == OutOfSampleEvaluator.Verdict.HOLDS ? 1 : 0;
          infeasible += verdict == OutOfSampleEvaluator.Verdict.INFEASIBLE ? 1 : 0;
        }
      }
    }
    return new Tally(samples, held, infeasible, withObjective ? objective : null);
  }

  /** Refuses an event whose alpha is a share of points. */
  public static void requireIndependent(Schema schema, int event) {
    Schema.EventSpec spec = schema.events().get(event);
    if (!spec.cells().isNone()) {
      String domain = spec.cells().meshes().get(0).name();
      throw new ModelException(
          "The alpha of '"
              + spec.name()
              + "' is a share of the points of '"
              + domain
              + "', and those are no independent samples, on which validation rests.\n"
              + "Ask for every point with throughout = \""
              + domain
              + "\", or judge the design with replay or evaluate.");
    }
  }

  /** Refuses anything but one source for each uncertain field. */
  static void requireFields(Schema schema, int given) {
    List<String> fields = schema.parameters().stream().map(Schema.Parameter::name).toList();
    if (fields.isEmpty()) {
      throw new ModelException(
          "The model has no uncertain field, so there is nothing to validate.\nRead probability() instead.");
    } else if (given != fields.size()) {
      throw new ModelException(
          "Validation was given "
              + given
              + " sources, but the model's uncertain fields are "
              + fields
              + ".\nGive one for each, in that order.");
    }
  }
}
