package org.eventopt.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.internal.results.Entry;
import org.eventopt.spi.form.Schema;

/** The numbers that the page's script draws. */
final class Charts {
  private Charts() {}

  static Map<String, Object> of(List<Entry> entries, Frontiers frontiers) {
    Schema schema = entries.get(0).schema();
    Schema.Objective objective = schema.objective();
    Map<String, Object> charts = new LinkedHashMap<>();
    charts.put("objective", objective == null ? "objective" : objective.name());
    charts.put("event", frontiers.axis() < 0 ? "" : schema.events().get(frontiers.axis()).name());
    List<Object> groups = new ArrayList<>();
    List<Object> times = new ArrayList<>();
    Map<String, List<Entry>> methods = byMethod(entries);
    frontiers
        .groups()
        .forEach(
            (label, group) -> {
              byMethod(group)
                  .forEach(
                      (method, its) ->
                          times.add(
                              time(
                                  methods.size() == 1
                                      ? label
                                      : frontiers.varied().isEmpty()
                                          ? method
                                          : label + ", " + method,
                                  groups.size(),
                                  its)));
              groups.add(List.of(label, frontier(group, frontiers.axis()), validated(group)));
            });
    charts.put("logics", groups);
    charts.put("times", times);
    charts.put(
        "profiles",
        methods.entrySet().stream()
            .map(method -> profile(method.getKey(), method.getValue()))
            .toList());
    return charts;
  }

  private static Map<String, List<Entry>> byMethod(List<Entry> entries) {
    return entries.stream()
        .collect(Collectors.groupingBy(Figures::method, LinkedHashMap::new, Collectors.toList()));
  }

  /** The alpha, the best objective of any method, and whether it is proved. */
  private static List<List<Object>> frontier(List<Entry> group, int event) {
    Comparator<Entry> better =
        Comparator.<Entry, Boolean>comparing(entry -> entry.status() != Status.OPTIMAL)
            .thenComparingDouble(entry -> entry.run().design().loss());
    Map<Double, Entry> best = new TreeMap<>();
    for (Entry entry : group) {
      if (event >= 0 && entry.objective() != null && !entry.isEvaluation()) {
        best.merge(
            entry.requirement().alphas().get(event),
            entry,
            (a, b) -> better.compare(a, b) <= 0 ? a : b);
      }
    }
    List<List<Object>> points = new ArrayList<>();
    best.forEach(
        (alpha, entry) ->
            points.add(
                List.of(
                    alpha,
                    Objects.requireNonNull(entry.objective()),
                    entry.status() == Status.OPTIMAL)));
    return points;
  }

  /** The promised alpha, the validated share and its interval, and the event. */
  private static List<List<Object>> validated(List<Entry> group) {
    List<List<Object>> points = new ArrayList<>();
    for (Entry entry : group) {
      for (int e = 0; e < entry.requirement().alphas().size(); e++) {
        Validation found = entry.validation(e);
        if (found != null && !entry.isEvaluation()) {
          points.add(
              List.of(
                  entry.requirement().alphas().get(e),
                  found.probability(),
                  found.low(),
                  found.high(),
                  found.event()));
        }
      }
    }
    return points;
  }

  /** The label, its logic's number, the mean time and the sample standard deviation. */
  private static List<Object> time(String label, int logic, List<Entry> group) {
    double[] seconds = group.stream().mapToDouble(entry -> entry.run().seconds()).toArray();
    double mean = Arrays.stream(seconds).sum() / seconds.length;
    double squares = Arrays.stream(seconds).map(s -> (s - mean) * (s - mean)).sum();
    return List.of(label, logic, mean, Math.sqrt(squares / Math.max(1, seconds.length - 1)));
  }

  /** The method, its number of points, the times of those that it proved, and its longest time. */
  private static List<Object> profile(String method, List<Entry> group) {
    double[] solved =
        group.stream()
            .filter(
                entry -> entry.status() != Status.FEASIBLE && entry.status() != Status.NO_SOLUTION)
            .mapToDouble(entry -> entry.run().seconds())
            .sorted()
            .toArray();
    return List.of(
        method,
        group.size(),
        solved,
        group.stream().mapToDouble(entry -> entry.run().seconds()).max().orElse(0));
  }
}
