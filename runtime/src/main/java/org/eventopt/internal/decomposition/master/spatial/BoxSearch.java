package org.eventopt.internal.decomposition.master.spatial;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.master.UnboundednessProof;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * Solves the master for one event by branch and bound, without any binary. Whether a sample meets
 * the active cuts depends on the design only through their activities {@code a z}, and there are
 * few cuts. So the search branches on those: one split decides many samples and all their waivers
 * at once, and each node's LP holds the design alone.
 *
 * <p>A {@link Box} ends when its bound reaches the cutoff, or when its LP's optimum passes the
 * {@link FeasibilityCheck}. If the active cuts reject that optimum, the box is split at a
 * threshold. If only the samples reject it, they give new cuts, and the box is seen again. Cuts
 * only remove designs, so what was pruned before them stays pruned. There are finitely many cuts
 * and thresholds, so the search ends.
 */
public final class BoxSearch implements AutoCloseable {
  /** While the waiting boxes take more memory than this, in ints, the search goes depth first. */
  private static final long MEMORY = 16_000_000;

  private static final int REPORT_EVERY = 256;

  private final MasterContext context;
  private final Incumbent incumbent;
  private final CutSelector selector;
  private final BoxLp corner;
  private final BoxLp expected;
  private final BoxOptimalityCuts optimalityCuts;
  private final PriorityQueue<Box> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
  private final Deque<Box> diving = new ArrayDeque<>();
  private @Nullable NodeBounder bounder;
  private long memory;

  public BoxSearch(MasterContext context, Incumbent incumbent, CutSelector selector) {
    this.context = context;
    this.incumbent = incumbent;
    this.selector = selector;
    corner = new BoxLp(context);
    expected = new BoxLp(context);
    optimalityCuts = new BoxOptimalityCuts(context, incumbent, List.of(corner, expected));
    diving.push(new Box());
  }

  /**
   * Searches until the gap is closed or so many seconds have passed, and may then be run again.
   *
   * @param isOvertaken whether another search should have its turn now
   * @return false if this search cannot settle the problem
   */
  public boolean run(double seconds, BooleanSupplier isOvertaken) {
    Deadline turn = context.deadline().within(seconds);
    if (bounder == null) {
      // At a low alpha the design alone often meets the bound, and no patterns need be listed.
      diving.element().raiseBound(corner.relax(new double[0], new double[0]).bound());
      incumbent.prove(bound());
    }
    boolean settled = isSettled();
    try {
      // The first box that cannot be settled ends the turn, since the master may do far better.
      while (isOpen()
          && settled == isSettled()
          && !incumbent.isProved()
          && !turn.passed()
          && !isOvertaken.getAsBoolean()) {
        if (diving.isEmpty()) {
          memory -= waiting.element().footprint();
          diving.push(waiting.remove());
        }
        if (!refresh() || !visit(diving.element(), Objects.requireNonNull(bounder))) {
          return false;
        }
        context.counters().addNodes(1);
        if (context.counters().nodes() % REPORT_EVERY == 0) {
          incumbent.prove(bound());
          incumbent.report();
        }
      }
      SearchAborted.ifPassed(context.deadline());
      return isOpen() || isSettled();
    } finally {
      incumbent.prove(bound());
    }
  }

  @Override
  public void close() {
    corner.close();
    expected.close();
  }

  /** Whether boxes are left, and searching them could raise the bound. */
  private boolean isOpen() {
    return !(diving.isEmpty() && waiting.isEmpty())
        && optimalityCuts.unsettled() > incumbent.bound();
  }

  private boolean isSettled() {
    return optimalityCuts.unsettled() >= incumbent.cutoff();
  }

  private double bound() {
    double bound = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
    for (Box box : diving) {
      bound = Math.min(bound, box.bound());
    }
    return Math.min(Math.min(bound, optimalityCuts.unsettled()), incumbent.cutoff());
  }

  /** Takes in the cuts that have become active. What was pruned without them stays pruned. */
  private boolean refresh() {
    if (bounder == null || bounder.patterns.floors.length < context.pool().active().size()) {
      List<Cut> cuts = List.copyOf(context.pool().active());
      WaiverPatterns patterns = WaiverPatterns.of(context, cuts);
      if (patterns == null) {
        return false;
      }
      corner.extend(cuts);
      expected.extend(cuts);
      bounder = new NodeBounder(patterns, corner, expected, context.deadline());
      context.counters().noteSize(context.design(), cuts.size());
    }
    return true;
  }

  /** Takes the box off the dive, splits it, or leaves it there to be seen again with new cuts. */
  private boolean visit(Box box, NodeBounder current) {
    box.update(current.patterns, context.problem().riskBudget(0));
    Outcome point = current.narrow(box, incumbent.cutoff());
    boolean far = point.status() == Status.FEASIBLE;
    if (far && context.hasRecourseCost()) {
      return false;
    }
    BranchingRule.Split split = point.hasPoint() ? current.split(box, point, !far) : null;
    if (far && split == null) {
      return checkFarDesign(point);
    }
    if (point.hasPoint() && split == null && !corner.isExact()) {
      point = corner.solve(box, incumbent.cutoff());
      box.raiseBound(point.bound());
      split = point.hasPoint() ? current.split(box, point, false) : null;
    }
    if (point.status() == Status.INFEASIBLE) {
      diving.pop();
      return true;
    }
    if (!far && point.status() != Status.OPTIMAL) {
      return false;
    }
    if (split == null) {
      return checkDesign(point);
    }
    context.counters().noteFirstRootBound(box.bound());
    diving.pop();
    Box above = box.split(split.cut(), split.activity());
    boolean aboveFirst = box.estimate()[split.cut()] >= split.activity();
    postpone(aboveFirst ? box : above);
    diving.push(aboveFirst ? above : box);
    return true;
  }

  private void postpone(Box box) {
    if (memory < MEMORY) {
      waiting.add(box);
      memory += box.footprint();
    } else {
      diving.push(box);
    }
  }

  /**
   * The samples either bring cuts against a point far out, or it may show that there is no bound.
   */
  private boolean checkFarDesign(Outcome point) {
    double[] design = context.designAt(point);
    FeasibilityCheck check = new FeasibilityCheck(context, design, k -> new BitSet());
    context.counters().addIterations(1);
    return check.accepted() == null
        ? selector.admitCuts(check.violators(), design)
        : UnboundednessProof.prove(context, incumbent, check::off);
  }

  /** Tries a design that the active cuts accept on the samples themselves. */
  private boolean checkDesign(Outcome point) {
    double[] design = context.designAt(point);
    FeasibilityCheck check = new FeasibilityCheck(context, design, k -> new BitSet());
    context.counters().addIterations(1);
    Assignment accepted = check.accepted();
    if (accepted == null) {
      return selector.admitCuts(check.violators(), design);
    }
    if (!context.hasRecourseCost()) {
      incumbent.offer(accepted, point.objective());
      diving.pop();
    } else if (!optimalityCuts.evaluate(diving.element(), point, check)) {
      diving.pop();
    }
    incumbent.report();
    return true;
  }
}
