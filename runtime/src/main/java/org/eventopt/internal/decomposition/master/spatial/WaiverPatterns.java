package org.eventopt.internal.decomposition.master.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.Lattice;
import org.eventopt.internal.decomposition.cut.Tail;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates the waivers from the active cuts. For each sample it lists the choices of waivers that
 * the counts allow. A choice leaves each cut a <em>threshold</em>, b_k less the M_gk of the waived
 * guards, and a <em>pattern</em> is the thresholds of one choice. Wherever the event holds in a
 * sample, the activities reach all thresholds of at least one of its patterns.
 *
 * <p>Three things are left out without loss: a pattern with no threshold below those of another, a
 * threshold at or below its cut's floor, and a sample with a pattern that the floors alone meet.
 */
final class WaiverPatterns {
  /** A sample with more patterns than this is left to the solver's own search. */
  private static final int MOST = 3000;

  /**
   * For each pattern, its sample, and where its thresholds start in {@link #cutOf} and {@link
   * #thresholdOf}.
   */
  int[] sampleOf = new int[64];

  int[] starts = new int[65];
  int[] cutOf = new int[64];
  double[] thresholdOf = new double[64];
  int count;

  /** For each pattern, its sample's weight. */
  double[] weightOf = {};

  /** For each threshold of a pattern, its place among its cut's thresholds. */
  int[] rankOf = {};

  /** For each cut, all thresholds in ascending order, and their samples' weights. */
  final double[][] sorted;

  final double[][] weights;

  /** For each cut, its quantile bound, which every design reaches. */
  final double[] floors;

  /** The weights of the samples that have no pattern. */
  double lost;

  private final List<Cut> cuts;
  private final List<Lattice> lattices;

  private WaiverPatterns(List<Cut> cuts, List<Lattice> lattices, double[] floors) {
    this.lattices = lattices;
    this.cuts = cuts;
    this.floors = floors;
    sorted = new double[floors.length][];
    weights = new double[floors.length][];
  }

  /** The patterns, sample by sample, or null if there are too many. */
  static @Nullable WaiverPatterns of(MasterContext context, List<Cut> cuts) {
    double[] floors = cuts.stream().mapToDouble(context::floor).toArray();
    Map<Integer, List<Integer>> missed = new TreeMap<>();
    for (int c = 0; c < cuts.size(); c++) {
      SearchAborted.ifPassed(context.deadline());
      Tail tail = cuts.get(c).above(floors[c]);
      double[] rhsValues = tail.rhsValues();
      for (int i = 0; i < rhsValues.length; i++) {
        if (rhsValues[i] > floors[c]) {
          missed
              .computeIfAbsent(tail.scenarios().get(i).index(), unused -> new ArrayList<>())
              .add(c);
        }
      }
    }
    WaiverPatterns patterns =
        new WaiverPatterns(cuts, cuts.stream().map(context::lattice).toList(), floors);
    for (Scenario scenario : context.scenarios()) {
      GuardTree guardTree = context.separator().guardTree(scenario.structure());
      List<Integer> its = missed.get(scenario.index());
      SearchAborted.ifPassed(context.deadline());
      if (guardTree.impossible().get(RecourseStructure.ROOT)) {
        return null;
      } else if (!guardTree.impossible().isEmpty()) {
        patterns.lost += context.problem().weight(scenario.index());
      } else if (its != null
          && context.problem().weight(scenario.index()) > 0
          && !patterns.add(scenario, guardTree, its, context.deadline())) {
        return null;
      }
    }
    patterns.rank(context.problem(), context.deadline());
    return patterns;
  }

  private void rank(Problem problem, Deadline deadline) {
    weightOf = Arrays.stream(sampleOf, 0, count).mapToDouble(problem::weight).toArray();
    rankOf = new int[starts[count]];
    int[] sizes = new int[floors.length];
    for (int e = 0; e < rankOf.length; e++) {
      sizes[cutOf[e]]++;
    }
    Arrays.setAll(sorted, c -> new double[sizes[c]]);
    Arrays.setAll(weights, c -> new double[sizes[c]]);
    for (int e = 0; e < rankOf.length; e++) {
      sorted[cutOf[e]][--sizes[cutOf[e]]] = thresholdOf[e];
    }
    for (double[] thresholds : sorted) {
      SearchAborted.ifPassed(deadline);
      Arrays.sort(thresholds);
    }
    // Equal thresholds take the places from the first of them on, in turn.
    int[][] used = new int[floors.length][];
    Arrays.setAll(used, c -> new int[sorted[c].length]);
    for (int pattern = 0; pattern < count; pattern++) {
      if (pattern % 4096 == 0) {
        SearchAborted.ifPassed(deadline);
      }
      for (int e = starts[pattern]; e < starts[pattern + 1]; e++) {
        int first = firstPlace(sorted[cutOf[e]], thresholdOf[e]);
        rankOf[e] = first + used[cutOf[e]][first]++;
        weights[cutOf[e]][rankOf[e]] = weightOf[pattern];
      }
    }
  }

