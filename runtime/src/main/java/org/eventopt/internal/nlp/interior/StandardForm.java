package org.eventopt.internal.nlp.interior;

import java.util.Arrays;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.nlp.Nlp;

/**
 * An {@link Nlp} as equations and limits alone: {@code g(x) - s = 0}, where the slack s has the
 * row's limits. The objective and each row are scaled down until their gradients are moderate. The
 * limits are widened by a hair, so that there is an interior.
 *
 * <p>The form of the restoration phase has two more slacks for each row, {@code g(x) - s - p + n =
 * 0} with p and n at least 0. It minimises their sum, and a little of the distance from a centre.
 */
final class StandardForm {
  /** What a unit of violation costs in the restoration phase. */
  static final double PENALTY = 1000;

  private static final double LARGEST_GRADIENT = 100;
  private static final double KEPT_ROOM = 0.5;
  private static final double LEAST_SCALE = 1e-10;

  final Nlp nlp;
  final int variables;
  final int rows;

  /** The variables and the slacks. */
  final int size;

  final boolean[] on;
  final boolean[] moves;

  /** Infinite for what does not move. */
  final double[] lower;

  final double[] upper;
  final double[] rowScale;
  final double objectiveScale;

  /** Empty but in the restoration phase. */
  private final double[] centre;

  private final double[] scratch;
  private double proximity;

  /**
   * The form whose scales suit the gradients at a point, or which has none if there are none.
   * Unless it is roomy, the variables keep their limits exactly.
   */
  StandardForm(Nlp nlp, double[] x, boolean roomy) {
    this.nlp = nlp;
    variables = nlp.variables();
    rows = nlp.rows();
    size = variables + rows;
    on = nlp.movableRows();
    centre = new double[0];
    scratch = new double[rows];
    rowScale = new double[rows];
    double[] gradient = new double[variables];
    double[] jacobian = new double[nlp.jacobian().size()];
    boolean defined =
        !Double.isNaN(nlp.evaluate(x, scratch)) && nlp.differentiate(gradient, jacobian);
    for (int e = 0; defined && e < jacobian.length; e++) {
      int row = nlp.jacobian().rows()[e];
      rowScale[row] = Math.max(rowScale[row], Math.abs(jacobian[e]));
    }
    Arrays.setAll(rowScale, r -> scale(rowScale[r]));
    objectiveScale = defined ? scale(largest(gradient)) : 1;
    moves = new boolean[size];
    lower = new double[size];
    upper = new double[size];
    for (int j = 0; j < size; j++) {
      moves[j] = !nlp.isFixed(j) && (j < variables || on[j - variables]);
      double room = roomy || j >= variables ? nlp.room(j) : 0;
      lower[j] = moves[j] ? scaleOf(j) * (nlp.lower(j) - room) : Double.NEGATIVE_INFINITY;
      upper[j] = moves[j] ? scaleOf(j) * (nlp.upper(j) + room) : Double.POSITIVE_INFINITY;
    }
  }

  /** The form of the restoration phase. */
  StandardForm(StandardForm plain, double[] centre) {
    nlp = plain.nlp;
    variables = plain.variables;
    rows = plain.rows;
    size = variables + 3 * rows;
    on = plain.on;
    this.centre = centre.clone();
    scratch = plain.scratch;
    rowScale = plain.rowScale;
    objectiveScale = 0;
    moves = Arrays.copyOf(plain.moves, size);
    lower = Arrays.copyOf(plain.lower, size);
    upper = Arrays.copyOf(plain.upper, size);
    for (int j = plain.size; j < size; j++) {
      moves[j] = on[rowOf(j)];
      lower[j] = moves[j] ? 0 : Double.NEGATIVE_INFINITY;
      upper[j] = Double.POSITIVE_INFINITY;
    }
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private static double scale(double gradient) {
    return Math.max(LEAST_SCALE, Math.min(1, LARGEST_GRADIENT / gradient));
  }

  boolean isRestoration() {
    return centre.length > 0;
  }

  /** Sets the weight of the distance from the centre. */
  void setProximity(double weight) {
    proximity = weight;
  }

  boolean hasLower(int j) {
    return lower[j] > Double.NEGATIVE_INFINITY;
  }

  boolean hasUpper(int j) {
    return upper[j] < Double.POSITIVE_INFINITY;
  }

  /** The factor between the program's variable or row and the value here. */
  double scaleOf(int j) {
    return j < variables ? 1 : rowScale[j - variables];
  }

  int rowOf(int slack) {
    int row = slack - variables;
    return row < rows ? row : row % rows;
  }

  /** A slack's coefficient in its row. */
  double signOf(int slack) {
    return slack < variables + 2 * rows ? -1 : 1;
  }

  /** The objective's second derivative by a variable, beyond the program's own. */
  double pull(int variable) {
    return isRestoration() ? proximity / Math.max(1, centre[variable] * centre[variable]) : 0;
  }

  /**
   * Fills in the objective and the residuals, and returns whether they exist. A slack with one
   * limit takes its row's value, unless that loses much of its room.
   */
  boolean evaluate(Iterate point) {
    double[] w = point.values;
    double objective = nlp.evaluate(w, scratch);
    if (Double.isNaN(objective)) {
      return false;
    }
    objective *= objectiveScale;
    for (int r = 0; r < rows; r++) {
      int s = variables + r;
      double value = rowScale[r] * scratch[r];
      if (isRestoration()) {
        value += w[s + 2 * rows] - w[s + rows];
        objective += PENALTY * (w[s + rows] + w[s + 2 * rows]);
      }
      if (hasLower(s) != hasUpper(s)) {
        double limit = hasLower(s) ? lower[s] : upper[s];
        w[s] = (value - limit) / (w[s] - limit) > KEPT_ROOM ? value : w[s];
      }
      point.residuals[r] = on[r] ? value - w[s] : 0;
    }
    for (int j = 0; isRestoration() && j < variables; j++) {
      objective += pull(j) * (w[j] - centre[j]) * (w[j] - centre[j]) / 2;
    }
    point.settle(objective);
    return true;
  }

  /**
   * Fills in the derivatives of the point that was evaluated last, and returns whether they exist.
   */
  boolean differentiate(Iterate point) {
    if (!nlp.differentiate(point.gradient, point.jacobian)) {
      return false;
    }
    for (int j = 0; j < variables; j++) {
      point.gradient[j] =
          isRestoration()
              ? pull(j) * (point.values[j] - centre[j])
              : objectiveScale * point.gradient[j];
    }
    Arrays.fill(point.gradient, variables + rows, size, PENALTY);
    int[] entryRows = nlp.jacobian().rows();
    for (int e = 0; e < entryRows.length; e++) {
      point.jacobian[e] *= rowScale[entryRows[e]];
    }
    return true;
  }

  /** The Hessian of the Lagrangian at the point that was differentiated last, without the pull. */
  void differentiateTwice(Iterate point, double[] hessian) {
    for (int r = 0; r < rows; r++) {
      scratch[r] = rowScale[r] * point.multipliers[r];
    }
    nlp.differentiateTwice(objectiveScale, scratch, hessian);
  }

  /** Adds the rows' gradients, each times its multiplier. */
  void addRowForces(Iterate point, double[] sum) {
    Sparsity entries = nlp.jacobian();
    for (int e = 0; e < entries.size(); e++) {
      sum[entries.columns()[e]] += point.jacobian[e] * point.multipliers[entries.rows()[e]];
    }
    for (int j = variables; j < size; j++) {
      sum[j] += signOf(j) * point.multipliers[rowOf(j)];
    }
  }
}
