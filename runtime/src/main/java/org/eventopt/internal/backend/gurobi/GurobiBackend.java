package org.eventopt.internal.backend.gurobi;

import org.eventopt.Solver;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.CheckedLp;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.program.Program;

/** Gurobi through its Java API. */
final class GurobiBackend implements Backend {
  private GurobiBackend() {}

  /** The back end, if there is a licence. */
  static Backend licensed() {
    GurobiModel.requireLicence();
    return new GurobiBackend();
  }

  @Override
  public Solver solver() {
    return Solver.GUROBI;
  }

  @Override
  public Outcome solve(Program program, Request request) {
    try (GurobiModel gurobi = GurobiModel.open()) {
      return gurobi.ask(
          () ->
              new GurobiRun(gurobi, new GurobiProblem(gurobi.model, program), request)
                  .solve(program.isLinear()));
    }
  }

  @Override
  public Lp lp(Program program) {
    return new CheckedLp(program, GurobiSimplex::load);
  }
}