  private static int firstPlace(double[] values, double value) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean add(
      Scenario scenario, GuardTree guardTree, List<Integer> missed, Deadline deadline) {
    int size = missed.size();
    double[] rhsValues = new double[size];
    double[] floor = new double[size];
    // By count, then by guard: the big-M for each missed cut.
    Map<Integer, Map<Integer, double[]>> bigMs = new TreeMap<>();
    for (int m = 0; m < size; m++) {
      Cut cut = cuts.get(missed.get(m));
      rhsValues[m] = cut.rhs(scenario);
      floor[m] = floors[missed.get(m)];
      for (int i = cut.events(); i < cut.guards().length; i++) {
        bigMs.computeIfAbsent(guardTree.countOf(cut.guards()[i]), unused -> new TreeMap<>())
                .computeIfAbsent(cut.guards()[i], unused -> new double[size])[m] =
            cut.bigM(i, scenario);
      }
    }
    // Each pattern carries, after its thresholds, how many waivers of the present count it
    // has used.
    List<double[]> front = new ArrayList<>(List.of(Arrays.copyOf(rhsValues, size + 1)));
    for (Map.Entry<Integer, Map<Integer, double[]>> count : bigMs.entrySet()) {
      for (double[] bigM : count.getValue().values()) {
        for (double[] pattern : List.copyOf(front)) {
          if (pattern[size] < guardTree.spare()[count.getKey()]) {
            double[] waived = pattern.clone();
            for (int m = 0; m < size; m++) {
              waived[m] = bigM[m] >= pattern[m] - floor[m] ? floor[m] : pattern[m] - bigM[m];
            }
            waived[size]++;
            keep(front, waived);
          }
        }
        SearchAborted.ifPassed(deadline);
        if (front.size() > MOST) {
          return false;
        }
      }
      List<double[]> done = front;
      front = new ArrayList<>();
      for (double[] pattern : done) {
        pattern[size] = 0;
        keep(front, pattern);
      }
    }
    for (double[] pattern : front) {
      boolean met = true;
      for (int m = 0; m < size; m++) {
        pattern[m] = pattern[m] > floor[m] ? lattices.get(missed.get(m)).up(pattern[m]) : floor[m];
        met &= pattern[m] <= floor[m];
      }
      if (met) {
        // The floors alone meet this pattern, so the sample needs nothing.
        return true;
      }
    }
    front.forEach(pattern -> append(scenario.index(), pattern, floor, missed));
    return true;
  }

  /** Adds a pattern unless one dominates it, and drops those that it dominates. */
  private static void keep(List<double[]> front, double[] pattern) {
    for (double[] other : front) {
      if (dominates(other, pattern)) {
        return;
      }
    }
    for (int i = front.size() - 1; i >= 0; i--) {
      if (dominates(pattern, front.get(i))) {
        front.remove(i);
      }
    }
    front.add(pattern);
  }

  private static boolean dominates(double[] a, double[] b) {
    for (int m = 0; m < a.length; m++) {
      if (a[m] > b[m]) {
        return false;
      }
    }
    return true;
  }

  private void append(int sample, double[] pattern, double[] floor, List<Integer> missed) {
    int end = starts[count];
    if (end + floor.length > cutOf.length) {
      cutOf = Arrays.copyOf(cutOf, 2 * (end + floor.length));
      thresholdOf = Arrays.copyOf(thresholdOf, cutOf.length);
    }
    for (int m = 0; m < floor.length; m++) {
      if (pattern[m] > floor[m]) {
        cutOf[end] = missed.get(m);
        thresholdOf[end++] = pattern[m];
      }
    }
    if (count == sampleOf.length) {
      sampleOf = Arrays.copyOf(sampleOf, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    sampleOf[count++] = sample;
    starts[count] = end;
  }
}
