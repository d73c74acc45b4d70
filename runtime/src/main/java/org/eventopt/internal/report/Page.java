package org.eventopt.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eventopt.ModelException;
import org.eventopt.Status;
import org.eventopt.internal.io.Json;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.results.Entry;

/** Fills the report's template. The page may load nothing, and run no script but its own two. */
public final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /** So many solutions are each shown in full. More are a study, which the charts sum up. */
  private static final int MOST_PORTRAITS = 2;

  /** No table shows functions, so more such solutions are. */
  private static final int MOST_WITH_FUNCTIONS = 8;

  private Page() {}

  public static String of(String title, List<Entry> entries) {
    Frontiers frontiers = new Frontiers(entries);
    String library = resource("echarts.common.min.js");
    String script = resource("report.js");
    Map<String, Object> data = Charts.of(entries, frontiers);
    List<Object> outcomes = new ArrayList<>();
    List<Object> lines = new ArrayList<>();
    data.put("lines", lines);
    data.put("outcomes", outcomes);
    boolean study = entries.stream().filter(entry -> !entry.isEvaluation()).count() > 1;
    Map<String, String> slots = new HashMap<>();
    slots.put("title", Figures.escape(title));
    slots.put("summary", Figures.escape(summary(entries)));
    slots.put("key", Figures.escape(frontiers.key()));
    slots.put("study", study ? resource("study.html") : "");
    slots.put("table", DesignTable.of(entries, frontiers));
    slots.put("portraits", portraits(entries, outcomes, lines));
    slots.put("data", Json.of(data));
    slots.put("style", resource("report.css"));
    slots.put("library", library);
    slots.put("script", script);
    slots.put("hashes", hash(library) + " " + hash(script));
    // One pass, so that a name that looks like a slot stays a name.
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** The solutions that are shown in full, in their order. Their charts are added to the lists. */
  private static String portraits(List<Entry> entries, List<Object> charts, List<Object> lines) {
    StringBuilder html = new StringBuilder();
    long evaluated = entries.stream().filter(Entry::isEvaluation).count();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      long alike = entry.isEvaluation() ? evaluated : entries.size() - evaluated;
      if (alike <= (entry.schema().domains().isNone() ? MOST_PORTRAITS : MOST_WITH_FUNCTIONS)) {
        Outcomes outcomes = entry.run().verified() == null ? null : new Outcomes(entry.run());
        String heading =
            (entry.isEvaluation() ? "The evaluated design" : "The optimised design")
                + (alike > 1 ? ", solution " + (i + 1) : "");
        html.append(Portrait.of(entry, outcomes, heading, charts.size(), lines));
        if (outcomes != null) {
          charts.add(outcomes.charts());
        }
      }
    }
    return html.toString();
  }

  private static String summary(List<Entry> entries) {
    long evaluated = entries.stream().filter(Entry::isEvaluation).count();
    long solved = entries.size() - evaluated;
    long optimal =
        entries.stream()
            .filter(entry -> !entry.isEvaluation() && entry.status() == Status.OPTIMAL)
            .count();
    return String.format(
        Locale.ROOT,
        "%s%s%s%s s of solving",
        solved == 0
            ? ""
            : optimal
                + " of "
                + solved
                + (solved == 1 ? " point" : " points")
                + " proved optimal"
                + (entries.stream().anyMatch(Entry::isApproximation)
                    ? " (with "
                        + Approximation.title(
                            entries.stream()
                                .flatMap(
                                    entry -> entry.run().problem().approximated().values().stream())
                                .toList())
                        + " approximations) · "
                    : " · "),
        evaluated == 0 ? "" : evaluated + " evaluated · ",
        entries.get(0).schema().parameters().isEmpty()
            ? ""
            : entries.stream()
                .map(
                    entry ->
                        String.format(Locale.ROOT, "%,d", entry.run().problem().data().count()))
                .distinct()
                .collect(Collectors.joining(" or ", "", " training samples · ")),
        Figures.seconds(entries.stream().mapToDouble(entry -> entry.run().seconds()).sum()));
  }

  /** A browser hashes a script with \n at the ends of its lines, whatever the file has. */
  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new ModelException(
            "The report needs the resource "
                + name
                + ", which is missing.\nKeep the resources of eventopt-runtime when you repackage it.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }
}
