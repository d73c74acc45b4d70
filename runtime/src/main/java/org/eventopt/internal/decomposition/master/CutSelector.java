package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.program.Row;

/**
 * Chooses which known cuts become active, so that the masters hold them. It takes those that refute
 * a violator, deepest first. Any subset of valid cuts leaves a master a relaxation, so the choice
 * affects only speed.
 */
public final class CutSelector implements AutoCloseable {
  /** So many samples activate their cuts in a round, beyond those that may fail. */
  private static final int EXTRA_SAMPLES = 20;

  /** So many cuts are shared by LP in a round. */
  private static final int SHARED_CUTS = 3;

  /** The cut on the objective is scaled down to this, or its M could be too large for a master. */
  private static final double LARGEST_COST = 1024;

  private final MasterContext context;
  private final CutSharing sharing;

  public CutSelector(MasterContext context) {
    this.context = context;
    this.sharing = new CutSharing(context);
  }

  /** Fills an empty pool with the cuts that need no design to be found, and counts them. */
  public int seed() {
    CutPool pool = context.pool();
    List<Scenario> scenarios = context.scenarios();
    if (!pool.open(scenarios.size())) {
      return pool.seeds();
    }
    RecourseStructure structure = scenarios.get(0).structure();
    List<Cut> cuts = new ArrayList<>();
    if (!context.areFew(structure.members())) {
      // A row without recourse is its own cut.
      for (int r = 0; r < structure.rows().length; r++) {
        if (Arrays.stream(structure.rows()[r].variables())
            .allMatch(v -> v < structure.designSize())) {
          double[] multipliers = new double[structure.rows().length];
          multipliers[r] = 1;
          cuts.add(
              Objects.requireNonNull(
                  DualCut.of(
                      structure, context.separator().guardTree(structure), multipliers, false)));
        }
      }
    } else if (context.problem().eventCount() == 1
        && !context.problem().data().hasSampledObjective()) {
      int[] design = IntStream.range(0, structure.designSize()).toArray();
      double[] costs = Arrays.stream(design).mapToDouble(context.design()::cost).toArray();
      double unit = Math.max(1, Arrays.stream(costs).map(Math::abs).max().orElse(0) / LARGEST_COST);
      Arrays.setAll(costs, j -> costs[j] / unit);
      cuts.add(sharing.rankSamples(Row.linear(design, costs, 0, 0), 1));
    }
    for (Cut cut : cuts) {
      pool.addSeed(cut, Double.isFinite(context.floor(cut)));
    }
    context.counters().addCuts(cuts.size());
    return pool.seeds();
  }

  /** Activates the cuts of some violators, and says whether the master has changed. */
  public boolean admitSamples(List<FeasibilityCheck.Violator> violators, double[] design) {
    Problem problem = context.problem();
    return admit(
        violators,
        design,
        EXTRA_SAMPLES + (problem.eventCount() == 0 ? 0 : (int) problem.riskBudget(0)));
  }

  /** Activates the cuts of all violators, and says whether the master has gained a cut. */
  public boolean admitCuts(List<FeasibilityCheck.Violator> violators, double[] design) {
    int before = context.pool().active().size();
    admit(violators, design, violators.size());
    return context.pool().active().size() > before;
  }

  @Override
  public void close() {
    sharing.close();
  }

  private boolean admit(List<FeasibilityCheck.Violator> violators, double[] design, int room) {
    CutPool pool = context.pool();
    List<Cut> shared = new ArrayList<>();
    int admitted = 0;
    for (int i = 0; i < violators.size() && admitted < room; i++) {
      SearchAborted.ifPassed(context.deadline());
      Scenario scenario = violators.get(i).scenario();
      boolean changed = false;
      for (Cut cut : violators.get(i).refutation()) {
        if (!sharing.suits(cut) || pool.active().contains(cut)) {
          changed |= pool.activate(cut, scenario);
        } else if (shared.size() < SHARED_CUTS
            && shared.stream().noneMatch(wide -> wide.isMissed(scenario, design))) {
          Cut wide = sharing.share(cut, violators);
          shared.add(wide);
          pool.replace(cut, wide);
          changed |= pool.activate(wide, scenario);
        }
      }
      admitted += changed ? 1 : 0;
    }
    return admitted > 0;
  }
}
