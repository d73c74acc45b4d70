package org.eventopt.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.RecoursePolicy;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Finds the recourse that makes a start feasible, for the points of one frontier. It does not heed
 * the time limit, so that such a start is never lost.
 */
final class WarmStart {
  static final String STAGE = "start";

  /** For so long at least, integer programs seek the cheapest recourse, and not just any. */
  private static final double PATIENCE_SECONDS = 5;

  private final Start.Named start;
  private final Scaling scaling;
  private final boolean linear;
  private final Backend backend;
  private final int threads;

  /** Neither depends on the alphas. */
  private FixedDesign.@Nullable Completion serving;

  private FixedDesign.@Nullable Completion careless;

  WarmStart(Start.Named start, Scaling scaling, boolean linear, Backend backend, int threads) {
    this.start = start;
    this.scaling = scaling;
    this.linear = linear;
    this.backend = backend;
    this.threads = threads;
  }

  /**
   * The start with a recourse that meets the problem, or null if it has none. The log says which.
   */
  @Nullable VerifiedSolution complete(Problem problem, Deadline limit, StageLog stages) {
    double[] design =
        States.follow(problem, scaling, start.designFor(problem.data().schema())).design();
    VerifiedSolution found = withOwnRecourse(problem, design);
    if (found != null) {
      stages.add(STAGE, End.HANDED_OVER, "it is feasible with its own recourse");
      return found;
    }
    FixedDesign fixed = new FixedDesign(problem, scaling, design, backend, threads);
    Deadline interrupt = Deadline.after(Double.POSITIVE_INFINITY);
    Deadline patience = Deadline.after(Math.max(PATIENCE_SECONDS, limit.remainingSeconds() / 4));
    try {
      serving =
          serving != null ? serving : fixed.complete(RecoursePolicy::best, interrupt, patience);
      Assignment assignment = serving.assignment();
      if (assignment == null) {
        return ignored(stages, serving.reason());
      }
      VerifiedSolution served = check(problem.asEvaluation(), assignment);
      int missed = served.eventOverBudget(problem);
      if (missed < 0) {
        assignment =
            economise(
                problem,
                served,
                () -> fixed.complete(RecoursePolicy::regardlessOfEvents, interrupt, patience));
      } else {
        // Events that compete for one recourse may each need other samples.
        boolean compete = problem.eventCount() > 1 && problem.data().recourseSize() > 0;
        assignment =
            compete
                ? fixed.completeJointly(
                    Deadline.after(Math.max(PATIENCE_SECONDS, limit.remainingSeconds() / 4)))
                : null;
      }
      if (assignment == null) {
        return ignored(
            stages,
            "the event '"
                + problem.data().schema().events().get(missed).name()
                + "' has a probability of only "
                + served.probability(missed));
      }
      found = check(problem, assignment);
    } catch (SolverException e) {
      stages.fail(STAGE, e);
      return null;
    }
    if (found.forgiven() != null) {
      return ignored(stages, found.forgiven() + " holds only within a tolerance");
    }
    stages.add(STAGE, End.HANDED_OVER, "it is feasible");
    return found;
  }

  private static @Nullable VerifiedSolution ignored(StageLog stages, String reason) {
    stages.add(STAGE, End.FAILED, "it is ignored, since " + reason);
    return null;
  }

  /** On the samples that it was solved for, a solution needs no search. */
  private @Nullable VerifiedSolution withOwnRecourse(Problem problem, double[] design) {
    double[][] recourse = start.assignment().recourse();
    List<Schema.Variable> variables = problem.data().schema().recourse();
    if (variables.isEmpty()
        || recourse.length != problem.data().count()
        || !fits(design, problem.data().schema().design())
        || !Arrays.stream(recourse).allMatch(values -> fits(values, variables))) {
      return null;
    }
    try {
      VerifiedSolution verified = check(problem, new Assignment(design, recourse));
      return verified.forgiven() == null && Double.isFinite(verified.loss()) ? verified : null;
    } catch (SolverException otherSamples) {
      return null;
    }
  }

  /** The check reads neither ranges nor integrality, which are a solver's to keep. */
  private static boolean fits(double[] values, List<Schema.Variable> variables) {
    return values.length == variables.size()
        && IntStream.range(0, values.length)
            .allMatch(
                j -> {
                  Schema.Variable variable = variables.get(j);
                  return values[j] >= variable.min()
                      && values[j] <= variable.max()
                      && (!variable.integer() || values[j] == Math.rint(values[j]))
                      && (variable.oneOf() == 0
                          || Arrays.stream(values, j, j + variable.oneOf()).sum() == 1);
                });
  }

  /**
   * Spends what is left of the risk budgets on the samples in which the events cost most, as
   * training would.
   */
  private Assignment economise(
      Problem problem, VerifiedSolution served, Supplier<FixedDesign.Completion> search) {
    if (!problem.data().hasSampledObjective()
        || problem.data().recourseSize() == 0
        || problem.eventCount() == 0
        || problem.hasShares()) {
      return served.assignment();
    }
    careless = careless != null ? careless : search.get();
    Assignment cheap = careless.assignment();
    if (cheap == null) {
      return served.assignment();
    }
    VerifiedSolution skipping = check(problem.asEvaluation(), cheap);
    double[] savings = new double[problem.data().count()];
    Arrays.setAll(savings, k -> served.losses()[k] - skipping.losses()[k]);
    double[] left = new double[problem.eventCount()];
    Arrays.setAll(left, e -> problem.riskBudget(e) - served.failedWeight(e));
    double[][] recourse = served.assignment().recourse().clone();
    for (int k : Ranking.above(savings, 0)) {
      int[] lost =
          IntStream.range(0, left.length)
              .filter(e -> skipping.fails(e, k) && !served.fails(e, k))
              .toArray();
      if (Arrays.stream(lost).allMatch(e -> left[e] >= problem.weight(k))) {
        Arrays.stream(lost).forEach(e -> left[e] -= problem.weight(k));
        recourse[k] = cheap.recourse()[k];
      }
    }
    return new Assignment(cheap.design(), recourse);
  }

  private VerifiedSolution check(Problem problem, Assignment assignment) {
    return new VerifiedSolution(problem, scaling, assignment, linear, threads);
  }

  /** The run, with the start in place of a design that is worse or missing. */
  static Run keep(VerifiedSolution start, Scaling itsScaling, Run run) {
    Answer found = run.answer();
    VerifiedSolution own = run.verified();
    boolean approximate = !run.problem().approximated().isEmpty();
    // An approximation's proof says nothing of a start that meets the event itself.
    if (found.status() == Status.UNBOUNDED
        || (own != null && own.loss() <= start.loss())
        || (approximate && own != null && found.isProved())) {
      return run;
    }
    double slack =
        Tolerances.AGREEMENT * Math.max(run.scaling().lossUnit(), Math.abs(start.loss()));
    boolean refutes = found.status() == Status.INFEASIBLE || start.loss() < found.bound() - slack;
    if (refutes) {
      found
          .counters()
          .stages()
          .add(STAGE, End.HANDED_OVER, "it beats the bound, which therefore does not count");
    } else if (own != null && found.status() == Status.OPTIMAL && start.loss() < found.bound()) {
      // It gains only what the check's tolerance allows.
      return run;
    }
    Answer kept =
        new Answer(
            found.method(),
            !refutes && found.status() == Status.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
            start.assignment(),
            start.loss(),
            refutes ? Double.NEGATIVE_INFINITY : found.bound(),
            found.counters());
    return new Run(
        run.problem(), run.options(), itsScaling, kept, start, run.solver(), run.seconds());
  }
}
