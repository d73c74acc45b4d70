package org.eventopt.internal.local.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.numerics.DoubleList;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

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
    Map<List<Integer>, DoubleList> byPlace = new HashMap<>();
    DoubleList all = new DoubleList();
    for (Node sample : event.samples()) {
      int[] place = {0};
      int size = sample.size();
      LogicProgram.forEachLeaf(
          sample,
          leaf -> {
            Row row = LogicProgram.row(leaf);
            double violation = Terms.value(row.body(), v -> x[v]) - row.upper();
            byPlace
                .computeIfAbsent(List.of(size, place[0]++), unused -> new DoubleList())
                .add(violation);
            all.add(violation);
          });
    }
    double common = of(all.toArray(), 1);
    Map<List<Integer>, Double> units = new HashMap<>();
    byPlace.forEach(
        (place, values) ->
            units.put(place, values.size() < FEW ? common : of(values.toArray(), common)));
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
    return new LogicProgram.Event(event.index(), samples, event.weights(), event.budget());
  }

  /**
   * The standard deviation, or the one that the quartiles suggest if that is less, as Silverman
   * advises. Values that hardly differ have the given one.
   */
  static double of(double[] values, double otherwise) {
    double[] sorted =
        Arrays.stream(values).filter(value -> Math.abs(value) < Tolerances.WIDE).sorted().toArray();
    if (sorted.length < 2) {
      return otherwise;
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    double byQuartiles = (sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]) / 1.34;
    double spread = Math.max(deviation / 10, Math.min(deviation, byQuartiles));
    return spread > Tolerances.MARGIN ? spread : otherwise;
  }
}
