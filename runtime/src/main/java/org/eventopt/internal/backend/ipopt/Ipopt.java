package org.eventopt.internal.backend.ipopt;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eventopt.SolverException;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalPoint.End;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.nlp.Nlp;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Ipopt (Wächter and Biegler 2006), with its own defaults but for the tolerances that the check
 * needs. It runs one solve at a time, since MUMPS, its usual factorisation, has global state.
 */
public final class Ipopt implements LocalSolver {
  private static final ReentrantLock ONE_AT_A_TIME = new ReentrantLock();
  private static final double WARM = 1e-6;
  private static @Nullable IpoptLibrary loaded;

  private final IpoptLibrary library;
  private final Nlp nlp;

  private Ipopt(IpoptLibrary library, Nlp nlp) {
    this.library = library;
    this.nlp = nlp;
  }

  /** Loads the library, or says in a {@link SolverException} why it cannot. */
  public static synchronized LocalSolver.Factory load() {
    IpoptLibrary library = loaded != null ? loaded : IpoptLibrary.load();
    loaded = library;
    return nlp -> new Ipopt(library, nlp);
  }

  @Override
  public LocalPoint solve(
      double[] start, double[] multipliers, int iterations, BooleanSupplier stop) {
    double[] none = new double[nlp.variables() + nlp.rows()];
    if (IntStream.range(0, nlp.variables()).allMatch(nlp::isFixed)) {
      return LocalPoint.at(nlp, End.CONVERGED, start, none, 0);
    }
    // The wait ends with the caller's time.
    while (!stop.getAsBoolean()) {
      if (tryLock()) {
        try {
          return run(
              start,
              multipliers.length > 0 ? multipliers : none,
              multipliers.length > 0,
              iterations,
              stop);
        } finally {
          ONE_AT_A_TIME.unlock();
        }
      } else if (Thread.currentThread().isInterrupted()) {
        break;
      }
    }
    return LocalPoint.at(nlp, End.STOPPED, start, none, 0);
  }

  private static boolean tryLock() {
    try {
      return ONE_AT_A_TIME.tryLock(50, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private LocalPoint run(
      double[] start, double[] multipliers, boolean warm, int iterations, BooleanSupplier stop) {
    int n = nlp.variables();
    IpoptCallbacks callbacks = new IpoptCallbacks(nlp, stop);
    int[] rows = callbacks.rows;
    double[] x = Arrays.copyOf(start, n);
    double[] lowerDuals =
        IntStream.range(0, n).mapToDouble(j -> Math.max(0, -multipliers[j])).toArray();
    double[] upperDuals =
        IntStream.range(0, n).mapToDouble(j -> Math.max(0, multipliers[j])).toArray();
    double[] rowDuals = Arrays.stream(rows).mapToDouble(r -> multipliers[n + r]).toArray();
    Pointer problem = create(callbacks);
    int status;
    try {
      configure(problem, warm, iterations);
      require(library.SetIntermediateCallback(problem, callbacks.iteration), "a callback");
      status =
          library.IpoptSolve(
              problem,
              x,
              new double[rows.length],
              new double[1],
              rowDuals,
              lowerDuals,
              upperDuals,
              null);
    } finally {
      library.FreeIpoptProblem(problem);
      Reference.reachabilityFence(callbacks);
    }
    callbacks.rethrow();
    double[] duals = new double[multipliers.length];
    Arrays.setAll(duals, j -> j < n ? upperDuals[j] - lowerDuals[j] : 0);
    for (int i = 0; i < rows.length; i++) {
      duals[n + rows[i]] = rowDuals[i];
    }
    return LocalPoint.at(nlp, end(status), x, duals, callbacks.iterations());
  }

  private Pointer create(IpoptCallbacks callbacks) {
    int n = nlp.variables();
    int[] rows = callbacks.rows;
    // Ipopt refuses arrays for the sides where there are no rows.
    Pointer problem =
        library.CreateIpoptProblem(
            n,
            IntStream.range(0, n).mapToDouble(this::lower).toArray(),
            IntStream.range(0, n).mapToDouble(this::upper).toArray(),
            rows.length,
            rows.length == 0 ? null : Arrays.stream(rows).mapToDouble(r -> lower(n + r)).toArray(),
            rows.length == 0 ? null : Arrays.stream(rows).mapToDouble(r -> upper(n + r)).toArray(),
            callbacks.entries.length,
            nlp.hessian().size(),
            0,
            callbacks.objective,
            callbacks.values,
            callbacks.gradient,
            callbacks.jacobian,
            callbacks.hessian);
    if (problem == null) {
      throw new SolverException("Ipopt has refused the program.\nLeave out useIpopt.");
    }
    return problem;
  }

  private double lower(int index) {
    return nlp.lower(index) - nlp.room(index);
  }

  private double upper(int index) {
    return nlp.upper(index) + nlp.room(index);
  }

  private void configure(Pointer problem, boolean warm, int iterations) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("print_level", 0);
    options.put("sb", "yes");
    options.put("option_file_name", "");
    options.put("max_iter", iterations);
    options.put("constr_viol_tol", Tolerances.LINEAR);
    options.put("acceptable_constr_viol_tol", Tolerances.NONLINEAR);
    options.put("compl_inf_tol", Tolerances.LINEAR);
    // Its own room grows with a limit, beyond what the check forgives.
    options.put("bound_relax_factor", 0.0);
    options.put("diverging_iterates_tol", LocalPoint.DIVERGED);
    if (warm) {
      options.put("warm_start_init_point", "yes");
      options.put("mu_init", 10 * WARM);
      for (String push :
          List.of(
              "bound_push",
              "bound_frac",
              "slack_bound_push",
              "slack_bound_frac",
              "mult_bound_push")) {
        options.put("warm_start_" + push, WARM);
      }
    }
    options.forEach(
        (name, value) ->
            require(
                value instanceof Integer whole
                    ? library.AddIpoptIntOption(problem, name, whole)
                    : value instanceof Double number
                        ? library.AddIpoptNumOption(problem, name, number)
                        : library.AddIpoptStrOption(problem, name, value.toString()),
                "the option " + name));
  }

  private static void require(byte accepted, String what) {
    if (accepted == 0) {
      throw new SolverException(
          "Ipopt has refused "
              + what
              + ".\nUse a version from 3.11 to 3.14, or leave out useIpopt.");
    }
  }

  /**
   * By {@code ApplicationReturnStatus}. A step that is too small to take is as far as it can go.
   */
  private static End end(int status) {
    return switch (status) {
      case 0, 1, 3, 6 -> End.CONVERGED;
      case 2 -> End.INFEASIBLE;
      case 4 -> End.DIVERGED;
      case 5, -1, -4, -5 -> End.STOPPED;
      case -2, -3, -10, -13 -> End.FAILED;
      default ->
          throw new SolverException(
              "Ipopt has ended with the fault " + status + ".\nLeave out useIpopt.");
    };
  }
}
