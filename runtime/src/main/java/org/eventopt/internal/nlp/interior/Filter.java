package org.eventopt.internal.nlp.interior;

import java.util.ArrayList;
import java.util.List;

/**
 * Pairs of an infeasibility and a barrier value (Fletcher and Leyffer 2002). A new point must be
 * better than each pair in one of the two, which keeps the search from cycling.
 */
final class Filter {
  private static final double INFEASIBILITY_MARGIN = 1e-5;
  private static final double VALUE_MARGIN = 1e-8;

  /** What an iterate asks of those after it. */
  record Pair(double infeasibility, double value) {
    /** A little less than the iterate has. */
    static Pair below(double infeasibility, double value) {
      return new Pair(
          (1 - INFEASIBILITY_MARGIN) * infeasibility, value - VALUE_MARGIN * infeasibility);
    }

    boolean admits(double otherInfeasibility, double otherValue) {
      return otherInfeasibility < infeasibility || otherValue <= value + 10 * Math.ulp(value);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private final double ceiling;

  /** A filter that admits no point which is more infeasible than this. */
  Filter(double ceiling) {
    this.ceiling = ceiling;
  }

  boolean admits(double infeasibility, double value) {
    for (Pair pair : pairs) {
      if (!pair.admits(infeasibility, value)) {
        return false;
      }
    }
    return infeasibility <= ceiling;
  }

  void add(Pair pair) {
    pairs.removeIf(
        old -> old.infeasibility() >= pair.infeasibility() && old.value() >= pair.value());
    pairs.add(pair);
  }

  void clear() {
    pairs.clear();
  }
}
