package org.eventopt.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of cells in aligned columns, for a console. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  /** So many columns, the first, are aligned to the left, and the others to the right. */
  public TextTable(int textColumns) {
    this.textColumns = textColumns;
  }

  /** Adds a row. A cell stays on its line, and holds nothing that a terminal would obey. */
  public void add(List<?> cells) {
    rows.add(cells.stream().map(cell -> cell.toString().replaceAll("\\p{Cc}", "?")).toList());
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(c -> widths[c] = Math.max(widths[c], row.get(c).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(c == 0 ? "" : "  ")
            .append(c < textColumns ? row.get(c) + padding : padding + row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
