package org.eventopt.processor.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Guesses which name a user has meant. */
public final class Spelling {
  private Spelling() {}

  /** The end of a sentence that offers the nearest of the names; empty if none is near. */
  public static String suggestion(String written, Collection<String> names) {
    return names.stream()
        .filter(name -> distance(written, name) <= Math.max(3, written.length() / 2))
        .min(Comparator.comparingInt(name -> distance(written, name)))
        .map(name -> "; did you mean \"" + name + "\"")
        .orElse("");
  }

  /** The fewest letters to add, drop or change, whatever their case. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int change = diagonal + (one.regionMatches(true, i - 1, other, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
