package org.eventopt.internal.numerics;

import org.eventopt.ModelException;

/** Refuses a model that would exhaust the heap, before it does. */
public final class Heap {
  /** The share of the heap that a model may take; the solve needs the rest. */
  private static final double SHARE = 0.6;

  private Heap() {}

  /** Refuses the full model if it has so many rows, variables and coefficients in all. */
  public static void requireForProgram(double rows, double variables, double coefficients) {
    require(
        130 * rows + 60 * variables + 12 * coefficients,
        "The full model",
        "Use Method.DECOMPOSITION or fewer samples");
  }

  /**
   * Refuses a model that has so many variables and methods in all, over the points of its domains.
   */
  public static void requireForPoints(double count, String what) {
    require(2000 * count, what, "Use fewer points");
  }

  public static void require(double bytes, String what, String fix) {
    double most = SHARE * (double) Runtime.getRuntime().maxMemory();
    if (bytes > most) {
      throw new ModelException(
          what
              + " would take about "
              + (long) (bytes / 1e6)
              + " MB, and the limit is "
              + (long) (most / 1e6)
              + " MB, 60% of the heap.\n"
              + fix
              + ", or give java more with -Xmx.");
    }
  }
}
