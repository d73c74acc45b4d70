package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds a recourse for one sample after another from the same basis, which stochastic programming
 * calls bunching: a product with the basis's inverse, then a few dual simplex pivots where that
 * point breaks a row. It only proposes points, and tests each against every row, so its rounding
 * can cost time but not correctness. With the true costs as its own, it ends at the cheapest
 * recourse, whose duals the caller tests in the same way.
 */
public final class Bunching {
  /** The inverse is dense, so beyond this width sparse factors are faster. */
  public static final int MAX_WIDTH = 160;

  private static final double PIVOT = 1e-7;
  private static final int REFRESH = 20_000;

  private final boolean priced;

  /** A dual below this is what rounding has left of zero. */
  private final double noise;

  private final int width;

  /** The constraints: each variable's bounds, then the recourse part of each row. */
  private final int[] starts;

  private final int[] columns;
  private final double[] entries;
  private final double[] lower;
  private final double[] upper;

  /** The constraints that define the point, and the direction that moves each alone. */
  private final int[] active;

  private final double[][] inverse;

  /** For each active constraint: -1 at its lower side, 1 at its upper, 0 at neither. */
  private final int[] side;

  private final double[] duals;
  private final double[] rates;
  private final double[] point;
  private RecourseStructure served;
  private int pivots;

  /** A priced search finds the cheapest recourse, and any other the first. */
  public Bunching(RecourseStructure structure, boolean priced) {
    this.priced = priced;
    noise =
        priced
            ? Tolerances.DUAL_NOISE * Arrays.stream(structure.cost()).map(Math::abs).max().orElse(0)
            : 0;
    served = structure;
    width = structure.width();
    int count = width + structure.rows().length;
    int size =
        width + Arrays.stream(structure.rows()).mapToInt(row -> row.variables().length).sum();
    starts = new int[count + 1];
    columns = new int[size];
    entries = new double[size];
    lower = new double[count];
    upper = new double[count];
    int next = 0;
    for (int j = 0; j < width; j++) {
      columns[next] = j;
      entries[next++] = 1;
      starts[j + 1] = next;
      lower[j] = structure.space().lower(structure.designSize() + j);
      upper[j] = structure.space().upper(structure.designSize() + j);
    }
    for (int r = 0; r < structure.rows().length; r++) {
      Row row = structure.rows()[r];
      for (int i = 0; i < row.variables().length; i++) {
        if (row.variables()[i] >= structure.designSize()) {
          columns[next] = row.variables()[i] - structure.designSize();
          entries[next++] = row.coefficients()[i];
        }
      }
      starts[width + r + 1] = next;
    }
    active = new int[width];
    inverse = new double[width][width];
    side = new int[width];
    duals = new double[width];
    rates = new double[width];
    point = new double[width];
    reset();
  }

  /**
   * Whether a structure's recourse has the same coefficients and bounds, whatever its design's are.
   */
  @SuppressWarnings("ReferenceEquality") // Structures are interned.
  public boolean serves(RecourseStructure structure) {
    if (structure != served
        && (!served.sameRecourse(structure)
            || (priced && !Arrays.equals(structure.cost(), served.cost())))) {
      return false;
    }
    served = structure;
    return true;
  }

  /** A recourse within these sides of the rows, or null if none was found. */
  public double @Nullable [] find(double[] rowLower, double[] rowUpper) {
    System.arraycopy(rowLower, 0, lower, width, rowLower.length);
    System.arraycopy(rowUpper, 0, upper, width, rowUpper.length);
    if (pivots > REFRESH || !isDualFeasible()) {
      reset();
      if (!isDualFeasible()) {
        return null;
      }
    }
    start();
    for (int step = 0; step < 4 * width + 20; step++) {
      int worst = -1;
      double shift = 0;
      double most = Tolerances.SIMPLEX;
      for (int c = 0; c < lower.length; c++) {
        double activity = dot(c, point);
        if (activity - upper[c] > most || lower[c] - activity > most) {
          shift = (activity > upper[c] ? upper[c] : lower[c]) - activity;
          most = Math.abs(shift);
          worst = c;
        }
      }
      if (worst < 0) {
        return clipped();
      }
      if (!pivot(worst, shift)) {
        return null;
      }
    }
    reset();
    return null;
  }

