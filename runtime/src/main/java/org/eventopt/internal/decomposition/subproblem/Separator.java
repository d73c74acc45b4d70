package org.eventopt.internal.decomposition.subproblem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.bunching.Bunching;
import org.eventopt.internal.decomposition.bunching.SparseBunching;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.cut.Witness;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.IntegerDisjunctions;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * Solves the subproblem of one sample at one design z, with given guards off. Over the rows that
 * are on, it minimises t subject to {@code W y <= h - B z + t} for the rows of events and options,
 * and {@code W y <= h - B z} for the root's. If t is zero, y is a recourse. Otherwise the duals, or
 * the ray if the root's rows cannot hold, give a {@link DualCut} that z violates.
 */
public final class Separator implements AutoCloseable {

  /** A recourse, or a violated cut. A sample with a cost has both: the cut is on its cost. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Finding(double @Nullable [] recourse, @Nullable DualCut cut) {}

  private final List<Integer> atleast;
  private final SampleLps lps;
  private final Backend backend;
  private final Map<RecourseStructure, GuardTree> guardTrees;
  private final List<Separator> helpers = new ArrayList<>();
  private double[] design = {};
  private Deadline deadline = Deadline.grace(0);

  private @Nullable RecourseStructure current;
  private @Nullable Bunching bunching;
  private @Nullable Bunching pricedBunching;
  private @Nullable SparseBunching sparseBunching;
  private double[] fromDesign = {};
  private double[] lower = {};
  private double[] upper = {};

  public Separator(Backend backend, List<Integer> atleast) {
    this(backend, atleast, new ConcurrentHashMap<>());
  }

  private Separator(
      Backend backend, List<Integer> atleast, Map<RecourseStructure, GuardTree> guardTrees) {
    this.backend = backend;
    this.guardTrees = guardTrees;
    this.atleast = atleast;
    this.lps = new SampleLps(backend, null);
  }

  /** One separator for each of so many threads. They keep their bases, and close with this one. */
  public Separator[] team(int threads) {
    while (helpers.size() < threads - 1) {
      helpers.add(new Separator(backend, atleast, guardTrees));
    }
    return Stream.concat(Stream.of(this), helpers.stream()).toArray(Separator[]::new);
  }

  public void moveTo(double[] newDesign, Deadline newDeadline) {
    design = newDesign;
    deadline = newDeadline;
    if (current != null) {
      measureDesign(current);
    }
  }

  double[] design() {
    return design;
  }

  Deadline deadline() {
    return deadline;
  }

  public GuardTree guardTree(RecourseStructure structure) {
    GuardTree guardTree = guardTrees.get(structure);
    return guardTree != null
        ? guardTree
        : guardTrees.computeIfAbsent(structure, unused -> new GuardTree(structure, atleast));
  }

  public void forgetStructures() {
    guardTrees.clear();
  }

  /** Whether a recourse that served at another design serves at this one. */
  public boolean stillHolds(Scenario scenario, Witness witness) {
    RecourseStructure structure = scenario.structure();
    GuardTree guardTree = select(structure);
    double[] recourse = witness.recourse();
    boolean allOn = witness.off().isEmpty();
    for (int r : guardTree.rowsWithDesign()) {
      Row row = structure.rows()[r];
      double excess = fromDesign[r] - scenario.side(r);
      for (int i = 0; i < row.variables().length; i++) {
        int j = row.variables()[i] - structure.designSize();
        excess += j < 0 ? 0 : row.coefficients()[i] * recourse[j];
      }
      if ((row.hasLower() ? Math.abs(excess) : excess) > Tolerances.CUT / 2
          && (allOn || guardTree.isOn(guardTree.guardOfRow()[r], witness.off()))) {
        return false;
      }
    }
    return true;
  }

  /** The witness if it still holds, or else one that pivots find with all guards on; or null. */
  public @Nullable Witness renew(Scenario scenario, @Nullable Witness witness) {
    if (witness != null && stillHolds(scenario, witness)) {
      return witness;
    }
    RecourseStructure structure = scenario.structure();
    if (!guardTree(structure).allows(Witness.NONE_OFF)) {
      return null;
    }
    setSides(scenario, Witness.NONE_OFF);
    double[] recourse = byPivots(structure, witness == null ? null : witness.recourse());
    return recourse == null
        ? null
        : new Witness(
            IntegerDisjunctions.round(structure, recourse, lower, upper), Witness.NONE_OFF);
  }

  /** The start is a recourse that the sample had before, if one is known. */
  Finding separate(Scenario scenario, BitSet off, double @Nullable [] start) {
    RecourseStructure structure = scenario.structure();
    setSides(scenario, off);
    if (structure.width() == 0) {
      return withoutRecourse(scenario);
    }
    double[] recourse = byPivots(structure, start);
    if (recourse != null) {
      return new Finding(IntegerDisjunctions.round(structure, recourse, lower, upper), null);
    }
    SampleLp lp = lps.of(structure);
    Status status = lp.leastViolation(lower, upper, deadline);
    if (status == Status.OPTIMAL && lp.objective() <= Tolerances.CUT) {
      return new Finding(IntegerDisjunctions.round(structure, lp.recourse(), lower, upper), null);
    }
    if (status != Status.OPTIMAL && status != Status.INFEASIBLE) {
      throw new SearchAborted("a sample's LP was stopped");
    }
    return violated(scenario, lp.multipliers(status));
  }

