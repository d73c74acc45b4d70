package org.eventopt.internal.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eventopt.internal.program.Label;

/** Turns labels into names that every reader of LP, MPS and CIP accepts, each used once. */
final class ExportNames {
  /**
   * CBC refuses names of over 100 characters in LP files and crashes on longer ones in MPS, and
   * suffixes are added.
   */
  private static final int LONGEST = 72;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern ILLEGAL = Pattern.compile("[^A-Za-z0-9]+");
  private static final Pattern EDGES = Pattern.compile("^_|_$");

  /** What a reader would take for a number or a keyword. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(\\d|inf|nan|e\\d).*|e|m(in|ax)(imum|imi[sz]e)?|subject|such|st|lazy|user|bounds?|free"
              + "|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|end|objective|rhs|marker"
              + "|name|rows|columns|ranges|objsense|indicators|endata",
          Pattern.CASE_INSENSITIVE);

  private final Map<String, String> legal = new HashMap<>();

  /** By a name in lower case: the last number tried after it. */
  private final Map<String, Integer> used = new HashMap<>();

  String of(Label label, String suffix) {
    String stem =
        legal.computeIfAbsent(label.text(), ExportNames::legal)
            + (label.sample() < 0 ? "" : "_s" + label.sample())
            + suffix;
    String key = stem.toLowerCase(Locale.ROOT);
    String number = "";
    while (used.putIfAbsent(key + number, 1) != null) {
      number = "_" + used.merge(key, 1, Integer::sum);
    }
    return stem + number;
  }

  private static String legal(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String name = EDGES.matcher(ILLEGAL.matcher(plain).replaceAll("_")).replaceAll("");
    name = name.isEmpty() ? "x" : name.substring(0, Math.min(LONGEST, name.length()));
    return RESERVED.matcher(name).matches() ? "_" + name : name;
  }
}
