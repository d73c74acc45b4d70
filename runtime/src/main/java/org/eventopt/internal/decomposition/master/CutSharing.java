package org.eventopt.internal.decomposition.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.SharedCut;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.SampleLp;
import org.eventopt.internal.decomposition.subproblem.SampleLps;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

/**
 * Gives a cut a right-hand side in other samples than its own, where samples have coefficients of
 * their own and so cannot share multipliers. For sample k it minimises {@code a z} over the
 * design's linear rows, and the sample's rows that no waiver can lift. That LP relaxes "the event
 * holds in sample k", so its optimum is a valid b_k for a {@link SharedCut}.
 *
 * <p>Only the largest b_k matter, so only the samples that are likely to have them are asked. The
 * others get negative infinity, which says nothing.
 */
final class CutSharing implements AutoCloseable {
  private final MasterContext context;
  private final SampleLps lps;

  CutSharing(MasterContext context) {
    this.context = context;
    this.lps = new SampleLps(context.backend(), context.design());
  }

  /** Whether a cut would gain from being shared this way. */
  boolean suits(Cut cut) {
    return cut.isPlain() && cut.events() == 1 && context.areFew(cut.scenarios());
  }

  /**
   * Orders the samples by what the cheapest design costs at which each holds alone, and returns
   * that as a cut on the objective.
   */
  SharedCut rankSamples(Row objective, int event) {
    double[] rhsValues =
        context.scenarios().stream().mapToDouble(s -> least(objective, event, s)).toArray();
    context.pool().orderBy(rhsValues);
    return new SharedCut(objective, event, context.scenarios(), rhsValues);
  }

  SharedCut share(Cut cut, List<FeasibilityCheck.Violator> violators) {
    List<Scenario> scenarios = context.scenarios();
    int event = cut.guards()[0];
    int enough = 3 * (int) context.problem().riskBudget(event - 1) + 20;
    BitSet asked = new BitSet();
    for (int rank = 0; rank < Math.min(enough, scenarios.size()); rank++) {
      asked.set(context.pool().sampleAt(rank));
    }
    violators.stream().limit(enough).forEach(violator -> asked.set(violator.scenario().index()));
    double[] rhsValues = new double[scenarios.size()];
    Arrays.setAll(
        rhsValues,
        k ->
            asked.get(k)
                ? least(cut.direction(), event, scenarios.get(k))
                : Double.NEGATIVE_INFINITY);
    for (Scenario scenario : cut.scenarios()) {
      rhsValues[scenario.index()] = Math.max(rhsValues[scenario.index()], cut.rhs(scenario));
    }
    return new SharedCut(cut.direction(), event, scenarios, rhsValues);
  }

  private double least(Row direction, int event, Scenario scenario) {
    RecourseStructure structure = scenario.structure();
    GuardTree guardTree = context.separator().guardTree(structure);
    double[] lower = new double[structure.rows().length];
    double[] upper = new double[lower.length];
    for (int r = 0; r < lower.length; r++) {
      int guard = guardTree.guardOfRow()[r];
      boolean on = guard == RecourseStructure.ROOT || guard == event;
      upper[r] = on ? scenario.side(r) : Double.POSITIVE_INFINITY;
      lower[r] = structure.isEquation(r) ? upper[r] : Double.NEGATIVE_INFINITY;
    }
    SampleLp lp = lps.of(structure);
    return switch (lp.least(direction, lower, upper, context.deadline())) {
      // The LP's optimum is a bound only up to its tolerance.
      case OPTIMAL -> lp.objective() - Tolerances.SIMPLEX * Math.abs(lp.objective());
      case INFEASIBLE -> Double.POSITIVE_INFINITY;
      case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      default -> throw new SearchAborted("a sample's LP was stopped");
    };
  }

  @Override
  public void close() {
    lps.close();
  }
}
