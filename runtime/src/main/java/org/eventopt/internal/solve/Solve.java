package org.eventopt.internal.solve;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eventopt.Method;
import org.eventopt.ModelException;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.logic.Slivers;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Envelope;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.model.Standing;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.polish.Gap;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.jspecify.annotations.Nullable;

/** Solves one problem: runs a method on the scaled model, and checks what it claims. */
public final class Solve {
  private static final String CHECK = "check";
  private static final System.Logger LOG = System.getLogger("org.eventopt");

  /** A local search has no bound to end the rounds of a user's measure. */
  private static final int LOCAL_WEIGHTINGS = 30;

  private final Options options;
  private final Supplier<Backend> backends;
  private final Deadline deadline;
  private final Workspace workspace;
  private final StageLog stages = new StageLog();

  /** The start, if there is one and it is feasible. */
  private @Nullable VerifiedSolution start;

  /** Whether the local search gives the answer. */
  private boolean local;

  public Solve(
      Options options, Supplier<Backend> backends, Deadline deadline, Workspace workspace) {
    this.options = options;
    this.backends = backends;
    this.deadline = deadline;
    this.workspace = workspace;
  }

  public Run run(Problem problem) {
    boolean ownMeasure =
        problem.data().hasSampledObjective() && !(problem.measure() instanceof Cvar);
    local = LocalStage.runsAlone(problem, options) || allowsNoProof(problem);
    Start given = options.start();
    if (given != null) {
      start =
          workspace
              .warmStart(given.in(problem.data().instance()), backends.get(), options.threads())
              .complete(problem, deadline, stages);
    }
    Run run = ownMeasure ? refineMeasure(problem) : once(problem, options.gap());
    run = start == null ? run : WarmStart.keep(start, workspace.scaling(), run);
    VerifiedSolution verified = run.verified();
    if (verified != null) {
      tell(problem, verified.loss(), run.bound());
    }
    if (LOG.isLoggable(Level.DEBUG)) {
      stages
          .entries()
          .forEach(
              stage ->
                  LOG.log(Level.DEBUG, stage.name() + " " + stage.end() + ": " + stage.reason()));
      LOG.log(Level.DEBUG, "The solve has ended: " + run.answer().status());
    }
    return run;
  }

  private boolean allowsNoProof(Problem problem) {
    boolean tooFine =
        !workspace.scaler().isLinear()
            && Slivers.comeOfNonlinearSteps(workspace.scale(problem).data());
    if (tooFine) {
      stages.add(
          "proof",
          End.FAILED,
          "some steps change a state by less than a global solver can tell, so only the local search runs");
    }
    return tooFine;
  }

  private Run once(Problem problem, double gap) {
    Scaler scaler = workspace.scaler();
    Attempt attempt =
        new Rescaling(scaler, gap, local, deadline, stages)
            .improve(
                attempt(problem, gap, workspace, workspace.scaling(), deadline),
                (scaling, ofCheck, until) -> {
                  try (Workspace other =
                      new Workspace(Workspace.Shared.of(problem.data(), scaler, scaling))) {
                    return attempt(problem, gap, other, ofCheck, until);
                  }
                });
    if (attempt.fault() != null) {
      throw attempt.fault();
    }
    Answer answer = attempt.answer();
    if (answer.status() == Status.OPTIMAL && !(attempt.isSound() && attempt.isWithin(gap))) {
      stages.add(
          CHECK, End.FAILED, "the design is not proved optimal once the tolerances are taken out");
      answer = answer.with(Status.FEASIBLE);
    }
    return finish(problem, attempt.scaling(), answer, attempt.verified());
  }

  private Attempt attempt(
      Problem problem, double gap, Workspace space, Scaling ofCheck, Deadline until) {
    Scaling scaling = space.scaling();
    double unit = scaling.lossUnit();
    Request request = Request.until(until).withGap(gap).withThreads(options.threads());
    if (options.listener() != null || LOG.isLoggable(Level.DEBUG)) {
      request = request.withListener((loss, bound) -> tell(problem, unit * loss, unit * bound));
    }
    // The samples are read first, while the solver may still be loading.

    Workspace.Pointwise points =
        takesPointsAsSamples(problem, space) ? space.pointwise(problem) : null;
    MethodRunner methods =
        local
            ? null
            : points != null
                ? new MethodRunner(
                    points.samples().view(problem),
                    options,
                    points.decomposition(),
                    null,
                    until,
                    stages)
                : new MethodRunner(
                    space.scale(problem),
                    options,
                    space.decomposition(),
                    scaledStart(problem, space),
                    until,
                    stages);
    Backend backend = new LoggedBackend(backends.get(), stages);
    Answer answer =
        Answer.empty(
            options.method(),
            Status.NO_SOLUTION,
            Double.NEGATIVE_INFINITY,
            new SolveCounters(stages));
    try {
      Answer found;
      if (methods != null && points != null) {
        stages.add("points as samples", End.HANDED_OVER, "no point depends on another");
        found = points.samples().restore(methods.solve(null, backend, request));
      } else if (methods != null && space.scaler().isLinear() && !problem.hasShares()) {
        found = methods.solve(null, backend, request);
      } else {
        LocalStage search =
            new LocalStage(problem, options, space, workspace.latest(), start, stages);
        found =
            methods == null
                ? search.alone(backend, request)
                : search.before(methods, backend, request);
      }
      answer = scaling.restore(space.floors().project(found), problem.data().schema());
      return new Attempt(scaling, answer, check(problem, answer, ofCheck, unit), null);
    } catch (SolverException e) {
      if (answer.assignment() != null) {
        stages.fail(CHECK, e);
      }
      return new Attempt(scaling, answer, null, e);
    }
  }

