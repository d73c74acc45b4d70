package org.eventopt.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.ModelException;

/** Makes tables of samples from the rows and columns of others. */
public final class Reshaping {
  /** The purpose of the random stream that shuffles, which no draw has. */
  private static final int SHUFFLING = -1;

  private Reshaping() {}

  /** The tables' columns side by side. */
  public static SampleTable join(List<SampleTable> parts) {
    SampleTable first = parts.get(0);
    SampleTable weighted =
        parts.stream().filter(part -> part.weights() != null).findFirst().orElse(first);
    parts.forEach(part -> requirePaired(part, first, weighted));
    int[] widths = parts.stream().mapToInt(SampleTable::columns).toArray();
    int columns = Arrays.stream(widths).sum();
    double[] values = SampleTable.allocate(first.count(), columns);
    for (int k = 0, at = 0; k < first.count(); k++) {
      for (SampleTable part : parts) {
        part.copyRow(k, values, at);
        at += part.columns();
      }
    }
    List<String> headings =
        ColumnNames.sideBySide(parts.stream().map(SampleTable::headings).toList(), widths);
    boolean shown =
        ColumnNames.areDistinct(headings)
            && parts.stream().noneMatch(part -> part.names().isEmpty());
    return new SampleTable(
        values, first.count(), headings, !shown, weighted.weights(), first.gaps());
  }

  private static void requirePaired(SampleTable part, SampleTable first, SampleTable weighted) {
    if (part.count() != first.count()) {
      throw new ModelException(
          "Samples with "
              + first.count()
              + " and "
              + part.count()
              + " rows cannot be joined.\nGive both the same rows, in the same order.");
    } else if (!Arrays.equals(part.gaps(), first.gaps())) {
      throw new ModelException(
          "Different incomplete rows were dropped from these samples, so their rows no longer belong together.\nRead all the columns in one call of csvColumns.");
    } else if (part.weights() != null
        && IntStream.range(0, part.count()).anyMatch(k -> part.mass(k) != weighted.mass(k))) {
      throw new ModelException(
          "Samples with different weights cannot be joined.\nJoin them first, and then call withWeights.");
    }
  }

  /** Where each part starts, and last the end, if parts of these widths make up the columns. */
  public static int[] edges(int columns, int[] widths) {
    if (Arrays.stream(widths).anyMatch(width -> width < 1)
        || Arrays.stream(widths).asLongStream().sum() != columns) {
      throw new ModelException(
          columns
              + " columns cannot be split into parts of "
              + Arrays.toString(widths)
              + ".\nGive widths of 1 or more that add up to "
              + columns
              + ".");
    }
    int[] edges = new int[widths.length + 1];
    for (int p = 0; p < widths.length; p++) {
      edges[p + 1] = edges[p] + widths[p];
    }
    return edges;
  }

  /** One sample for each so many rows, none of which may be missing or left over. */
  public static SampleTable windows(SampleTable table, int length) {
    if (table.gaps() != null) {
      throw new ModelException(
          "Incomplete rows were dropped from these samples, which would shift every later window.\nCall completeWindows("
              + length
              + "), which leaves out the windows with such a row.");
    } else if (length > 0 && table.count() % length != 0) {
      throw new ModelException(
          table.count()
              + " rows do not divide into windows of "
              + length
              + ": "
              + table.count() % length
              + " are left over.\nLook for missing or repeated rows. If the last window is only cut short, call completeWindows("
              + length
              + ").");
    }
    return completeWindows(table, length);
  }

  /** One sample for each so many rows of the file, but for those that lack a row. */
  public static SampleTable completeWindows(SampleTable table, int length) {
    if (length < 1) {
      throw new ModelException("The length of a window is " + length + ".\nGive 1 or more.");
    } else if (table.weights() != null) {
      throw new ModelException(
          "The rows have weights, so a window of them has no one weight.\nMake the windows first, and then call withWeights.");
    }
    int[] gaps = table.gaps();
    List<Integer> starts = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (int k = 0, place = -1, run = 0; k < table.count(); k++) {
      int gap = gaps == null ? 0 : gaps[k];
      place += gap + 1;
      run = gap > 0 || place % length == 0 ? 1 : run + 1;
      if (run == length) {
        starts.add(k + 1 - length);
        numbers.add(place / length);
      }
    }
    if (starts.isEmpty()) {
      throw new ModelException(
          "The "
              + table.count()
              + " rows hold no complete window of "
              + length
              + ".\nGive more rows, or a shorter window.");
    }
    int[] dropped = new int[starts.size()];
    Arrays.setAll(dropped, w -> numbers.get(w) - (w == 0 ? 0 : numbers.get(w - 1) + 1));
    return new SampleTable(
        transposed(table, starts, length),
        starts.size(),
        stepNames(table.headings(), length),
        table.names().isEmpty(),
        null,
        dropped);
  }

  private static double[] transposed(SampleTable table, List<Integer> starts, int length) {
    int columns = table.columns();
    double[] values = SampleTable.allocate(starts.size(), columns * length);
    for (int w = 0; w < starts.size(); w++) {
      for (int step = 0; step < length; step++) {
        double[] row = table.row(starts.get(w) + step);
        for (int c = 0; c < columns; c++) {
          values[(w * columns + c) * length + step] = row[c];
        }
      }
    }
    return values;
  }

  private static List<String> stepNames(List<String> names, int length) {
    return length == 1
        ? names
        : names.stream()
            .flatMap(
                name ->
                    IntStream.range(0, length)
                        .mapToObj(step -> name.isEmpty() ? "" : name + "[" + step + "]"))
            .toList();
  }

  /** Whether the names are those of the steps of one column, such as load[0] to load[23]. */
  public static boolean areSteps(List<String> names) {
    return !names.isEmpty()
        && names.get(0).endsWith("[0]")
        && names.equals(
            stepNames(List.of(names.get(0).substring(0, names.get(0).length() - 3)), names.size()));
  }

  /** The rows in a random order, by the inside-out form of the Fisher-Yates shuffle. */
  public static SampleTable shuffled(SampleTable table, long seed) {
    Substream random = new Substream(seed, SHUFFLING, 0, 0);
    int[] order = new int[table.count()];
    for (int k = 0; k < order.length; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    double[] values = SampleTable.allocate(order.length, table.columns());
    for (int k = 0; k < order.length; k++) {
      table.copyRow(order[k], values, k * table.columns());
    }
    Weights weights = table.weights();
    return new SampleTable(
        values,
        order.length,
        table.headings(),
        table.names().isEmpty(),
        weights == null ? null : weights.reordered(order),
        null);
  }
}
