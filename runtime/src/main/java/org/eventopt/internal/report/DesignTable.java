package org.eventopt.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.internal.results.Entry;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** The table of designs, as HTML that needs no script. */
final class DesignTable {
  /** A design with more values than this shows only its first; the exports hold them all. */
  private static final int SHOWN = 200;

  private final StringBuilder html = new StringBuilder();
  private final List<Entry> entries;
  private final Frontiers frontiers;
  private final Schema schema;

  private DesignTable(List<Entry> entries, Frontiers frontiers) {
    this.entries = entries;
    this.frontiers = frontiers;
    this.schema = entries.get(0).schema();
  }

  static String of(List<Entry> entries, Frontiers frontiers) {
    return new DesignTable(entries, frontiers).write();
  }

  private String write() {
    html.append("<table>\n<thead><tr>");
    frontiers.varied().forEach(setting -> cell("th", "number", setting.name()));
    if (frontiers.axis() >= 0) {
      cell("th", "number", "α");
    }
    List.of("method", "status").forEach(name -> cell("th", "text", name));
    List.of("objective", "bound").forEach(name -> cell("th", "number", name));
    if (hasValidatedObjective()) {
      cell("th", "number", "validated objective");
    }
    for (int e = 0; e < schema.events().size(); e++) {
      String event = schema.events().size() == 1 ? "" : ": " + schema.events().get(e).name();
      cell("th", "number", "in training" + event);
      if (isValidated(e)) {
        cell("th", "number", "validated" + event);
      }
    }
    cell("th", "number", "seconds");
    cell("th", "text", "design");
    html.append("</tr></thead>\n<tbody>\n");
    frontiers.groups().values().forEach(group -> group.forEach(this::row));
    return html.append("</tbody>\n</table>").toString();
  }

  private void row(Entry entry) {
    html.append("<tr>");
    frontiers.varied().forEach(setting -> cell("td", "number", setting.value().apply(entry)));
    if (frontiers.axis() >= 0) {
      cell(
          "td",
          "number",
          entry.isEvaluation()
              ? "–"
              : Figures.level(entry.requirement().alphas().get(frontiers.axis())));
    }
    cell("td", "text", entry.isEvaluation() ? "–" : Figures.name(entry.run().answer().method()));
    cell("td", entry.status() == Status.OPTIMAL ? "text" : "text warn", Figures.status(entry));
    cell("td", "number", Figures.number(entry.objective()));
    cell("td", "number", Figures.number(entry.isEvaluation() ? null : entry.bound()));
    if (hasValidatedObjective()) {
      Validation found = entry.objectiveValidation();
      cell("td", "number", found == null ? "–" : Figures.number(found.meanObjective()));
    }
    for (int e = 0; e < schema.events().size(); e++) {
      cell("td", "number", Figures.number(entry.probability(e)));
      if (isValidated(e)) {
        validated(entry.validation(e), entry.requirement().alphas().get(e));
      }
    }
    cell("td", "number", Figures.seconds(entry.run().seconds()));
    design(entry);
    html.append("</tr>\n");
  }

  private void validated(@Nullable Validation found, double alpha) {
    if (found == null) {
      cell("td", "number", "–");
      return;
    }
    cell(
        "td",
        found.high() < alpha ? "number warn" : "number",
        String.format(
                Locale.ROOT, "%.4f [%.4f, %.4f]", found.probability(), found.low(), found.high())
            + (found.infeasible() == 0 ? "" : ", " + found.infeasible() + " infeasible"));
  }

  private void design(Entry entry) {
    List<Integer> used =
        entry
            .plainVariables()
            .filter(v -> Math.abs(Objects.requireNonNullElse(entry.value(v), 0.0)) >= 1e-6)
            .boxed()
            .toList();
    if (used.isEmpty()) {
      cell(
          "td",
          "text",
          entry.objective() == null || entry.plainVariables().findAny().isEmpty()
              ? "–"
              : "all zero");
      return;
    }
    html.append("<td class=\"text\"><details").append("><summary>");

    html.append(used.size())
        .append(" of ")
        .append(entry.plainVariables().count())
        .append(" not zero</summary><dl>");
    for (int v : used.subList(0, Math.min(SHOWN, used.size()))) {
      Schema.Variable variable = entry.schema().design().get(v);
      double value = Objects.requireNonNull(entry.value(v));
      cell("dt", "text", variable.name());
      cell(
          "dd",
          "number",
          variable.integer() ? Long.toString(Math.round(value)) : Figures.number(value));
    }
    html.append("</dl>")
        .append(used.size() > SHOWN ? "and " + (used.size() - SHOWN) + " more" : "")
        .append("</details></td>");
  }

  private boolean hasValidatedObjective() {
    return entries.stream().anyMatch(entry -> entry.objectiveValidation() != null);
  }

  private boolean isValidated(int event) {
    return entries.stream().anyMatch(entry -> entry.validation(event) != null);
  }

  private void cell(String tag, String style, String text) {
    html.append('<').append(tag).append(" class=\"").append(style).append("\">");
    // A heading such as Line.withinCapacity may break after its class.
    String escaped = Figures.escape(text);
    html.append(tag.equals("th") ? escaped.replace(".", ".<wbr>") : escaped)
        .append("</")
        .append(tag)
        .append('>');
  }
}
