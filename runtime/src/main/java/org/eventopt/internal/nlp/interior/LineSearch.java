package org.eventopt.internal.nlp.interior;

/**
 * Halves a Newton step until the {@link Filter} admits the point, and it improves on the present
 * one: in the barrier value if that is nearly feasible and the step descends, and else in either
 * measure. A point at which a function or a derivative is undefined is rejected like any other. If
 * the whole step only fails because the rows bend, second-order corrections are tried first.
 */
final class LineSearch {
  private static final double ARMIJO = 1e-8;
  private static final int CORRECTIONS = 4;
  private static final int HALVINGS = 50;

  /** A step of no more than this share of the values is taken as it is. */
  private static final double TINY = 1e-14;

  /**
   * If old pairs alone have shortened so many steps in a row, they are dropped, at most so often.
   */
  private static final int BLOCKED = 5;

  /** How a search has ended. */
  enum Result {
    TAKEN,
    TINY,
    NONE
  }

  final Filter filter;
  private final Barrier barrier;
  private final StandardForm form;
  private final NewtonStep step;
  private final double nearlyFeasible;
  private double value;
  private double taken;
  private double slope;
  private boolean isBlocked;
  private int blockedSteps;
  private int resets;

  /** A search that admits no point beyond so many times the first infeasibility, or 1. */
  LineSearch(Barrier barrier, NewtonStep step, double firstInfeasibility, double leeway) {
    this.barrier = barrier;
    this.step = step;
    form = barrier.form;
    filter = new Filter(leeway * Math.max(1, firstInfeasibility));
    nearlyFeasible = 1e-4 * Math.max(1, firstInfeasibility);
  }

  /** Fills in the next point, with its derivatives and its duals, unless the result is NONE. */
  Result search(Iterate from, Iterate to) {
    double longest = barrier.longestShare(from, step.primal);
    if (isTiny(from) && force(from, longest, to)) {
      return Result.TINY;
    }
    value = barrier.value(from);
    slope = 0;
    for (int j = 0; j < form.size; j++) {
      slope += step.primal[j] == 0 ? 0 : barrier.slope(from, j) * step.primal[j];
    }
    double least = leastShare(from.infeasibility());
    isBlocked = false;
    double share = longest;
    for (int halving = 0;
        halving < HALVINGS && (halving == 0 || share >= least);
        halving++, share /= 2) {
      barrier.move(from, step.primal, share, to);
      if (form.evaluate(to)
          && (accept(from, share, share, to)
              || (halving == 0
                  && to.infeasibility() >= from.infeasibility()
                  && correct(from, share, to)))) {
        blockedSteps = isBlocked ? blockedSteps + 1 : 0;
        if (blockedSteps >= BLOCKED && resets++ < BLOCKED) {
          filter.clear();
          blockedSteps = 0;
        }
        return Result.TAKEN;
      }
    }
    return Result.NONE;
  }

  /** The share of the latest step that was taken. */
  double taken() {
    return taken;
  }

  /**
   * Takes a share of the step whatever the filter says, and returns whether the point is defined.
   */
  boolean force(Iterate from, double share, Iterate to) {
    barrier.move(from, step.primal, share, to);
    return form.evaluate(to) && finish(from, share, to);
  }

  private boolean isTiny(Iterate from) {
    for (int j = 0; j < form.size; j++) {
      if (Math.abs(step.primal[j]) > TINY * (1 + Math.abs(from.values[j]))) {
        return false;
      }
    }
    return from.infeasibility() <= nearlyFeasible;
  }

  /** Below this share, the linear model promises too little of either measure. */
  private double leastShare(double infeasibility) {
    double least = 1e-5;
    if (slope < 0) {
      least = Math.min(least, 1e-8 * infeasibility / -slope);
      if (infeasibility <= nearlyFeasible) {
        least = Math.min(least, Math.pow(infeasibility, 1.1) / Math.pow(-slope, 2.3));
      }
    }
    return least / 20;
  }

  /** Judges a point by what the given share of the first step promised. */
  private boolean accept(Iterate from, double promised, double share, Iterate to) {
    double reached = barrier.value(to);
    boolean descends =
        slope < 0 && promised * Math.pow(-slope, 2.3) > Math.pow(from.infeasibility(), 1.1);
    boolean armijo = reached - value <= ARMIJO * promised * slope + 10 * Math.ulp(value);
    Filter.Pair present = Filter.Pair.below(from.infeasibility(), value);
    boolean improves =
        (descends && from.infeasibility() <= nearlyFeasible)
            ? armijo
            : present.admits(to.infeasibility(), reached)
                && reached - value <= 1e5 * Math.max(10, Math.abs(value));
    boolean admitted = improves && filter.admits(to.infeasibility(), reached);
    isBlocked = admitted ? isBlocked : improves;
    if (!admitted || !finish(from, share, to)) {
      return false;
    }
    if (!(descends && armijo)) {
      filter.add(present);
    }
    return true;
  }

  /**
   * Solves again for the residuals that the step has left. If that fails, it puts the step back.
   */
  private boolean correct(Iterate from, double first, Iterate to) {
    double[] primal = step.primal.clone();
    double[] dual = step.dual.clone();
    double[] residuals = from.residuals.clone();
    double share = first;
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0;
        round < CORRECTIONS && to.infeasibility() < 0.99 * before && to.infeasibility() > 0;
        round++) {
      before = to.infeasibility();
      for (int r = 0; r < residuals.length; r++) {
        residuals[r] = share * residuals[r] + to.residuals[r];
      }
      step.solve(residuals);
      share = barrier.longestShare(from, step.primal);
      barrier.move(from, step.primal, share, to);
      if (!form.evaluate(to)) {
        break;
      } else if (accept(from, first, share, to)) {
        return true;
      }
    }
    System.arraycopy(primal, 0, step.primal, 0, primal.length);
    System.arraycopy(dual, 0, step.dual, 0, dual.length);
    return false;
  }

  private boolean finish(Iterate from, double share, Iterate to) {
    if (!form.differentiate(to)) {
      return false;
    }
    for (int r = 0; r < form.rows; r++) {
      to.multipliers[r] = from.multipliers[r] + share * step.dual[r];
    }
    barrier.moveDuals(from, step.primal, to);
    taken = share;
    return true;
  }
}
