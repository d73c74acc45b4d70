package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;

/**
 * Finds a first design for one event by discarding samples (Campi and Garatti 2011). It starts from
 * the LP in which every sample meets every known cut. The duals say which sample costs most; that
 * one takes a waiver if it has one to spare, and otherwise fails. This repeats until the risk
 * budget is spent. If the samples reject the design, it starts again with their new cuts.
 *
 * <p>It only proposes designs, each of which counts once the samples have accepted it.
 */
public final class Discarding {
  private static final int EVENT = 1;

  /** A cut's slope is judged from so many of its next samples. */
  private static final int LOOK_AHEAD = 8;

  /** Each sample takes an LP, so larger risk budgets are left to the tangents. */
  private static final int MOST_FAILURES = 1000;

  private final MasterContext context;
  private final List<Cut> cuts;
  private final BitSet[] off;

  /** For each cut, its samples from the largest right-hand side down. */
  private final List<int[]> orders = new ArrayList<>();

  /** For each cut, the place in its order of the first sample that still needs it. */
  private final int[] tops;

  private double budget;

  private Discarding(MasterContext context) {
    this.context = context;
    cuts = List.copyOf(context.pool().known());
    cuts.forEach(cut -> orders.add(Ranking.descending(cut.rhsValues())));
    tops = new int[cuts.size()];
    off = Failures.none(context.scenarios().size());
    budget = context.problem().riskBudget(0);
    for (Scenario scenario : context.scenarios()) {
      if (context.separator().guardTree(scenario.structure()).impossible().get(EVENT)) {
        fail(scenario);
      }
    }
  }

  /** With recourse, each round of cuts would take an LP for every sample. */
  public static boolean suits(MasterContext context) {
    return context.problem().eventCount() == 1
        && !context.problem().data().hasSampledObjective()
        && context.problem().riskBudget(0) <= MOST_FAILURES
        && context.problem().data().recourseSize() == 0
        && context.design().isLinear();
  }

  /** Offers a design, if it finds one in so many seconds. */
  public static void run(MasterContext context, Incumbent incumbent, double seconds) {
    Deadline turn = context.deadline().within(seconds);
    boolean relaxed = true;
    boolean hasIntegers = context.design().integerCount() > 0;
    while (!turn.passed() && !incumbent.isProved()) {
      Discarding discarding = new Discarding(context);
      Outcome point = discarding.discard(turn);
      if (point.hasPoint() && !relaxed) {
        point = new FixedAssignmentHeuristic(context, discarding.off).solve(turn);
      }
      if (!point.hasPoint()) {
        return;
      }
      double[] design = context.designAt(point);
      Assignment accepted =
          new FeasibilityCheck(context, design, k -> (BitSet) discarding.off[k].clone()).accepted();
      if (accepted != null && !(relaxed && hasIntegers)) {
        incumbent.offer(accepted, point.objective());
        GreedyHeuristic.improve(context, incumbent, design, turn);
        return;
      }
      if (accepted == null && context.pool().known().size() == discarding.cuts.size()) {
        return;
      }
      relaxed &= accepted == null;
    }
  }

  /** The relaxed design once no sample can be discarded, or the turn is over. */
  private Outcome discard(Deadline turn) {
    Program program = context.design().relaxed();
    int first = program.rows().size();
    double[] levels = new double[cuts.size()];
    for (int c = 0; c < levels.length; c++) {
      levels[c] = level(c);
      if (levels[c] == Double.POSITIVE_INFINITY) {
        return Outcome.empty(Status.NO_SOLUTION, Double.NEGATIVE_INFINITY, 0);
      }
      program.addRow(
          cuts.get(c).direction().withSides(levels[c], Double.POSITIVE_INFINITY), Label.of("cut"));
    }
    try (Lp lp = context.backend().lp(program)) {
      while (true) {
        SearchAborted.ifPassed(context.deadline());
        Status status = lp.solve(context.deadline());
        boolean priced = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        // While the cuts conflict, the ray says which of them do.
        if (turn.passed()
            || !priced
            || !discardOne(status == Status.OPTIMAL ? lp.duals() : lp.ray(), first)) {
          return status == Status.OPTIMAL
              ? new Outcome(Status.FEASIBLE, lp.values(), lp.objective(), lp.objective(), 0)
              : Outcome.empty(Status.NO_SOLUTION, Double.NEGATIVE_INFINITY, 0);
        }
        for (int c = 0; c < levels.length; c++) {
          double level = level(c);
          if (level != levels[c]) {
            levels[c] = level;
            lp.setSides(first + c, level, Double.POSITIVE_INFINITY);
          }
        }
      }
    }
  }

