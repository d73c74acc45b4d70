package org.eventopt.internal.nlp.interior;

/**
 * The barrier problem of a form: its objective minus mu times the logarithm of each distance to a
 * limit. A value with one limit also pays a little for that distance, or it would drift away.
 */
final class Barrier {
  private static final double DAMPING = 1e-5;

  /** A dual stays within this factor of mu over its distance. */
  private static final double DUAL_BAND = 1e10;

  /** Multipliers beyond this size on average widen the tolerances. */
  private static final double LARGE_MULTIPLIER = 100;

  /** How far a point is from the first-order conditions. */
  record Errors(
      double dual, double primal, double leastProduct, double largestProduct, double productScale) {
    /** For the barrier problem with this mu, or with 0 for the program itself. */
    double at(double mu) {
      return Math.max(
          Math.max(dual, primal), Math.max(largestProduct - mu, mu - leastProduct) / productScale);
    }
  }

  final StandardForm form;

  /** How many limits there are, and at least one. */
  final int limits;

  private final double[] scratch;
  private double mu;

  Barrier(StandardForm form, double mu) {
    this.form = form;
    scratch = new double[form.size];
    int count = 0;
    for (int j = 0; j < form.size; j++) {
      count += (form.hasLower(j) ? 1 : 0) + (form.hasUpper(j) ? 1 : 0);
    }
    limits = Math.max(1, count);
    setMu(mu);
  }

  double mu() {
    return mu;
  }

  void setMu(double value) {
    mu = value;
    form.setProximity(Math.sqrt(mu));
  }

  double value(Iterate point) {
    double logarithms = 0;
    double drift = 0;
    // One logarithm serves many distances.
    double product = 1;
    for (int j = 0; j < form.size; j++) {
      double below = form.hasLower(j) ? point.values[j] - form.lower[j] : 1;
      double above = form.hasUpper(j) ? form.upper[j] - point.values[j] : 1;
      product *= below * above;
      drift += form.hasLower(j) == form.hasUpper(j) ? 0 : below * above;
      if (product < 1e-100 || product > 1e100) {
        logarithms += Math.log(product);
        product = 1;
      }
    }
    return point.objective() + mu * (DAMPING * drift - logarithms - Math.log(product));
  }

  double slope(Iterate point, int j) {
    double slope = point.gradient[j];
    if (form.hasLower(j)) {
      slope += mu * (DAMPING - 1 / (point.values[j] - form.lower[j]));
    }
    if (form.hasUpper(j)) {
      slope -= mu * (DAMPING - 1 / (form.upper[j] - point.values[j]));
    }
    return slope;
  }

  /** What the limits add to the Hessian's diagonal: each dual over its distance. */
  double stiffness(Iterate point, int j) {
    return (form.hasLower(j) ? point.lowerDuals[j] / (point.values[j] - form.lower[j]) : 0)
        + (form.hasUpper(j) ? point.upperDuals[j] / (form.upper[j] - point.values[j]) : 0);
  }

  /** The longest share of a step, up to all, that leaves a little of each distance. */
  double longestShare(Iterate point, double[] step) {
    double share = 1;
    double most = boundaryFraction();
    for (int j = 0; j < form.size; j++) {
      double room =
          most * (step[j] < 0 ? point.values[j] - form.lower[j] : form.upper[j] - point.values[j]);
      if (share * Math.abs(step[j]) > room) {
        share = room / Math.abs(step[j]);
      }
    }
    return share;
  }

  private double boundaryFraction() {
    return Math.max(0.99, 1 - mu);
  }

  /** Sets the target's values to a share of the step. Rounding never takes one onto its limit. */
  void move(Iterate from, double[] step, double share, Iterate to) {
    for (int j = 0; j < form.size; j++) {
      double value = from.values[j] + share * step[j];
      to.values[j] = value > form.lower[j] && value < form.upper[j] ? value : from.values[j];
    }
  }

  /** Sets the duals of a target that has moved, by the longest share of their own Newton step. */
  void moveDuals(Iterate from, double[] step, Iterate to) {
    double share = 1;
    double most = boundaryFraction();
    for (int j = 0; j < form.size; j++) {
      double z = from.lowerDuals[j];
      double down =
          form.hasLower(j) ? (mu - z * step[j]) / (from.values[j] - form.lower[j]) - z : 0;
      share = -share * down > most * z ? -most * z / down : share;
      z = from.upperDuals[j];
      double up = form.hasUpper(j) ? (mu + z * step[j]) / (form.upper[j] - from.values[j]) - z : 0;
      share = -share * up > most * z ? -most * z / up : share;
      to.lowerDuals[j] = down;
      to.upperDuals[j] = up;
    }
    for (int j = 0; j < form.size; j++) {
      if (form.hasLower(j)) {
        to.lowerDuals[j] =
            banded(from.lowerDuals[j] + share * to.lowerDuals[j], to.values[j] - form.lower[j]);
      }
      if (form.hasUpper(j)) {
        to.upperDuals[j] =
            banded(from.upperDuals[j] + share * to.upperDuals[j], form.upper[j] - to.values[j]);
      }
    }
  }

  private double banded(double dual, double distance) {
    double product = dual * distance;
    return product > mu * DUAL_BAND
        ? mu * DUAL_BAND / distance
        : product < mu / DUAL_BAND ? mu / DUAL_BAND / distance : dual;
  }

  /** Gives each limit the dual of the central path, or the cap if that is less. */
  void centreDuals(Iterate point, double cap) {
    for (int j = 0; j < form.size; j++) {
      point.lowerDuals[j] = Math.min(cap, mu / (point.values[j] - form.lower[j]));
      point.upperDuals[j] = Math.min(cap, mu / (form.upper[j] - point.values[j]));
    }
  }

  Errors errors(Iterate point) {
    System.arraycopy(point.gradient, 0, scratch, 0, form.size);
    form.addRowForces(point, scratch);
    double dual = 0;
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    double duals = 0;
    for (int j = 0; j < form.size; j++) {
      double force = scratch[j] - point.lowerDuals[j] + point.upperDuals[j];
      duals += point.lowerDuals[j] + point.upperDuals[j];
      // No value can come closer to its limit than its last digits allow.
      double digits = 4 * Math.ulp(point.values[j]);
      if (form.hasLower(j)) {
        double distance = point.values[j] - form.lower[j];
        least = Math.min(least, point.lowerDuals[j] * (distance + digits));
        largest = Math.max(largest, point.lowerDuals[j] * (distance - digits));
        force += mu * DAMPING;
      }
      if (form.hasUpper(j)) {
        double distance = form.upper[j] - point.values[j];
        least = Math.min(least, point.upperDuals[j] * (distance + digits));
        largest = Math.max(largest, point.upperDuals[j] * (distance - digits));
        force -= mu * DAMPING;
      }
      dual = form.moves[j] ? Math.max(dual, Math.abs(force)) : dual;
    }
    double all = duals;
    for (double multiplier : point.multipliers) {
      all += Math.abs(multiplier);
    }
    return new Errors(
        dual / Math.max(1, all / (limits + form.rows) / LARGE_MULTIPLIER),
        StandardForm.largest(point.residuals),
        least,
        largest,
        Math.max(1, duals / limits / LARGE_MULTIPLIER));
  }
}
