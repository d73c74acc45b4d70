package org.eventopt.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what separates the cells. */
final class Delimiter {
  /** A comma comes late, since it is also a decimal mark. */
  private static final String CANDIDATES = ";\t|, ";

  private static final int LINES = 200;
  private static final Pattern NUMBER = Pattern.compile("\\b\\d");

  private Delimiter() {}

  /** Whether the text opens with a line such as {@code sep=;}, which spreadsheets honour. */
  static boolean isDeclared(String text) {
    return text.regionMatches(true, 0, "sep=", 0, 4)
        && text.startsWith("\n", 5)
        && CANDIDATES.indexOf(text.charAt(4)) >= 0;
  }

  /** The first candidate that most lines of numbers have between two cells. */
  static char of(String text) {
    if (isDeclared(text)) {
      return text.charAt(4);
    }
    List<String> lines = new ArrayList<>();
    List<String> endingInText = new ArrayList<>();
    for (int from = 0, to;
        from < text.length() && lines.size() < LINES && endingInText.size() < LINES;
        from = to + 1) {
      to = text.indexOf('\n', from);
      to = to < 0 ? text.length() : to;
      String line = text.substring(from, to).strip();
      if (endsInNumber(line)) {
        lines.add(line);
        endingInText.clear();
      } else if (!line.startsWith("#") && NUMBER.matcher(line).find()) {
        endingInText.add(line);
      }
    }
    // Above the numbers such lines are titles, and a few below them are notes. Many are samples
    // whose last column is text.
    if (endingInText.size() > lines.size()) {
      lines.addAll(endingInText);
    }
    int[] votes = new int[CANDIDATES.length()];
    int voters = lines.size();
    lines.forEach(line -> vote(line, votes));
    for (int c = 0; c < votes.length; c++) {
      if (2 * votes[c] > voters) {
        return CANDIDATES.charAt(c);
      }
    }
    // With one column, or as many titles as rows, any delimiter that occurs at all will do.
    for (int c = 0; c < votes.length - 1; c++) {
      if (votes[c] > 0) {
        return CANDIDATES.charAt(c);
      }
    }
    return ',';
  }

  /** Whether the line's last word is a number: neither {@code bus14} nor {@code Demand}. */
  private static boolean endsInNumber(String line) {
    int end = line.length();
    while (end > 0 && !Character.isLetterOrDigit(line.charAt(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && Character.isLetterOrDigit(line.charAt(start - 1))) {
      start--;
    }
    return start < end && Character.isDigit(line.charAt(start)) && !line.startsWith("#");
  }

  private static void vote(String line, int[] votes) {
    int seen = 0;
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      int candidate = quoted || Character.isDigit(c) ? -1 : CANDIDATES.indexOf(c);
      if (candidate >= 0 && (seen & (1 << candidate)) == 0) {
        seen |= 1 << candidate;
        votes[candidate]++;
      }
    }
  }
}
