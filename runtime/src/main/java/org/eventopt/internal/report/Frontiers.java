package org.eventopt.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventopt.internal.results.Entry;
import org.eventopt.spi.form.Schema;

/** Sorts the entries by their frontier: all that was asked but the method and one event's alpha. */
final class Frontiers {
  /** A setting that may tell one frontier from another. */
  record Setting(String name, Function<Entry, String> value) {}

  private final List<Entry> entries;
  private final int axis;
  private final List<Setting> varied = new ArrayList<>();

  Frontiers(List<Entry> entries) {
    this.entries = entries;
    Schema schema = entries.get(0).schema();
    axis =
        IntStream.range(0, schema.events().size())
            .boxed()
            .max(
                Comparator.comparingLong(
                    e -> distinct(entry -> entry.requirement().alphas().get(e))))
            .orElse(-1);
    for (int g = 0; g < schema.eventMethods().size(); g++) {
      int group = g;
      consider(
          "at least " + schema.groups().get(g).name(),
          entry -> entry.requirement().counts().get(group).toString());
    }
    for (int e = 0; e < schema.events().size(); e++) {
      int event = e;
      if (e != axis) {
        consider(
            "α of " + schema.events().get(e).name(),
            entry -> Figures.level(entry.requirement().alphas().get(event)));
      }
    }
    consider("samples", entry -> Integer.toString(entry.run().problem().data().count()));
    schema
        .domains()
        .meshes()
        .forEach(
            mesh ->
                consider(
                    "points of " + mesh.name(),
                    entry ->
                        Integer.toString(
                            entry.schema().domains().meshes().get(mesh.number()).size())));
    consider("seed", entry -> Objects.toString(entry.seed(), "default"));
    consider("form", entry -> entry.isApproximation() ? entry.approximation() : "exact");
  }

  /** The event whose alpha varies most, or -1 if the model has none. */
  int axis() {
    return axis;
  }

  List<Setting> varied() {
    return varied;
  }

  /** What the parts of a label stand for. */
  String key() {
    return varied.stream().map(Setting::name).collect(Collectors.joining(" · "));
  }

  String label(Entry entry) {
    return varied.isEmpty()
        ? "all points"
        : varied.stream().map(s -> s.value().apply(entry)).collect(Collectors.joining(" · "));
  }

  /** The entries by their label, the strictest atleast counts first. */
  Map<String, List<Entry>> groups() {
    Comparator<Entry> strictest = (a, b) -> Arrays.compare(counts(b), counts(a));
    return entries.stream()
        .sorted(strictest)
        .collect(Collectors.groupingBy(this::label, LinkedHashMap::new, Collectors.toList()));
  }

  private static int[] counts(Entry entry) {
    return entry.requirement().counts().stream()
        .limit(entry.schema().eventMethods().size())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void consider(String name, Function<Entry, String> value) {
    if (distinct(value) > 1) {
      varied.add(new Setting(name, value));
    }
  }

  private long distinct(Function<Entry, ?> value) {
    return entries.stream().map(value).distinct().count();
  }
}
