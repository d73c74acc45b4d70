package org.eventopt.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.solve.Miss;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.VerifiedSolution;
import org.eventopt.spi.form.Schema;

/**
 * What one design meets in its samples: the spread of the objective, and where the user's methods
 * fail.
 */
final class Outcomes {
  private static final int BINS = 30;

  /** The chart of failures has at most so many columns, each for a run of samples. */
  private static final int MOST_COLUMNS = 400;

  /** And rows for so many methods, those that fail most. */
  private static final int MOST_METHODS = 40;

  private final VerifiedSolution verified;
  private final double[] weights;
  private final double[] objectives;
  private final Map<String, BitSet> failures = new LinkedHashMap<>();

  Outcomes(Run run) {
    verified = run.design();
    weights = run.problem().data().weights();
    objectives =
        Arrays.stream(verified.losses()).map(loss -> run.problem().sign() * loss + 0.0).toArray();
    Map<String, BitSet> found = new HashMap<>();
    for (int e = 0; e < run.problem().eventCount(); e++) {
      for (Miss miss : verified.failures(e)) {
        miss.methods(run.problem().data().schema())
            .forEach(
                method -> found.computeIfAbsent(method, unused -> new BitSet()).set(miss.sample()));
      }
    }
    run.problem().data().schema().statements().stream()
        .map(Schema.Statement::call)
        .filter(found::containsKey)
        .forEach(method -> failures.put(method, found.get(method)));
  }

  /** Whether the objective differs from sample to sample. */
  boolean hasSpread() {
    DoubleSummaryStatistics range = Arrays.stream(objectives).summaryStatistics();
    return range.getMax() - range.getMin()
        > Tolerances.SIMPLEX * Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
  }

  /** The least objective at or below which the samples have this share of the weight. */
  double quantile(double share) {
    return quantile(objectives, weights, share);
  }

  /** The same for any values. */
  static double quantile(double[] values, double[] weights, double share) {
    double left = share * Arrays.stream(weights).sum() - Tolerances.WEIGHT_SHARE;
    int[] order = Ranking.descending(values);
    int place = order.length - 1;
    while (place > 0 && (share == 1 || (left -= weights[order[place]]) > 0)) {
      place--;
    }
    return values[order[place]];
  }

  /** The samples in which each method is false while its event fails, in the order of the model. */
  Map<String, BitSet> failures() {
    return failures;
  }

  /** The numbers for the page's script. */
  Map<String, Object> charts() {
    return new TreeMap<>(
        Map.of(
            "bins",
            hasSpread() ? bins() : List.of(),
            "failures",
            marks(),
            "samples",
            weights.length));
  }

  /**
   * Each bin's two ends, and the weight of its samples without and with a failure. The bins are of
   * a round width.
   */
  private List<double[]> bins() {
    double least = quantile(0);
    double rough = (quantile(1) - least) / BINS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double width =
        power
            * DoubleStream.of(1, 2, 5, 10)
                .filter(step -> step * power >= rough)
                .findFirst()
                .orElse(10);
    double first = Math.floor(least / width);
    BitSet failed = new BitSet();
    failures.values().forEach(failed::or);
    List<double[]> bins = new ArrayList<>();
    for (int k = 0; k < objectives.length; k++) {
      int bin = (int) (Math.floor(objectives[k] / width) - first);
      while (bins.size() <= bin) {
        bins.add(
            new double[] {(first + bins.size()) * width, (first + bins.size() + 1) * width, 0, 0});
      }
      bins.get(bin)[failed.get(k) ? 3 : 2] += weights[k];
    }
    return bins;
  }

  /** Each method's name, and the first of its failures in each column of the chart. */
  private List<List<Object>> marks() {
    Set<String> shown =
        failures.keySet().stream()
            .sorted(
                Comparator.comparingInt(
                    method -> -Objects.requireNonNull(failures.get(method)).cardinality()))
            .limit(MOST_METHODS)
            .collect(Collectors.toSet());
    int run = Math.max(1, weights.length / MOST_COLUMNS);
    List<List<Object>> marks = new ArrayList<>();
    failures.forEach(
        (method, samples) -> {
          if (shown.contains(method)) {
            marks.add(
                List.of(
                    method,
                    IntStream.iterate(
                            samples.nextSetBit(0),
                            k -> k >= 0,
                            k -> samples.nextSetBit((k / run + 1) * run))
                        .boxed()
                        .toList()));
          }
        });
    return marks;
  }
}
