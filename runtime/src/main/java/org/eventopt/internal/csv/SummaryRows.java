package org.eventopt.internal.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Recognises the rows that sum up others, such as a spreadsheet's "Total". A row is passed over if
 * its label and its numbers leave no doubt, and refused if they do. Only a label makes a row
 * suspect, so a file of numbers alone is read whole.
 */
final class SummaryRows {
  /** A total may have been rounded, or added up before its parts were. */
  private static final double ROUNDED = 5e-3;

  /** The same for a row whose label does not say that it is one. */
  private static final double EXACT = 1e-4;

  /** Under so many rows, no sample equals their sums by chance. */
  private static final int MANY = 5;

  /**
   * A column's pattern is learnt from so many rows, and from the one before the row in question.
   */
  private static final int PATTERN_ROWS = 100;

  /** The sums of the values in some rows. */
  private static final class Sums {
    final double[] values;
    int count;

    Sums(int columns) {
      values = new double[columns];
    }

    void add(double[] row) {
      Arrays.setAll(values, c -> values[c] + row[c]);
      count++;
    }

    /** Whether the row has numbers, not all zero, and each is the sum divided by the divisor. */
    boolean give(double[] row, int divisor, double share) {
      return count > 0
          && Arrays.stream(row).anyMatch(value -> Math.abs(value) > 0)
          && IntStream.range(0, row.length)
              .allMatch(
                  c ->
                      Double.isNaN(row[c])
                          || Math.abs(row[c] - values[c] / divisor)
                              <= share * Math.abs(row[c]) + 1e-9);
    }
  }

  private final FileHead head;
  private final List<Integer> values;
  private final CellReader cells;

  /** The columns that hold no values, but for those in which most rows say "Total" or the like. */
  private final List<Integer> labels;

  /** The first of those whose text names the rows, as dates do; or -1. */
  private final int key;

  private final List<CsvRow> examples = new ArrayList<>();
  private final Sums all;
  private Sums sinceLast;
  private boolean followsSummary;

  SummaryRows(FileHead head, ColumnRoles roles, CellReader cells) {
    this.head = head;
    this.values = roles.values();
    this.cells = cells;
    Set<Integer> read = Set.copyOf(values);
    labels =
        IntStream.range(0, head.width())
            .filter(c -> !read.contains(c) && c != roles.weight())
            .filter(
                c ->
                    2 * head.rows().stream().filter(row -> isSumOrMean(row.cell(c))).count()
                        <= Math.max(4, head.rows().size()))
            .boxed()
            .toList();
    FileHead typical = head.typical();
    key =
        labels.stream()
            .filter(c -> typical.namesRows(c) && TextCells.isText(typical.rows(), c))
            .findFirst()
            .orElse(-1);
    all = new Sums(values.size());
    sinceLast = new Sums(values.size());
  }

  /** Notes a row that was a sample. */
  void add(CsvRow row, double[] sample) {
    if (!labels.isEmpty()) {
      all.add(sample);
      sinceLast.add(sample);
      followsSummary = false;
      if (examples.size() > PATTERN_ROWS) {
        examples.remove(PATTERN_ROWS);
      }
      examples.add(row);
    }
  }

  /** Whether the row is to be passed over. It throws if that is in doubt. */
  boolean isSummary(CsvRow row, boolean isLast) {
    boolean summary = false;
    for (int c : labels) {
      SummaryWord word = SummaryWord.in(row.cell(c));
      summary = summary || (word != null && isLabelled(row, c, word, isLast));
    }
    summary = summary || (isLast && isUnlabelledTotal(row));
    if (summary) {
      sinceLast = new Sums(values.size());
      followsSummary = true;
    }
    return summary;
  }

  private boolean isLabelled(CsvRow row, int column, SummaryWord word, boolean isLast) {
    boolean namesRows = column == 0 || column == key;
    boolean stranger = namesRows && breaksPattern(row, column);
    if (word.kind() == SummaryWord.Kind.OTHER) {
      return word.alone() && namesRows && (stranger || followsSummary);
    }
    boolean isNew =
        isLast
            && (key < 0 || breaksPattern(row, key))
            && examples.stream().noneMatch(other -> other.cell(column).equals(row.cell(column)));
    // Among recurring words, "average" is as likely to be a day's weather.
    if (word.kind() == SummaryWord.Kind.MEAN && !namesRows && !(word.alone() && isNew)) {
      return false;
    }
    double[] numbers = numbers(row);
    for (Sums sums : List.of(all, sinceLast)) {
      if ((word.alone() || sums.count > 1)
          && sums.give(numbers, word.kind() == SummaryWord.Kind.SUM ? 1 : sums.count, ROUNDED)) {
        return true;
      }
    }
    if (word.alone()
        && (stranger || (namesRows && word.kind() == SummaryWord.Kind.SUM && isLast))) {
      return true;
    } else if (word.alone() || stranger) {
      throw row.error(
          column,
          "the row is labelled "
              + row.quoted(column)
              + ", but its numbers are not the "
              + (word.kind() == SummaryWord.Kind.SUM ? "sums" : "means")
              + " of the rows above",
          "Remove it if it sums up others, or else give it another label");
    }
    return false;
  }

  private boolean isUnlabelledTotal(CsvRow row) {
    if (labels.isEmpty() || all.count < 2 || !all.give(numbers(row), 1, EXACT)) {
      return false;
    }
    if (labels.stream().anyMatch(c -> breaksPattern(row, c))) {
      return true;
    }
    if (all.count >= MANY && key >= 0 && TextCells.pattern(row.cell(key)).equals("a")) {
      throw row.error(
          key,
          "the last row, " + row.quoted(key) + ", holds the sums of the rows above",
          "Remove it if it is a total, or else move it up");
    }
    return false;
  }

  /** Whether the samples so far have labels there, and none of the same pattern. */
  private boolean breaksPattern(CsvRow row, int column) {
    String pattern = TextCells.pattern(row.cell(column));
    List<CsvRow> others =
        examples.isEmpty()
            ? head.rows().stream()
                .filter(other -> !SummaryWord.marks(other) && other.line() != row.line())
                .toList()
            : examples;
    return others.stream().anyMatch(other -> !other.cell(column).isEmpty())
        && others.stream()
            .noneMatch(other -> TextCells.pattern(other.cell(column)).equals(pattern));
  }

  private double[] numbers(CsvRow row) {
    return values.stream().mapToDouble(c -> cells.peek(row, c)).toArray();
  }

  private static boolean isSumOrMean(String cell) {
    SummaryWord word = SummaryWord.in(cell);
    return word != null && word.kind() != SummaryWord.Kind.OTHER;
  }
}
