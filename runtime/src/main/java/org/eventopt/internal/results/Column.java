package org.eventopt.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eventopt.Validation;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** One column of the table of results. */
public record Column(String name, Class<?> type, Function<Entry, @Nullable Object> cell) {
  /** The settings, then the outcome, then the design. */
  public static List<Column> of(List<Entry> entries) {
    Schema schema = entries.get(0).schema();
    List<Column> columns = new ArrayList<>();
    for (int e = 0; e < schema.events().size(); e++) {
      int event = e;
      columns.add(
          new Column("alpha" + suffix(schema, e), Double.class, entry -> entry.alpha(event)));
    }
    for (int g = 0; g < schema.eventMethods().size(); g++) {
      int group = g;
      columns.add(
          new Column(
              "atleast(" + schema.groups().get(g).name() + ")",
              Long.class,
              entry -> (long) entry.requirement().counts().get(group)));
    }
    columns.add(
        new Column("samples", Long.class, entry -> (long) entry.run().problem().data().count()));
    columns.add(new Column("seed", Long.class, Entry::seed));
    columns.add(new Column("method", String.class, entry -> entry.run().answer().method().name()));
    columns.add(new Column("approximation", Boolean.class, Entry::isApproximation));
    if (entries.stream().anyMatch(Entry::isEvaluation)) {
      columns.add(new Column("evaluation", Boolean.class, Entry::isEvaluation));
    }
    columns.add(new Column("status", String.class, entry -> entry.status().name()));
    columns.add(new Column("objective", Double.class, Entry::objective));
    columns.add(new Column("bound", Double.class, Entry::bound));
    columns.add(new Column("seconds", Double.class, entry -> entry.run().seconds()));
    for (int e = 0; e < schema.events().size(); e++) {
      int event = e;
      String suffix = suffix(schema, e);
      columns.add(
          new Column("probability" + suffix, Double.class, entry -> entry.probability(event)));
      if (entries.stream().anyMatch(entry -> entry.validation(event) != null)) {
        columns.add(validated("validated" + suffix, Double.class, e, Validation::probability));
        columns.add(validated("validatedLow" + suffix, Double.class, e, Validation::low));
        columns.add(validated("validatedHigh" + suffix, Double.class, e, Validation::high));
        columns.add(validated("validatedSamples" + suffix, Long.class, e, Validation::samples));
        columns.add(
            validated("validatedInfeasible" + suffix, Long.class, e, Validation::infeasible));
      }
    }
    if (entries.stream().anyMatch(entry -> entry.objectiveValidation() != null)) {
      columns.add(objective("validatedObjective", Validation::meanObjective));
      columns.add(objective("validatedObjectiveLow", Validation::meanObjectiveLow));
      columns.add(objective("validatedObjectiveHigh", Validation::meanObjectiveHigh));
    }
    Set<String> taken = new HashSet<>(columns.stream().map(Column::name).toList());
    // The variables' numbers depend on the meshes.
    IdentityHashMap<Entry, int[]> numbers = new IdentityHashMap<>();
    entries.forEach(entry -> numbers.put(entry, entry.plainVariables().toArray()));
    int[] variables = entries.get(0).plainVariables().toArray();
    for (int i = 0; i < variables.length; i++) {
      int place = i;

      // Classes of two packages may share a simple name.
      String name = schema.design().get(variables[i]).name();
      columns.add(
          new Column(
              taken.add(name) ? name : name + "#" + variables[i],
              Double.class,
              entry -> entry.value(Objects.requireNonNull(numbers.get(entry))[place])));
    }
    return columns;
  }

  public static List<@Nullable Object> cells(List<Column> columns, Entry entry) {
    List<@Nullable Object> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(column.cell.apply(entry)));
    return Collections.unmodifiableList(cells);
  }

  public static Map<String, @Nullable Object> named(List<Column> columns, Entry entry) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    columns.forEach(column -> cells.put(column.name, column.cell.apply(entry)));
    return cells;
  }

  private static String suffix(Schema schema, int event) {
    return "(" + schema.events().get(event).name() + ")";
  }

  private static Column validated(
      String name, Class<?> type, int event, Function<Validation, Object> part) {
    return new Column(
        name, type, entry -> Optional.ofNullable(entry.validation(event)).map(part).orElse(null));
  }

  private static Column objective(String name, Function<Validation, Double> part) {
    return new Column(
        name,
        Double.class,
        entry ->
            Optional.ofNullable(entry.objectiveValidation())
                .map(part)
                .filter(Double::isFinite)
                .orElse(null));
  }
}
