package org.eventopt.internal.csv;

import org.eventopt.ModelException;

/**
 * A file's decimal mark. The first number that can be read in only one way settles it. Until then
 * {@code 1.234} and {@code 1,234} follow the custom of the delimiter, or are refused against it.
 */
final class DecimalMark {
  /** The fix for a row that lacks a value. */
  static final String OR_DROP =
      ", or drop such rows with Samples.csvColumns(file, Set.of(Samples.CsvOption.DROP_INCOMPLETE_ROWS), names)";

  private static final char UNSETTLED = 0;

  private final char custom;
  private char mark = UNSETTLED;

  DecimalMark(char delimiter) {
    custom = delimiter == ';' ? ',' : '.';
  }

  boolean isSettled() {
    return mark != UNSETTLED;
  }

  /** Takes the mark from a cell that can be read in only one way. */
  void learn(String cell) {
    if (!isSettled() && !Numeral.isWhole(cell)) {
      boolean point = !Double.isNaN(Numeral.parse(cell, '.'));
      if (point == Double.isNaN(Numeral.parse(cell, ','))) {
        mark = point ? '.' : ',';
      }
    }
  }

  /** The value, or NaN if the cell is no number. */
  double parse(String cell) {
    return Numeral.parse(cell, isSettled() ? mark : custom);
  }

  double read(CsvRow row, int column) {
    String cell = row.cell(column);
    double value = parse(cell);
    if (!Double.isFinite(value)) {
      throw refusal(row, column, value);
    }
    if (!isSettled() && cell.indexOf(custom == '.' ? ',' : '.') >= 0) {
      throw row.error(
          column,
          row.quoted(column)
              + " is ambiguous, since its mark may stand before decimals or thousands",
          "Save the file with commas between the cells, decimal points and no thousands separators");
    }
    return value;
  }

  private ModelException refusal(CsvRow row, int column, double value) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return row.error(column, "the cell is empty", "Fill it in" + OR_DROP);
    } else if (Double.isInfinite(value) || Numeral.isMissing(cell)) {
      return row.error(
          column, row.quoted(column) + " is not a finite number", "Give a number" + OR_DROP);
    } else if (Numeral.isNumber(cell)) {
      return row.error(
          column,
          row.quoted(column)
              + " does not fit the decimal "
              + (mark == '.' ? "point" : "comma")
              + " of the numbers before it",
          "Use one decimal mark in the whole file");
    }
    Quantity quantity = Quantity.of(cell);
    return quantity != null
        ? quantity.refusal(row, column)
        : row.error(
            column,
            row.quoted(column) + " is not a number",
            "Give a plain number without a unit, or read only the other columns with Samples.csvColumns");
  }
}
