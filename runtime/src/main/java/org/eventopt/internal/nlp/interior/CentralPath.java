package org.eventopt.internal.nlp.interior;

import java.util.stream.IntStream;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.numerics.DoubleList;
import org.eventopt.internal.numerics.Tolerances;

/** Takes Newton steps on a barrier problem, and lowers its mu whenever that is nearly solved. */
final class CentralPath {
  private static final double TOLERANCE = 1e-8;

  /** Where rounding keeps the tolerance out of reach, this is enough if it lasts. */
  private static final double ACCEPTABLE = 1e-6;

  private static final int LASTING = 8;
  private static final int FORCED_STEPS = 10;

  /**
   * After about so many short steps that leave it infeasible, the restoration phase does better.
   */
  private static final int CRAWL = 12;

  private static final double SHORT_STEP = 0.1;

  /**
   * A path is astray after so many iterations in a row at so many times its first infeasibility.
   */
  private static final int STRAYING = 30;

  private static final double FAR = 30;

  /** The path drifts if so many iterations gain less than its mu costs anyway. */
  private static final int DRIFT = 8;

  /** What one iteration has achieved. */
  enum Step {
    MOVED,
    CONVERGED,
    DIVERGED,
    STUCK,
    /** It has bought a lower objective with ever more violation. */
    ASTRAY
  }

  final Barrier barrier;
  final NewtonStep newton;
  final LineSearch lineSearch;
  private final Effort effort;
  private final double far;
  private Iterate point;
  private Iterate next;
  private int acceptable;
  private int tiny;
  private int forced;
  private int crawling;
  private int astray;
  private double polished = Double.POSITIVE_INFINITY;

  /** The objective at each iteration under the present mu. */
  private DoubleList objectives = new DoubleList();

  /**
   * A path from a point that has been evaluated, and differentiated last.
   *
   * @param cautious whether it stays about as feasible as the start
   */
  CentralPath(Barrier barrier, KktMatrix matrix, Iterate start, boolean cautious, Effort effort) {
    this.effort = effort;
    this.barrier = barrier;
    point = start;
    next = new Iterate(barrier.form);
    newton = new NewtonStep(barrier, matrix, effort::isOver);
    lineSearch = new LineSearch(barrier, newton, start.infeasibility(), cautious ? 2 : 1e4);
    far = FAR * Math.max(1, start.infeasibility());
  }

  /** The present point. The next iteration may overwrite it. */
  Iterate point() {
    return point;
  }

  Step iterate() {
    Barrier.Errors errors = barrier.errors(point);
    double last = lastMu();
    boolean close = errors.at(0) <= ACCEPTABLE && violation() <= Tolerances.NONLINEAR;
    acceptable = close ? acceptable + 1 : 0;
    if ((errors.at(0) <= TOLERANCE
            && violation() <= TOLERANCE
            && errors.largestProduct() <= 10 * last * errors.productScale()
            && !polishes(errors))
        || acceptable >= LASTING
        || (newton.isDamped() && violation() <= TOLERANCE)
        || (tiny > 1 && barrier.mu() <= last && violation() <= Tolerances.NONLINEAR)) {
      return Step.CONVERGED;
    } else if (IntStream.range(0, barrier.form.variables)
        .anyMatch(j -> Math.abs(point.values[j]) > LocalPoint.DIVERGED)) {
      return Step.DIVERGED;
    } else if (tiny > LASTING || crawling >= CRAWL) {
      return Step.STUCK;
    }
    astray = point.infeasibility() > far && !barrier.form.isRestoration() ? astray + 1 : 0;
    if (astray == STRAYING) {
      return Step.ASTRAY;
    }
    lowerMu(errors, last);
    effort.spend();

    LineSearch.Result result = newton.find(point) ? searchOrForce(errors) : LineSearch.Result.NONE;
    if (result == LineSearch.Result.NONE) {
      return close ? Step.CONVERGED : Step.STUCK;
    }
    tiny = result == LineSearch.Result.TINY ? tiny + 1 : 0;
    boolean crawls =
        lineSearch.taken() < SHORT_STEP
            && next.infeasibility() > Math.max(ACCEPTABLE, (1 - SHORT_STEP) * point.infeasibility())
            && !barrier.form.isRestoration();
    crawling = crawls ? crawling + 1 : Math.max(0, crawling - 3);
    Iterate previous = point;
    point = next;
    next = previous;
    return Step.MOVED;
  }

