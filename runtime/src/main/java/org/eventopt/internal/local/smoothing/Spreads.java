package org.eventopt.internal.local.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Measures each comparison of an event by how much it varies over the samples. One smooth step then
 * suits a temperature in kelvins and a purity in parts of one alike.
 */
final class Spreads {
  /** Fewer rows than this tell nothing of their spread. */
  private static final int FEW = 5;

  private Spreads() {}

  /**
   * The event with each row divided by the spread, at a point, of the rows at its place in all
   * samples' logic. Only samples whose logic has the same size are compared.
   */
  static LogicProgram.Event even(LogicProgram.Event event, double[] x) {
    Map<List<Integer>, List<Row>> byPlace = new HashMap<>();
    for (Node sample : event.samples()) {
      int[] place = {0};
      int size = sample.size();
      LogicProgram.forEachLeaf(
          sample,
          leaf ->
              byPlace
                  .computeIfAbsent(List.of(size, place[0]++), unused -> new ArrayList<>())
                  .add(LogicProgram.row(leaf)));
    }
    Map<List<Integer>, Double> units = new HashMap<>();
    byPlace.forEach((place, rows) -> units.put(place, rows.size() < FEW ? 0 : of(rows, x)));
    units.values().removeIf(unit -> unit <= Tolerances.MARGIN);
    double common =
        units.values().stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .skip(units.size() / 2)
            .findFirst()
            .orElse(1);
    List<Node> samples = new ArrayList<>();
    for (Node sample : event.samples()) {
      int[] place = {0};
      int size = sample.size();
      samples.add(
          LogicProgram.mapLeaves(
              sample,
              leaf -> {
                double unit = units.getOrDefault(List.of(size, place[0]++), common);
                Row row = LogicProgram.row(leaf);
                return leaf instanceof Node.Literal
                    ? leaf
                    : new Node.Leaf(
                        Row.of(row.body().dividedBy(unit), row.lower() / unit, row.upper() / unit));
              }));
    }
    return new LogicProgram.Event(
        event.index(), samples, event.weights(), event.budget(), event.ofPoints());
  }

  /**
   * The standard deviation, or the one that the quartiles suggest if that is less, as Silverman
   * advises.
   */
  static double of(double[] values) {
    double[] sorted =
        Arrays.stream(values).filter(value -> Math.abs(value) < Tolerances.WIDE).sorted().toArray();
    if (sorted.length < 2) {
      return 0;
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    double byQuartiles = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / 1.34;
    return byQuartiles > Tolerances.MARGIN ? Math.min(deviation, byQuartiles) : deviation;
  }

  /**
   * A recourse that has a cost meets its row only just, in every sample, which hides the spread. So
   * the rows are also taken at the mean of the samples' variables.
   */
  private static double of(List<Row> rows, double[] x) {
    List<int[]> variables =
        rows.stream()
            .map(row -> Terms.variables(row.body()).stream().mapToInt(Integer::intValue).toArray())
            .toList();
    Map<Integer, double[]> means = new HashMap<>();
    Map<Integer, Long> counts =
        variables.stream().collect(Collectors.groupingBy(its -> its.length, Collectors.counting()));
    for (int[] its : variables) {
      double[] mean = means.computeIfAbsent(its.length, double[]::new);
      Arrays.setAll(mean, i -> mean[i] + x[its[i]] / counts.getOrDefault(its.length, 1L));
    }
    double[] own = new double[rows.size()];
    double[] atMean = new double[rows.size()];
    for (int k = 0; k < own.length; k++) {
      int[] its = variables.get(k);
      double[] mean = Objects.requireNonNull(means.get(its.length));
      Term violation = rows.get(k).body().minus(rows.get(k).upper());
      own[k] = Terms.value(violation, v -> x[v]);
      atMean[k] = Terms.value(violation, v -> mean[Arrays.binarySearch(its, v)]);
    }
    return Math.max(of(own), of(atMean));
  }
}
