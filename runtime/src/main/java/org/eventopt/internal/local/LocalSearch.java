package org.eventopt.internal.local;

import java.util.Map;
import java.util.TreeMap;
import org.eventopt.Method;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.CvarRows;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.ConvexBound;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.LogicWriter;
import org.eventopt.internal.local.program.Presolve;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.local.search.BestDesign;
import org.eventopt.internal.local.search.Multistart;
import org.eventopt.internal.local.search.Starts;
import org.eventopt.internal.local.search.Thoroughness;
import org.eventopt.internal.local.smoothing.SmoothingRounds;
import org.eventopt.internal.local.smoothing.Surrogates;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalSolver;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good design of a problem by local solves. The answer is OPTIMAL only if a proved bound
 * meets it, and never INFEASIBLE or UNBOUNDED. Its method is INDICATOR: rows are switched on and
 * off, with no M.
 */
public final class LocalSearch {
  public static final String STAGE = "local search";

  private final Problem problem;
  private final LocalSolver.Factory given;
  private final Backend backend;
  private final Request request;
  private final SolveCounters counters;

  public LocalSearch(
      Problem problem,
      LocalSolver.Factory solvers,
      Backend backend,
      Request request,
      SolveCounters counters) {
    this.problem = problem;
    this.given = solvers;
    this.backend = backend;
    this.request = request;
    this.counters = counters;
  }

  /**
   * Searches the scaled problem.
   *
   * @param guess need not be feasible, and need have no recourse
   * @param near the optimum on a coarser mesh, if there is one
   * @param usersUnits the scaled size of the unit in which the user measures each variable
   */
  public Answer run(
      @Nullable Assignment guess,
      @Nullable Assignment near,
      Assignment usersUnits,
      Thoroughness thoroughness) {
    Deadline deadline = request.deadline();
    LogicWriter writer = new LogicWriter(problem);
    LogicProgram written = writer.write(deadline::passed);
    if (written == null) {
      counters.stages().cutShort(STAGE, "the bounds and the constraints leave no design", deadline);
      return Answer.empty(Method.INDICATOR, Status.NO_SOLUTION, Double.NEGATIVE_INFINITY, counters);
    }
    Presolve presolve = new Presolve(written);
    LogicProgram program = withCvar(presolve.result());
    BestDesign best = new BestDesign(request, program);
    Restrictions restrictions = null;
    String story = "";
    if (near != null && !problem.isSmoothed()) {
      restrictions =
          new Restrictions(
              program,
              UnitChoice.first(writer.point(usersUnits), program, given),
              thoroughness.allowance(deadline));
      new Multistart(restrictions, backend, thoroughness, best).runNear(writer.point(near));
      story = "the best design near that of a coarser mesh";
    }
    if (restrictions == null || !best.hasDesign()) {
      LocalSolver.Factory solvers =
          UnitChoice.among(writer.point(usersUnits), program, given, deadline);
      restrictions = new Restrictions(program, solvers, thoroughness.allowance(deadline));
      story =
          search(
              restrictions,
              solvers,
              guess == null ? new double[0] : writer.point(guess),
              thoroughness,
              best);
    }
    counters.noteSize(program.variables(), restrictions.choices().rows().size());
    counters.addIterations(restrictions.allowance().solves());
    Candidate found = best.design();
    if (found == null) {
      counters.stages().cutShort(STAGE, story + ", which proves nothing of other starts", deadline);
      return Answer.empty(Method.INDICATOR, Status.NO_SOLUTION, best.bound(), counters);
    }
    if (best.isProved() || deadline.passed()) {
      counters.stages().add(STAGE, best.isProved() ? Status.OPTIMAL : Status.FEASIBLE, deadline);
    } else {
      counters.stages().add(STAGE, End.HANDED_OVER, story);
    }
    LocalPoint design = Tidying.of(restrictions, found, backend).point();
    return new Answer(
        Method.INDICATOR,
        best.isProved() ? Status.OPTIMAL : Status.FEASIBLE,
        writer.assignment(presolve.restore(design.values())),
        design.objective(),
        Math.min(best.bound(), design.objective()),
        counters);
  }

  /** Returns what has happened, for the log. */
  private String search(
      Restrictions restrictions,
      LocalSolver.Factory solvers,
      double[] guess,
      Thoroughness thoroughness,
      BestDesign best) {
    Map<Integer, Approximation> smoothed = new TreeMap<>(problem.approximated());
    smoothed.values().removeIf(kind -> !kind.isSmooth());
    if (!smoothed.isEmpty()) {
      best.prove(ConvexBound.of(restrictions, new Starts(restrictions).relaxation(guess)));
      SmoothingRounds rounds = new SmoothingRounds(restrictions, smoothed, solvers, best);
      rounds.run(guess, backend, Thoroughness.BEFORE_SMOOTHING);
      return (best.hasDesign() ? "the best design of " : "no design has met the event in ")
          + rounds.summary();
    }
    Multistart search = new Multistart(restrictions, backend, thoroughness, best);
    search.run(guess);
    if (!best.hasDesign()
        && !restrictions.program().events().isEmpty()
        && thoroughness.masterSeconds() > 0) {
      restrictions
          .program()
          .events()
          .forEach(event -> smoothed.put(event.index(), Approximation.SIGVAR));
      new SmoothingRounds(restrictions, smoothed, solvers, best)
          .run(guess, backend, Thoroughness.BRIEF);
      Candidate smooth = best.design();
      if (smooth != null) {
        search.refine(smooth);
      }
    }
    String solves = restrictions.allowance().solves() + " local solves";
    return best.hasDesign()
        ? "the best design of " + solves
        : search.hasDiverged()
            ? "the objective has fallen without end in some of " + solves
            : "no design has come of " + solves;
  }

  private LogicProgram withCvar(LogicProgram program) {
    Surrogates surrogates = new Surrogates(program);
    for (LogicProgram.Event event : program.events()) {
      double alpha = problem.requirement().alphas().get(event.index());
      if (problem.approximated().get(event.index()) == Approximation.CVAR) {
        for (int k = 0; k < event.samples().size(); k++) {
          CvarRows.comparisons(
              event.samples().get(k),
              problem.data().schema().events().get(event.index()).name(),
              k);
        }
        if (alpha > 0) {
          surrogates.byCvar(event, 1 - alpha);
        }
      }
    }
    return surrogates.program();
  }
}
