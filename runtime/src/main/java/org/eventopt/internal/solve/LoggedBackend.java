package org.eventopt.internal.solve;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.program.Program;

/**
 * A back end for one solve, which logs why it is not the preferred solver, and the first of its
 * faults that a method has worked around.
 */
final class LoggedBackend implements Backend {
  private static final String CHOICE = "choice of solver";

  private final Backend backend;
  private final StageLog stages;
  private final AtomicBoolean logged = new AtomicBoolean();

  LoggedBackend(Backend backend, StageLog stages) {
    this.backend = backend;
    this.stages = stages;
    SolverException passedOver = backend.passedOver();
    if (passedOver != null
        && stages.entries().stream().noneMatch(stage -> stage.name().equals(CHOICE))) {
      stages.fail(CHOICE, passedOver);
    }
  }

  @Override
  public Solver solver() {
    return backend.solver();
  }

  @Override
  public Outcome solve(Program program, Request request) {
    return backend.solve(program, request);
  }

  @Override
  public Lp lp(Program program) {
    return backend.lp(program);
  }

  @Override
  public void noteRecovery(SolverException fault) {
    if (!logged.getAndSet(true)) {
      stages.fail("solver", fault);
    }
  }
}
