package org.eventopt.internal.csv;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a label says if it speaks of other rows.
 *
 * @param alone whether it says no more than that, as "Grand total 2024" and unlike "Total outage"
 */
record SummaryWord(Kind kind, boolean alone) {
  enum Kind {
    SUM,
    MEAN,
    /** Another statistic, whose name could well be that of a scenario. */
    OTHER
  }

  private static final Map<String, Kind> WORDS = new HashMap<>();
  private static final Set<String> FILLERS =
      Set.of(
          "grand",
          "sub",
          "overall",
          "annual",
          "yearly",
          "monthly",
          "weekly",
          "daily",
          "year",
          "month",
          "week",
          "all",
          "of",
          "the",
          "for",
          "row",
          "rows",
          "days",
          "column",
          "general",
          "g\u00E9n\u00E9ral",
          "value",
          "dev",
          "deviation");

  static {
    put(
        Kind.SUM,
        "total totals subtotal subtotals grandtotal sum sums summe gesamt gesamtsumme gesamtergebnis insgesamt zwischensumme somme totaal totale totalt suma soma summa razem \u03C3 \u2211 \u0438\u0442\u043E\u0433\u043E \u5408\u8BA1 \u603B\u8BA1 \u5408\u8A08");
    put(
        Kind.MEAN,
        "mean means average averages avg mittelwert durchschnitt moyenne promedio m\u00E9dia gemiddelde \u00F8 \u5E73\u5747");
    put(Kind.OTHER, "min minimum max maximum median std stdev stddev standard variance count");
  }

  private static void put(Kind kind, String words) {
    Stream.of(words.split(" ", -1)).forEach(word -> WORDS.put(word, kind));
  }

  /** What the cell says, or null if it has no such word. Words in brackets are units. */
  static @Nullable SummaryWord in(String cell) {
    Kind kind = null;
    boolean alone = true;
    boolean bracketed = false;
    for (int from = 0, to; from < cell.length(); from = Math.max(to, from + 1)) {
      bracketed |= from > 0 && "([".indexOf(cell.charAt(from)) >= 0;
      to = from;
      while (to < cell.length()
          && (Character.isLetter(cell.charAt(to)) || cell.charAt(to) == '\u2211')) {
        to++;
      }
      if (to > from && !bracketed) {
        String word = cell.substring(from, to).toLowerCase(Locale.ROOT);
        kind = kind == null ? WORDS.get(word) : kind;
        alone &= WORDS.containsKey(word) || FILLERS.contains(word);
      }
    }
    return kind == null ? null : new SummaryWord(kind, alone);
  }

  /** Whether the row has a label that speaks of a sum or a mean. */
  static boolean marks(CsvRow row) {
    return row.cells().stream()
        .map(SummaryWord::in)
        .anyMatch(word -> word != null && word.kind != Kind.OTHER);
  }
}
