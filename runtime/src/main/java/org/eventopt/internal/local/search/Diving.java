package org.eventopt.internal.local.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Restrictions;

/**
 * Makes a candidate's integers whole. It fixes a batch of those that are nearest to whole, solves,
 * and repeats. Where that leaves no feasible point, it tries the other way, and then all up or all
 * down.
 */
public final class Diving {
  /** Each batch holds this share of the open decisions. */
  private static final double BATCH = 0.3;

  private static final double NEARLY_WHOLE = 1e-3;

  /** An integer, or an enum's binaries from the nearest on. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Decision(int[] variables, double doubt) {
    /** The attempts are: the nearest, the next, upward and downward. */
    void round(int attempt, double[] x) {
      boolean settled = doubt < NEARLY_WHOLE;
      if (variables.length > 1) {
        int first =
            settled || attempt == 0
                ? variables[0]
                : attempt == 1
                    ? variables[1]
                    : attempt == 2
                        ? Math.max(variables[0], variables[1])
                        : Math.min(variables[0], variables[1]);
        Arrays.stream(variables).forEach(v -> x[v] = v == first ? 1 : 0);
        return;
      }
      double value = x[variables[0]];
      double nearest = Math.rint(value);
      x[variables[0]] =
          settled || attempt == 0
              ? nearest
              : attempt == 1
                  ? nearest + Math.signum(value - nearest)
                  : attempt == 2 ? Math.ceil(value) : Math.floor(value);
    }
  }

  private Diving() {}

  /** A candidate with all integers fixed, which may be infeasible. */
  public static Candidate dive(Restrictions restrictions, Candidate relaxed) {
    SelectionSearch search = new SelectionSearch(restrictions);
    Candidate current = relaxed;
    while (!current.fixed().equals(restrictions.integers())) {
      List<Decision> batch = nextBatch(restrictions, current);
      BitSet fixed = (BitSet) current.fixed().clone();
      batch.forEach(
          decision ->
              Arrays.stream(decision.variables())
                  .filter(restrictions.integers()::get)
                  .forEach(fixed::set));
      Candidate best = null;
      List<double[]> tried = new ArrayList<>();
      for (int attempt : current.isFeasible() ? new int[] {0, 2, 3, 1} : new int[] {0}) {
        double[] x = current.point().values().clone();
        batch.forEach(decision -> decision.round(attempt, x));
        if ((best == null || !best.isFeasible())
            && tried.stream().noneMatch(other -> Arrays.equals(other, x))) {
          tried.add(x);
          best = search.from(x, fixed, x, current.multipliersToStartFrom()).or(best);
        }
      }
      current = Objects.requireNonNull(best);
    }
    return current;
  }

  /** All that are open, once the dive has failed or the allowance is long spent. */
  private static List<Decision> nextBatch(Restrictions restrictions, Candidate current) {
    double[] x = current.point().values();
    BitSet open = restrictions.integers();
    open.andNot(current.fixed());
    List<Decision> decisions = new ArrayList<>();
    for (int[] constants : restrictions.nearestConstants(current)) {
      if (Arrays.stream(constants).anyMatch(open::get)) {
        decisions.add(new Decision(constants, 1 - x[constants[0]]));
        Arrays.stream(constants).forEach(open::clear);
      }
    }
    open.stream()
        .forEach(v -> decisions.add(new Decision(new int[] {v}, Math.abs(x[v] - Math.rint(x[v])))));
    decisions.sort(Comparator.comparingDouble(Decision::doubt));
    long settled = decisions.stream().filter(decision -> decision.doubt() < NEARLY_WHOLE).count();
    double share = current.isFeasible() && restrictions.allowance().isBelow(2) ? BATCH : 1;
    return decisions.subList(0, (int) (settled + Math.ceil(share * (decisions.size() - settled))));
  }
}