  /** Switches off the guard that promises most, and says whether there was one. */
  private boolean discardOne(double[] prices, int first) {
    double[] gains = new double[off.length];
    Scenario best = null;
    Scenario waiving = null;
    int waived = -1;
    double waiverGain = 0;
    for (int c = 0; c < cuts.size(); c++) {
      int top = prices[first + c] > 0 ? top(c) : -1;
      if (top < 0 || cuts.get(c).events() == 0) {
        continue;
      }
      Scenario scenario = cuts.get(c).scenarios().get(top);
      double gain = prices[first + c] * slope(c);
      int waiver = waiver(cuts.get(c), scenario);
      if (waiver >= 0 && gain > waiverGain) {
        waiverGain = gain;
        waiving = scenario;
        waived = waiver;
      }
      double weight = context.problem().weight(scenario.index());
      gains[scenario.index()] += weight > 0 ? gain / weight : Double.POSITIVE_INFINITY;
      if (weight <= budget && (best == null || gains[scenario.index()] > gains[best.index()])) {
        best = scenario;
      }
    }
    if (waiving != null) {
      off[waiving.index()].set(waived);
    } else if (best != null) {
      fail(best);
    }
    return waiving != null || best != null;
  }

  private void fail(Scenario scenario) {
    off[scenario.index()].set(EVENT);
    budget -= context.problem().weight(scenario.index());
  }

  /** The option whose waiver lifts the cut most, of those that the sample can spare; or -1. */
  private int waiver(Cut cut, Scenario scenario) {
    GuardTree guardTree = context.separator().guardTree(scenario.structure());
    BitSet its = off[scenario.index()];
    int best = -1;
    double most = 0;
    for (int i = cut.events(); i < cut.guards().length; i++) {
      int guard = cut.guards()[i];
      int count = guardTree.countOf(guard);
      if (guardTree.isOn(guard, its)
          && cut.bigM(i, scenario) > most
          && its.stream().filter(g -> guardTree.countOf(g) == count).count()
              < guardTree.spare()[count]) {
        most = cut.bigM(i, scenario);
        best = guard;
      }
    }
    return best;
  }

  /** What the cut's sample at this place needs of it, under the guards that are off. */
  private double need(int c, int place) {
    Cut cut = cuts.get(c);
    Scenario scenario = cut.scenarios().get(place);
    double lift = cut.bigMSum(off[scenario.index()], scenario);
    return lift == Double.POSITIVE_INFINITY ? -lift : cut.rhsValues()[place] - lift;
  }

  /** The place of the sample that needs most of the cut, or -1 if the bounds serve all. */
  private int top(int c) {
    int[] order = orders.get(c);
    double[] rhsValues = cuts.get(c).rhsValues();
    double most = context.least(cuts.get(c));
    while (tops[c] < order.length && need(c, order[tops[c]]) <= most) {
      tops[c]++;
    }
    int top = -1;
    for (int rank = tops[c]; rank < order.length && rhsValues[order[rank]] > most; rank++) {
      double need = need(c, order[rank]);
      top = need > most ? order[rank] : top;
      most = Math.max(most, need);
    }
    return top;
  }

  private double level(int c) {
    int top = top(c);
    return top < 0 ? Double.NEGATIVE_INFINITY : need(c, top);
  }

  /** By how much the cut's level falls for each sample, at best; 1 if it has no other sample. */
  private double slope(int c) {
    int[] order = orders.get(c);
    double level = level(c);
    double slope = 0;
    int passed = 0;
    for (int rank = tops[c]; rank < order.length && (passed < LOOK_AHEAD || slope == 0); rank++) {
      double rhs = cuts.get(c).rhsValues()[order[rank]];
      if (rhs > Double.NEGATIVE_INFINITY && need(c, order[rank]) == rhs) {
        slope = Math.max(slope, (level - rhs) / Math.max(1, passed++));
      }
    }
    return slope > 0 ? slope : 1;
  }
}
