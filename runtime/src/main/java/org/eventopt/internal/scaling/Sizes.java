package org.eventopt.internal.scaling;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

/**
 * Estimates how far from an origin each variable's values matter. A threshold at the residual r
 * lies r / |a| away for a variable with the coefficient a, whatever the units of both are.
 *
 * <p>Three kinds of evidence count, in this order: thresholds that force a variable to move, those
 * that only limit it, and its bounds. Users write limits and bounds that are far too wide, and a
 * size that is too large would hide real differences within the tolerances. After each kind, the
 * sizes spread to the variables that share a row with those that have one.
 */
final class Sizes {
  /** A size is at most so many times smaller than most of the larger evidence of its kind. */
  private static final double SPAN = 0x1p12;

  /** And at most so many times smaller than the limits, or a bound that is its only evidence. */
  private static final double WIDE_SPAN = 0x1p20;

  /** A size from limits gives way to one from its neighbours that is so many times smaller. */
  private static final double LOOSE = 0x1p10;

  /** SCIP can cut off the optimum of products whose factors range over thousands of units. */
  private static final double CURVED_SPAN = 0x1p6;

  private static final int PASSES = 3;

  private final Survey survey;
  private final double[] origin;

  /** Zero while it is unknown. */
  private final double[] sizes;

  /** For each threshold, its two largest terms of known size. */
  private final double[] largest;

  private final double[] second;

  private Sizes(Survey survey, double[] origin) {
    this.survey = survey;
    this.origin = origin;
    sizes = new double[origin.length];
    largest = new double[survey.thresholds().size()];
    second = new double[largest.length];
  }

  /** The sizes around an origin. */
  static double[] around(Survey survey, double[] origin) {
    double[] residuals = survey.residuals(origin);
    double[] forcing = new double[residuals.length];
    double[] limiting = new double[residuals.length];
    for (int t = 0; t < residuals.length; t++) {
      Threshold threshold = survey.thresholds().get(t);
      if (threshold.isViolated(residuals[t])) {
        forcing[t] = residuals[t];
      } else {
        limiting[t] = residuals[t] != 0 ? residuals[t] : switched(survey, threshold.row());
      }
    }
    return new Sizes(survey, origin).estimate(forcing, limiting);
  }

  /** The sizes that one distance for each threshold implies, with zero for none. */
  static double[] from(Survey survey, double[] origin, double[] distances) {
    return new Sizes(survey, origin).estimate(distances, new double[distances.length]);
  }

  /** How far each variable could move before a typical threshold or a bound; zero if unknown. */
  static double[] reach(Survey survey, double[] origin) {
    Sizes sizes = new Sizes(survey, origin);
    double[] residuals = survey.residuals(origin);
    return IntStream.range(0, origin.length)
        .mapToDouble(v -> Math.max(share(sizes.evidence(v, residuals), 1), finite(sizes.extent(v))))
        .toArray();
  }

  /** The value at a share of the way through sorted evidence, rounded down; zero without any. */
  static double share(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
  }

  /** What the row's binaries can move its side by. */
  private static double switched(Survey survey, Row row) {
    double most = 0;
    for (int i = 0; i < row.variables().length; i++) {
      most =
          survey.isBinary(row.variables()[i])
              ? Math.max(most, Math.abs(row.coefficients()[i]))
              : most;
    }
    return most;
  }