  /**
   * Computes the functions anew, after the point or the objective has been changed from outside.
   */
  boolean refresh() {
    tiny = 0;
    crawling = 0;
    return barrier.form.evaluate(point) && barrier.form.differentiate(point);
  }

  /** A bound is proved along a variable without limits only if its slope is next to nothing. */
  private boolean polishes(Barrier.Errors errors) {
    StandardForm form = barrier.form;
    boolean pays =
        errors.dual() > Tolerances.CANCELLED
            && errors.dual() < polished / 4
            && IntStream.range(0, form.variables)
                .anyMatch(j -> form.moves[j] && !form.hasLower(j) && !form.hasUpper(j));
    polished = errors.dual();
    return pays;
  }

  /** Each limit leaves about mu of the objective, and all together must leave little. */
  private double lastMu() {
    double share = TOLERANCE * Math.max(1, Math.abs(point.objective())) / barrier.limits;
    return Math.max(1e-12, Math.min(TOLERANCE / 10, share));
  }

  /** The largest residual in the program's own units. */
  private double violation() {
    double violation = 0;
    for (int r = 0; r < point.residuals.length; r++) {
      violation = Math.max(violation, Math.abs(point.residuals[r]) / barrier.form.rowScale[r]);
    }
    return violation;
  }

  /**
   * Along a flat and bent valley, as a control that may chatter has, no barrier problem is ever
   * solved well.
   */
  private boolean drifts() {
    int now = objectives.size() - 1;
    return now >= DRIFT
        && newton.hasShifted()
        && !barrier.form.isRestoration()
        && StandardForm.largest(point.residuals) <= Math.max(10 * barrier.mu(), ACCEPTABLE)
        && Math.abs(objectives.get(now) - objectives.get(now - DRIFT))
            <= Math.max(
                0.01 * barrier.mu() * barrier.limits, ACCEPTABLE * Math.abs(point.objective()));
  }

  private void lowerMu(Barrier.Errors errors, double last) {
    double mu = barrier.mu();
    objectives.add(point.objective());
    if (newton.isDamped()
        || (drifts() && mu * barrier.limits <= ACCEPTABLE * Math.abs(point.objective()))) {
      // Nothing that matters is left to gain, so ever shorter steps only close the rows.
      newton.damp();
      return;
    }
    for (boolean stalled = tiny > 0 || drifts();
        mu > last && (stalled || errors.at(mu) <= Math.max(10 * mu, TOLERANCE));
        stalled = false) {
      mu = Math.max(last / 2, Math.min(mu / 5, Math.pow(mu, 1.5)));
    }
    if (mu < barrier.mu()) {
      barrier.setMu(mu);
      objectives = new DoubleList();
      lineSearch.filter.clear();
      if (barrier.form.isRestoration()) {
        refresh();
      }
    }
  }

  /**
   * Where the filter admits nothing, a step that comes closer to the first-order conditions will
   * do.
   */
  private LineSearch.Result searchOrForce(Barrier.Errors errors) {
    LineSearch.Result result = lineSearch.search(point, next);
    if (result != LineSearch.Result.NONE) {
      forced = 0;
      return result;
    }
    return forced++ < FORCED_STEPS
            && lineSearch.force(point, barrier.longestShare(point, newton.primal), next)
            && barrier.errors(next).at(barrier.mu()) < 0.999 * errors.at(barrier.mu())
        ? LineSearch.Result.TAKEN
        : LineSearch.Result.NONE;
  }
}
