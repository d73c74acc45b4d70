package org.eventopt.internal.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.ModelException;
import org.eventopt.internal.sampling.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * Tells the title and the header from the samples, among the first rows of a file. A row that could
 * be a damaged sample is taken for one, so that it is refused and never dropped.
 *
 * @param header null if the columns have no names
 * @param rows the samples among those rows
 * @param width the cells of a sample, index and weight included
 */
record FileHead(@Nullable CsvRow header, List<CsvRow> rows, int width) {
  static FileHead of(List<CsvRow> firstRows, String file, CsvRequest request) {
    if (request.ignoresOthers()) {
      return byNames(firstRows, file, request);
    }
    int width = commonWidth(firstRows);
    int start = 0;
    while (start < firstRows.size() && !isSample(firstRows.get(start), width)) {
      start++;
    }
    if (start == firstRows.size()) {
      refuseQuantities(firstRows);
      throw firstRows.size() < 2
          ? new ModelException(file + " has no samples.\nGive one row of numbers for each sample.")
          : firstRows
              .get(1)
              .error(
                  0,
                  "neither this row nor a later one is a row of numbers",
                  "Give one row of plain numbers for each sample");
    }
    List<CsvRow> rows = new ArrayList<>(firstRows.subList(start, firstRows.size()));
    rows.removeIf(CsvRow::isComment);
    CsvRow header = header(withoutUnits(firstRows.subList(0, start), width, request), rows, width);
    if (header == null && (hasNumbersForNames(rows) || hasNumberedColumns(rows))) {
      header = rows.remove(0);
    }
    return new FileHead(header, rows, header == null ? width : header.width());
  }

  /**
   * The first row with all the names is the header, and only units may stand between it and the
   * samples.
   */
  private static FileHead byNames(List<CsvRow> firstRows, String file, CsvRequest request) {
    CsvRow header =
        firstRows.stream()
            .filter(row -> request.isNamedBy(row) || request.isNamedBy(row.uncommented()))
            .findFirst()
            .orElseThrow(() -> missingNames(firstRows, file, request));
    List<CsvRow> rows =
        new ArrayList<>(firstRows.subList(firstRows.indexOf(header) + 1, firstRows.size()));
    rows.removeIf(CsvRow::isComment);
    if (!rows.isEmpty() && isUnits(rows.get(0))) {
      rows.remove(0);
    }
    if (rows.isEmpty()) {
      throw new ModelException(file + " has no samples.\nGive one row of numbers for each sample.");
    }
    return headed(request.isNamedBy(header) ? header : header.uncommented(), rows);
  }

  private static FileHead headed(CsvRow header, List<CsvRow> rows) {
    boolean lacksIndex =
        rows.stream().allMatch(row -> row.width() == header.width() + 1)
            && IndexColumn.isLikely(rows)
            && !header.cell(0).isEmpty()
            && !IndexColumn.isHeading(header.cell(0))
            && !TextCells.isText(rows, header.width());
    CsvRow names =
        lacksIndex
            ? new CsvRow(
                header.file(),
                header.line(),
                Stream.concat(Stream.of(""), header.cells().stream()).toList())
            : header;
    return new FileHead(names, rows, names.width());
  }

  private static ModelException missingNames(
      List<CsvRow> firstRows, String file, CsvRequest request) {
    List<String> keys = request.names().stream().map(ColumnNames::key).toList();
    CsvRow best =
        firstRows.stream()
            .max(
                Comparator.<CsvRow>comparingLong(
                        row -> keys.stream().filter(row.keys()::contains).count())
                    .thenComparing(row -> !hasNumber(row))
                    .thenComparingInt(CsvRow::width))
            .orElse(null);
    if (best == null) {
      return new ModelException(
          file + " has no samples.\nGive a header, and one row of numbers for each sample.");
    }
    Set<String> present = best.keys();
    return new ModelException(
        file
            + " has no column "
            + request.names().stream()
                .filter(name -> !present.contains(ColumnNames.key(name)))
                .map(name -> "'" + name + "'")
                .collect(Collectors.joining(" or "))
            + ". Line "
            + best.line()
            + " has "
            + ColumnNames.some(IntStream.range(0, best.width()).mapToObj(best::quoted).toList())
            + ".\nGive the names as the header spells them.");
  }

  /** Under a header that is known, any row of words alone describes the columns. */
  private static boolean isUnits(CsvRow row) {
    return !hasNumber(row)
        && row.cells().stream().noneMatch(cell -> Quantity.of(cell) != null)
        && (TextCells.areUnits(row)
            || row.cells().stream()
                .noneMatch(cell -> Numeral.isMissing(cell) || cell.matches("\\d.*")))
        && (row.width() > 1 || TextCells.areUnits(row));
  }

  /** The rows above the samples, less a last one that gives the units of the one before it. */
  private static List<CsvRow> withoutUnits(List<CsvRow> above, int width, CsvRequest request) {
    if (above.size() < 2) {
      return above;
    }
    CsvRow upper = above.get(above.size() - 2);
    CsvRow lower = above.get(above.size() - 1);
    if (upper.width() < width
        || upper.isComment()
        || upper.line() + 1 != lower.line()
        || request.isNamedBy(lower)) {
      return above;
    }
    boolean repeats = lower.keys().size() == 1 && lower.width() > 1;
    // Above one or two columns, a title could be as wide as the header, and a name could be "count"
    // or "kg".
    boolean clear =
        width > 2
            || request.isNamedBy(upper)
            || (width == 2
                && lower.cells().stream()
                    .allMatch(cell -> cell.isEmpty() || TextCells.isUnitSymbol(cell)));
    boolean title =
        width <= 2 && upper.cells().stream().anyMatch(cell -> cell.matches(".*\\b\\d{4}\\b.*"));
    boolean units = !title && (repeats || (clear && TextCells.areUnits(lower)));
    return units ? above.subList(0, above.size() - 1) : above;
  }

