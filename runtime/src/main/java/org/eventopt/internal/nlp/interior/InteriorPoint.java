package org.eventopt.internal.nlp.interior;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalPoint.End;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.nlp.Nlp;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The default local solver, which needs nothing installed. It follows the {@link CentralPath}, with
 * a {@link Restoration} wherever that is stuck. The scales come from the start, so where they do
 * not suit the end, it goes on from there with new ones.
 */
public final class InteriorPoint implements LocalSolver {
  private static final int PASSES = 3;

  /**
   * A warm start that misses its rows gives way to a cold one if its first barrier problem takes
   * longer.
   */
  private static final int WARM_ITERATIONS = 25;

  private static final int RESTORATIONS = 50;

  /** An objective that is scaled down so many times more than it needs hides its last digits. */
  private static final double UNSUITED = 30;

  private final Nlp nlp;
  private @Nullable KktMatrix matrix;

  public InteriorPoint(Nlp nlp) {
    this.nlp = nlp;
  }

  @Override
  public LocalPoint solve(
      double[] start, double[] multipliers, int iterations, BooleanSupplier stop) {
    Effort effort = new Effort(iterations, stop);
    double[] duals = multipliers;
    double[] x = FirstIterate.variables(nlp, start, duals);
    StandardForm form = new StandardForm(nlp, x, true);
    LocalPoint best = pass(form, x, duals, duals.length > 0, effort);
    for (int pass = 1;
        pass < PASSES && best.end() != End.STOPPED && best.end() != End.DIVERGED;
        pass++) {
      duals = best.end() == End.CONVERGED ? best.multipliers() : LocalPoint.COLD;
      boolean wasScaled =
          form.objectiveScale < 1 / UNSUITED
              || Arrays.stream(form.rowScale).anyMatch(scale -> scale < 1 / UNSUITED);
      if (best.end() != End.FAILED && !wasScaled) {
        break;
      }
      x = FirstIterate.variables(nlp, best.values(), duals);
      StandardForm suited = new StandardForm(nlp, x, true);
      if (best.end() != End.FAILED && !outgrows(suited, form, best.end() == End.INFEASIBLE)) {
        break;
      }
      form = suited;
      LocalPoint again = pass(form, x, duals, false, effort);
      best =
          best.beats(again) && (again.end() != End.CONVERGED || best.end() == End.CONVERGED)
              ? best
              : again;
    }
    return new LocalPoint(
        best.end(),
        best.values(),
        best.multipliers(),
        best.objective(),
        best.violation(),
        effort.spent());
  }

  private static boolean outgrows(StandardForm later, StandardForm earlier, boolean inRows) {
    return inRows
        ? IntStream.range(0, later.rows)
            .anyMatch(r -> later.rowScale[r] > UNSUITED * earlier.rowScale[r])
        : later.objectiveScale > UNSUITED * earlier.objectiveScale;
  }

  private LocalPoint pass(
      StandardForm form, double[] x, double[] multipliers, boolean cautious, Effort effort) {
    boolean cold = multipliers.length == 0;
    Barrier barrier = new Barrier(form, cold ? FirstIterate.COLD_MU : FirstIterate.WARM_MU);
    Iterate first = FirstIterate.of(barrier, x, multipliers);
    if (first == null || effort.isOver()) {
      return LocalPoint.at(
          nlp, first == null ? End.FAILED : End.STOPPED, x, new double[form.size], 0);
    }
    KktMatrix kkt = matrix != null ? matrix : new KktMatrix(nlp);
    matrix = kkt;
    kkt.relax();
    CentralPath path = new CentralPath(barrier, kkt, first, cautious, effort);
    if (cold) {
      path.newton.estimateMultipliers(first);
    }
    End end = follow(path, kkt, cold, effort);
    if (end == null) {
      // A cautious path cannot go astray.
      return pass(
          form, FirstIterate.variables(nlp, x, LocalPoint.COLD), LocalPoint.COLD, true, effort);
    }
    Iterate last = path.point();
    double[] duals = new double[form.size];
    for (int j = 0; j < duals.length; j++) {
      double dual =
          j < form.variables
              ? last.upperDuals[j] - last.lowerDuals[j]
              : last.multipliers[j - form.variables];
      duals[j] = dual * form.scaleOf(j) / form.objectiveScale;
    }
    LocalPoint point = LocalPoint.at(nlp, end, last.values, duals, 0);
    if (end == End.CONVERGED
        && point.violation() > Tolerances.LINEAR
        && IntStream.range(0, x.length).anyMatch(j -> point.values()[j] != last.values[j])) {
      // A steep row has felt a variable's move back into its limits.
      double[] inside = FirstIterate.variables(nlp, point.values(), duals);
      LocalPoint exact = pass(new StandardForm(nlp, inside, false), inside, duals, true, effort);
      return exact.end() == End.CONVERGED && exact.violation() < point.violation() ? exact : point;
    }
    return point;
  }

  /** How the path ends; null if it goes astray, or if a warm start turns out to be too far off. */
  private static @Nullable End follow(
      CentralPath path, KktMatrix kkt, boolean cold, Effort effort) {
    int first = effort.spent();
    boolean isMissing = StandardForm.largest(path.point().residuals) > 100 * FirstIterate.WARM_MU;
    for (int restorations = 0; effort.remains(); ) {
      CentralPath.Step step = path.iterate();
      boolean farOff =
          !cold
              && (step == CentralPath.Step.STUCK
                  || (isMissing
                      && effort.spent() - first >= WARM_ITERATIONS
                      && path.barrier.mu() >= FirstIterate.WARM_MU));
      if (step == CentralPath.Step.CONVERGED || step == CentralPath.Step.DIVERGED) {
        return step == CentralPath.Step.CONVERGED ? End.CONVERGED : End.DIVERGED;
      } else if (step == CentralPath.Step.ASTRAY || farOff) {
        return null;
      } else if (step == CentralPath.Step.STUCK && !effort.isOver()) {
        boolean isFeasible =
            StandardForm.largest(path.point().residuals) <= Tolerances.SIMPLEX / 100;
        // A path that is stuck again is likely to be infeasible, which only a long restoration
        // shows.
        double enough = restorations == 0 ? 0.5 : 1e-3;
        End end =
            isFeasible || restorations++ >= RESTORATIONS
                ? End.FAILED
                : new Restoration(path, kkt, effort).run(enough);
        if (end != null) {
          return end;
        }
      }
    }
    return End.STOPPED;
  }
}
