package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.Tail;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.WaiverSearch;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a design near a given one. Each event fails the samples that miss its known cuts most,
 * each sample takes the waivers that help it most, and the proposal is the cheapest design that
 * meets the cuts under those choices.
 */
public final class GreedyHeuristic {
  private static final int STEPS = 6;

  /** Proposals that are still rejected after so long are mended instead. */
  private static final double PATIENCE_SECONDS = 0.5;

  private final MasterContext context;

  private final BitSet[] off;

  GreedyHeuristic(MasterContext context, double[] design) {
    this.context = context;
    int count = context.scenarios().size();
    double[][] depths = new double[context.problem().eventCount()][count];
    Arrays.stream(depths).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    List<List<WaiverSearch.Miss>> waivable = new ArrayList<>(Collections.nCopies(count, List.of()));
    for (Cut cut : context.pool().known()) {
      SearchAborted.ifPassed(context.deadline());
      double activity = cut.direction().linearValue(design);
      double least = context.quickFloor(cut);
      Tail tail = cut.above(least);
      double[] rhsValues = tail.rhsValues();
      for (int i = 0; i < rhsValues.length; i++) {
        if (rhsValues[i] > least) {
          int k = tail.scenarios().get(i).index();
          if (cut.guards().length == cut.events()) {
            deepen(depths, cut, k, rhsValues[i] - activity);
          } else {
            waivable.set(k, waivable.get(k).isEmpty() ? new ArrayList<>() : waivable.get(k));
            waivable.get(k).add(new WaiverSearch.Miss(cut, rhsValues[i] - activity));
          }
        }
      }
    }
    off = new BitSet[count];
    for (Scenario scenario : context.scenarios()) {
      SearchAborted.ifPassed(context.deadline());
      int k = scenario.index();
      GuardTree guardTree = context.separator().guardTree(scenario.structure());
      off[k] = new BitSet(0);
      double[] left = waive(scenario, guardTree, waivable.get(k), off[k]);
      for (int m = 0; m < left.length; m++) {
        deepen(depths, waivable.get(k).get(m).cut(), k, left[m]);
      }
      for (int e = 0; e < depths.length; e++) {
        depths[e][k] = guardTree.impossible().get(e + 1) ? Double.POSITIVE_INFINITY : depths[e][k];
      }
    }
    for (int e = 0; e < depths.length; e++) {
      Failures.spend(context.problem(), e, depths[e], off);
    }
  }

  /** Follows the proposals from a design for as long as they get cheaper. */
  public static void improve(MasterContext context, Incumbent incumbent, double[] from) {
    improve(context, incumbent, from, context.deadline());
  }

  static void improve(MasterContext context, Incumbent incumbent, double[] from, Deadline turn) {
    if (context.hasRecourseCost()) {
      FixedAssignmentHeuristic.settle(
          context, incumbent, new GreedyHeuristic(context, from).off, incumbent::cutoff);
      return;
    }
    Deadline patience = turn.within(PATIENCE_SECONDS);
    double[] design = from;
    for (int step = 0; step < STEPS && !incumbent.isProved(); step++) {
      GreedyHeuristic greedy = new GreedyHeuristic(context, design);
      Outcome cheapest = new FixedAssignmentHeuristic(context, greedy.off).solve(turn);
      if (!cheapest.hasPoint() || cheapest.objective() >= incumbent.loss() - Tolerances.SIMPLEX) {
        return;
      }
      design = context.designAt(cheapest);
      Assignment accepted = greedy.check(design);
      if (accepted != null) {
        incumbent.offer(accepted, cheapest.objective());
      } else if ((step == STEPS - 1 || patience.passed()) && Expansion.suits(context)) {
        Expansion.run(context, incumbent, design, turn);
        return;
      }
    }
  }

  /** For each sample, the guards that it switches off. */
  BitSet[] off() {
    return off;
  }

  /** The design with its recourse, if the samples accept it. */
  @Nullable Assignment check(double[] design) {
    return new FeasibilityCheck(context, design, k -> (BitSet) off[k].clone()).accepted();
  }

  private static void deepen(double[][] depths, Cut cut, int sample, double miss) {
    for (int i = 0; i < cut.events(); i++) {
      double[] row = depths[cut.guards()[i] - 1];
      row[sample] = Math.max(row[sample], miss);
    }
  }

  /**
   * Waives against the cut that is missed most, while it can; returns what is left of each miss.
   */
  private static double[] waive(
      Scenario scenario, GuardTree guardTree, List<WaiverSearch.Miss> misses, BitSet off) {
    if (misses.isEmpty()) {
      return new double[0];
    }
    int[] spare = guardTree.spare().clone();
    double[] left = misses.stream().mapToDouble(WaiverSearch.Miss::amount).toArray();
    while (true) {
      Cut cut = misses.get(worst(left)).cut();
      int best = -1;
      double[] after = left;
      for (int i = cut.events(); i < cut.guards().length; i++) {
        int guard = cut.guards()[i];
        if (spare[guardTree.countOf(guard)] > 0 && guardTree.isOn(guard, off)) {
          double[] tried = left.clone();
          for (int m = 0; m < tried.length; m++) {
            Cut other = misses.get(m).cut();
            int place = Arrays.binarySearch(other.guards(), guard);
            tried[m] -= place < 0 ? 0 : other.bigM(place, scenario);
          }
          if (best < 0 || tried[worst(tried)] < after[worst(after)]) {
            best = guard;
            after = tried;
          }
        }
      }
      if (best < 0) {
        return left;
      }
      off.set(best);
      spare[guardTree.countOf(best)]--;
      left = after;
    }
  }

  private static int worst(double[] misses) {
    int worst = 0;
    for (int m = 1; m < misses.length; m++) {
      worst = misses[m] > misses[worst] ? m : worst;
    }
    return worst;
  }
}
