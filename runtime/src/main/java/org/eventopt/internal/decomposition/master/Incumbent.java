package org.eventopt.internal.decomposition.master;

import java.util.Objects;
import java.util.function.Function;
import org.eventopt.Method;
import org.eventopt.Status;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.Gap;
import org.jspecify.annotations.Nullable;

/** The best design so far, and the best proved bound. */
public final class Incumbent {
  private final Request request;
  private final double offset;
  private @Nullable Assignment best;
  private boolean unbounded;
  private boolean refuted;
  private boolean adopted;
  private double loss = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** The offset is the objective's constant, which does not count towards the gap. */
  public Incumbent(Request request, double offset) {
    this.request = request;
    this.offset = offset;
  }

  /** Offers a design that is known to meet the requirement. */
  public void offer(Assignment assignment, double itsLoss) {
    if (ExtendedReals.number(itsLoss) < loss) {
      best = assignment;
      loss = itsLoss;
      adopted = false;
    }
    requireAgreement();
  }

  /** Takes the user's start, which is better than any design so far. */
  public void adopt(Assignment start, double itsLoss) {
    offer(start, itsLoss);
    adopted = true;
  }

  /**
   * Whether the search has found no design yet. A user's start may be poor, and so does not count.
   */
  public boolean awaitsDesign() {
    return !isProved() && (best == null || adopted);
  }

  /**
   * If the best design costs less than was proved possible, the solver has erred. No bound counts
   * any more, and this throws {@link SearchAborted}.
   */
  private void requireAgreement() {
    if (loss < bound - Tolerances.AGREEMENT * Math.max(1, Math.abs(loss))) {
      refuted = true;
      bound = Double.NEGATIVE_INFINITY;
      throw new SearchAborted("a design has beaten the master's bound");
    }
  }

  /** Gives the best design another recourse, where the function finds one. */
  public void revise(Function<double[], @Nullable Assignment> recourse) {
    if (best != null) {
      best = Objects.requireNonNullElse(recourse.apply(best.design()), best);
    }
  }

  /** Notes a lower bound; positive infinity if there is no design. */
  public void prove(double itsBound) {
    bound = refuted ? bound : Math.max(bound, ExtendedReals.number(itsBound));
    requireAgreement();
  }

  void proveUnbounded() {
    unbounded = true;
  }

  /** The best design so far, or null. */
  public double @Nullable [] design() {
    return best == null ? null : best.design();
  }

  public double loss() {
    return loss;
  }

  public double bound() {
    return bound;
  }

  /** A design matters only if it costs less than this. */
  public double cutoff() {
    return best == null
        ? loss
        : loss - 0.99 * Gap.allowed(loss, Gap.aim(request.gap(), true), offset);
  }

  /** Whether the design is proved optimal, or the problem infeasible or unbounded. */
  public boolean isProved() {
    return unbounded
        || bound == Double.POSITIVE_INFINITY
        || Gap.closed(loss, bound, request.gap(), offset);
  }

  /** The relative gap that is left, or infinity. */
  public double gap() {
    return best == null ? Double.POSITIVE_INFINITY : (loss - bound) / Gap.allowed(loss, 1, offset);
  }

  public void report() {
    Request.Listener listener = request.listener();
    if (listener != null) {
      listener.progress(loss, Math.min(bound, loss));
    }
  }

  public Status status() {
    if (unbounded) {
      return Status.UNBOUNDED;
    }
    if (best == null) {
      return isProved() ? Status.INFEASIBLE : Status.NO_SOLUTION;
    }
    return isProved() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  public Answer answer(SolveCounters counters) {
    if (unbounded) {
      return Answer.empty(Method.DECOMPOSITION, status(), Double.NEGATIVE_INFINITY, counters);
    }
    return new Answer(Method.DECOMPOSITION, status(), best, loss, Math.min(bound, loss), counters);
  }
}
