package org.eventopt.internal.model;

import java.util.Locale;

/**
 * How good a solve's best design is, in the sense of the user's objective. What does not exist is
 * not finite.
 */
public record Standing(double objective, double bound) {
  /**
   * The distance to the bound as a share of the objective; infinite without both, or if the
   * objective alone is zero.
   */
  public double gap() {
    if (!Double.isFinite(objective) || !Double.isFinite(bound)) {
      return Double.POSITIVE_INFINITY;
    }
    return objective == bound ? 0 : Math.abs(objective - bound) / Math.abs(objective);
  }

  /** Such as {@code bound 98.0, gap 2.00%}. */
  public String proof() {
    if (!Double.isFinite(bound)) {
      return "no bound, gap unknown";
    }
    return "bound "
        + (bound + 0.0)
        + (Double.isFinite(gap())
            ? String.format(
                Locale.ROOT,
                gap() < 1e-4 && gap() > 0 ? ", gap %.1e%%" : ", gap %.2f%%",
                100 * gap())
            : ", gap unknown");
  }

  /** One line of progress. */
  public String after(double seconds) {
    return String.format(Locale.ROOT, "%.2f s: ", seconds)
        + (Double.isFinite(objective) ? "objective " + (objective + 0.0) : "no design")
        + ", "
        + proof();
  }
}
