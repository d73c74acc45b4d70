package org.eventopt.internal.decomposition.master.spatial;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.GreedyHeuristic;
import org.eventopt.internal.decomposition.master.HeuristicTurns;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The root relaxation for a large risk budget, where nothing can be waived. For any slopes π >= 0,
 * the {@link Knapsack} with π as its prices gives a number L such that every design that meets the
 * problem has
 *
 * <pre>
 * sum of π_c (a_c z - floor_c) >= L
 * </pre>
 *
 * <p>This writes such rows into an LP over the design, whose optimum is then a bound. With many
 * samples, the activities at which few enough fail form a nearly convex set, and its slope at a
 * design is the density of the thresholds near each activity. With those densities as π, the row
 * nearly touches the set. A few dozen rows bound the loss about as well as the mixing form's LP,
 * which has a column for every failing sample, and their optimum is a good start for {@link
 * GreedyHeuristic}.
 */
public final class TangentRelaxation {
  private static final int ROUNDS = 60;

  /** The bound has stalled when so many rounds raise it by less than this share. */
  private static final int PATIENCE = 5;

  private static final double STALL = 2e-4;

  private TangentRelaxation() {}

  /**
   * Raises the bound and proposes designs, again for as long as those bring new cuts and no other
   * relaxation does better.
   */
  public static void run(
      MasterContext context,
      Incumbent incumbent,
      CutSelector selector,
      BooleanSupplier isOvertaken) {
    HeuristicTurns turns = new HeuristicTurns(context.deadline(), 1);
    while (!incumbent.isProved() && !isOvertaken.getAsBoolean()) {
      double[] design = relax(context, incumbent);
      if (design != null) {
        turns.offer(() -> GreedyHeuristic.improve(context, incumbent, design));
      }
      if (design == null || incumbent.isProved()) {
        return;
      }
      context.counters().addIterations(1);
      FeasibilityCheck check = new FeasibilityCheck(context, design, k -> new BitSet());
      if (!selector.admitCuts(check.violators(), design)) {
        GreedyHeuristic.improve(context, incumbent, design);
        context.counters().noteRootBound(incumbent.bound());
        return;
      }
    }
  }

  private static double @Nullable [] relax(MasterContext context, Incumbent incumbent) {
    List<Cut> cuts = List.copyOf(context.pool().active());
    // What a sample can waive in several ways counts under no cut, so the rows would be weak.
    WaiverPatterns patterns =
        cuts.stream().allMatch(Cut::isPlain) ? WaiverPatterns.of(context, cuts) : null;
    if (patterns == null || !Arrays.stream(patterns.floors).allMatch(Double::isFinite)) {
      return null;
    }
    Box box = new Box();
    box.update(patterns, context.problem().riskBudget(0));
    NodePropagator propagator = new NodePropagator(patterns, context.deadline());
    double[] bounds = new double[ROUNDS];
    try (BoxLp lp = new BoxLp(context)) {
      lp.extend(cuts);
      for (int round = 0; ; round++) {
        SearchAborted.ifPassed(context.deadline());
        Outcome point = lp.relax(box.lower(), box.upper());
        if (!point.hasPoint()) {
          return null;
        }
        bounds[round] = point.objective();
        incumbent.prove(point.objective());
        boolean stalled =
            round >= PATIENCE
                && bounds[round] - bounds[round - PATIENCE] <= STALL * Math.abs(bounds[round]);
        if (stalled || round == ROUNDS - 1) {
          return context.designAt(point);
        }
        double[] activities = lp.activities(point.values());
        for (int c = 0; c < activities.length; c++) {
          box.expect(c, activities[c]);
        }
        double[] slopes = propagator.slopes(box);
        double least = propagator.leastSum(box, slopes);
        Term sum = Term.ZERO;
        for (int c = 0; c < slopes.length; c++) {
          sum = sum.plus(slopes[c], cuts.get(c).direction().body().minus(box.lower()[c]));
        }
        lp.restrict(Row.atLeast(sum, least));
      }
    }
  }
}