  /** Names the cause where a file has no plain number, because each has a symbol. */
  private static void refuseQuantities(List<CsvRow> firstRows) {
    for (CsvRow row : firstRows) {
      for (int c = 0; c < row.width(); c++) {
        Quantity quantity = Quantity.of(row.cell(c));
        if (quantity != null) {
          throw quantity.refusal(row, c);
        }
      }
    }
  }

  /** Whether the first row is a header such as {@code date,101,102}. */
  private static boolean hasNumbersForNames(List<CsvRow> rows) {
    CsvRow first = rows.get(0);
    return rows.size() > 1
        && IndexColumn.isHeading(first.cell(0))
        && !TextCells.pattern(rows.get(1).cell(0)).equals("a");
  }

  /** The same head without the rows that may sum up others, and so would hide what a column is. */
  FileHead typical() {
    List<CsvRow> kept = new ArrayList<>(rows);
    kept.removeIf(SummaryWord::marks);
    if (kept.size() > 2) {
      String last = kept.get(kept.size() - 1).cell(0);
      Predicate<String> alike =
          cell ->
              Numeral.isNumber(last)
                  ? Numeral.isNumber(cell)
                  : TextCells.pattern(cell).equals(TextCells.pattern(last));
      if (kept.stream().limit(kept.size() - 1L).map(row -> row.cell(0)).noneMatch(alike)) {
        kept.remove(kept.size() - 1);
      }
    }
    return kept.isEmpty() ? this : new FileHead(header, kept, width);
  }

  /**
   * Whether most rows have a cell of their own in the column, as with dates or numbers, and unlike
   * categories or notes.
   */
  boolean namesRows(int column) {
    return 2
            * rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count()
        > rows.size();
  }

  /** The most frequent width among the rows that have a number; of equals, the greatest. */
  private static int commonWidth(List<CsvRow> firstRows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int best = 0;
    for (CsvRow row : firstRows) {
      if (!row.isComment() && hasNumber(row)) {
        int count = counts.getOrDefault(row.width(), 0) + 1;
        counts.put(row.width(), count);
        int most = counts.getOrDefault(best, 0);
        best = count > most || (count == most && row.width() > best) ? row.width() : best;
      }
    }
    return best;
  }

  private static boolean isSample(CsvRow row, int width) {
    return !row.isComment()
        && (isValue(row.cell(0)) || (hasNumber(row) && 2 * row.width() > width));
  }

  private static boolean hasNumber(CsvRow row) {
    for (String cell : row.cells()) {
      if (Numeral.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isValue(String cell) {
    return Numeral.isNumber(cell) || Numeral.isMissing(cell);
  }

  /** The last row above the samples that is no title. */
  private static @Nullable CsvRow header(List<CsvRow> above, List<CsvRow> rows, int width) {
    CsvRow header = null;
    for (CsvRow row : above) {
      if (row.isComment()
          ? row.width() == width && (header == null || header.isComment())
          : isWide(row, width)) {
        if (header != null && !header.isComment() && width > 2 && header.width() >= width) {
          throw row.error(
              0,
              "this row and line " + header.line() + " could each be the header",
              "Keep one row of names above the numbers");
        }
        header = row;
      }
    }
    if (header == null && !above.isEmpty()) {
      CsvRow last = above.get(above.size() - 1);
      header =
          !last.isComment()
                  && last.line() + 1 == rows.get(0).line()
                  && namesColumns(last, rows, width)
              ? last
              : null;
    }
    if (header == null) {
      return null;
    }
    List<String> names = new ArrayList<>(header.uncommented().cells());
    // R leaves the index out of the header.
    if (names.size() == width - 1 && !names.get(0).isEmpty() && IndexColumn.isLikely(rows)) {
      names.add(0, "");
    }
    return new CsvRow(header.file(), header.line(), names);
  }

  private static boolean isWide(CsvRow row, int width) {
    return row.width() >= width || (row.width() >= 3 && 2 * row.width() >= width);
  }

  /**
   * Whether a short row names columns. Above twice as many whole numbers it does, since those may
   * be numbers that were cut at their decimal commas.
   */
  private static boolean namesColumns(CsvRow row, List<CsvRow> rows, int width) {
    if (row.width() == width - 1 && (row.width() > 1 || IndexColumn.isLikely(rows))) {
      return true;
    }
    return 2 * row.width() == width
        && rows.stream().allMatch(sample -> Numeral.isWhole(sample.cell(1)));
  }

  /**
   * Whether the first row numbers the columns, as pandas does above an index. Without that sign, a
   * rising row of whole numbers above fractions could be either names or a sample.
   */
  private static boolean hasNumberedColumns(List<CsvRow> rows) {
    CsvRow first = rows.get(0);
    int from = first.cell(0).isEmpty() ? 1 : 0;
    for (int c = from; c < first.width(); c++) {
      if (!Numeral.isWhole(first.cell(c))
          || (c > from
              && Double.parseDouble(first.cell(c)) <= Double.parseDouble(first.cell(c - 1)))) {
        return false;
      }
    }
    List<CsvRow> rest = rows.subList(1, rows.size());
    if (from == 1) {
      return IndexColumn.isLikely(rest);
    }
    if (first.width() >= 3
        && rest.size() >= 3
        && rest.stream().noneMatch(row -> row.cells().stream().allMatch(Numeral::isWhole))) {
      throw first.error(
          0,
          "this row is ambiguous, since its rising whole numbers may be names or a sample",
          "Put a header above the samples whose names start with a letter");
    }
    return false;
  }
}
