package org.eventopt.internal.local.search;

import org.eventopt.internal.backend.Request;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.Gap;
import org.jspecify.annotations.Nullable;

/** The best design of a search so far, and the best bound. It tells the listener of each. */
public final class BestDesign {
  private final Request request;
  private final double offset;
  private @Nullable Candidate design;
  private double bound = Double.NEGATIVE_INFINITY;

  public BestDesign(Request request, LogicProgram program) {
    this.request = request;
    offset = program.objective().constant();
  }

  /** Takes a candidate that is feasible and better. Its integers must all be fixed. */
  public void offer(Candidate candidate) {
    if (candidate.isFeasible() && candidate.beats(design)) {
      design = candidate;
      tell();
    }
  }

  public void prove(double value) {
    bound = Math.max(bound, value);
  }

  public @Nullable Candidate design() {
    return design;
  }

  public boolean hasDesign() {
    return design != null;
  }

  public double loss() {
    return design == null ? Double.POSITIVE_INFINITY : design.point().objective();
  }

  /** A bound that the design refutes does not count. */
  public double bound() {
    double loss = loss();
    return bound > loss + Tolerances.AGREEMENT * Math.max(1, Math.abs(loss))
        ? Double.NEGATIVE_INFINITY
        : Math.min(bound, loss);
  }

  public boolean isProved() {
    return Gap.closed(loss(), bound(), request.gap(), offset);
  }

  double gap() {
    return request.gap();
  }

  private void tell() {
    Request.Listener listener = request.listener();
    if (listener != null) {
      listener.progress(loss(), bound());
    }
  }
}