  /** After a priced search: the rows' duals, positive where an upper side binds. */
  public double[] multipliers() {
    double[] multipliers = new double[lower.length - width];
    for (int j = 0; j < width; j++) {
      if (active[j] >= width) {
        multipliers[active[j] - width] = side[j] * duals[j];
      }
    }
    return multipliers;
  }

  /** Whether each side that has a price is there, which a row that is switched off is not. */
  private boolean isDualFeasible() {
    for (int j = 0; priced && j < width; j++) {
      if (duals[j] != 0 && Double.isInfinite(side[j] < 0 ? lower[active[j]] : upper[active[j]])) {
        return false;
      }
    }
    return true;
  }

  private double @Nullable [] clipped() {
    double[] found = new double[width];
    for (int j = 0; j < width; j++) {
      if (!Double.isFinite(point[j])) {
        reset();
        return null;
      }
      found[j] = Math.max(lower[j], Math.min(upper[j], point[j])) + 0.0;
    }
    return found;
  }

  private void reset() {
    for (int j = 0; j < width; j++) {
      active[j] = j;
      double cost = priced ? served.cost()[j] : 0;
      side[j] = (cost == 0 ? Math.abs(lower[j]) <= Math.abs(upper[j]) : cost > 0) ? -1 : 1;
      duals[j] = Math.abs(cost);
      Arrays.fill(inverse[j], 0);
      inverse[j][j] = 1;
    }
    pivots = 0;
  }

  /**
   * Without prices any cost serves, so each search takes one for which the present basis is
   * optimal.
   */
  private void start() {
    Arrays.fill(point, 0);
    for (int j = 0; j < width; j++) {
      int c = active[j];
      double value = side[j] < 0 ? lower[c] : upper[c];
      if (side[j] == 0 || Double.isInfinite(value)) {
        side[j] = 0;
        value = Math.max(lower[c], Math.min(upper[c], 0));
      }
      duals[j] = priced ? duals[j] : side[j] == 0 ? 0 : 1 + 0.01 * j;
      add(point, value, inverse[j]);
    }
  }

  /** Brings a constraint to its side, in exchange for an active one. False if none can give way. */
  private boolean pivot(int entering, double shift) {
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    double sign = Math.signum(shift);
    for (int j = 0; j < width; j++) {
      rates[j] = dot(entering, inverse[j]);
      double help = side[j] == 0 ? Math.abs(rates[j]) : -side[j] * sign * rates[j];
      if (help > PIVOT && lower[active[j]] < upper[active[j]] && duals[j] / help < least) {
        least = duals[j] / help;
        leaving = j;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] direction = inverse[leaving];
    for (int i = 0; i < width; i++) {
      direction[i] /= rates[leaving];
    }
    for (int j = 0; j < width; j++) {
      if (j != leaving && rates[j] != 0) {
        add(inverse[j], -rates[j], direction);
        duals[j] += least * side[j] * sign * rates[j];
        duals[j] = Math.abs(duals[j]) < noise ? 0 : duals[j];
      }
    }
    add(point, shift, direction);
    active[leaving] = entering;
    side[leaving] = shift > 0 ? -1 : 1;
    duals[leaving] = least;
    pivots++;
    return true;
  }

  private double dot(int constraint, double[] vector) {
    double sum = 0;
    for (int i = starts[constraint]; i < starts[constraint + 1]; i++) {
      sum += entries[i] * vector[columns[i]];
    }
    return sum;
  }

  private static void add(double[] target, double factor, double[] vector) {
    if (factor != 0) {
      for (int i = 0; i < target.length; i++) {
        target[i] += factor * vector[i];
      }
    }
  }
}
