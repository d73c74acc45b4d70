package org.eventopt.internal.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is a number with a percent sign or a currency.
 *
 * @param number the cell without its symbol
 */
record Quantity(String number, String symbol) {
  private static final String CURRENCY =
      "[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\\.?|z\u0142";
  private static final String BLANKS = "[ \u00A0\u202F]*";
  private static final Pattern BEFORE =
      Pattern.compile("([-+\u2212]?)(" + CURRENCY + ")" + BLANKS + "(.+)");
  private static final Pattern AFTER = Pattern.compile("(.+?)" + BLANKS + "(%|" + CURRENCY + ")");

  /**
   * The parts of the cell, or null if it is no such number. Accountants put a negative amount in
   * brackets.
   */
  static @Nullable Quantity of(String cell) {
    boolean bracketed = cell.length() > 2 && cell.startsWith("(") && cell.endsWith(")");
    String text = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    String sign = bracketed ? "-" : "";
    Matcher before = BEFORE.matcher(text);
    Matcher after = AFTER.matcher(text);
    Quantity found = null;
    if (before.matches()) {
      found = new Quantity(sign + before.group(1) + before.group(3), before.group(2));
    } else if (after.matches()) {
      found = new Quantity(sign + after.group(1), after.group(2));
    }
    return found != null && Numeral.isNumber(found.number) ? found : null;
  }

  boolean isPercentage() {
    return symbol.equals("%");
  }

  /** The option under which it is read. */
  Samples.CsvOption option() {
    return isPercentage() ? Samples.CsvOption.PERCENT_AS_SHARE : Samples.CsvOption.IGNORE_CURRENCY;
  }

  ModelException refusal(CsvRow row, int column) {
    return row.error(
        column,
        row.quoted(column)
            + (isPercentage()
                ? " is a percentage, which may mean that number or a hundredth of it"
                : " has the currency " + symbol),
        "Call Samples.csvColumns(file, Set.of(Samples.CsvOption."
            + option()
            + "), names), or save the column as plain numbers");
  }
}
