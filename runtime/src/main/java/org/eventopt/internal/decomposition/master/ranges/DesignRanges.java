package org.eventopt.internal.decomposition.master.ranges;

import java.util.stream.IntStream;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;

/**
 * A node of the {@link RangeSearch}: a range for each variable, and a bound on the loss in them.
 */
final class DesignRanges {
  final double[] lower;
  final double[] upper;
  private final Program design;
  private double bound = Double.NEGATIVE_INFINITY;

  DesignRanges(Program design) {
    this.design = design;
    lower = IntStream.range(0, design.variableCount()).mapToDouble(design::lower).toArray();
    upper = IntStream.range(0, design.variableCount()).mapToDouble(design::upper).toArray();
    for (int j = 0; j < lower.length; j++) {
      trim(j, 0, 0);
    }
  }

  private DesignRanges(DesignRanges parent) {
    design = parent.design;
    lower = parent.lower.clone();
    upper = parent.upper.clone();
    bound = parent.bound;
  }

  double bound() {
    return bound;
  }

  void raiseBound(double value) {
    bound = Math.max(bound, value);
  }

  double width(int variable) {
    return upper[variable] - lower[variable];
  }

  boolean isEmpty() {
    return IntStream.range(0, lower.length).anyMatch(j -> lower[j] > upper[j]);
  }

  /** Takes so much off each end. */
  void trim(int variable, double fromLower, double fromUpper) {
    lower[variable] += fromLower;
    upper[variable] -= fromUpper;
    if (design.isInteger(variable)) {
      lower[variable] = Math.ceil(lower[variable] - Tolerances.WHOLE);
      upper[variable] = Math.floor(upper[variable] + Tolerances.WHOLE);
    }
  }

  /** Keeps the values up to the given one, and returns the ranges with the others. */
  DesignRanges split(int variable, double value) {
    DesignRanges above = new DesignRanges(this);
    upper[variable] = design.isInteger(variable) ? Math.floor(value) : value;
    above.lower[variable] = design.isInteger(variable) ? Math.floor(value) + 1 : value;
    return above;
  }
}
