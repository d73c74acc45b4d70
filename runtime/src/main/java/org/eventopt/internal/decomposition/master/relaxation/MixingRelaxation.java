package org.eventopt.internal.decomposition.master.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.Failures;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.FixedAssignmentHeuristic;
import org.eventopt.internal.decomposition.master.GreedyHeuristic;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Reaches the bound of the mixing form's LP without its column for each cut and sample, which is
 * too large where both are many. A small LP blends whole choices of the failing samples, so that
 * their mean weight fits the risk budget and each activity reaches their mean height. Its duals
 * price the next {@link FailureChoice}, and by weak duality its optimum plus that choice's reduced
 * cost is a bound (Dantzig and Wolfe 1960). The samples that fail in most of the blend give a
 * design.
 */
public final class MixingRelaxation {
  private static final Label LABEL = Label.of("choice");
  private static final int COLUMNS = 150;

  /** The cuts times the risk budget. */
  private static final int MOST_STEPS = 200_000;

  /** It ends once its own bound is this share of the incumbent's gap from its LP. */
  private static final double NEAR = 0.05;

  private final MasterContext context;
  private final Incumbent incumbent;
  private final List<Cut> cuts;
  private final int firstColumn;
  private final int firstRow;
  private final List<BitSet> choices = new ArrayList<>();
  private FailureCosts costs = FailureCosts.NONE;

  private MixingRelaxation(MasterContext context, Incumbent incumbent) {
    this.context = context;
    this.incumbent = incumbent;
    cuts =
        context.pool().active().stream()
            .filter(cut -> cut.isPlain() && Double.isFinite(context.floor(cut)))
            .toList();
    firstColumn = context.design().variableCount();
    firstRow = context.design().rows().size();
  }

  /** For a linear design with one event and no cost on the recourse. */
  public static boolean suits(MasterContext context) {
    return !context.problem().data().hasSampledObjective()
        && !context.hasWaivers()
        && context.pool().active().size() * context.problem().riskBudget(0) <= MOST_STEPS;
  }

  /** Repeats while its designs bring new cuts. It starts from the incumbent, and needs one. */
  public static FailureCosts run(
      MasterContext context, Incumbent incumbent, CutSelector selector, Deadline turn) {
    FailureCosts costs = FailureCosts.NONE;
    for (boolean learns = true; learns && !turn.passed() && !incumbent.isProved(); ) {
      MixingRelaxation relaxation = new MixingRelaxation(context, incumbent);
      double[] best = incumbent.design();
      double[] blend = best == null ? new double[0] : relaxation.blend(best, turn);
      costs = relaxation.costs.bound() > costs.bound() ? relaxation.costs : costs;
      if (blend.length == 0 || incumbent.isProved()) {
        break;
      }
      int known = context.pool().active().size();
      Outcome cheapest = FixedAssignmentHeuristic.cheapest(context, relaxation.round(blend), turn);
      if (cheapest.hasPoint()) {
        relaxation.test(cheapest, selector);
      }
      learns = context.pool().active().size() > known;
    }
    return costs;
  }

  private void test(Outcome cheapest, CutSelector selector) {
    double[] design = context.designAt(cheapest);
    FeasibilityCheck check = new FeasibilityCheck(context, design, k -> new BitSet());
    Assignment accepted = check.accepted();
    if (accepted != null) {
      incumbent.offer(accepted, cheapest.objective());
    } else {
      selector.admitCuts(check.violators(), design);
    }
    GreedyHeuristic.improve(context, incumbent, design);
  }

  /** The values at the last optimum, or none. */
  private double[] blend(double[] start, Deadline turn) {
    FailureChoice pricing = new FailureChoice(context, cuts);
    double budget = context.problem().riskBudget(0);
    int budgetRow = firstRow + cuts.size();
    double[] values = {};
    try (Lp lp = context.backend().lp(program())) {
      // The first column only makes the LP feasible. The bound does not rest on any column.
      addColumn(
          lp,
          new BitSet(),
          0.999 * budget,
          cuts.stream()
              .mapToDouble(
                  cut -> Math.max(0, cut.direction().linearValue(start) - context.floor(cut)))
              .toArray());
      while (choices.size() < COLUMNS && lp.solve(turn) == Status.OPTIMAL) {
        values = lp.values();
        double[] duals = lp.duals();
        double[] prices = Arrays.copyOfRange(duals, firstRow, budgetRow);
        FailureChoice.Choice choice =
            pricing.choose(prices, Math.max(0, -duals[budgetRow] / budget), turn);
        double bound = lp.objective() + Math.min(0, choice.leastCost() - duals[budgetRow + 1]);
        costs = bound > costs.bound() ? new FailureCosts(bound, choice.extraCosts()) : costs;
        incumbent.prove(bound);
        if (lp.objective() - costs.bound()
            <= NEAR * (incumbent.loss() - costs.bound()) + Tolerances.SIMPLEX) {
          break;
        }
        addColumn(lp, choice.failed(), choice.weight(), choice.heights());
      }
    }
    return values;
  }

  /** The design's rows, one for each cut, the risk budget, and the sum of the columns. */
  private Program program() {
    Program program = context.design().relaxed();
    for (int t = 0; t < COLUMNS; t++) {
      program.addContinuous(0, 0, LABEL);
    }
    for (Cut cut : cuts) {
      program.addRow(
          cut.direction().withSides(context.floor(cut), Double.POSITIVE_INFINITY), LABEL);
    }
    program.addRow(Row.atMost(Term.ZERO, 1), LABEL);
    program.addRow(Row.equalTo(Term.ZERO, 1), LABEL);
    return program;
  }

  private void addColumn(Lp lp, BitSet failed, double weight, double[] heights) {
    int column = firstColumn + choices.size();
    choices.add(failed);
    for (int c = 0; c < heights.length; c++) {
      lp.setCoefficient(firstRow + c, column, -heights[c]);
    }
    lp.setCoefficient(firstRow + heights.length, column, weight / context.problem().riskBudget(0));
    lp.setCoefficient(firstRow + heights.length + 1, column, 1);
    lp.setBounds(column, 0, Double.POSITIVE_INFINITY);
  }

  private BitSet[] round(double[] values) {
    double[] shares = new double[context.scenarios().size()];
    for (int t = 0; t < choices.size(); t++) {
      double share = values[firstColumn + t];
      choices.get(t).stream().forEach(k -> shares[k] += share);
    }
    BitSet[] off = Failures.none(shares.length);
    Failures.spend(context.problem(), 0, shares, off);
    return off;
  }
}
