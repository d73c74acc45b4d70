package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Writes one copy of the recourse into a master, which then knows the whole structure before it has
 * any cut (Wouda, Romeijnders and Ursavas 2024). It takes samples of one structure. A weighted mean
 * of their recourses meets {@code B z + W y <= h} for the same mean of their sides, because the
 * rows are linear. So each copy below loses no design.
 *
 * <ul>
 *   <li><b>For the cost</b>, the mean is over all samples, and the rows are the root's. The mean of
 *       the samples' cost variables is at least {@code q y}.
 *   <li><b>For an event</b>, the mean is over the samples in which it holds, and its own rows join
 *       the root's. Those samples are not known, but they weigh at least all less the risk budget.
 *       So each side is the mean of its loosest values, up to that weight.
 * </ul>
 */
public final class AverageSample {
  private static final Label LABEL = Label.of("average sample");

  private final MasterContext context;
  private final Program program;
  private final RecourseStructure structure;
  private final double[] weights;
  private final int shift;
  private final List<Row> links;

  private AverageSample(MasterContext context, Program program, List<Row> links) {
    this.links = links;
    this.context = context;
    this.program = program;
    structure = context.scenarios().get(0).structure();
    weights =
        context.scenarios().stream()
            .mapToDouble(s -> context.problem().weight(s.index()))
            .toArray();
    shift = program.variableCount() - structure.designSize();
    for (int v = structure.designSize(); v < structure.space().size(); v++) {
      program.addContinuous(structure.space().lower(v), structure.space().upper(v), LABEL);
    }
  }

  /**
   * Adds the copies to a master with an integer design, whose rounds are too dear to learn the
   * structure cut by cut.
   *
   * @param costs each sample's cost variable
   * @return the links, which are valid rows too. They are many, so only those that the pool has
   *     needed before are written.
   */
  public static List<Row> strengthen(MasterContext context, Program program, int[] costs) {
    List<Row> links = new ArrayList<>();
    if (!suits(context)) {
      return links;
    }
    if (context.hasRecourseCost()) {
      new AverageSample(context, program, links).writeCost(costs);
    }
    for (int e = 0; e < context.problem().eventCount() && context.costGroups().isEmpty(); e++) {
      new AverageSample(context, program, links).writeEvent(e);
    }
    IntStream.range(0, links.size())
        .filter(context.pool()::needsLink)
        .forEachOrdered(i -> program.addRow(links.get(i), LABEL));
    return links;
  }

  public static boolean suits(MasterContext context) {
    Program design = context.design();
    // A design that is as large as the recourse is slow enough without a copy.
    return design.integerCount() > 0
        && context.hasOneStructure()
        && context.scenarios().get(0).structure().width()
            > (context.hasRecourseCost() ? 0 : design.variableCount() - design.integerCount());
  }

  private void writeCost(int[] costs) {
    double total = Arrays.stream(weights).sum();
    writeRows(RecourseStructure.ROOT, total);
    Term excess = Term.ZERO;
    for (int k = 0; k < costs.length; k++) {
      excess = excess.plus(weights[k] / total, Term.variable(costs[k]));
    }
    for (int j = 0; j < structure.width(); j++) {
      excess = excess.plus(-structure.cost()[j], Term.variable(place(structure.designSize() + j)));
    }
    program.addRow(Row.atLeast(excess, 0), LABEL);
  }

  private void writeEvent(int event) {
    Problem problem = context.problem();
    double held = Arrays.stream(weights).sum() - problem.riskBudget(event);
    // If the event may fail everywhere, there is no mean.
    if (held > problem.data().count() * Tolerances.WHOLE) {
      writeRows(event + 1, held);
    }
  }

  /** Writes the rows of the root and of one guard, for a mean over at least this weight. */
  private void writeRows(int guard, double weight) {
    GuardTree guardTree = context.separator().guardTree(structure);
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < structure.rows().length; r++) {
      int own = guardTree.guardOfRow()[r];
      if ((own == RecourseStructure.ROOT || own == guard) && structure.holdsRecourse(r)) {
        Row row = structure.rows()[r];
        rows.add(
            row.withSides(
                structure.isEquation(r) ? -loosest(r, -1, weight) : Double.NEGATIVE_INFINITY,
                loosest(r, 1, weight)));
      }
    }
    rows.forEach(row -> program.addRow(placed(row), LABEL));

    double[] most =
        FlowBounds.of(rows, structure.space(), structure.designSize(), structure.cost());
    rows.forEach(row -> linkFlows(row, most));
  }

  /**
   * Where a binary opens a capacity, as in {@code y1 + y2 <= 100 z}, the <em>link</em> is {@code y1
   * <= most z}.
   */
  private void linkFlows(Row row, double[] most) {
    int[] variables = row.variables();
    int[] design =
        IntStream.range(0, variables.length)
            .filter(i -> variables[i] < structure.designSize())
            .toArray();
    if (design.length != 1 || row.upper() > 0) {
      return;
    }
    int open = variables[design[0]];
    boolean closes =
        program.isInteger(open)
            && program.lower(open) == 0
            && IntStream.range(0, variables.length)
                .allMatch(
                    i ->
                        i == design[0]
                            || (row.coefficients()[i] > 0
                                && structure.space().lower(variables[i]) >= 0));
    for (int i = 0; closes && i < variables.length; i++) {
      if (i != design[0]
          && most[variables[i]] * row.coefficients()[i] < -row.coefficients()[design[0]]) {
        links.add(
            placed(
                Row.atMost(
                    Term.variable(variables[i]).plus(-most[variables[i]], Term.variable(open)),
                    0)));
      }
    }
  }

  private Row placed(Row row) {
    return Row.linear(
        Arrays.stream(row.variables()).map(this::place).toArray(),
        row.coefficients(),
        row.lower(),
        row.upper());
  }

  /** The largest mean of a row's sides, times the sign, over samples of at least this weight. */
  private double loosest(int row, int sign, double weight) {
    double[] sides = context.scenarios().stream().mapToDouble(s -> sign * s.side(row)).toArray();
    if (Arrays.stream(sides).allMatch(side -> side == sides[0])) {
      return sides[0];
    }
    int[] order = Ranking.descending(sides);
    double left = weight;
    double mean = sides[order[0]];
    for (int k : order) {
      double taken = Math.min(left, weights[k]);
      mean += taken / weight * (sides[k] - sides[order[0]]);
      left -= taken;
    }
    return mean;
  }

  private int place(int variable) {
    return variable < structure.designSize() ? variable : variable + shift;
  }
}
