package org.eventopt.internal.backend.loading;

import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.OptionalBackend;
import org.eventopt.internal.backend.ipopt.Ipopt;
import org.eventopt.internal.backend.scip.ScipBackend;
import org.eventopt.internal.nlp.LocalSolver;
import org.jspecify.annotations.Nullable;

/** Picks the back end for a {@link Solver}. */
public final class Backends {
  private static final String GUROBI_CLASS = "com/gurobi/gurobi/GRBEnv.class";

  private Backends() {}

  /** The back end, loaded and ready; a {@link SolverException} says why it cannot be had. */
  public static Backend choose(Solver solver) {
    OptionalBackend gurobi = solver == Solver.SCIP ? null : gurobi();
    if (solver == Solver.GUROBI && gurobi == null) {
      throw new SolverException(
          "Gurobi is not on the class path.\n  Add the dependency com.gurobi:gurobi:12.0.3, or use Solver.SCIP.");
    } else if (gurobi == null) {
      return new GuardedBackend(ScipBackend.load(), null);
    }
    return solver == Solver.GUROBI ? new GuardedBackend(gurobi.load(), null) : preferring(gurobi);
  }

  /** Chooses when first asked, and keeps the choice: trying Gurobi's licence takes time. */
  public static Supplier<Backend> once(Solver solver) {
    Map<Solver, Backend> chosen = new ConcurrentHashMap<>();
    return () -> chosen.computeIfAbsent(solver, Backends::choose);
  }

  /** Ipopt as a local solver; a {@link SolverException} says why it cannot be had. */
  public static LocalSolver.Factory ipopt() {
    return Ipopt.load();
  }

  /** Starts to load SCIP on another thread, so that the first solve need not wait as long. */
  public static void preload() {
    ScipBackend.preload();
  }

  /**
   * The preferred solver, or else SCIP with the reason. Anything but a missing licence is worth a
   * warning.
   */
  static Backend preferring(OptionalBackend preferred) {
    try {
      return new GuardedBackend(preferred.load(), null);
    } catch (SolverException fault) {
      System.getLogger("org.eventopt")
          .log(
              preferred.isUnlicensed(fault) ? Level.DEBUG : Level.WARNING,
              "SCIP runs in place of " + preferred.solver() + ". " + fault.getMessage());
      return new GuardedBackend(ScipBackend.load(), fault);
    }
  }

  private static @Nullable OptionalBackend gurobi() {
    if (Backends.class.getClassLoader().getResource(GUROBI_CLASS) != null) {
      for (OptionalBackend optional :
          ServiceLoader.load(OptionalBackend.class, Backends.class.getClassLoader())) {
        if (optional.solver() == Solver.GUROBI) {
          return optional;
        }
      }
    }
    return null;
  }
}
