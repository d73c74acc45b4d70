package org.eventopt.internal.decomposition.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.scenario.CommonRecourse;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * A Benders cut. It takes one multiplier for each row of a structure, whose sample k has the rows
 * {@code B z + W y <= h_k} and the bounds {@code l <= y <= u}, and gives
 *
 * <pre>
 * a    = -λ'B
 * b_k  = (least λ'W y within the bounds) - λ'h_k
 * M_gk = sum, over the rows r below guard g, of λ_r max(0, U_r - h_kr)
 * </pre>
 *
 * <p>U_r is the most that row r's left side can be within the bounds, so a row that is switched off
 * still holds with U_r as its side. The cut is the sum of the rows with the weights λ, in which the
 * recourse has been replaced by its most favourable value. So it is valid for any λ >= 0 (of any
 * sign on an equation), however exact the LP was that gave them.
 *
 * <p>An optimality cut adds the recourse cost q y to both sides before y is replaced: its b_k has
 * the least {@code (q + λ'W) y}.
 */
public final class DualCut extends Cut {

  private final RecourseStructure structure;
  private final GuardTree guardTree;
  private final int[] rows;
  private final double[] multipliers;
  private final double constant;

  /** For each guard, the places in {@link #rows} of the rows under it. */
  private final int[][] under;

  private DualCut(
      RecourseStructure structure,
      GuardTree guardTree,
      Row direction,
      int[] rows,
      double[] multipliers,
      double constant,
      Map<Integer, List<Integer>> guards) {
    super(
        direction,
        guards.keySet().stream().mapToInt(g -> g).toArray(),
        (int) guards.keySet().stream().filter(g -> guardTree.countOf(g) < 0).count());
    this.structure = structure;
    this.guardTree = guardTree;
    this.rows = rows;
    this.multipliers = multipliers;
    this.constant = constant;
    under =
        guards.values().stream()
            .map(l -> l.stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
  }

  /**
   * The cut, or null if the multipliers leave a recourse variable with no bound on its side.
   *
   * @param all a multiplier for each row, positive where its upper side binds
   */
  public static @Nullable DualCut of(
      RecourseStructure structure, GuardTree guardTree, double[] all, boolean onCost) {
    return of(structure, guardTree, all, onCost ? structure.cost() : new double[0]);
  }

  /** This optimality cut on the cost of all but the common recourse. */
  public DualCut without(CommonRecourse common) {
    double[] all = new double[structure.rows().length];
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = common.holdsRow(rows[i]) ? 0 : multipliers[i];
    }
    return Objects.requireNonNull(of(structure, guardTree, all, common.otherCosts()));
  }

  private static @Nullable DualCut of(
      RecourseStructure structure, GuardTree guardTree, double[] all, double[] costs) {
    double largest = Arrays.stream(all).map(Math::abs).max().orElse(0);
    int[] rows =
        IntStream.range(0, all.length)
            .filter(
                r ->
                    (structure.isEquation(r) ? Math.abs(all[r]) : all[r])
                        > Tolerances.DUAL_NOISE * largest)
            .toArray();
    double[] multipliers = Arrays.stream(rows).mapToDouble(r -> all[r]).toArray();
    double[] sum = new double[structure.space().size()];
    double[] size = new double[sum.length];
    System.arraycopy(costs, 0, sum, structure.designSize(), costs.length);
    TreeMap<Integer, List<Integer>> guards = new TreeMap<>();
    for (int i = 0; i < rows.length; i++) {
      Row row = structure.rows()[rows[i]];
      for (int j = 0; j < row.variables().length; j++) {
        double part = multipliers[i] * row.coefficients()[j];
        sum[row.variables()[j]] += part;
        size[row.variables()[j]] += Math.abs(part);
      }
      for (int g = guardTree.guardOfRow()[rows[i]];
          g != RecourseStructure.ROOT;
          g = guardTree.above()[g]) {
        guards.computeIfAbsent(g, unused -> new ArrayList<>()).add(i);
      }
    }
    double constant = 0;
    for (int v = structure.designSize(); v < sum.length; v++) {
      double bound = sum[v] > 0 ? structure.space().lower(v) : structure.space().upper(v);
      if (Math.abs(sum[v])
          > Tolerances.DUAL_NOISE * size[v] * (Double.isFinite(bound) ? 0.01 : 10)) {
        constant = ExtendedReals.lowerSum(constant, sum[v] * bound);
      }
    }
    int[] variables =
        IntStream.range(0, structure.designSize())
            .filter(v -> Math.abs(sum[v]) > Tolerances.DUAL_NOISE / 100 * size[v])
            .toArray();
    Row direction =
        Row.linear(variables, Arrays.stream(variables).mapToDouble(v -> -sum[v]).toArray(), 0, 0);
    return Double.isFinite(constant)
        ? new DualCut(structure, guardTree, direction, rows, multipliers, constant, guards)
        : null;
  }

  /** The same cut for the samples of an equal structure. */
  public DualCut on(RecourseStructure equal, GuardTree itsGuardTree) {
    double[] all = new double[equal.rows().length];
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = multipliers[i];
    }
    return Objects.requireNonNull(of(equal, itsGuardTree, all, false));
  }

  public RecourseStructure structure() {
    return structure;
  }

  /** Whether the other is the same cut, up to rounding. */
  @SuppressWarnings("ReferenceEquality") // Structures are interned.
  public boolean sameAs(Cut cut) {
    return cut instanceof DualCut other
        && structure == other.structure
        && Arrays.equals(rows, other.rows)
        && IntStream.range(0, rows.length)
            .allMatch(i -> Math.abs(multipliers[i] - other.multipliers[i]) < Tolerances.CANCELLED);
  }

  @Override
  public List<Scenario> scenarios() {
    return structure.members();
  }

  @Override
  double[] computeRhsValues() {
    double[] rhsValues = new double[structure.members().size()];
    for (int i = 0; i < rhsValues.length; i++) {
      rhsValues[i] = rhs(structure.members().get(i));
    }
    return rhsValues;
  }

  @Override
  public double rhs(Scenario scenario) {

    double rhs = constant;
    for (int i = 0; i < rows.length; i++) {
      rhs -= multipliers[i] * scenario.side(rows[i]);
    }
    return ExtendedReals.number(rhs);
  }

  @Override
  public double bigM(int guard, Scenario scenario) {
    double bigM = 0;
    for (int i : under[guard]) {
      bigM += multipliers[i] * Math.max(0, guardTree.highest()[rows[i]] - scenario.side(rows[i]));
    }
    return ExtendedReals.number(bigM);
  }

  @Override
  double largestBigMSum(Scenario scenario) {
    return bigMSum(largestWaivers(scenario), scenario);
  }

  /** Each count's options with the largest big-Ms, as many as it has to spare. */
  public BitSet largestWaivers(Scenario scenario) {
    double[] bigMs = new double[guards().length - events()];
    Arrays.setAll(bigMs, i -> bigM(events() + i, scenario));
    int[] spare = guardTree.spare().clone();
    BitSet waived = new BitSet();
    while (true) {
      int best = -1;
      for (int i = 0; i < bigMs.length; i++) {
        best =
            bigMs[i] > (best < 0 ? 0 : bigMs[best])
                    && spare[guardTree.countOf(guards()[events() + i])] > 0
                ? i
                : best;
      }
      if (best < 0) {
        return waived;
      }
      waived.set(guards()[events() + best]);
      spare[guardTree.countOf(guards()[events() + best])]--;
      bigMs[best] = 0;
    }
  }
}
