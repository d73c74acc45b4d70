package org.eventopt.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.ModelException;
import org.eventopt.internal.csv.CsvWriter;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** The functions of some solutions as CSV, with a row for each solution, sample and point. */
public final class FunctionTable {
  private final Writer out;
  private final List<String> header = new ArrayList<>(List.of("solution", "sample"));
  private final int firstFunction;
  private final int firstEvent;

  private FunctionTable(Writer out, Schema schema) {
    this.out = out;
    Domains domains = schema.domains();
    Set<String> taken = new HashSet<>(header);
    Consumer<String> add = name -> header.add(taken.add(name) ? name : name + "#" + header.size());
    domains.meshes().forEach(mesh -> add.accept(mesh.name()));
    firstFunction = header.size();
    Stream.of(domains.design().curves(), domains.recourse().curves(), domains.series())
        .flatMap(List::stream)
        .forEach(curve -> add.accept(curve.name()));
    firstEvent = header.size();
    schema.events().forEach(event -> add.accept("holds(" + event.name() + ")"));
  }

  public static void write(List<Entry> entries, Path file) {
    Schema schema = entries.get(0).schema();
    if (schema.domains().isNone()) {
      throw new ModelException(
          "The model has no domain, so it has no functions to write.\nUse writeCsv for its designs.");
    }
    AtomicFile.write(
        file,
        out -> {
          FunctionTable table = new FunctionTable(out, schema);
          CsvWriter.row(out, table.header);
          for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).run().verified() != null) {
              Functions functions = new Functions(entries.get(i).run());
              for (Grid grid :
                  functions.all().stream()
                      .map(function -> function.curve().grid())
                      .distinct()
                      .toList()) {
                table.rows(i + 1, functions, grid, !schema.parameters().isEmpty());
              }
            }
          }
        });
  }

  private void rows(int solution, Functions functions, Grid grid, boolean hasSamples)
      throws IOException {
    List<Functions.Function> all = functions.all();
    int[] own =
        IntStream.range(0, all.size())
            .filter(f -> all.get(f).curve().grid().equals(grid))
            .toArray();
    int[] events = functions.events(grid);
    List<BitSet[]> failures =
        Arrays.stream(events).mapToObj(e -> functions.failures(e, grid)).toList();
    boolean sampled =
        hasSamples && (events.length > 0 || Arrays.stream(own).anyMatch(f -> all.get(f).sampled()));
    for (int k = 0; k < (sampled ? functions.weights().length : 1); k++) {
      int sample = k;
      List<double[]> rows =
          Arrays.stream(own).mapToObj(f -> all.get(f).row().apply(sample)).toList();
      for (int number = 0; number < grid.size(); number++) {
        Grid.Point point = grid.point(number);
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(header.size(), null));
        cells.set(0, solution);
        cells.set(1, sampled ? k : null);
        grid.meshes().forEach(mesh -> cells.set(2 + mesh.number(), mesh.point(point.index(mesh))));
        for (int i = 0; i < own.length; i++) {
          cells.set(firstFunction + own[i], all.get(own[i]).value(rows.get(i), number));
        }
        for (int i = 0; i < events.length; i++) {
          cells.set(firstEvent + events[i], !failures.get(i)[k].get(number));
        }
        CsvWriter.row(out, cells);
      }
    }
  }
}