  private boolean takesPointsAsSamples(Problem problem, Workspace space) {
    return problem.hasShares()
        && !local
        && space.scaler().isLinear()
        && (options.method() == Method.AUTO || options.method() == Method.DECOMPOSITION);
  }

  /**
   * An approximation, or a weighting of the user's measure, would not value the start as the check
   * has.
   */
  private @Nullable Answer scaledStart(Problem problem, Workspace space) {
    if (start == null
        || !problem.approximated().isEmpty()
        || problem.measure() instanceof Envelope) {
      return null;
    }
    return new Answer(
        options.method(),
        Status.FEASIBLE,
        space.floors().lift(space.scaling().scale(start.assignment())),
        start.loss() / space.scaling().lossUnit(),
        Double.NEGATIVE_INFINITY,
        new SolveCounters(stages));
  }

  /** The checked design, or null if the answer has none. */
  private @Nullable VerifiedSolution check(
      Problem problem, Answer answer, Scaling scaling, double unit) {
    Assignment assignment = answer.assignment();
    if (assignment == null) {
      return null;
    }
    VerifiedSolution verified = workspace.check(problem, scaling, assignment, options.threads());
    if (!verified.agreesWith(answer, unit)) {
      throw VerifiedSolution.rejected(
          "the objective method returns "
              + problem.sign() * verified.loss()
              + ", but the solver has "
              + problem.sign() * answer.loss());
    }
    return verified;
  }

  /** Kelley's method on a user's measure: adds its worst weighting until the bound meets it. */
  private Run refineMeasure(Problem problem) {
    double[] weights = problem.data().weights();
    List<double[]> weightings = new ArrayList<>();
    double[] losses = new double[weights.length];
    double bound = Double.NEGATIVE_INFINITY;
    VerifiedSolution best = null;
    Scaling ofBest = workspace.scaling();
    while (true) {
      weightings.add(Envelope.weighting(problem.measure(), losses, weights));
      // Each round takes half of the gap, so that a weighting which adds nothing closes it.
      Run run = once(problem.with(new Envelope(List.copyOf(weightings))), options.gap() / 2);
      Answer answer = run.answer();
      if (answer.status() == Status.UNBOUNDED) {
        throw new ModelException(
            "With a measure of your own the objective must be bounded in every sample, and it is"
                + " not.\nGive the variables in the objective a min and a max.");
      }
      bound = Math.max(bound, answer.bound());
      boolean settled = false;
      double unit = run.scaling().lossUnit();
      if (run.verified() != null) {
        VerifiedSolution verified =
            new VerifiedSolution(
                problem, run.scaling(), run.design().assignment(), false, options.threads());
        if (best == null || verified.loss() < best.loss()) {
          best = verified;
          ofBest = run.scaling();
        }
        settled = Gap.closed(verified.loss() / unit, run.design().loss() / unit, 0, 0);
        losses = verified.losses();
      }
      if (best == null) {
        return finish(problem, run.scaling(), answer, null);
      }
      boolean proved = Gap.closed(best.loss() / unit, bound / unit, options.gap(), 0);
      boolean goesOn =
          answer.status() == Status.OPTIMAL
              || (local
                  && run.verified() != null
                  && !deadline.passed()
                  && weightings.size() < LOCAL_WEIGHTINGS);
      if (proved || settled || !goesOn) {
        Status status = proved ? Status.OPTIMAL : Status.FEASIBLE;
        answer.counters().addIterations(weightings.size());
        return finish(
            problem,
            ofBest,
            new Answer(
                answer.method(), status, best.assignment(), best.loss(), bound, answer.counters()),
            best);
      }
    }
  }

  private Run finish(
      Problem problem, Scaling scaling, Answer answer, @Nullable VerifiedSolution verified) {
    return new Run(
        problem,
        options,
        scaling,
        answer,
        verified,
        backends.get().solver(),
        deadline.elapsedSeconds());
  }

  private void tell(Problem problem, double found, double bound) {
    double loss = start == null ? found : Math.min(found, start.loss());
    LOG.log(
        Level.DEBUG,
        () ->
            new Standing(problem.sign() * loss, problem.sign() * bound)
                .after(deadline.elapsedSeconds()));
    Options.Listener listener = options.listener();
    if (listener != null) {
      synchronized (listener) {
        listener.progress(problem.sign() * loss, problem.sign() * bound, deadline.elapsedSeconds());
      }
    }
  }
}
