package org.eventopt.internal.backend.loading;

import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Magnitudes;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * What every solver needs around it: numbers that it would misread are refused or rescaled, and its
 * "unbounded", which may mean "unbounded or infeasible", is settled.
 */
final class GuardedBackend implements Backend {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Backend engine;
  private final @Nullable SolverException passedOver;

  GuardedBackend(Backend engine, @Nullable SolverException passedOver) {
    this.engine = engine;
    this.passedOver = passedOver;
  }

  @Override
  public @Nullable SolverException passedOver() {
    return passedOver;
  }

  @Override
  public Solver solver() {
    return engine.solver();
  }

  @Override
  public Lp lp(Program program) {
    return engine.lp(program);
  }

  @Override
  public Outcome solve(Program program, Request request) {
    Magnitudes magnitudes = new Magnitudes(program);
    if (hasEmptyRange(program)) {
      return Outcome.empty(Status.INFEASIBLE, NONE, 0);
    }
    if (request.deadline().passed()) {
      return Outcome.empty(Status.NO_SOLUTION, -NONE, 0);
    }
    Program scaled = magnitudes.scaled();
    double scale = magnitudes.costScale();
    Outcome outcome = engine.solve(scaled, inUnits(request, scale, program.offset()));
    if (outcome.status() == Status.UNBOUNDED) {
      return settle(scaled, request, magnitudes);
    }
    double bound = outcome.bound() / scale + program.offset();
    if (!outcome.hasPoint()) {
      return Outcome.empty(outcome.status(), bound, outcome.nodes());
    }
    double objective = program.objectiveAt(outcome.values());
    if (objective >= request.cutoff()) {
      return outcome.status() == Status.OPTIMAL
          ? Outcome.empty(Status.INFEASIBLE, NONE, outcome.nodes())
          : Outcome.empty(Status.NO_SOLUTION, bound, outcome.nodes());
    }
    return new Outcome(
        outcome.status(), outcome.values(), objective, Math.min(bound, objective), outcome.nodes());
  }

  /** The request for a program whose costs are scaled, and whose constant is dropped. */
  private static Request inUnits(Request request, double scale, double offset) {
    Request.Listener listener = request.listener();
    return request
        .withCutoff((request.cutoff() - offset) * scale)
        .withListener(
            listener == null
                ? null
                : (best, bound) ->
                    listener.progress(best / scale + offset, bound / scale + offset));
  }

  /** A program without a finite optimum is unbounded if it has any point at all. */
  private Outcome settle(Program scaled, Request request, Magnitudes magnitudes) {
    scaled.setObjective(Term.ZERO);
    Outcome any = engine.solve(scaled, request.withCutoff(NONE).withListener(null));
    if (any.hasPoint()) {
      magnitudes.requireNoHugeLimit();
      return Outcome.empty(Status.UNBOUNDED, -NONE, any.nodes());
    }
    return any.status() == Status.NO_SOLUTION
        ? Outcome.empty(Status.NO_SOLUTION, -NONE, any.nodes())
        : Outcome.empty(Status.INFEASIBLE, NONE, any.nodes());
  }

  private static boolean hasEmptyRange(Program program) {
    for (int j = 0; j < program.variableCount(); j++) {
      double lower = program.lower(j);
      double upper = program.upper(j);
      if (program.isInteger(j)
          ? Math.ceil(lower - Tolerances.LINEAR) > Math.floor(upper + Tolerances.LINEAR)
          : isEmpty(lower, upper)) {
        return true;
      }
    }
    return program.rows().stream().anyMatch(row -> isEmpty(row.lower(), row.upper()));
  }

  private static boolean isEmpty(double lower, double upper) {
    return lower > upper + Tolerances.LINEAR || lower == NONE || upper == -NONE;
  }
}
