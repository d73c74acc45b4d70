package org.eventopt.internal.backend;

import org.eventopt.Solver;
import org.eventopt.SolverException;

/** A service for a solver that the user may have added. It must load without that solver's jar. */
public interface OptionalBackend {
  Solver solver();

  /** The back end; a {@link SolverException} says why it cannot run, such as a missing licence. */
  Backend load();

  /** Whether a fault from {@link #load} only says that there is no licence. */
  boolean isUnlicensed(SolverException fault);
}
