package org.eventopt.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eventopt.ModelException;
import org.eventopt.internal.sampling.ColumnNames;

/**
 * One row of a file.
 *
 * @param line the line on which it starts, from 1; a quoted cell may span several
 * @param cells trimmed, and without the empty ones at the end
 */
record CsvRow(String file, int line, List<String> cells) {
  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The cells as names are compared. */
  Set<String> keys() {
    return cells.stream()
        .map(cell -> ColumnNames.key(CsvWriter.unguarded(cell)))
        .collect(Collectors.toSet());
  }

  /** A header that is written as a comment, without its mark. */
  CsvRow uncommented() {
    return isComment() && cell(0).length() > 1 ? with(0, cell(0).substring(1).strip()) : this;
  }

  CsvRow with(int column, String cell) {
    List<String> changed = new ArrayList<>(cells);
    changed.set(column, cell);
    return new CsvRow(file, line, changed);
  }

  /** A label such as #12 and a spreadsheet's #N/A, #REF! or #### start no comment. */
  boolean isComment() {
    return cell(0).startsWith("#") && !cell(0).matches("#(\\d+|##+|\\S+[!?]|(?i:N/?[AV]))");
  }

  /** The error for a cell, whose column is counted from 0 here and from 1 in the message. */
  ModelException error(int column, String cause, String fix) {
    return new ModelException(
        file + ", line " + line + ", column " + (column + 1) + ": " + cause + ".\n" + fix + ".");
  }

  /** A cell as a message shows it: short, and without characters that a terminal would obey. */
  String quoted(int column) {
    String cell = cell(column);
    return "'"
        + (cell.length() > 40 ? cell.substring(0, 40) + "..." : cell).replaceAll("\\p{Cc}", "?")
        + "'";
  }
}
