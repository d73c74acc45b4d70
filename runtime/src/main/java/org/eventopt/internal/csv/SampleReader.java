package org.eventopt.internal.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.io.TextDecoder;
import org.eventopt.internal.sampling.SampleTable;
import org.eventopt.internal.sampling.Weights;

/** Reads a table of samples from a file as people save it. */
public final class SampleReader {
  /** The rows from which the header, the index and the weights are told. */
  private static final int HEAD = 100;

  private static final int HEAD_CELLS = 1_000_000;

  /** The most numbers in a file, so that the largest one can be read in 1 GB of heap. */
  private static final int MAX_VALUES = 20_000_000;

  private final FileHead head;
  private final ColumnRoles roles;
  private final CellReader cells;
  private final SummaryRows summaries;
  private final boolean drops;
  private final int needed;
  private double[] values = new double[0];
  private double[] weights = new double[0];
  private int[] gaps = new int[0];
  private int count;
  private int dropped;

  private SampleReader(FileHead head, ColumnRoles roles, CellReader cells, boolean drops) {
    this.head = head;
    this.roles = roles;
    this.cells = cells;
    this.drops = drops;
    summaries = new SummaryRows(head, roles, cells);
    needed = 1 + Collections.max(roles.numbers());
  }

  /** Reads the wanted columns, or all if none is named. */
  public static SampleTable read(Path file, CsvRequest request) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), request);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The same from a stream, which is left open. */
  public static SampleTable read(InputStream in, String file, CsvRequest request) {
    String text;
    try {
      text =
          TextDecoder.read(
              in,
              file,
              "Use a part of it, or read it yourself and call Samples.of",
              "Save the sheet as CSV");
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    RowReader rows = new RowReader(text, file);
    List<CsvRow> firstRows = new ArrayList<>();
    int size = 0;
    for (CsvRow row;
        firstRows.size() < HEAD && size < HEAD_CELLS && (row = rows.next()) != null; ) {
      firstRows.add(row);
      size += row.width();
    }
    FileHead head = FileHead.of(firstRows, file, request);
    ColumnRoles roles = ColumnRoles.of(head, request);
    CellReader cells = new CellReader(new DecimalMark(rows.delimiter()), request.options());
    List<Integer> numbers = roles.numbers().stream().sorted().toList();
    head.rows().forEach(row -> cells.learn(row, numbers));
    if (!cells.knowsMark()) {
      // The number that settles the mark may come after those that need it.
      RowReader ahead = new RowReader(text, file);
      for (CsvRow row; !cells.knowsMark() && (row = ahead.next()) != null; ) {
        if (row.line() >= head.rows().get(0).line() && !row.isComment()) {
          cells.learn(row, numbers);
        }
      }
    }
    SampleReader reader =
        new SampleReader(
            head, roles, cells, request.options().contains(Samples.CsvOption.DROP_INCOMPLETE_ROWS));
    reader.addAll(rows);
    return reader.table(file);
  }

  /** Each row waits for the next, since a last one is judged differently. */
  private void addAll(RowReader rest) {
    CsvRow waiting = head.rows().get(0);
    Iterator<CsvRow> first = head.rows().listIterator(1);
    for (CsvRow row; (row = first.hasNext() ? first.next() : rest.next()) != null; ) {
      if (!row.isComment()) {
        add(waiting, false);
        waiting = row;
      }
    }
    add(waiting, true);
  }

  private static ModelException unreadable(String file, IOException e) {
    return new ModelException(
        "Cannot read " + file + ": " + AtomicFile.reason(e) + ".\nGive the path of a CSV file.", e);
  }

  private void add(CsvRow row, boolean isLast) {
    if (summaries.isSummary(row, isLast)) {
      return;
    }
    if (drops
        && row.width() <= head.width()
        && roles.values().stream()
            .map(row::cell)
            .anyMatch(cell -> cell.isEmpty() || Numeral.isMissing(cell))) {
      dropped++;
      return;
    }
    requireWidth(row);
    requireText(row);
    int columns = roles.values().size();
    if ((count + 1L) * columns > MAX_VALUES) {
      throw row.error(
          0, "the file passes the limit of " + MAX_VALUES + " numbers", "Use fewer samples");
    }
    if ((count + 1) * columns > values.length) {
      int room = Math.min(2 * count + 16, MAX_VALUES / columns);
      values = Arrays.copyOf(values, room * columns);
      weights = Arrays.copyOf(weights, roles.weight() == ColumnRoles.NONE ? 0 : room);
      gaps = Arrays.copyOf(gaps, drops ? room : 0);
    }
    double[] sample = new double[columns];
    for (int c = 0; c < columns; c++) {
      sample[c] = cells.read(row, roles.values().get(c));
    }
    System.arraycopy(sample, 0, values, count * columns, columns);
    summaries.add(row, sample);
    if (drops) {
      gaps[count] = dropped;
      dropped = 0;
    }
    if (roles.weight() != ColumnRoles.NONE) {
      weights[count] = cells.read(row, roles.weight());
      if (weights[count] < 0) {
        throw row.error(
            roles.weight(),
            "the weight " + row.quoted(roles.weight()) + " is negative",
            "Give weights of zero or more");
      }
    }
    count++;
  }

  private void requireText(CsvRow row) {
    for (int c : roles.texts()) {
      if (Numeral.isNumber(row.cell(c))) {
        throw row.error(
            c,
            row.quoted(c) + " is a number, but the column began with text",
            "Name the columns that you need with Samples.csvColumns");
      }
    }
  }

  private void requireWidth(CsvRow row) {
    int width = head.width();
    if (row.width() >= needed && row.width() <= width) {
      return;
    }
    String others = (head.header() == null ? "the others have " : "the header has ") + width;
    if (row.width() < needed) {
      throw row.error(
          row.width(),
          "the cell is empty or missing: the row has " + row.width() + " columns, but " + others,
          "Fill it in" + DecimalMark.OR_DROP);
    }
    throw row.error(
        width,
        "the row has " + row.width() + " columns, but " + others,
        "Give every row the same columns; with decimal commas, put semicolons between the cells");
  }

  private SampleTable table(String file) {
    if (count == 0) {
      throw new ModelException(
          file
              + " has no samples: each row is incomplete, or sums up others.\nGive one row of numbers for each sample.");
    }
    Weights masses = null;
    if (roles.weight() != ColumnRoles.NONE) {
      double[] given = Arrays.copyOf(weights, count);
      try {
        masses = roles.ratios() ? Weights.ratios(given) : Weights.relative(given);
      } catch (ModelException e) {
        throw new ModelException(
            file + ", column " + (roles.weight() + 1) + ": " + e.getMessage(), e);
      }
    }
    return new SampleTable(
            Arrays.copyOf(values, count * roles.values().size()), count, roles.names(), masses)
        .withGaps(Arrays.copyOf(gaps, drops ? count : 0));
  }
}
