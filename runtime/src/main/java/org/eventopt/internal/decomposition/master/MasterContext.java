package org.eventopt.internal.decomposition.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.Lattice;
import org.eventopt.internal.decomposition.cut.SortedRhs;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.gdp.RiskObjective;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Envelope;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * What the masters and their helpers work on while they solve one problem.
 *
 * @param design the design's own variables, rows and objective
 * @param costGroups the samples that share a cost variable; empty if each has its own
 */
public record MasterContext(
    Problem problem,
    Program design,
    List<Scenario> scenarios,
    List<List<Scenario>> costGroups,
    CutPool pool,
    Separator separator,
    Backend backend,
    Deadline deadline,
    int threads,
    SolveCounters counters) {

  private static final int MANY_SAMPLES = 20_000;

  /** Whether the loss depends on the recourse. */
  public boolean hasRecourseCost() {
    return problem.data().hasSampledObjective()
        && scenarios.stream().anyMatch(s -> s.structure().hasCost());
  }

  /** Whether the samples differ only in their rows' sides. */
  public boolean hasOneStructure() {
    return scenarios.get(0).structure().members().size() == scenarios.size();
  }

  /** Whether a sample can waive rows without failing an event. */
  public boolean hasWaivers() {
    for (Scenario scenario : scenarios) {
      // The first sample of each structure speaks for the others.
      boolean first = scenario.structure().members().get(0).index() == scenario.index();
      if (first && separator.guardTree(scenario.structure()).hasWaivers()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether these are too few of the samples for their structure's cuts to do much on their own.
   */
  boolean areFew(List<Scenario> some) {
    return some.size() <= scenarios.size() / 8;
  }

  /** The objective's constant. */
  public double offset() {
    if (!problem.data().hasSampledObjective()) {
      return design.offset();
    }
    double[] constants = scenarios.stream().mapToDouble(s -> s.designLoss().constant()).toArray();
    return Envelope.value(problem.measure(), constants, problem.data().weights());
  }

  /**
   * Whether the measure is a largest weighted sum of the losses, so that its tangents lie below it.
   */
  public boolean hasConvexMeasure() {
    return !(problem.data().hasSampledObjective()
        && problem.measure() instanceof Cvar cvar
        && cvar.missing(problem.data().weights()) > 0);
  }

  public double[] designAt(Outcome outcome) {
    return Arrays.copyOf(outcome.values(), problem.data().designSize());
  }

  /** An activity that the cut's {@code a z} reaches in every design that meets the problem. */
  public double floor(Cut cut) {
    SearchAborted.ifPassed(deadline);
    if (cut.events() > 1) {
      return least(cut);
    }
    SortedRhs sortedRhs = pool.sortedRhs(cut);
    double rhs =
        cut.events() == 0 ? sortedRhs.rhs(0) : sortedRhs.quantile(problem, cut.guards()[0] - 1);
    return Math.max(least(cut), lattice(cut).up(rhs));
  }

  /** The floor where it spares a look at very many samples, and otherwise the bounds' least. */
  double quickFloor(Cut cut) {
    return scenarios.size() > MANY_SAMPLES ? floor(cut) : least(cut);
  }

  public Lattice lattice(Cut cut) {
    return Lattice.of(cut.direction(), design);
  }

  /** The least {@code a z} within the design's bounds. */
  public double least(Cut cut) {
    return Ranges.of(cut.direction(), design).lower();
  }

  /** A function of the design that is never above a sampled loss, if the bounds give one. */
  public Optional<Term> leastLoss() {
    double[] weights =
        Envelope.weighting(
            problem.measure(), new double[scenarios.size()], problem.data().weights());
    Term sum = Term.ZERO;
    for (Scenario scenario : scenarios) {
      double least = scenario.leastCost();
      if (!Double.isFinite(least)) {
        return Optional.empty();
      }
      sum = sum.plus(weights[scenario.index()], scenario.designLoss().plus(Term.of(least)));
    }
    return Optional.of(sum.merged());
  }

  /**
   * Writes a sampled objective with its groups' cuts, and returns each sample's variable for its
   * recourse cost, or -1.
   */
  public int[] writeObjective(Program program) {
    if (!problem.data().hasSampledObjective()) {
      return new int[0];
    }
    int[] costs = new int[scenarios.size()];
    Arrays.fill(costs, -1);
    for (List<Scenario> group : costGroups) {
      double[] shares = CostGroups.shares(problem, group);
      double least = 0;
      for (int i = 0; i < shares.length; i++) {
        least =
            ExtendedReals.lowerSum(least, ExtendedReals.times(shares[i], group.get(i).leastCost()));
      }
      int cost = program.addContinuous(least, Double.POSITIVE_INFINITY, Label.of("cost"));
      group.forEach(scenario -> costs[scenario.index()] = cost);
    }
    Term[] losses = new Term[costs.length];
    for (Scenario scenario : scenarios) {
      int k = scenario.index();
      if (costs[k] < 0 && scenario.structure().hasCost()) {
        costs[k] =
            program.addContinuous(
                scenario.leastCost(), Double.POSITIVE_INFINITY, new Label("cost", k));
      }
      losses[k] =
          costs[k] < 0
              ? scenario.designLoss()
              : scenario.designLoss().plus(Term.variable(costs[k]));
    }
    writeGroupCuts(program, costs);
    RiskObjective.write(program, problem.measure(), losses, problem.data().weights());
    return costs;
  }

  private void writeGroupCuts(Program program, int[] costs) {
    if (pool.groupCuts().isEmpty()) {
      return;
    }
    Term common = Term.ZERO;
    if (!pool.commonRecourse(scenarios).isEmpty()) {
      common =
          Term.variable(
              program.addContinuous(
                  Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Label.of("cost")));
      program.addRow(
          Row.atLeast(common.minus(pool.commonRecourse(scenarios).write(program)), 0),
          Label.of("cost"));
    }
    for (CutPool.GroupCut cut : pool.groupCuts()) {
      Term left = cut.row().body().plus(Term.variable(costs[cut.sample()])).minus(common);
      program.addRow(Row.atLeast(left, cut.row().lower()), Label.of("cut"));
    }
  }
}
