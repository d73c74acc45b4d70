package org.eventopt.internal.decomposition.master;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.Tail;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.QuadraticSolver;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * The cheapest design by the known cuts, once the guards that are off in each sample are fixed.
 * Each cut then becomes one row, {@code a z >= max over k of (b_k less the M_gk of those guards)},
 * and no binary is left. Fixing restricts the problem, so this proposes designs and never gives a
 * bound.
 */
public final class FixedAssignmentHeuristic {
  private static final Label LABEL = Label.of("cut");

  /** So many rounds of cuts may go into one choice. */
  private static final int ROUNDS = 12;

  private static final double ROUGH_GAP = 0.01;

  private final MasterContext context;
  private final BitSet[] off;
  private final Program program;
  private final double gap;

  /** For each sample, the variable for its recourse cost, or -1. */
  private final int[] costs;

  /** The array gives the guards that each sample switches off. */
  FixedAssignmentHeuristic(MasterContext context, BitSet[] off) {
    this(context, off, Tolerances.DEFAULT_GAP);
    AverageSample.strengthen(context, program, costs);
  }

  private FixedAssignmentHeuristic(MasterContext context, BitSet[] off, double gap) {
    this.gap = gap;
    this.context = context;
    this.off = off;
    program = context.design().copy();
    costs = context.writeObjective(program);
    context.pool().known().forEach(this::write);
    context.pool().costCuts().forEach(this::write);
  }

  /** The cheapest design by the known cuts, which the samples have yet to accept. */
  public static Outcome cheapest(MasterContext context, BitSet[] off, Deadline deadline) {
    return new FixedAssignmentHeuristic(context, off).solve(deadline);
  }

  /** For a quick, rough design that also meets these rows. */
  static FixedAssignmentHeuristic within(MasterContext context, BitSet[] off, List<Row> rows) {
    FixedAssignmentHeuristic heuristic = new FixedAssignmentHeuristic(context, off, ROUGH_GAP);
    rows.forEach(row -> heuristic.program.addRow(row, LABEL));
    return heuristic;
  }

  /**
   * With a cost on the recourse: solves this and the samples in turn, while that may beat the
   * cutoff.
   */
  public static void settle(
      MasterContext context, Incumbent incumbent, BitSet[] off, DoubleSupplier cutoff) {
    for (int round = 0; round < ROUNDS; round++) {
      FixedAssignmentHeuristic heuristic = new FixedAssignmentHeuristic(context, off);
      Outcome cheapest = heuristic.solve(context.deadline());
      if (!cheapest.hasPoint() || cheapest.objective() >= cutoff.getAsDouble()) {
        return;
      }
      OptimalityCuts optimalityCuts =
          new OptimalityCuts(context, context.designAt(cheapest), k -> off[k]);
      optimalityCuts.offerTo(incumbent);
      if (!optimalityCuts.addToPool(
          k -> heuristic.costs[k] < 0 ? 0 : cheapest.values()[heuristic.costs[k]])) {
        return;
      }
    }
  }

  Outcome solve(Deadline deadline) {
    if (costs.length == 0
        && program.isLinear()
        && program.integerCount() == 0
        && program.indicators().isEmpty()) {
      // Starting the mixed-integer solver takes longer than this small LP does.
      try (Lp lp = context.backend().lp(program)) {
        Status status = lp.solve(deadline);
        return status == Status.OPTIMAL
            ? new Outcome(status, lp.values(), lp.objective(), lp.objective(), 0)
            : Outcome.empty(status, Double.NEGATIVE_INFINITY, 0);
      }
    }
    Request request =
        Request.until(deadline)
            .withEmphasis(gap < ROUGH_GAP ? Request.Emphasis.QUICK : Request.Emphasis.DIVING)
            .withGap(gap);
    return QuadraticSolver.solve(context.backend(), program, request);
  }

  private void write(Cut cut) {
    SearchAborted.ifPassed(context.deadline());
    double least = context.quickFloor(cut);
    double rhs = least;
    Tail tail = cut.above(least);
    double[] rhsValues = tail.rhsValues();
    for (int i = 0; i < rhsValues.length; i++) {
      if (rhsValues[i] > rhs) {
        Scenario scenario = tail.scenarios().get(i);
        double bigM = cut.bigMSum(off[scenario.index()], scenario);
        rhs = Math.max(rhs, ExtendedReals.lowerSum(rhsValues[i], -bigM));
      }
    }
    if (rhs == Double.POSITIVE_INFINITY) {
      program.addRow(Row.atLeast(Term.ZERO, 1), LABEL);
    } else if (rhs > context.least(cut)) {
      program.addRow(cut.direction().withSides(rhs, Double.POSITIVE_INFINITY), LABEL);
    }
  }

  private void write(CutPool.CostCut costCut) {
    SearchAborted.ifPassed(context.deadline());
    Cut cut = costCut.cut();
    Scenario scenario = costCut.scenario();
    double rhs = cut.rhs(scenario) - cut.bigMSum(off[scenario.index()], scenario);
    if (rhs > Double.NEGATIVE_INFINITY) {
      Term cost = Term.variable(costs[scenario.index()]);
      program.addRow(Row.atLeast(cut.direction().body().plus(cost), rhs), LABEL);
    }
  }
}