  /** The cheapest recourse with a cut on the cost, or else a cut against the design. */
  public Finding cheapestRecourse(Scenario scenario, BitSet off) {
    RecourseStructure structure = scenario.structure();
    if (!structure.hasCost()) {
      return separate(scenario, off, null);
    }
    setSides(scenario, off);
    Finding quick = structure.width() <= Bunching.MAX_WIDTH ? cheapestByPivots(scenario) : null;
    if (quick != null) {
      return quick;
    }
    SampleLp lp = lps.of(structure);
    Status status = lp.leastCost(lower, upper, deadline);
    if (status == Status.INFEASIBLE) {
      return separate(scenario, off, null);
    }
    if (status != Status.OPTIMAL) {
      throw new SearchAborted("a sample's cost has no lower bound, or its LP was stopped");
    }
    return new Finding(
        IntegerDisjunctions.round(structure, lp.recourse(), lower, upper),
        DualCut.of(structure, guardTree(structure), lp.multipliers(status), true));
  }

  @Override
  public void close() {
    lps.close();
    helpers.forEach(Separator::close);
  }

  private double @Nullable [] byPivots(RecourseStructure structure, double @Nullable [] start) {
    if (structure.width() <= Bunching.MAX_WIDTH) {
      bunching =
          bunching != null && bunching.serves(structure)
              ? bunching
              : new Bunching(structure, false);
      return bunching.find(lower, upper);
    }
    // A first basis is dear, so samples with other coefficients are left to the LP, which keeps its
    // own.
    sparseBunching = sparseBunching == null ? new SparseBunching(structure) : sparseBunching;
    return sparseBunching.serves(structure)
        ? sparseBunching.find(lower, upper, start, deadline)
        : null;
  }

  /** The cheapest recourse from the last sample's basis; null unless its own cut proves it. */
  private @Nullable Finding cheapestByPivots(Scenario scenario) {
    RecourseStructure structure = scenario.structure();
    Bunching search =
        pricedBunching != null && pricedBunching.serves(structure)
            ? pricedBunching
            : new Bunching(structure, true);
    pricedBunching = search;
    double[] recourse = search.find(lower, upper);
    if (recourse == null) {
      return null;
    }
    DualCut cut = DualCut.of(structure, guardTree(structure), search.multipliers(), true);
    double cost = structure.costOf(recourse);
    if (cut == null
        || Math.abs(cost - cut.shortfall(scenario, design))
            > Tolerances.SIMPLEX * Math.max(1, Math.abs(cost))) {
      // Rounding has built up in the basis.
      pricedBunching = null;
      return null;
    }
    return new Finding(IntegerDisjunctions.round(structure, recourse, lower, upper), cut);
  }

  /** Without recourse, the row that is violated most is the cut. */
  private Finding withoutRecourse(Scenario scenario) {
    int worst = -1;
    double most = Tolerances.CUT;
    for (int r = 0; r < upper.length; r++) {
      double violation = Math.max(-upper[r], lower[r]);
      if (violation > most) {
        most = violation;
        worst = r;
      }
    }
    if (worst < 0) {
      return new Finding(new double[0], null);
    }
    double[] multipliers = new double[upper.length];
    multipliers[worst] = upper[worst] < 0 ? 1 : -1;
    return violated(scenario, multipliers);
  }

  private Finding violated(Scenario scenario, double[] multipliers) {
    DualCut cut =
        DualCut.of(scenario.structure(), guardTree(scenario.structure()), multipliers, false);
    if (cut == null || !(cut.shortfall(scenario, design) > Tolerances.DUAL_NOISE)) {
      throw new SearchAborted("the duals give no violated cut");
    }
    return new Finding(null, cut);
  }

  @SuppressWarnings("ReferenceEquality") // Structures are interned.
  private GuardTree select(RecourseStructure structure) {
    if (structure != current) {
      current = structure;
      measureDesign(structure);
    }
    return guardTree(structure);
  }

  private void setSides(Scenario scenario, BitSet off) {
    RecourseStructure structure = scenario.structure();
    GuardTree guardTree = select(structure);
    boolean allOn = off.isEmpty();
    for (int r = 0; r < upper.length; r++) {
      boolean on = allOn || guardTree.isOn(guardTree.guardOfRow()[r], off);
      upper[r] = on ? scenario.side(r) - fromDesign[r] : Double.POSITIVE_INFINITY;
      lower[r] = structure.isEquation(r) ? upper[r] : Double.NEGATIVE_INFINITY;
    }
  }

  private void measureDesign(RecourseStructure structure) {
    double[] values = Arrays.copyOf(design, structure.space().size());
    fromDesign = new double[structure.rows().length];
    for (int r = 0; r < fromDesign.length; r++) {
      fromDesign[r] = structure.rows()[r].linearValue(values);
    }
    lower = new double[fromDesign.length];
    upper = new double[fromDesign.length];
  }
}
