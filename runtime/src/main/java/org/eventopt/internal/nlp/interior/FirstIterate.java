package org.eventopt.internal.nlp.interior;

import org.eventopt.internal.nlp.Nlp;
import org.jspecify.annotations.Nullable;

/** Moves a start strictly inside its limits, and gives it duals. */
final class FirstIterate {
  static final double COLD_MU = 0.1;
  static final double WARM_MU = 1e-5;

  /** A cold start keeps this share of a limit's size, or of the range, away from the limit. */
  private static final double PUSH = 0.01;

  private FirstIterate() {}

  /** The variables of a start, at which the scales are chosen. */
  static double[] variables(Nlp nlp, double[] start, double[] multipliers) {
    double[] x = new double[nlp.variables()];
    for (int j = 0; j < x.length; j++) {
      double room = multipliers.length == 0 ? Double.POSITIVE_INFINITY : warmRoom(multipliers[j]);
      x[j] = nlp.isFixed(j) ? nlp.lower(j) : inside(start[j], nlp.lower(j), nlp.upper(j), room);
    }
    return x;
  }

  /** The whole point, differentiated; or null if a function is undefined there. */
  static @Nullable Iterate of(Barrier barrier, double[] x, double[] multipliers) {
    StandardForm form = barrier.form;
    Iterate point = new Iterate(form);
    System.arraycopy(x, 0, point.values, 0, x.length);
    double[] rows = new double[form.rows];
    if (Double.isNaN(form.nlp.evaluate(x, rows))) {
      return null;
    }
    boolean warm = multipliers.length > 0;
    for (int j = 0; j < form.size; j++) {
      double dual = warm ? multipliers[j] * form.objectiveScale / form.scaleOf(j) : 0;
      double missed = 0;
      if (j >= form.variables && form.on[j - form.variables]) {
        double value = form.scaleOf(j) * rows[j - form.variables];
        missed = Math.max(value - form.upper[j], form.lower[j] - value);
        double room = warm ? Math.max(missed, warmRoom(dual)) : Double.POSITIVE_INFINITY;
        point.values[j] =
            form.moves[j]
                ? inside(value, form.lower[j], form.upper[j], room)
                : form.scaleOf(j) * form.nlp.lower(j);
        point.multipliers[j - form.variables] = dual;
      }
      // A row that the start misses is likely to bind.
      double least = !warm ? 1 : missed > WARM_MU ? 1 : 0;
      if (form.hasLower(j)) {
        point.lowerDuals[j] =
            Math.max(
                Math.max(least, -dual), warm ? WARM_MU / (point.values[j] - form.lower[j]) : 0);
      }
      if (form.hasUpper(j)) {
        point.upperDuals[j] =
            Math.max(Math.max(least, dual), warm ? WARM_MU / (form.upper[j] - point.values[j]) : 0);
      }
    }
    return form.evaluate(point) && form.differentiate(point) ? point : null;
  }

  private static double warmRoom(double multiplier) {
    return WARM_MU / Math.max(1, Math.abs(multiplier));
  }

  /**
   * The nearest value that keeps so much room to each limit, or that of a cold start if it is less.
   */
  private static double inside(double value, double lower, double upper, double room) {
    double inside = value;
    if (lower > Double.NEGATIVE_INFINITY) {
      inside = Math.max(inside, lower + push(lower, upper - lower, room));
    }
    if (upper < Double.POSITIVE_INFINITY) {
      inside = Math.min(inside, upper - push(upper, upper - lower, room));
    }
    return inside;
  }

  private static double push(double limit, double range, double room) {
    double push = Math.min(room, PUSH * Math.min(range, Math.max(1, Math.abs(limit))));
    return Math.min(range / 2, Math.max(push, 4 * Math.ulp(limit)));
  }
}
