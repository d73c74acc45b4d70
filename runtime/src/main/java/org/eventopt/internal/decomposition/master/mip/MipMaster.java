package org.eventopt.internal.decomposition.master.mip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.cut.SortedRhs;
import org.eventopt.internal.decomposition.master.AverageSample;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * The mixed-integer master: the design, a binary s_gk that is 1 where guard g is off in sample k,
 * and no recourse. It takes the pool's active cuts, and writes for each:
 *
 * <ul>
 *   <li>{@code a z >= floor}, the cut's quantile bound;
 *   <li>a {@link Mixing} form for the samples above the floor: {@code a z} reaches a sample's
 *       right-hand side, or one of the cut's guards is off in it;
 *   <li>where a waiver lifts only a part, {@code a z + sum of min(M_gk, b_k - floor) s_gk >= b_k}.
 *       The cap is valid because the floor holds in any case.
 * </ul>
 *
 * <p>An optimality cut gets a row of the last kind, with the sample's cost variable on its left.
 * Every design that meets the problem, with its true failures, waivers and costs, satisfies all
 * these rows. So the master's optimum is a lower bound on the loss.
 */
final class MipMaster {
  private static final Label LABEL = Label.of("cut");

  private final Program program;
  private final MasterContext context;
  private final Problem problem;
  private final GuardBinaries binaries;
  private final List<Row> links;

  /** For each sample, the variable for its recourse cost, or -1. */
  private final int[] costs;

  /** It may leave out designs that cost as much as the cutoff. */
  MipMaster(MasterContext context, FailureCosts failureCosts, double cutoff) {
    this.context = context;
    this.problem = context.problem();
    program = context.design().copy();
    binaries = new GuardBinaries(problem, program, context.separator(), context.scenarios());
    costs = context.writeObjective(program);
    links = AverageSample.strengthen(context, program, costs);
    for (Scenario scenario : context.scenarios()) {
      BitSet impossible = context.separator().guardTree(scenario.structure()).impossible();
      for (int disjunct = impossible.nextSetBit(0);
          disjunct >= 0;
          disjunct = impossible.nextSetBit(disjunct + 1)) {
        Term off =
            disjunct == RecourseStructure.ROOT
                ? Term.ZERO
                : Term.variable(binaries.off(scenario, disjunct));
        program.addRow(Row.atLeast(off, 1), LABEL);
      }
    }
    context
        .pool()
        .active()
        .forEach(
            cut ->
                write(
                    cut, failureCosts.floor(context, cut, cutoff), context.pool().samplesOf(cut)));
    context.pool().costCuts().forEach(this::write);
    binaries.close();
  }

  Program program() {
    return program;
  }

  /** Valid rows that the program need not hold. */
  List<Row> links() {
    return links;
  }

  /** The guards that a point of the master switches off in a sample. */
  BitSet off(double[] values, int sample) {
    return binaries.off(values, sample);
  }

  /** What a point of the master takes a sample's recourse to cost. */
  double cost(double[] values, int sample) {
    return costs[sample] < 0 ? 0 : values[costs[sample]];
  }

  private void write(Cut cut, double floor, Collection<Scenario> entered) {
    SortedRhs sortedRhs = context.pool().sortedRhs(cut);

    if (floor == Double.POSITIVE_INFINITY) {
      program.addRow(Row.atLeast(Term.ZERO, 1), LABEL);
      return;
    }
    requireUsable(floor);
    Mixing mixing = new Mixing(cut.direction(), context.lattice(cut), floor, !cut.isPlain());
    for (int rank = 0;
        cut.events() == 1 && rank < sortedRhs.size() && sortedRhs.rhs(rank) > floor;
        rank++) {
      mixing.add(sortedRhs.rhs(rank), binaries.off(sortedRhs.scenario(rank), cut.guards()[0]));
    }
    for (Scenario scenario : entered) {
      double rhs = cut.rhs(scenario);
      if (rhs > floor) {
        mixing.add(rhs, Arrays.stream(cut.guards()).map(g -> binaries.off(scenario, g)).toArray());
        if (IntStream.range(cut.events(), cut.guards().length)
            .anyMatch(i -> cut.bigM(i, scenario) < rhs - context.least(cut))) {
          writeBigMRow(cut, scenario, Term.ZERO, rhs - floor);
        }
      }
    }
    mixing.write(program);
  }

  private void write(CutPool.CostCut costCut) {
    SearchAborted.ifPassed(context.deadline());
    Cut cut = costCut.cut();
    int cost = costs[costCut.scenario().index()];
    double floor = Ranges.of(cut.direction(), program).lower() + program.lower(cost);
    double cap = cut.rhs(costCut.scenario()) - floor;
    if (cut.guards().length > 0) {
      requireUsable(floor);
    }
    if (cap > 0) {
      writeBigMRow(cut, costCut.scenario(), Term.variable(cost), cap);
    }
  }

  /**
   * The cut with its big-Ms. No guard needs to give more than the cap, at which the floor takes
   * over.
   */
  private void writeBigMRow(Cut cut, Scenario scenario, Term cost, double cap) {
    Term left = cut.direction().body().plus(cost);
    for (int i = 0; i < cut.guards().length; i++) {
      double bigM = Math.min(cap, cut.bigM(i, scenario));
      left = left.plus(bigM, Term.variable(binaries.off(scenario, cut.guards()[i])));
    }
    program.addRow(Row.atLeast(left, cut.rhs(scenario)), LABEL);
  }

  /** A lower floor would make an M on which the solver goes wrong, even in the LP relaxation. */
  private static void requireUsable(double floor) {
    if (!(floor > -Tolerances.LARGEST_M)) {
      throw new SearchAborted("a cut has no floor, so no M");
    }
  }
}
