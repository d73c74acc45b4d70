package org.eventopt.internal.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.CallbackGuard;
import org.eventopt.internal.backend.LazyRowFilter;
import org.eventopt.internal.backend.Magnitudes;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.Watchdog;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/** One solve of a loaded problem: its settings and callback, and the reading of its end. */
final class GurobiRun extends GRBCallback {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final GurobiModel gurobi;
  private final GRBModel model;
  private final GurobiProblem problem;
  private final Request request;
  private final @Nullable LazyRowFilter lazyRows;
  private final CallbackGuard guard;

  GurobiRun(GurobiModel gurobi, GurobiProblem problem, Request request) {
    this.gurobi = gurobi;
    this.model = gurobi.model;
    this.problem = problem;
    this.request = request;
    this.lazyRows = request.lazyRows() == null ? null : new LazyRowFilter(request.lazyRows());
    this.guard = new CallbackGuard(gurobi.model::terminate);
  }

  Outcome solve(boolean linear) throws GRBException {
    configure(linear);
    GurobiEnd end = optimize(false);
    if (end == GurobiEnd.TROUBLE) {
      model.reset();
      model.set(GRB.IntParam.Presolve, 0);
      model.set(GRB.IntParam.NumericFocus, 3);
      end = optimize(true);
    }
    return outcome(end);
  }

  private GurobiEnd optimize(boolean retried) throws GRBException {
    int status;
    Watchdog watchdog = Watchdog.start(request.deadline(), model::terminate);
    try (watchdog) {
      status = gurobi.optimize(request.deadline());
    }
    guard.rethrow();
    return GurobiEnd.of(status, model.get(GRB.IntAttr.SolCount) > 0, retried);
  }

  private void configure(boolean linear) throws GRBException {
    double tolerance = linear ? Tolerances.LINEAR : Tolerances.NONLINEAR;
    model.set(GRB.DoubleParam.FeasibilityTol, tolerance);
    model.set(GRB.DoubleParam.IntFeasTol, tolerance);
    model.set(GRB.DoubleParam.MIPGap, Math.max(request.gap(), linear ? 0 : Tolerances.LINEAR));
    model.set(GRB.DoubleParam.MIPGapAbs, linear ? 0 : Tolerances.LINEAR);
    model.set(GRB.DoubleParam.Cutoff, GurobiModel.finite(request.cutoff()));
    model.set(GRB.IntParam.Threads, Math.min(request.threads(), 1024));
    if (request.emphasis() == Request.Emphasis.CAUTIOUS) {
      model.set(GRB.IntParam.Presolve, 0);
      model.set(GRB.IntParam.NumericFocus, 2);
    } else if (request.emphasis() != Request.Emphasis.GENERAL) {
      model.set(GRB.IntParam.Presolve, 1);
      model.set(GRB.IntParam.Cuts, request.emphasis() == Request.Emphasis.QUICK ? 1 : 0);
    }
    double[] start = request.start();
    if (start != null && start.length == problem.variables.length && start.length > 0) {
      model.set(GRB.DoubleAttr.Start, problem.variables, start);
    }
    if (lazyRows != null) {
      model.set(GRB.IntParam.LazyConstraints, 1);
      // Gurobi asks for lazy rows only in a model with an integer variable.
      model.addVar(0, 1, 0, GRB.BINARY, "");
    }
    if (lazyRows != null || request.listener() != null) {
      model.setCallback(this);
    }
  }

  @Override
  protected void callback() {
    LazyRowFilter rows = lazyRows;
    Request.Listener listener = request.listener();
    if (where == GRB.CB_MIPSOL && rows != null) {
      guarded(() -> separate(rows));
    } else if (where == GRB.CB_MIP && listener != null && guard.reportIsDue()) {
      guarded(() -> listener.progress(info(GRB.CB_MIP_OBJBST), info(GRB.CB_MIP_OBJBND)));
    }
  }

  private void guarded(GurobiModel.Calls calls) {
    guard.run(() -> GurobiModel.call(calls));
  }

  private void separate(LazyRowFilter rows) throws GRBException {
    for (Row row : rows.violatedBy(getSolution(problem.variables))) {
      problem.add(row, this::addLazy);
    }
  }

  private double info(int what) throws GRBException {
    return Magnitudes.widened(getDoubleInfo(what));
  }

  /** A solve that was stopped before its first relaxation has no bound to give. */
  private double bound() {
    double[] bound = {-NONE};
    GurobiModel.available(() -> bound[0] = Magnitudes.widened(model.get(GRB.DoubleAttr.ObjBound)));
    return bound[0];
  }

  private Outcome outcome(GurobiEnd end) throws GRBException {
    boolean mixed = model.get(GRB.IntAttr.IsMIP) != 0;
    long nodes = mixed ? (long) model.get(GRB.DoubleAttr.NodeCount) : 0;
    if (end == GurobiEnd.INFEASIBLE) {
      return Outcome.empty(Status.INFEASIBLE, NONE, nodes);
    } else if (end == GurobiEnd.UNBOUNDED) {
      return Outcome.empty(Status.UNBOUNDED, -NONE, nodes);
    } else if (end == GurobiEnd.TROUBLE) {
      throw new SolverException(
          "Gurobi ran into numerical trouble, also at its most careful settings.\n  Tighten the min and max of the variables, or use Solver.SCIP.");
    }
    boolean optimal = end == GurobiEnd.OPTIMAL;
    double bound = mixed && end != GurobiEnd.UNPROVED ? bound() : -NONE;
    if (end == GurobiEnd.STOPPED && (!mixed || model.get(GRB.IntAttr.SolCount) == 0)) {
      return Outcome.empty(Status.NO_SOLUTION, bound, nodes);
    }
    double objective = model.get(GRB.DoubleAttr.ObjVal);
    double[] values =
        problem.variables.length == 0
            ? new double[0]
            : model.get(GRB.DoubleAttr.X, problem.variables);
    return new Outcome(
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        values,
        objective,
        mixed || !optimal ? bound : objective,
        nodes);
  }
}
