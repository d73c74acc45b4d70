package org.eventopt.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.internal.io.TextTable;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** Solutions as a table for a console, with a column for each. */
public final class ResultsText {
  private static final MathContext DIGITS = new MathContext(7);

  private final List<Entry> entries;
  private final TextTable table = new TextTable(1);

  private ResultsText(List<Entry> entries) {
    this.entries = entries;
  }

  public static String of(List<Entry> entries) {
    return new ResultsText(entries).write();
  }

  /** A value of a design or a result, with seven digits; "-" for none. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal rounded =
          Math.abs(number) >= 1e7 && Math.abs(number) < 1e15
              ? BigDecimal.valueOf(Math.round(number))
              : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
      return Math.abs(number) < 1e15 && Math.abs(number) >= 1e-6
          ? rounded.toPlainString()
          : rounded.toString();
    }
    return Objects.toString(value, "-");
  }

  private String write() {
    Schema schema = entries.get(0).schema();
    row(
        "status",
        entry ->
            entry.isEvaluation() && entry.status() == Status.OPTIMAL
                ? "evaluated"
                : entry.status());
    row("objective", Entry::objective);
    row("bound", entry -> entry.isEvaluation() ? null : entry.bound());
    row(
        "validatedObjective",
        entry ->
            Optional.ofNullable(entry.objectiveValidation())
                .map(Validation::meanObjective)
                .orElse(null));
    for (int e = 0; e < schema.events().size(); e++) {
      int event = e;
      String suffix = "(" + schema.events().get(e).name() + ")";
      row("alpha" + suffix, entry -> entry.alpha(event));
      row("probability" + suffix, entry -> entry.probability(event));
      row(
          "validated" + suffix,
          entry ->
              Optional.ofNullable(entry.validation(event))
                  .map(Validation::probability)
                  .orElse(null));
    }
    for (int g = 0; g < schema.eventMethods().size(); g++) {
      int group = g;
      if (entries.get(0).run().problem().data().members(g).length > 1) {
        row(
            "atleast(" + schema.groups().get(g).name() + ")",
            entry -> entry.requirement().counts().get(group));
      }
    }
    IdentityHashMap<Entry, List<Fields.Decision>> decisions = new IdentityHashMap<>();
    entries.forEach(entry -> decisions.put(entry, entry.decisions()));
    List<Fields.Decision> first = entries.get(0).decisions();
    for (int i = 0; i < first.size(); i++) {
      int place = i;
      row(
          first.get(i).name(),
          entry -> entry.value(Objects.requireNonNull(decisions.get(entry)).get(place)));
    }
    return table.toString();
  }

  /** A row without any value is left out. */
  private void row(String name, Function<Entry, @Nullable Object> value) {
    if (entries.stream().anyMatch(entry -> value.apply(entry) != null)) {
      table.add(
          Stream.concat(Stream.of(name), entries.stream().map(entry -> cell(value.apply(entry))))
              .toList());
    }
  }
}
