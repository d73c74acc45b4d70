package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.scenario.CommonRecourse;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Envelope;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.model.Workers;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds each sample's cheapest recourse at a design, under given failures and waivers. Those are
 * given and not searched here, since it can pay to fail a sample that could hold.
 *
 * <p>The duals of that LP give an optimality cut, {@code cost_k + a z + (the M_gk of the guards
 * that are off) >= b_k}, which {@link DualCut} shows to be valid at every design and under every
 * choice of guards. At this design and these guards it is tight. A sample without a recourse gives
 * a feasibility cut instead.
 */
public final class OptimalityCuts {
  /** A thread pays for samples with so many rows and variables together. */
  private static final int WORK_FOR_A_THREAD = 10_000;

  private final MasterContext context;
  private final double[] design;
  private final double[][] recourse;
  private final double[] costs;
  private final double[] losses;
  private final @Nullable DualCut[] cuts;
  private final BitSet refuted = new BitSet();

  /** The function gives the guards that are off in a sample. */
  public OptimalityCuts(MasterContext context, double[] design, IntFunction<BitSet> off) {
    this.context = context;
    this.design = design;
    recourse = new double[context.scenarios().size()][];
    costs = new double[recourse.length];
    losses = new double[recourse.length];
    cuts = new DualCut[recourse.length];
    long work = (long) recourse.length * context.scenarios().get(0).structure().size();
    int threads = (int) Math.max(1, Math.min(context.threads(), work / WORK_FOR_A_THREAD));
    Separator[] team = context.separator().team(threads);
    Workers.share(
        threads,
        recourse.length,
        (thread, from, to) -> {
          team[thread].moveTo(design, context.deadline());
          context
              .scenarios()
              .subList(from, to)
              .forEach(scenario -> evaluate(team[thread], scenario, off.apply(scenario.index())));
        });
    IntStream.range(0, recourse.length).filter(k -> recourse[k] == null).forEach(refuted::set);
  }

  private void evaluate(Separator separator, Scenario scenario, BitSet off) {
    SearchAborted.ifPassed(context.deadline());
    if (!separator.guardTree(scenario.structure()).allows(off)) {
      return;
    }
    int k = scenario.index();
    Separator.Finding finding = separator.cheapestRecourse(scenario, off);
    double[] found = finding.recourse();
    cuts[k] = finding.cut();
    if (found != null) {
      costs[k] = scenario.structure().costOf(found);
      recourse[k] = Arrays.copyOf(found, context.problem().data().recourseSize());
      losses[k] = costs[k] + Terms.value(scenario.designLoss(), v -> design[v]);
    }
  }

  /** The design with its recourse, or null if a sample has none. */
  @Nullable Assignment assignment() {
    return refuted.isEmpty() ? new Assignment(design, recourse) : null;
  }

  /** Offers the design, if every sample has a recourse. */
  public void offerTo(Incumbent incumbent) {
    Assignment assignment = assignment();
    if (assignment != null) {
      incumbent.offer(assignment, loss());
    }
  }

  /**
   * Gives the pool the cuts that refute a sample, and those on costs that were underrated.
   *
   * @param estimate what the master takes a sample's recourse to cost
   * @return whether the master has gained a cut
   */
  public boolean addToPool(IntToDoubleFunction estimate) {
    boolean progress = refute();
    if (!context.costGroups().isEmpty()) {
      for (List<Scenario> group : context.costGroups()) {
        progress |= addMeanCut(group, estimate.applyAsDouble(group.get(0).index()));
      }
      return progress;
    }
    for (Scenario scenario : context.scenarios()) {
      int k = scenario.index();
      DualCut cut = cuts[k];
      if (cut != null
          && !refuted.get(k)
          && cut.shortfall(scenario, design) - estimate.applyAsDouble(k)
              > Tolerances.LEAST_GAP / 2 * Math.max(1, Math.abs(costs[k]))) {
        context.pool().addCostCut(cut, scenario);
        context.counters().addCuts(1);
        progress = true;
      }
    }
    return progress;
  }

