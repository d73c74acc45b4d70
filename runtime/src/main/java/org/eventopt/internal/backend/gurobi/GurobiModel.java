package org.eventopt.internal.backend.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.numerics.Tolerances;

/**
 * A silent model in its thread's environment. Threads must not use an environment at once, so each
 * call goes through {@link #use}.
 */
final class GurobiModel implements AutoCloseable {
  /** Calls to Gurobi. */
  interface Calls {
    void run() throws GRBException;
  }

  /** Calls to Gurobi that have a result. */
  interface Query<T> {
    T ask() throws GRBException;
  }

  /** Long enough for the next solve of a program, and short enough to give an unused token back. */
  private static final int IDLE_SECONDS = 10;

  private static final EnvironmentPool<GRBEnv> POOL =
      new EnvironmentPool<>(
          GurobiModel::start,
          GurobiModel::dispose,
          CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS));

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(POOL::disposeIdle, "eventopt-gurobi-exit"));
  }

  final GRBModel model;
  private final EnvironmentPool.Lease<GRBEnv> lease;

  private GurobiModel(EnvironmentPool.Lease<GRBEnv> lease) {
    this.lease = lease;
    this.model = ask(() -> new GRBModel(lease.environment()));
  }

  static GurobiModel open() {
    EnvironmentPool.Lease<GRBEnv> lease = POOL.acquire();
    try {
      return new GurobiModel(lease);
    } catch (RuntimeException e) {
      POOL.release(lease);
      throw e;
    }
  }

  /** Makes sure that an environment can start, which is what checks the licence. */
  static void requireLicence() {
    POOL.release(POOL.acquire());
  }

  private static GRBEnv start() {
    try {
      GRBEnv environment = new GRBEnv(true);
      try {
        environment.set(GRB.IntParam.OutputFlag, 0);
        environment.start();
        return environment;
      } catch (GRBException e) {
        environment.dispose();
        throw e;
      }
    } catch (GRBException e) {
      throw fault(e);
    }
  }

  /** No solve is waiting for this, so a failure can only be logged. */
  private static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException e) {
      System.getLogger("org.eventopt")
          .log(System.Logger.Level.WARNING, "Gurobi did not free an environment.", e);
    }
  }

  /** Runs the calls while no other thread uses the environment. */
  void use(Calls calls) {
    synchronized (lease) {
      call(calls);
    }
  }

  <T> T ask(Query<T> query) {
    synchronized (lease) {
      try {
        return query.ask();
      } catch (GRBException e) {
        throw fault(e);
      }
    }
  }

  static void call(Calls calls) {
    try {
      calls.run();
    } catch (GRBException e) {
      throw fault(e);
    }
  }

  /** Runs the reads, and says whether Gurobi had what they ask for. */
  static boolean available(Calls reads) {
    try {
      reads.run();
      return true;
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
        return false;
      }
      throw fault(e);
    }
  }

  static SolverException fault(GRBException e) {
    String fix =
        switch (e.getErrorCode()) {
          case GRB.Error.NO_LICENSE -> "Install a Gurobi licence, or use Solver.SCIP.";
          case GRB.Error.SIZE_LIMIT_EXCEEDED -> "Install a full licence, or use Solver.SCIP.";
          default -> "Look the code up in Gurobi's manual, or use Solver.SCIP.";
        };
    return new SolverException(
        "Gurobi failed with error " + e.getErrorCode() + ": " + e.getMessage() + "\n  " + fix, e);
  }

  static boolean isUnlicensed(Throwable cause) {
    return cause instanceof GRBException e && e.getErrorCode() == GRB.Error.NO_LICENSE;
  }

  /** A limit as Gurobi takes it. */
  static double finite(double limit) {
    return Math.abs(limit) >= Tolerances.INFINITE ? Math.copySign(GRB.INFINITY, limit) : limit;
  }

  /** Optimizes until the deadline, and returns Gurobi's status. */
  int optimize(Deadline deadline) throws GRBException {
    model.set(GRB.DoubleParam.TimeLimit, finite(deadline.remainingSeconds()));
    model.optimize();
    return model.get(GRB.IntAttr.Status);
  }

  @Override
  public void close() {
    try {
      use(model::dispose);
    } finally {
      POOL.release(lease);
    }
  }
}
