package org.eventopt.internal.csv;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the cells that label a row, or give a column's unit, from damaged numbers. */
final class TextCells {
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final Pattern DATE =
      Pattern.compile(
          "#\\d+|\\d+([-/:]|\\.\\d+\\.|[- ]?[QW](?=\\d)|T(?=\\d))\\w.*|(?i:\\d+\\.? ?("
              + MONTHS
              + ")\\p{L}*\\.?,? ?\\d.*|\\d\\d? ?[ap]m)");
  private static final Pattern MONTH =
      Pattern.compile(
          "(?i)\\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)\\b");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)\\b(mon|tue|tues|wed|wednes|thu|thurs|fri|sat|satur|sun)(day)?\\b");
  private static final String ONE_UNIT =
      "[kMGTmc\u00B5]?(Wh?p?|VAr?|[vV]ar|J|Pa|Hz|V|Ah?|g|t|m|s|[lL]|bar|N)[23\u00B2\u00B3]?|(?i:[kmg]wh?|hPa|h|hrs?|hours?|min|minutes|sec|seconds|days?|weeks?|years?|\u00B0 ?[CF]?|deg ?[CF]?|degrees|%|percent|pct|p\\.?u\\.?|pcs|pieces|units?|count|persons|tons?|tonnes?|lbs?|gal|bbl|ft|mph|ppm|USD|EUR|GBP|CHF|ct|UTC|[ymdh]{2,4}[-./:][-./:ymdhs ]+)|[kM]?\\p{Sc}";
  private static final Pattern UNIT =
      Pattern.compile(
          "\\[.*]|\\(.*\\)|-|(in )?(" + ONE_UNIT + ")( ?[/*\u00B7] ?(d|a|" + ONE_UNIT + "))*");

  private TextCells() {}

  /** Whether the cell is a word, a date or a time: not NaN, nor a number with a unit. */
  static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && !Numeral.isNumber(cell)
        && !Numeral.isMissing(cell)
        && Quantity.of(cell) == null
        && (Character.isLetter(cell.charAt(0)) || DATE.matcher(cell).matches());
  }

  /** Whether the column has labels, and otherwise only gaps or text that is far from a number. */
  static boolean isText(List<CsvRow> rows, int column) {
    return rows.stream().anyMatch(row -> isLabel(row.cell(column)))
        && rows.stream()
            .map(row -> row.cell(column))
            .noneMatch(cell -> Numeral.isNumber(cell) || Quantity.of(cell) != null);
  }

  /**
   * Whether the row gives units, such as {@code kW} or {@code [m/s]}. Its first cell may be a
   * caption.
   */
  static boolean areUnits(CsvRow row) {
    List<String> cells =
        row.cells().subList(row.width() > 1 ? 1 : 0, row.width()).stream()
            .filter(cell -> !cell.isEmpty())
            .toList();
    long units = cells.stream().filter(cell -> UNIT.matcher(cell).matches()).count();
    boolean lettersAlone = cells.stream().allMatch(cell -> cell.matches("\\p{L}"));
    return row.cell(0).matches("(?i)units?:?") || (2 * units > cells.size() && !lettersAlone);
  }

  /**
   * Whether the cell is a unit that would make an odd name, as {@code kW} and unlike {@code hours}.
   */
  static boolean isUnitSymbol(String cell) {
    return UNIT.matcher(cell).matches() && !cell.matches("\\p{L}|\\p{Lu}?\\p{Ll}{2,}");
  }

  /** What the labels of one column have in common: {@code 2024-01-05} gives {@code 9-9-9}. */
  static String pattern(String label) {
    String named = WEEKDAY.matcher(MONTH.matcher(label).replaceAll("\u0001")).replaceAll("\u0002");
    return named.replaceAll("\\p{L}+([ _-]\\p{L}+)*", "a").replaceAll("\\d+", "9");
  }
}
