package org.eventopt.internal.solve;

import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.decomposition.Decomposition;
import org.eventopt.internal.decomposition.FrontierCache;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.points.PointSamples;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.scaling.SharedFloors;
import org.jspecify.annotations.Nullable;

/** A model under one scaling, with what the decomposition learns of it along one frontier. */
public final class Workspace implements AutoCloseable {
  /** What the frontiers on one set of samples share. */
  public record Shared(
      Scaler scaler, Scaling scaling, SharedFloors floors, Data scaled, FrontierCache cache) {
    /** Under the first scaling of the problem. */
    public static Shared of(Problem problem) {
      Scaler scaler = new Scaler(problem);
      return of(problem.data(), scaler, scaler.first());
    }

    public static Shared of(Data data, Scaler scaler, Scaling scaling) {
      SharedFloors floors = scaling.sharedFloors(scaling.scale(data));
      Data scaled = floors.lifted();
      return new Shared(scaler, scaling, floors, scaled, new FrontierCache(scaled));
    }
  }

  private final Shared shared;
  private final Decomposition decomposition;
  private @Nullable VerifiedSolution latest;
  private @Nullable WarmStart warmStart;
  private @Nullable Pointwise pointwise;
  private boolean hasTriedPoints;

  /** The scaled model with its points as samples, and what the decomposition learns of that. */
  record Pointwise(PointSamples samples, Decomposition decomposition) {}

  public Workspace(Shared shared) {
    this.shared = shared;
    decomposition = new Decomposition(shared.cache());
  }

  Scaler scaler() {
    return shared.scaler();
  }

  Scaling scaling() {
    return shared.scaling();
  }

  SharedFloors floors() {
    return shared.floors();
  }

  Decomposition decomposition() {
    return decomposition;
  }

  /** Null if the problem's points cannot stand as samples. */
  @Nullable Pointwise pointwise(Problem problem) {
    if (!hasTriedPoints) {
      hasTriedPoints = true;
      PointSamples samples = PointSamples.of(scale(problem));
      pointwise =
          samples == null
              ? null
              : new Pointwise(samples, new Decomposition(new FrontierCache(samples.data())));
    }
    return pointwise;
  }

  /** The one start that all points of the frontier have. */
  WarmStart warmStart(Start.Named start, Backend backend, int threads) {
    warmStart =
        warmStart != null
            ? warmStart
            : new WarmStart(start, scaling(), scaler().isLinear(), backend, threads);
    return warmStart;
  }

  /** The design that has passed the check last. */
  @Nullable VerifiedSolution latest() {
    return latest;
  }

  /** A problem on these samples, in scaled units. */
  Problem scale(Problem problem) {
    return problem.with(shared.scaled());
  }

  /** Checks an assignment, in the user's units, and throws if it does not satisfy the problem. */
  VerifiedSolution check(Problem problem, Scaling scaling, Assignment assignment, int threads) {
    latest =
        latest == null
            ? new VerifiedSolution(problem, scaling, assignment, scaler().isLinear(), threads)
            : latest.next(problem, scaling, assignment);
    return latest;
  }

  @Override
  public void close() {
    decomposition.close();
    if (pointwise != null) {
      pointwise.decomposition().close();
    }
  }
}
