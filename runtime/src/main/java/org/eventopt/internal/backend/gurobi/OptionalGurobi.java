package org.eventopt.internal.backend.gurobi;

import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.OptionalBackend;

/** The way in to {@link GurobiBackend}, which cannot be linked without Gurobi's jar. */
public final class OptionalGurobi implements OptionalBackend {
  private static final int LEAST_VERSION = 12;

  @Override
  public Solver solver() {
    return Solver.GUROBI;
  }

  @Override
  public Backend load() {
    try {
      // The jar has no module name of its own, and may just as well be on the class path.
      Class<?> api = Class.forName("com.gurobi.gurobi.GRB", false, getClass().getClassLoader());
      getClass().getModule().addReads(api.getModule());
      requireVersion(api);
      return GurobiBackend.licensed();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new SolverException(
          "Gurobi could not be loaded: "
              + e
              + "\n  Use com.gurobi:gurobi 12 or later, or Solver.SCIP.",
          e);
    }
  }

  /**
   * The compiler would put our own version in place of the constant, so it is read by reflection.
   */
  static void requireVersion(Class<?> api) throws ReflectiveOperationException {
    int major = api.getField("VERSION_MAJOR").getInt(null);
    if (major < LEAST_VERSION) {
      throw new SolverException(
          "Gurobi "
              + major
              + " is too old, since it lacks nonlinear constraints.\n  Use com.gurobi:gurobi "
              + LEAST_VERSION
              + " or later, or Solver.SCIP.");
    }
  }

  /**
   * A fault without a cause, or with one of linkage, comes from a jar whose classes must not be
   * touched.
   */
  @Override
  public boolean isUnlicensed(SolverException fault) {
    Throwable cause = fault.getCause();
    return cause != null
        && cause.getClass().getSimpleName().equals("GRBException")
        && GurobiModel.isUnlicensed(cause);
  }
}
