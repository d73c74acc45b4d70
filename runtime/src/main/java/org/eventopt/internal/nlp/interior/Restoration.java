package org.eventopt.internal.nlp.interior;

import java.util.Arrays;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Where the line search is stuck, this minimises the rows' violation alone, until the point is
 * clearly less infeasible and the filter admits it. If it ends at a minimum that is not feasible,
 * the program is locally infeasible.
 */
final class Restoration {

  private static final int RESETS = 5;

  private final CentralPath outer;
  private final StandardForm plain;
  private final StandardForm form;
  private final Barrier barrier;
  private final KktMatrix matrix;
  private final Effort effort;

  Restoration(CentralPath outer, KktMatrix matrix, Effort effort) {
    this.outer = outer;
    this.matrix = matrix;
    this.effort = effort;
    plain = outer.barrier.form;
    form = new StandardForm(plain, outer.point().values);
    barrier =
        new Barrier(
            form, Math.max(outer.barrier.mu(), StandardForm.largest(outer.point().residuals)));
  }

  /**
   * Moves the outer path's point, until this share of its infeasibility is left. Returns null if
   * that path can go on, and else how the solve ends.
   */
  LocalPoint.@Nullable End run(double enough) {
    Iterate point = outer.point();
    double first = point.infeasibility();
    outer.lineSearch.filter.add(Filter.Pair.below(first, outer.barrier.value(point)));
    Iterate start = new Iterate(form);
    System.arraycopy(point.values, 0, start.values, 0, plain.size);
    if (!absorb(start)) {
      return LocalPoint.End.FAILED;
    }
    CentralPath path = new CentralPath(barrier, matrix, start, false, effort);
    for (int resets = 0; effort.remains(); ) {
      CentralPath.Step step = path.iterate();
      takeOver(path.point());
      boolean feasible = StandardForm.largest(point.residuals) <= Tolerances.NONLINEAR;
      if (step == CentralPath.Step.MOVED
          ? point.infeasibility() <= enough * first
              && outer.lineSearch.filter.admits(point.infeasibility(), outer.barrier.value(point))
          : feasible) {
        resume(step != CentralPath.Step.MOVED);
        return null;
      } else if (step == CentralPath.Step.STUCK && resets++ < RESETS && absorb(path.point())) {
        path.lineSearch.filter.clear();
      } else if (step != CentralPath.Step.MOVED) {
        return step == CentralPath.Step.CONVERGED
            ? LocalPoint.End.INFEASIBLE
            : LocalPoint.End.FAILED;
      }
    }
    return LocalPoint.End.STOPPED;
  }

  /**
   * Gives p and n the values that meet each row, at the least barrier value (eq. 33 of the method).
   */
  private boolean absorb(Iterate point) {
    Arrays.fill(point.values, plain.size, form.size, 0);
    if (!form.evaluate(point)) {
      return false;
    }
    double half = barrier.mu() / (2 * StandardForm.PENALTY);
    for (int r = 0; r < form.rows; r++) {
      double residual = point.residuals[r];
      double middle = Math.abs(residual) / 2;
      double lesser = half + half * half / (middle + Math.hypot(middle, half));
      if (form.on[r]) {
        point.values[plain.size + r] = lesser + Math.max(0, residual);
        point.values[plain.size + form.rows + r] = lesser + Math.max(0, -residual);
      }
    }
    Arrays.fill(point.multipliers, 0);
    barrier.centreDuals(point, 2 * StandardForm.PENALTY);
    return form.evaluate(point) && form.differentiate(point);
  }

  /** Gives the outer point these values, and the multipliers that tell which rows are to blame. */
  private void takeOver(Iterate elastic) {
    Iterate point = outer.point();
    System.arraycopy(elastic.values, 0, point.values, 0, plain.size);
    Arrays.setAll(point.multipliers, r -> elastic.multipliers[r] / StandardForm.PENALTY);
    if (!outer.refresh()) {
      throw new IllegalStateException("A point of the restoration phase has lost its value.");
    }
  }

  private void resume(boolean isBlocked) {
    if (isBlocked) {
      outer.lineSearch.filter.clear();
    }
    outer.barrier.centreDuals(outer.point(), StandardForm.PENALTY);
    outer.newton.estimateMultipliers(outer.point());
  }
}
