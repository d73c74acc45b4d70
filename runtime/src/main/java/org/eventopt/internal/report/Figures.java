package org.eventopt.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.eventopt.Status;
import org.eventopt.internal.results.Entry;
import org.jspecify.annotations.Nullable;

/** Numbers and names as the page shows them. */
final class Figures {
  private Figures() {}

  /** Text that stays text in an element or a quoted attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String level(double alpha) {
    return BigDecimal.valueOf(alpha).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  /** Four decimals, or more where those would show next to nothing. */
  static String number(@Nullable Double value) {
    if (value == null) {
      return "–";
    }
    double size = Math.abs(value);
    boolean fixed = size < 1e-6 || (size >= 1e-3 && size < 1e12);
    return String.format(Locale.ROOT, fixed ? "%.4f" : "%.3e", size < 1e-6 ? 0 : value);
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 10 ? "%.3f" : "%.1f", seconds);
  }

  /** The method that was asked for, such as {@code big-m}. */
  static String method(Entry entry) {
    return name(entry.run().options().method())
        + (entry.run().options().twoSided() ? ", two-sided" : "");
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How a solve ended, or that the design was only evaluated. */
  static String status(Entry entry) {
    if (entry.isEvaluation()) {
      return entry.status() == Status.OPTIMAL ? "evaluated" : "evaluated, " + name(entry.status());
    }
    return name(entry.status())
        + (entry.isApproximation() ? " (" + entry.approximation() + " approximation)" : "");
  }

  static String percent(double share) {
    return String.format(
        Locale.ROOT, share > 0.999 && share < 1 ? "%.4f%%" : "%.1f%%", 100 * share);
  }

  /** An element with escaped text. */
  static String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">";
  }
}
