package org.eventopt.internal.solve;

import org.eventopt.EventOptException;
import org.eventopt.Method;
import org.eventopt.Solver;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.Decomposition;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.StageLog;
import org.jspecify.annotations.Nullable;

/** Runs the method that was asked for. For AUTO that is a favourite, raced against a rival. */
final class MethodRunner {
  /**
   * Most solves are over by then. The decomposition gets twice that, as it uses other threads too.
   */
  private static final double HEAD_START_SECONDS = 1;

  /** No rival holds more variables and methods than this, over all samples. */
  private static final double RIVAL_SIZE = 100_000;

  /** Nor more coefficients than this: it would gain nothing, and be slow to stop. */
  private static final double RIVAL_COEFFICIENTS = 1e6;

  private final Problem problem;
  private final Options options;
  private final Decomposition decomposition;
  private @Nullable Answer start;
  private final StageLog stages;
  private final Method favourite;

  /** Chooses the method, which for AUTO may read the samples. */
  MethodRunner(
      Problem problem,
      Options options,
      Decomposition decomposition,
      @Nullable Answer start,
      Deadline deadline,
      StageLog stages) {
    this.start = start;
    this.stages = stages;
    this.problem = problem;
    this.options = options;
    this.decomposition = decomposition;
    if (options.method() == Method.DECOMPOSITION
        && problem.hasShares()
        && problem.approximated().isEmpty()) {
      stages.add(
          Method.DECOMPOSITION.name(),
          End.HANDED_OVER,
          "the points of an event depend on each other, so the full model serves");
      favourite = Method.BIG_M;
    } else if (options.method() != Method.AUTO) {
      favourite = options.method();
    } else {
      boolean pays =
          !options.twoSided() && decomposition.pays(problem, deadline, options.threads());
      favourite = pays ? Method.DECOMPOSITION : Method.BIG_M;
    }
  }

  /** The variables and methods, over all samples. */
  double size() {
    Data data = problem.data();
    return (double) data.count() * (data.recourseSize() + data.schema().statements().size());
  }

  /** Whether AUTO has found the samples' rows linear, and fit for the decomposition. */
  boolean decomposesSamples() {
    return options.method() == Method.AUTO && favourite == Method.DECOMPOSITION;
  }

  /** The local search's answer, if it has a design, takes the place of a start that is worse. */
  Answer solve(@Nullable Answer local, Backend backend, Request request) {
    if (local != null && local.loss() < (start == null ? Double.POSITIVE_INFINITY : start.loss())) {
      start = local;
    }
    // Gurobi uses all threads itself.
    if (options.method() != Method.AUTO
        || options.threads() == 1
        || backend.solver() != Solver.SCIP
        || size() > RIVAL_SIZE) {
      return run(favourite, backend, request);
    }
    return Race.run(
        deadline -> run(favourite, backend, request.withDeadline(deadline)),
        deadline -> rival(backend, request.withDeadline(deadline).withListener(null)),
        favourite == Method.DECOMPOSITION ? 2 * HEAD_START_SECONDS : HEAD_START_SECONDS,
        request.deadline());
  }

  private @Nullable Answer rival(Backend backend, Request request) {
    if (favourite == Method.DECOMPOSITION) {
      return decomposition.coefficients() > RIVAL_COEFFICIENTS
          ? null
          : run(Method.BIG_M, backend, request);
    }
    if (!options.twoSided() && Decomposition.splits(problem)) {
      return run(Method.DECOMPOSITION, backend, request);
    }
    Method rival = FullModel.rival(problem, request.deadline());
    return rival == null ? null : run(rival, backend, request);
  }

  private Answer run(Method method, Backend backend, Request request) {
    try {
      if (method == Method.DECOMPOSITION) {
        return decomposition.solve(problem, start, backend, request, new SolveCounters(stages));
      }
      boolean switched =
          method == Method.BIG_M && options.method() == Method.AUTO && !options.twoSided();
      Answer answer =
          FullModel.solve(
              problem,
              switched ? Method.AUTO : method,
              options.twoSided(),
              start == null ? null : start.assignment(),
              backend,
              request,
              new SolveCounters(stages));
      stages.add(method.name(), answer.status(), request.deadline());
      return answer;
    } catch (EventOptException | OutOfMemoryError e) {
      stages.fail(method.name(), e);
      throw e;
    }
  }
}
