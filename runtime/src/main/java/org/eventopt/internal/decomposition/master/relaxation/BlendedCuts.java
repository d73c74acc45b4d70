package org.eventopt.internal.decomposition.master.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.cut.SortedRhs;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.program.Row;

/**
 * A bound where a sample may waive several of many rows. A waiver lifts a cut of one row whole, so
 * such cuts have no useful floor. A weighted sum of many rows loses only its largest parts, and has
 * one. This seeks the weights whose floor an LP over the design misses most, by multiplicative
 * updates, and gives the LP each sum with its floor. Any weights give a valid {@link DualCut}.
 */
public final class BlendedCuts {
  private static final int LEAST_ROWS = 4;

  /** The samples times the rows. */
  private static final int MOST_SIDES = 500_000;

  private static final int ROUNDS = 2000;

  /** The bound has stalled when so many rounds close less than this share of the gap. */
  private static final int PATIENCE = 50;

  private static final double STALL = 0.01;

  /** The most by which the logarithm of a weight changes in one round. */
  private static final double STEP = 0.3;

  /** No weight falls below this share of the mean, so that each can come back. */
  private static final double LEAST_WEIGHT = 1e-3;

  /** The share of the newest optimum in the point at which the weights aim. */
  private static final double NEWEST = 0.2;

  /** The slope of a floor is the mean over so many samples on each side of it. */
  private static final int NEIGHBOURS = 15;

  private final MasterContext context;
  private final RecourseStructure structure;
  private final GuardTree guardTree;
  private final int[] rows;
  private final double[] weights;

  private BlendedCuts(MasterContext context) {
    this.context = context;
    structure = context.scenarios().get(0).structure();
    guardTree = context.separator().guardTree(structure);
    rows =
        IntStream.range(0, structure.rows().length)
            .filter(
                r ->
                    !structure.holdsRecourse(r)
                        && guardTree.guardOfRow()[r] > 1
                        && Double.isFinite(guardTree.highest()[r]))
            .toArray();
    weights = new double[structure.rows().length];
    Arrays.stream(rows).forEach(r -> weights[r] = 1.0 / rows.length);
  }

  /** For a linear design with one event. */
  public static boolean suits(MasterContext context) {
    if (context.problem().data().hasSampledObjective() || !context.hasOneStructure()) {
      return false;
    }
    int rows = new BlendedCuts(context).rows.length;
    return rows >= LEAST_ROWS && (long) rows * context.scenarios().size() <= MOST_SIDES;
  }

  public static void run(MasterContext context, Incumbent incumbent, Deadline turn) {
    BlendedCuts blend = new BlendedCuts(context);
    try (Lp lp = context.backend().lp(context.design())) {
      double[] aim = null;
      double before = Double.NEGATIVE_INFINITY;
      for (int round = 1;
          round <= ROUNDS && !incumbent.isProved() && lp.solve(turn) == Status.OPTIMAL;
          round++) {
        incumbent.prove(lp.objective());
        if (round % PATIENCE == 0) {
          if (lp.objective() - before
              <= STALL * Math.min(incumbent.loss() - lp.objective(), Math.abs(lp.objective()))) {
            return;
          }
          before = lp.objective();
        }
        double[] point = lp.values();
        double[] old = aim == null ? point : aim;
        aim =
            IntStream.range(0, point.length)
                .mapToDouble(j -> old[j] + NEWEST * (point[j] - old[j]))
                .toArray();
        lp.addRows(
            blend.step(aim).stream().filter(row -> row.linearValue(point) < row.lower()).toList());
      }
    }
  }

  /** The present sum with its floor, if that is finite. It also moves the weights on. */
  private Optional<Row> step(double[] aim) {
    DualCut cut = Objects.requireNonNull(DualCut.of(structure, guardTree, weights, false));
    SortedRhs sorted = new SortedRhs(cut);
    double floor = sorted.quantile(context.problem(), 0);
    if (!Double.isFinite(floor)) {
      return Optional.empty();
    }
    int rank = 0;
    while (sorted.rhs(rank) > floor) {
      rank++;
    }
    double[] slopes = new double[rows.length];
    for (int near = Math.max(0, rank - NEIGHBOURS);
        near <= Math.min(sorted.size() - 1, rank + NEIGHBOURS);
        near++) {
      Scenario scenario = sorted.scenario(near);
      BitSet waived = cut.largestWaivers(scenario);
      for (int i = 0; i < rows.length; i++) {
        int r = rows[i];
        double side =
            guardTree.isOn(guardTree.guardOfRow()[r], waived)
                ? scenario.side(r)
                : guardTree.highest()[r];
        slopes[i] += structure.rows()[r].linearValue(aim) - side;
      }
    }
    double steepest = Arrays.stream(slopes).map(Math::abs).max().orElseThrow();
    double sum = 0;
    for (int i = 0; i < rows.length && steepest > 0; i++) {
      weights[rows[i]] =
          weights[rows[i]] * Math.exp(STEP * slopes[i] / steepest) + LEAST_WEIGHT / rows.length;
      sum += weights[rows[i]];
    }
    for (int i = 0; i < rows.length && sum > 0; i++) {
      weights[rows[i]] /= sum;
    }
    return Optional.of(cut.direction().withSides(floor, Double.POSITIVE_INFINITY));
  }
}
