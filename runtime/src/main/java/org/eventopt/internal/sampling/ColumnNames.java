package org.eventopt.internal.sampling;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.ModelException;

/** Matches column names as people type them. */
public final class ColumnNames {
  private ColumnNames() {}

  /** What is left of a name without its letter case, spaces and underscores. */
  public static String key(String name) {
    // The normaliser's tables are slow to load, and do nothing to ASCII.
    boolean ascii = name.getBytes(StandardCharsets.UTF_8).length == name.length();
    StringBuilder key = new StringBuilder();
    for (char c : (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toCharArray()) {
      if (c != '_' && !Character.isWhitespace(c) && Character.getType(c) != Character.FORMAT) {
        key.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return key.toString();
  }

  /** Whether each column has a name of its own. */
  public static boolean areDistinct(List<String> names) {
    return names.stream().noneMatch(name -> name == null || name.isBlank())
        && names.stream().map(ColumnNames::key).distinct().count() == names.size();
  }

  /**
   * The headings of several parts side by side, with "" where a part has none; empty if none has
   * any.
   */
  static List<String> sideBySide(List<List<String>> parts, int[] widths) {
    List<String> all = new ArrayList<>();
    for (int p = 0; p < widths.length; p++) {
      all.addAll(parts.get(p).isEmpty() ? Collections.nCopies(widths[p], "") : parts.get(p));
    }
    return all.stream().allMatch(String::isEmpty) ? List.of() : all;
  }

  /** The place of each wanted name among those present. */
  public static int[] find(List<String> present, List<String> wanted, String where) {
    Map<String, Integer> places = new HashMap<>();
    for (int c = 0; c < present.size(); c++) {
      places.put(key(present.get(c)), c);
    }
    int[] found = new int[wanted.size()];
    for (int c = 0; c < found.length; c++) {
      Integer place = places.remove(key(wanted.get(c)));
      if (place == null) {
        throw new ModelException(
            where
                + ": no column is left with the name '"
                + wanted.get(c)
                + "'"
                + (present.isEmpty() ? ", since none has a name" : " among " + some(present))
                + ".\nName the columns "
                + some(wanted)
                + ", each once.");
      }
      found[c] = place;
    }
    return found;
  }

  /** The names, or the first of a long list. */
  public static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), 20)))
        + (names.size() > 20 ? ", ..." : "");
  }
}
