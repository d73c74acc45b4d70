package org.eventopt.internal.nlp;

import java.util.Arrays;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Where a local solve has ended. Nobody writes to the arrays.
 *
 * @param values within the variables' limits
 * @param multipliers for the variables and then the rows; positive at an upper limit, and negative
 *     at a lower one
 * @param objective positive infinity where a function is undefined
 * @param violation the most by which a row misses its limits
 */
@SuppressWarnings("ArrayRecordComponent")
public record LocalPoint(
    End end,
    double[] values,
    double[] multipliers,
    double objective,
    double violation,
    int iterations) {
  /** The multipliers of a cold start. */
  public static final double[] COLD = {};

  /** A solve in which a value passes this has diverged. */
  public static final double DIVERGED = 1e15;

  /** Why a local solve has ended. */
  public enum End {
    /** The point is feasible, and meets the first-order conditions. */
    CONVERGED,
    /** No small step makes the rows' violation less. */
    INFEASIBLE,
    /** The values grow without end. */
    DIVERGED,
    /** The iterations or the time have run out. */
    STOPPED,
    /** It has found no step. */
    FAILED
  }

  /** Moves a solver's point into the variables' limits, and measures it there. */
  public static LocalPoint at(Nlp nlp, End end, double[] x, double[] multipliers, int iterations) {
    int n = nlp.variables();
    double[] values = new double[n];
    Arrays.setAll(values, j -> Math.max(nlp.lower(j), Math.min(nlp.upper(j), x[j])));
    double[] rows = new double[nlp.rows()];
    double objective = nlp.evaluate(values, rows);
    if (Double.isNaN(objective)) {
      double worst = Double.POSITIVE_INFINITY;
      return new LocalPoint(
          end == End.CONVERGED ? End.FAILED : end, values, multipliers, worst, worst, iterations);
    }
    double violation = 0;
    for (int i = 0; i < rows.length; i++) {
      violation =
          Math.max(violation, Math.max(nlp.lower(n + i) - rows[i], rows[i] - nlp.upper(n + i)));
    }
    boolean missed = end == End.CONVERGED && violation > Tolerances.FIXED_POINT;
    return new LocalPoint(
        missed ? End.INFEASIBLE : end, values, multipliers, objective, violation, iterations);
  }

  /** Whether it meets the rows, and may serve as a design, whether or not it is a local optimum. */
  public boolean isFeasible() {
    return violation <= Tolerances.FIXED_POINT && end != End.DIVERGED;
  }

  /** Whether it is the better of the two: feasible and cheaper, or else less violated. */
  public boolean beats(LocalPoint other) {
    if (isFeasible() != other.isFeasible()) {
      return isFeasible();
    }
    return isFeasible()
        ? objective
            < other.objective - Tolerances.LEAST_GAP * Math.max(1, Math.abs(other.objective))
        : violation < (1 - Tolerances.AGREEMENT) * other.violation;
  }
}
