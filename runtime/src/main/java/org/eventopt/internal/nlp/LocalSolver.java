package org.eventopt.internal.nlp;

import java.util.function.BooleanSupplier;

/**
 * Seeks a local optimum of one {@link Nlp}, as its limits stand. It proves nothing: there may be a
 * better point elsewhere, and a feasible one where it has found none. One thread uses it at a time.
 */
public interface LocalSolver {
  /** Makes the solver for a program. */
  interface Factory {
    LocalSolver open(Nlp nlp);
  }

  /**
   * Searches from a point, which need not lie within any limit. It throws nothing where a function
   * is undefined.
   *
   * @param multipliers those of a nearby solution, for a warm start; or empty
   */
  LocalPoint solve(double[] start, double[] multipliers, int iterations, BooleanSupplier stop);
}
