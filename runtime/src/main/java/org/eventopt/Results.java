package org.eventopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eventopt.internal.csv.CsvWriter;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.io.Json;
import org.eventopt.internal.report.Page;
import org.eventopt.internal.results.Column;
import org.eventopt.internal.results.Entry;
import org.eventopt.internal.results.FunctionTable;
import org.eventopt.internal.results.ResultsText;
import org.eventopt.internal.solve.Run;
import org.jspecify.annotations.Nullable;

/**
 * Solutions of one model as a table, with one row for each, to be written as CSV, JSON or a report.
 * Immutable. Names stay text in every format, and a failed write leaves the old file whole.
 */
public final class Results {
  private final List<Entry> entries;

  private Results(List<Entry> entries) {
    this.entries = entries;
  }

  /** The table of one or more solutions, in this order. */
  public static Results of(List<? extends Solution<?>> solutions) {
    if (Inputs.given("The list of solutions", solutions).isEmpty()) {
      throw new ModelException("There are no solutions to put in a table.\nGive at least one.");
    }
    List<Entry> entries = new ArrayList<>();
    for (Solution<?> solution : solutions) {
      entries.add(
          new Entry(
              solution.internalRun(),
              solution.internalDefinition().settings().seed(),
              Map.of(),
              null));
      entries.get(0).requireSameModel(entries.get(entries.size() - 1));
    }
    return new Results(entries);
  }

  /** The same table, with a validation of one of its solutions. */
  @SuppressWarnings("ReferenceEquality") // Equal runs may belong to different rows.
  public Results with(Solution<?> solution, Validation validation) {
    Run run = solution.internalRun();
    if (entries.stream().noneMatch(entry -> entry.run() == run)) {
      throw new ModelException(
          "The validated solution is not in the table.\nGive one of those that were given to Results.of.");
    }
    return new Results(
        entries.stream()
            .map(
                entry ->
                    entry.run() == run ? entry.with(validation, validation.hasObjective()) : entry)
            .toList());
  }

  /** The type of each column, by its name and in order: String, Double, Long or Boolean. */
  public Map<String, Class<?>> columns() {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    Column.of(entries).forEach(column -> columns.put(column.name(), column.type()));
    return Collections.unmodifiableMap(columns);
  }

  /** The cells, with null where there is no value. */
  public List<List<@Nullable Object>> rows() {
    List<Column> columns = Column.of(entries);
    return entries.stream().map(entry -> Column.cells(columns, entry)).toList();
  }

  /** Writes a header and one line for each solution. */
  public void writeCsv(Path file) {
    AtomicFile.write(
        file,
        out -> {
          CsvWriter.row(out, List.copyOf(columns().keySet()));
          for (List<@Nullable Object> row : rows()) {
            CsvWriter.row(out, row);
          }
        });
  }

  /**
   * Writes the variables and the uncertain series that are over domains, as CSV: a line for each
   * solution, sample and point, which also says whether each event holds there.
   */
  public void writeFunctionsCsv(Path file) {
    FunctionTable.write(entries, file);
  }

  /** Writes an array with one object for each solution, whose keys are the columns. */
  public void writeJson(Path file) {
    List<Column> columns = Column.of(entries);
    String objects =
        entries.stream()
            .map(entry -> Json.of(Column.named(columns, entry)))
            .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
    AtomicFile.write(file, out -> out.write(objects));
  }

  /**
   * Writes one HTML page that needs no network: for a few solutions each design, its costs and its
   * failures; and for several, the frontiers, promised against validated probability, and the
   * times.
   */
  public void writeReport(Path file, String title) {
    String page = Page.of(Inputs.given("The title", title), entries);
    AtomicFile.write(file, out -> out.write(page));
  }

  /** A table for people to read, with a column for each solution and a row for each variable. */
  @Override
  public String toString() {
    return ResultsText.of(entries);
  }
}
