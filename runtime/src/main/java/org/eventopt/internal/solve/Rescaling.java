package org.eventopt.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Solves again under another scaling where an attempt shows that its own did not suit the answer.
 * The first scaling comes from the model's numbers alone, and cannot know where the optimum lies.
 */
final class Rescaling {
  private static final String STAGE = "rescaling";
  private static final String SMALL = "the objective is small for its unit";
  private static final int MOST_ATTEMPTS = 4;
  private static final double LEAST_SECONDS = 2;

  /** A loss of fewer units than this is not far above the solver's tolerances. */
  private static final double SMALL_LOSS = 0x1p-6;

  /** Solves under one scaling, and checks the design under another. */
  interface Solving {
    Attempt attempt(Scaling scaling, Scaling ofCheck, Deadline until);
  }

  private record Step(Scaling scaling, Scaling ofCheck, String reason) {}

  private final Scaler scaler;
  private final double gap;
  private final boolean local;
  private final Deadline deadline;
  private final StageLog stages;

  /** A local search leaves the gap open as a rule, so that says nothing against its scaling. */
  Rescaling(Scaler scaler, double gap, boolean local, Deadline deadline, StageLog stages) {
    this.local = local;
    this.scaler = scaler;
    this.gap = gap;
    this.deadline = deadline;
    this.stages = stages;
  }

  /** The attempt that deserves most trust: the first, or one of those that it leads to. */
  Attempt improve(Attempt first, Solving solving) {
    List<Scaling> tried = new ArrayList<>(List.of(first.scaling()));
    // A second opinion on a proof may not take much longer than the proof did.
    double patience = Math.max(LEAST_SECONDS, 4 * deadline.elapsedSeconds());
    Attempt kept = first;
    Attempt latest = first;
    while (tried.size() < MOST_ATTEMPTS && !deadline.passed()) {
      Step step =
          steps(latest, tried.size() == 1).stream()
              .filter(s -> tried.stream().noneMatch(s.scaling()::sameAs))
              .findFirst()
              .orElse(null);
      if (step == null) {
        break;
      }
      stages.add(STAGE, End.HANDED_OVER, step.reason());
      tried.add(step.scaling());
      boolean settled =
          kept.fault() == null
              && kept.answer().isProved()
              && (kept.verified() == null || kept.isSound());
      latest =
          solving.attempt(
              step.scaling(), step.ofCheck(), settled ? deadline.within(patience) : deadline);
      if (latest.replaces(kept)) {
        kept = latest;
      } else if (latest.answer().status() == Status.UNBOUNDED && kept.verified() != null) {
        // Neither scaling can be trusted over the other, so only the design stands.
        stages.add(STAGE, End.FAILED, "in other units the objective has no bound");
        return kept.withoutBound();
      }
    }
    return kept;
  }

  /** What speaks against the attempt's scaling, each with its remedy. Larger units never check. */
  private List<Step> steps(Attempt attempt, boolean isFirst) {
    Scaling scaling = attempt.scaling();
    Assignment point = attempt.answer().assignment();
    if (point == null) {
      return isFirst && attempt.answer().status() != Status.UNBOUNDED
          ? List.of(
              new Step(
                  scaler.widenedToLimits(scaling),
                  scaling,
                  "no design was found, and the limits allow far larger values"))
          : List.of();
    }
    List<Step> steps = new ArrayList<>();
    if (isFirst && (!local || attempt.verified() == null || attempt.answer().isProved())) {
      steps.add(
          new Step(
              scaler.widenedTo(scaling, point),
              scaling,
              "the design is far larger than the model's numbers suggested"));
    }
    String doubt = doubt(attempt, isFirst);
    if (doubt != null) {
      Scaling closer =
          scaler.zoomedTo(
              scaling, point, attempt.loss(), scaler.isLinear() && isSmall(attempt, isFirst));
      steps.add(new Step(closer, closer, doubt));
    }
    return steps;
  }

  /** Why the attempt needs a closer look, or null. */
  private @Nullable String doubt(Attempt attempt, boolean isFirst) {
    VerifiedSolution verified = attempt.verified();
    if (verified == null) {
      return "the design did not pass the check";
    } else if (verified.forgiven() != null) {
      return verified.forgiven() + " relies on the tolerance of a large unit";
    } else if (local && !attempt.answer().isProved()) {
      return isFirst && attempt.scaling().lossUnit() > 1 && isSmall(attempt, true) ? SMALL : null;
    } else if (!attempt.isWithin(gap)) {
      return "the gap stayed open";
    } else if (scaler.cancels(attempt.scaling(), attempt.loss())) {
      return "the objective is a small difference of large numbers";
    }
    boolean needsFloor =
        attempt.scaling().lossUnit() > 1
            && verified.loss() - attempt.answer().bound()
                > Math.max(gap, Tolerances.LEAST_GAP) * Math.abs(verified.loss());
    return needsFloor || isSmall(attempt, isFirst) ? SMALL : null;
  }

  /**
   * Whether the loss is near the tolerances. Zero counts only where a unit of ours may hide more.
   */
  private boolean isSmall(Attempt attempt, boolean isFirst) {
    Scaling scaling = attempt.scaling();
    double size = Math.abs(attempt.loss()) / scaling.lossUnit();
    boolean nonzero = scaler.isLinear() && size > Tolerances.DUAL_NOISE;
    return size < SMALL_LOSS
        && scaler.hasObjective()
        && (nonzero || scaling.lossUnit() > 1 || (isFirst && !scaling.isIdentity()));
  }
}
