package org.eventopt.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.Method;
import org.eventopt.ModelException;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.local.LocalSearch;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.search.Thoroughness;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.nlp.interior.InteriorPoint;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.scaling.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Runs the local search: alone where the user has asked for it, and on a nonlinear model or a share
 * of points before the exact method, to which it gives a first design.
 */
final class LocalStage {
  /**
   * Beyond so many variables and methods, over all samples, an exact method gets no first design.
   */
  private static final double LARGEST = 500_000;

  /** Up to so many, the method has so many seconds before the search. */
  private static final double SMALL = 150;

  private static final double TRY_SECONDS = 0.5;

  private final Problem original;
  private final Workspace space;
  private final Problem problem;
  private final Options options;
  private final @Nullable Assignment guess;
  private final Assignment usersUnits;
  private final StageLog stages;

  /** The problem is in the user's units, and the start is null unless it is feasible. */
  LocalStage(
      Problem problem,
      Options options,
      Workspace space,
      @Nullable VerifiedSolution latest,
      @Nullable VerifiedSolution start,
      StageLog stages) {
    original = problem;
    this.space = space;
    this.problem = space.scale(problem);
    this.options = options;
    this.stages = stages;
    usersUnits = space.scaling().usersUnits(problem.data());
    Assignment known =
        guess(problem, space.scaling(), latest != null ? latest : start, options.start());
    guess = known == null ? null : scale(space, known);
  }

  private static Assignment scale(Workspace space, Assignment assignment) {
    return space.floors().lift(space.scaling().scale(assignment));
  }

  /** The latest design of the frontier, or else the user's start, feasible or not. */
  private static @Nullable Assignment guess(
      Problem problem, Scaling scaling, @Nullable VerifiedSolution known, @Nullable Start given) {
    if (known != null) {
      return known.assignment();
    }
    Data data = problem.data();
    return given == null
        ? null
        : new Assignment(
            States.follow(problem, scaling, given.in(data.instance()).designFor(data.schema()))
                .design(),
            new double[0][]);
  }

  /** Whether the local search gives the answer. */
  static boolean runsAlone(Problem problem, Options options) {
    return options.localOnly() || problem.isSmoothed();
  }

  Answer alone(Backend backend, Request request) {
    return search(solvers(), backend, request, Thoroughness.FULL);
  }

  /**
   * A small or linear model is often proved sooner than searched, so there the method has a short
   * try first. The best of all answers counts.
   */
  Answer before(MethodRunner method, Backend backend, Request request) {
    LocalSolver.Factory solvers = solvers();
    Deadline deadline = request.deadline();
    if (method.size() > LARGEST
        || deadline.passed()
        || (method.decomposesSamples() && hasConvexDesign())) {
      return method.solve(null, backend, request);
    } else if (method.size() + problem.data().designSize() > SMALL && !space.scaler().isLinear()) {
      return searchAndSolve(method, solvers, null, backend, request);
    }
    Answer early =
        method.solve(
            null,
            backend,
            request.withDeadline(
                deadline.within(Math.min(TRY_SECONDS, deadline.remainingSeconds() / 4))));
    return early.isProved() ? early : searchAndSolve(method, solvers, early, backend, request);
  }

  /**
   * The search may take half of the time that is left. Only AUTO is content with the search's own
   * proof.
   */
  private Answer searchAndSolve(
      MethodRunner method,
      LocalSolver.Factory solvers,
      @Nullable Answer early,
      Backend backend,
      Request request) {
    boolean auto = options.method() == Method.AUTO;
    Answer first = early;
    try {
      Request half =
          atLeast(early, request)
              .withDeadline(request.deadline().within(request.deadline().remainingSeconds() / 2));
      // An exact method seldom improves on which points fail.
      Thoroughness thoroughness = problem.hasShares() ? Thoroughness.FULL : Thoroughness.FIRST;
      Answer found = search(solvers, backend, half, auto ? thoroughness : Thoroughness.BRIEF);
      first = early == null ? found : found.join(early);
    } catch (SolverException | ModelException | OutOfMemoryError e) {
      // The method may do without what has failed, and meets any fault of the model itself.
      stages.fail(LocalSearch.STAGE, e);
    }
    if (first != null && auto && first.isProved()) {
      return first;
    }
    Answer exact = method.solve(first, backend, atLeast(first, request));
    if (first == null) {
      return exact;
    } else if (first.refutes(exact)) {
      stages.add(
          LocalSearch.STAGE,
          End.HANDED_OVER,
          "its design beats the method's bound, which therefore does not count");
    }
    Answer both = exact.join(first);
    return new Answer(
        exact.method(),
        both.status(),
        both.assignment(),
        both.loss(),
        both.bound(),
        exact.counters());
  }

  /** The request whose listener never hears of less than is known already. */
  private static Request atLeast(@Nullable Answer known, Request request) {
    Request.Listener listener = request.listener();
    return listener == null || known == null
        ? request
        : request.withListener(
            (loss, bound) -> {
              double best = Math.min(loss, known.loss());
              listener.progress(best, Math.min(best, Math.max(bound, known.bound())));
            });
  }

  /** The decomposition has heuristics of its own, and its masters solve a convex design well. */
  private boolean hasConvexDesign() {
    Block design = new BlockReader(problem.data().instance()).design();
    List<Row> rows = new ArrayList<>();
    LogicProgram.forEachLeaf(
        design.always(problem.data().schema()), leaf -> rows.add(LogicProgram.row(leaf)));
    return rows.stream().allMatch(row -> Curvature.isConvex(row, design.space()));
  }

  private LocalSolver.Factory solvers() {
    return options.ipopt() ? Backends.ipopt() : InteriorPoint::new;
  }

  private Answer search(
      LocalSolver.Factory solvers, Backend backend, Request request, Thoroughness thoroughness) {
    if (options.ipopt()) {
      stages.add("Ipopt", End.HANDED_OVER, "it is the local search's solver");
    }
    Assignment near = CoarseMesh.optimum(original, options, backend, request.deadline(), stages);
    return new LocalSearch(problem, solvers, backend, request, new SolveCounters(stages))
        .run(guess, near == null ? null : scale(space, near), usersUnits, thoroughness);
  }
}
