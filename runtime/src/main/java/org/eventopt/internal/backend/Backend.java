package org.eventopt.internal.backend;

import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.internal.program.Program;
import org.jspecify.annotations.Nullable;

/** A solver. It holds no state, so threads may share it. Faults are {@code SolverException}s. */
public interface Backend {

  Solver solver();

  /**
   * Solves a program, nonlinear ones globally, and frees all native memory: before it returns, or
   * for a large program soon after.
   */
  Outcome solve(Program program, Request request);

  /** Loads the linear rows of a program, without integrality, to be changed and solved often. */
  Lp lp(Program program);

  /** Hears that a caller has worked around one of its faults, so that a solve can report it. */
  default void noteRecovery(SolverException fault) {}

  /** Why the solver that AUTO prefers was passed over for this one; null if none was. */
  default @Nullable SolverException passedOver() {
    return null;
  }
}
