package org.eventopt.internal.nlp.interior;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Newton's step on the first-order conditions of a barrier problem. The slacks are eliminated
 * first, so each row has one diagonal entry for them. The step descends only if the matrix has as
 * many negative eigenvalues as rows, so the Hessian is shifted until it has. Rows that depend on
 * each other get a small shift of their own.
 */
final class NewtonStep {
  private static final double FIRST_SHIFT = 1e-4;
  private static final double LEAST_SHIFT = 1e-20;
  private static final double LARGEST_SHIFT = 1e30;
  private static final double MOST_DAMPING = 1e6;
  private static final double ROW_SHIFT = 1e-8;
  private static final double GOOD_SOLVE = 1e-9;
  private static final double USABLE_SOLVE = 1e-5;

  /** Estimated multipliers beyond this are a worse start than none. */
  private static final double LARGEST_ESTIMATE = 1e3;

  /** After so many iterations in a row that needed a shift, the next tries it at once. */
  private static final int HABIT = 3;

  /** The change of the values, and of the rows' multipliers. */
  final double[] primal;

  final double[] dual;

  private final Barrier barrier;
  private final StandardForm form;
  private final KktMatrix matrix;
  private final BooleanSupplier stop;
  private final double[] hessian;
  private final double[] force;
  private final double[] stiffness;
  private final double[] solution;
  private double shift;
  private double lastShift;
  private double leastShift;
  private int dependent;

  NewtonStep(Barrier barrier, KktMatrix matrix, BooleanSupplier stop) {
    this.barrier = barrier;
    this.matrix = matrix;
    this.stop = stop;
    form = barrier.form;
    primal = new double[form.size];
    dual = new double[form.rows];
    hessian = new double[form.nlp.hessian().size()];
    force = new double[form.size];
    stiffness = new double[form.size];
    solution = new double[form.variables + form.rows];
  }

  /**
   * Sets the multipliers that fit the point's gradient best, if they are moderate, and else zeros.
   */
  void estimateMultipliers(Iterate point) {
    Arrays.fill(point.multipliers, 0);
    Arrays.fill(hessian, 0);
    Arrays.fill(stiffness, 1);
    Arrays.setAll(force, j -> point.lowerDuals[j] - point.upperDuals[j] - point.gradient[j]);
    shift = 0;
    if (form.rows > 0
        && factorise(point, 0) == form.rows
        && solve(new double[form.rows]) <= USABLE_SOLVE
        && StandardForm.largest(dual) <= LARGEST_ESTIMATE) {
      System.arraycopy(dual, 0, point.multipliers, 0, form.rows);
    }
  }

  /** Whether the Hessian has ever needed a shift. */
  boolean hasShifted() {
    return lastShift > 0;
  }

  /** From now on, the shift is at least ten times the last. */
  void damp() {
    leastShift = Math.min(MOST_DAMPING, 10 * Math.max(FIRST_SHIFT, lastShift));
  }

  boolean isDamped() {
    return leastShift > 0;
  }

  /** Finds the step from the point that was differentiated last. Returns false if there is none. */
  boolean find(Iterate point) {
    form.differentiateTwice(point, hessian);
    for (int j = 0; j < form.size; j++) {
      force[j] = barrier.slope(point, j);
      stiffness[j] = barrier.stiffness(point, j);
    }
    form.addRowForces(point, force);
    for (int j = 0; j < form.size; j++) {
      force[j] = -force[j];
    }
    double small = ROW_SHIFT * Math.pow(barrier.mu(), 0.25);
    double rowShift = dependent >= HABIT ? small : 0;
    shift = leastShift;
    while (shift < LARGEST_SHIFT && !stop.getAsBoolean()) {
      int negative = factorise(point, rowShift);
      boolean singular = negative < form.rows;
      if (negative == form.rows) {
        double error = solve(point.residuals);
        if (!(error <= GOOD_SOLVE) && matrix.tighten()) {
          continue;
        } else if (error <= USABLE_SOLVE) {
          lastShift = shift > 0 ? shift : lastShift;
          dependent = rowShift > 0 ? dependent + 1 : 0;
          return true;
        }
        singular = true;
      }
      if (singular && rowShift == 0) {
        rowShift = small;
      } else if (shift == 0) {
        shift = lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / 3);
        // If the rows' shift has not helped, the Hessian may be what is singular.
        rowShift = singular && dependent < HABIT ? 0 : rowShift;
      } else {
        shift *= lastShift == 0 || shift > 1e5 * lastShift ? 100 : 8;
      }
    }
    return false;
  }

  private int factorise(Iterate point, double rowShift) {
    double[] diagonal = matrix.diagonal;

    for (int j = 0; j < form.variables; j++) {
      diagonal[j] = form.moves[j] ? stiffness[j] + form.pull(j) + shift : 1;
    }
    for (int r = 0; r < form.rows; r++) {
      diagonal[form.variables + r] = form.on[r] ? -rowShift : -1;
    }
    for (int j = form.variables; j < form.size; j++) {
      if (form.moves[j]) {
        diagonal[form.variables + form.rowOf(j)] -= 1 / (stiffness[j] + shift);
      }
    }
    return matrix.factorise(hessian, point.jacobian, stop);
  }

  /**
   * Sets the step that removes these residuals, with the same matrix. Returns the solve's error.
   */
  double solve(double[] residuals) {
    for (int j = 0; j < form.variables; j++) {
      solution[j] = form.moves[j] ? force[j] : 0;
    }
    for (int r = 0; r < form.rows; r++) {
      solution[form.variables + r] = -residuals[r];
    }
    for (int j = form.variables; j < form.size; j++) {
      if (form.moves[j]) {
        solution[form.variables + form.rowOf(j)] -=
            form.signOf(j) * force[j] / (stiffness[j] + shift);
      }
    }
    double error = matrix.solve(solution);
    System.arraycopy(solution, 0, primal, 0, form.variables);
    System.arraycopy(solution, form.variables, dual, 0, form.rows);
    for (int j = form.variables; j < form.size; j++) {
      primal[j] =
          form.moves[j]
              ? (force[j] - form.signOf(j) * dual[form.rowOf(j)]) / (stiffness[j] + shift)
              : 0;
    }
    return error;
  }
}
