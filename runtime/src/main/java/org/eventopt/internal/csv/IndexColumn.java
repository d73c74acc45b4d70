package org.eventopt.internal.csv;

import java.util.List;
import java.util.Set;
import org.eventopt.internal.sampling.ColumnNames;

/** Decides whether the first column only identifies the samples. */
final class IndexColumn {
  private static final Set<String> NAMES =
      Set.of(
          "",
          "#",
          "index",
          "idx",
          "id",
          "no",
          "no.",
          "nr",
          "nr.",
          "row",
          "rowid",
          "sample",
          "sampleid",
          "scenario",
          "scenarioid",
          "unnamed:0");

  /** Names that mean an index only if the column counts up. */
  private static final Set<String> COUNTERS =
      Set.of(
          "i",
          "k",
          "n",
          "t",
          "number",
          "num",
          "case",
          "run",
          "draw",
          "obs",
          "observation",
          "trial",
          "step",
          "period");

  /** Fewer rows than this count up by chance too often. */
  private static final int EVIDENT = 4;

  private IndexColumn() {}

  /** The number of columns of values that the caller wants is zero if unknown. */
  static boolean isPresent(FileHead head, int wanted) {
    List<CsvRow> rows = head.rows();
    CsvRow header = head.header();
    if (head.width() < 2) {
      return false;
    } else if (hasLabels(rows)) {
      return true;
    } else if (header != null) {
      String name = ColumnNames.key(header.cell(0));
      if (COUNTERS.contains(name)) {
        return rows.size() >= EVIDENT && countsUp(rows);
      }
      return name.isEmpty() || (NAMES.contains(name) && !hasFractions(rows));
    } else if (!countsUp(rows)) {
      return false;
    } else if (wanted > 0 && head.width() == wanted + 1) {
      return true;
    } else if (rows.size() >= EVIDENT) {
      throw rows.get(0)
          .error(
              0,
              "this column is ambiguous, since it counts up and may be an index or values",
              "Add a header, with the name 'index' for an index");
    }
    return false;
  }

  static boolean isLikely(List<CsvRow> rows) {
    return !rows.isEmpty() && (countsUp(rows) || hasLabels(rows));
  }

  private static boolean hasFractions(List<CsvRow> rows) {
    return rows.stream()
        .mapToDouble(row -> Numeral.parse(row.cell(0).replace(',', '.'), '.'))
        .anyMatch(value -> Math.abs(value % 1) > 0);
  }

  /** Whether the first cells run 0, 1, 2 or 1, 2, 3. */
  private static boolean countsUp(List<CsvRow> rows) {
    int first = rows.get(0).cell(0).equals("0") ? 0 : 1;
    for (int k = 0; k < rows.size(); k++) {
      if (!rows.get(k).cell(0).equals(Integer.toString(first + k))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the first cells are all words, dates or times. */
  private static boolean hasLabels(List<CsvRow> rows) {
    return rows.stream().allMatch(row -> TextCells.isLabel(row.cell(0)));
  }

  /** Whether a cell is a usual name for the column that labels the rows. */
  static boolean isHeading(String cell) {
    String key = ColumnNames.key(cell);
    return !key.isEmpty()
        && (NAMES.contains(key)
            || key.matches("date|time|datetime|timestamp|day|week|month|year|hour|period"));
  }
}
