package org.eventopt.internal.decomposition.master.mip;

import java.util.Arrays;
import java.util.BitSet;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.FixedAssignmentHeuristic;
import org.eventopt.internal.decomposition.master.GreedyHeuristic;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.master.OptimalityCuts;
import org.eventopt.internal.model.Assignment;
import org.jspecify.annotations.Nullable;

/** Tries the master's points on the samples, which either accept them or give cuts. */
final class Candidates {
  private final MasterContext context;
  private final Incumbent incumbent;
  private final CutSelector selector;
  final boolean hasCost;
  final boolean costHasGuards;

  /** The last design that the samples did not accept, until it has been mended. */
  private double @Nullable [] rejected;

  Candidates(MasterContext context, Incumbent incumbent, CutSelector selector) {
    this.context = context;
    this.incumbent = incumbent;
    this.selector = selector;
    hasCost = context.hasRecourseCost();
    costHasGuards = hasCost && context.costGroups().isEmpty();
  }

  /**
   * Says whether the master has gained a cut.
   *
   * @param isDesign whether the point's design may become the incumbent
   */
  boolean test(MipMaster master, Outcome outcome, boolean isDesign, boolean relaxed) {
    return hasCost
        ? evaluate(master, outcome, isDesign, relaxed)
        : check(master, outcome, isDesign);
  }

  /** Seeks a design near the last one that was rejected, and says whether there was one. */
  boolean mend() {
    double[] from = rejected;
    rejected = null;
    if (from != null) {
      GreedyHeuristic.improve(context, incumbent, from);
    }
    return from != null;
  }

  void forgetRejected() {
    rejected = null;
  }

  private boolean evaluate(MipMaster master, Outcome outcome, boolean isDesign, boolean relaxed) {
    BitSet[] off = new BitSet[context.scenarios().size()];
    Arrays.setAll(off, k -> master.off(outcome.values(), k));
    double[] design = context.designAt(outcome);
    OptimalityCuts optimalityCuts = new OptimalityCuts(context, design, k -> off[k]);
    boolean progress = optimalityCuts.addToPool(k -> master.cost(outcome.values(), k));
    if (isDesign) {
      optimalityCuts.offerTo(incumbent);
    }
    if (relaxed || !isDesign) {
      rejected = costHasGuards ? design : null;
    } else if (progress && costHasGuards) {
      FixedAssignmentHeuristic.settle(context, incumbent, off, incumbent::cutoff);
    }
    return progress;
  }

  private boolean check(MipMaster master, Outcome outcome, boolean isDesign) {
    double[] design = context.designAt(outcome);
    FeasibilityCheck check =
        new FeasibilityCheck(context, design, k -> master.off(outcome.values(), k));
    Assignment accepted = check.accepted();
    if (isDesign && accepted != null) {
      incumbent.offer(accepted, outcome.objective());
      return false;
    }
    rejected = design;
    return selector.admitSamples(check.violators(), design);
  }
}