  private double[] estimate(double[] forcing, double[] limiting) {
    assign(
        v -> {
          double size = typical(evidence(v, forcing));
          return size == 0 ? 0 : Math.max(size, share(evidence(v, limiting), 0.5) / WIDE_SPAN);
        });
    int[] unforced = unknown();
    assign(v -> hasOnlyBounds(v, limiting) ? 0 : typical(evidence(v, limiting)));
    assign(v -> share(evidence(v, limiting), 0));
    assign(this::fromBounds);
    for (int v : unknown()) {
      if (sizes[v] == 0) {
        sizes[v] = 1;
        spread(new int[] {v});
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      tighten(unforced);
    }
    Arrays.setAll(sizes, v -> survey.isBinary(v) ? 1 : sizes[v]);
    return sizes;
  }

  /** Whether all that limits a variable is a bound which the user has written as a constraint. */
  private boolean hasOnlyBounds(int v, double[] limiting) {
    return Arrays.stream(survey.thresholdsOf(v))
        .allMatch(t -> limiting[t] == 0 || survey.isBound(t));
  }

  private static double typical(double[] sorted) {
    return sorted.length == 0
        ? 0
        : Math.max(share(sorted, 0.5), sorted[3 * sorted.length / 4] / SPAN);
  }

  private double fromBounds(int v) {
    double below = finite(Math.abs(survey.lower(v) - origin[v]));
    double above = finite(Math.abs(survey.upper(v) - origin[v]));
    double near = Math.min(below, above);
    double far = Math.max(below, above);
    return near == 0 ? far : Math.max(near, far / WIDE_SPAN);
  }

  /** Gives the variables without a size the one that the function knows, and spreads those. */
  private void assign(IntToDoubleFunction evidence) {
    int[] candidates = unknown();
    for (int v : candidates) {
      sizes[v] = withinBounds(v, evidence.applyAsDouble(v));
    }
    spread(Arrays.stream(candidates).filter(v -> sizes[v] > 0).toArray());
  }

  private void spread(int[] seeds) {
    for (int[] wave = seeds; wave.length > 0; ) {
      Set<Integer> reached = new TreeSet<>();
      for (int v : wave) {
        for (int t : survey.thresholdsOf(v)) {
          if (largest[t] == 0) {
            Arrays.stream(survey.thresholds().get(t).row().variables())
                .filter(this::isUnknown)
                .forEach(reached::add);
          }
        }
        note(v);
      }
      reached.forEach(v -> sizes[v] = withinBounds(v, share(fromNeighbours(v), 0.5)));
      wave = reached.stream().mapToInt(v -> v).filter(v -> sizes[v] > 0).toArray();
    }
  }

  /** Lowers the sizes that a loose limit or a wide bound has made far larger than the rows need. */
  private void tighten(int[] variables) {
    Arrays.fill(largest, 0);
    Arrays.fill(second, 0);
    IntStream.range(0, sizes.length).filter(v -> sizes[v] > 0).forEach(this::note);
    for (int t = 0; t < largest.length; t++) {
      // A variable that stands beside a nonlinear row must be able to match it.
      if (!survey.thresholds().get(t).row().isLinear()) {
        largest[t] = 0;
        second[t] = 0;
      }
    }
    for (int v : variables) {
      double size = withinBounds(v, share(fromNeighbours(v), 0.5));
      sizes[v] = size > 0 && size < sizes[v] / LOOSE ? size : sizes[v];
    }
  }

  private void note(int v) {
    int[] thresholds = survey.thresholdsOf(v);
    for (int i = 0; i < thresholds.length; i++) {
      int t = thresholds[i];
      double term = survey.coefficientsOf(v)[i] * sizes[v];
      second[t] = Math.max(second[t], Math.min(largest[t], term));
      largest[t] = Math.max(largest[t], term);
    }
  }

  /** In ascending order, the sizes at which the variable would match the others in its rows. */
  private double[] fromNeighbours(int v) {
    int[] thresholds = survey.thresholdsOf(v);
    double[] coefficients = survey.coefficientsOf(v);
    return sorted(
        v,
        i ->
            coefficients[i] * sizes[v] == largest[thresholds[i]]
                ? second[thresholds[i]]
                : largest[thresholds[i]]);
  }

  /** In ascending order, how far away the variable's thresholds are. */
  private double[] evidence(int v, double[] distances) {
    int[] thresholds = survey.thresholdsOf(v);
    return sorted(v, i -> distances[thresholds[i]]);
  }

  private double[] sorted(int v, IntToDoubleFunction distance) {
    double[] coefficients = survey.coefficientsOf(v);
    double noise = Tolerances.CANCELLED * Math.min(1, extent(v));
    double[] found = new double[coefficients.length];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      found[count] = Math.abs(distance.applyAsDouble(i)) / coefficients[i];
      count += found[count] > noise && found[count] < Tolerances.INFINITE ? 1 : 0;
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }

  private double withinBounds(int v, double size) {
    if (size == 0) {
      return 0;
    }
    double least = Math.max(survey.lower(v) - origin[v], origin[v] - survey.upper(v));
    if (survey.isCurved(v)) {
      // A global solve searches the whole range, and a tiny threshold only guards a domain.
      least = Math.max(least, Math.min(1, finite(extent(v)) / CURVED_SPAN));
    }
    if (survey.representatives().isOfCurve(v)) {
      // A state may grow from a tiny start to anywhere in its range.
      least = Math.max(least, Math.min(1, finite(extent(v))) / WIDE_SPAN);
    }
    double bounded = Math.max(least, extent(v) > 0 ? Math.min(size, extent(v)) : size);
    return survey.isInteger(v) ? Math.max(1, bounded) : bounded;
  }

  private double extent(int v) {
    return survey.extent(v, origin[v]);
  }

  private int[] unknown() {
    return IntStream.range(0, sizes.length).filter(this::isUnknown).toArray();
  }

  private boolean isUnknown(int v) {
    return sizes[v] == 0 && !survey.isBinary(v);
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : 0;
  }
}
