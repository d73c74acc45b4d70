package org.eventopt.internal.csv;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eventopt.Samples;
import org.jspecify.annotations.Nullable;

/** Reads the cells of values as numbers, with the symbols that the caller has allowed. */
final class CellReader {
  private final DecimalMark mark;
  private final Set<Samples.CsvOption> options;
  private final boolean takesSymbols;

  /** For each column, the symbol of its first value that is not zero. */
  private final Map<Integer, String> symbols = new HashMap<>();

  CellReader(DecimalMark mark, Set<Samples.CsvOption> options) {
    this.mark = mark;
    this.options = options;
    takesSymbols =
        options.contains(Samples.CsvOption.PERCENT_AS_SHARE)
            || options.contains(Samples.CsvOption.IGNORE_CURRENCY);
  }

  boolean knowsMark() {
    return mark.isSettled();
  }

  /** Looks for the decimal mark in these columns. */
  void learn(CsvRow row, List<Integer> columns) {
    for (int i = 0; i < columns.size() && !mark.isSettled(); i++) {
      mark.learn(bare(row.cell(columns.get(i))));
    }
  }

  double read(CsvRow row, int column) {
    Quantity quantity = allowed(row.cell(column));
    double value = mark.read(quantity == null ? row : row.with(column, quantity.number()), column);
    String symbol = quantity == null ? "" : quantity.symbol();
    if (takesSymbols && value != 0) {
      String first = symbols.computeIfAbsent(column, unused -> symbol);
      if (!first.equals(symbol)) {
        throw row.error(
            column,
            row.quoted(column)
                + " does not fit the numbers above it, which have "
                + (first.isEmpty() ? "no unit" : first),
            "Use one unit in the whole column");
      }
    }
    return share(quantity, value);
  }

  /** The value, or NaN if the cell has none. */
  double peek(CsvRow row, int column) {
    Quantity quantity = allowed(row.cell(column));
    return share(quantity, mark.parse(bare(row.cell(column))));
  }

  /** In decimal, so that 7.3% is the same double as 0.073. */
  private static double share(@Nullable Quantity quantity, double value) {
    return quantity != null && quantity.isPercentage() && Double.isFinite(value)
        ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
        : value;
  }

  private String bare(String cell) {
    Quantity quantity = allowed(cell);
    return quantity == null ? cell : quantity.number();
  }

  private @Nullable Quantity allowed(String cell) {
    Quantity quantity = takesSymbols ? Quantity.of(cell) : null;
    return quantity != null && options.contains(quantity.option()) ? quantity : null;
  }
}