  /**
   * A linear function of the design that is nowhere above the loss under these same failures and
   * waivers, and meets it here. Null if a sample has no recourse, or no cut on its cost.
   */
  public @Nullable Term tangent() {
    if (!refuted.isEmpty()) {
      return null;
    }
    Problem problem = context.problem();
    double[] weights = Envelope.weighting(problem.measure(), losses, problem.data().weights());
    Term sum = Term.ZERO;
    for (Scenario scenario : context.scenarios()) {
      int k = scenario.index();
      DualCut cut = cuts[k];
      sum = sum.plus(weights[k], scenario.designLoss());
      if (cut != null) {
        sum = sum.plus(weights[k], Term.of(cut.rhs(scenario)).minus(cut.direction().body()));
      } else if (scenario.structure().hasCost()) {
        return null;
      }
    }
    return sum.merged();
  }

  /** Adds the weighted mean of a group's cuts, if that is above the master's estimate. */
  private boolean addMeanCut(List<Scenario> group, double estimate) {
    double[] shares = CostGroups.shares(context.problem(), group);
    double[] sum = new double[design.length];
    double[] size = new double[design.length];
    double rhs = 0;
    double cost = 0;
    CommonRecourse common = context.pool().commonRecourse(context.scenarios());
    for (int i = 0; i < shares.length; i++) {
      Scenario scenario = group.get(i);
      DualCut cut = cuts[scenario.index()];
      if (refuted.get(scenario.index()) || (cut == null && scenario.structure().hasCost())) {
        return false;
      } else if (cut != null) {
        cost += shares[i] * cut.shortfall(scenario, design);
        cut = common.isEmpty() ? cut : cut.without(common);
        Row direction = cut.direction();
        for (int j = 0; j < direction.variables().length; j++) {
          sum[direction.variables()[j]] += shares[i] * direction.coefficients()[j];
          size[direction.variables()[j]] += shares[i] * Math.abs(direction.coefficients()[j]);
        }
        rhs += shares[i] * cut.rhs(scenario);
      }
    }
    int[] variables =
        IntStream.range(0, sum.length)
            .filter(v -> Math.abs(sum[v]) > Tolerances.CANCELLED * size[v])
            .toArray();
    Row row =
        Row.linear(
            variables,
            Arrays.stream(variables).mapToDouble(v -> sum[v]).toArray(),
            rhs,
            Double.POSITIVE_INFINITY);

    if (cost - estimate <= Tolerances.LEAST_GAP / 2 * Math.max(1, Math.abs(cost))) {
      return false;
    }
    context.pool().addGroupCut(new CutPool.GroupCut(group.get(0).index(), row));
    context.counters().addCuts(1);
    return true;
  }

  private double loss() {
    return Envelope.value(context.problem().measure(), losses, context.problem().data().weights());
  }

  /** Activates the deepest refutations. One plain cut speaks for every sample that misses it. */
  private boolean refute() {
    double[] depths = new double[cuts.length];
    Arrays.fill(depths, Double.NEGATIVE_INFINITY);
    for (int k = refuted.nextSetBit(0); k >= 0; k = refuted.nextSetBit(k + 1)) {
      DualCut cut = cuts[k];
      if (cut != null) {
        depths[k] = cut.shortfall(context.scenarios().get(k), design);
      }
    }
    boolean progress = false;
    List<DualCut> plain = new ArrayList<>();
    for (int k : Ranking.above(depths, Double.NEGATIVE_INFINITY)) {
      SearchAborted.ifPassed(context.deadline());
      Scenario scenario = context.scenarios().get(k);
      DualCut cut = Objects.requireNonNull(cuts[k]);
      if (plain.stream()
              .noneMatch(c -> c.structure().equals(cut.structure()) && c.isMissed(scenario, design))
          && activate(cut, scenario)) {
        progress = true;
        if (cut.isPlain()) {
          plain.add(cut);
        }
      }
    }
    return progress;
  }

  /** Activates the cut, or its twin if an earlier sample gave the same. */
  private boolean activate(DualCut cut, Scenario scenario) {
    Cut twin = context.pool().known().stream().filter(cut::sameAs).findAny().orElse(null);
    if (twin == null) {
      context.pool().add(cut);
      context.counters().addCuts(1);
    }
    return context.pool().activate(twin == null ? cut : twin, scenario);
  }
}
