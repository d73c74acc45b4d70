package org.eventopt.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.results.Entry;
import org.eventopt.internal.results.ResultsText;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One solution in full, as HTML: its figures, its design, the spread of its objective, and its
 * failures.
 */
final class Portrait {
  /** A table shows so many rows; the exports hold them all. */
  private static final int ROWS = 200;

  private static final int SAMPLES_NAMED = 12;

  private final StringBuilder html = new StringBuilder();
  private final Entry entry;
  private final Schema schema;

  private Portrait(Entry entry) {
    this.entry = entry;
    schema = entry.schema();
  }

  /**
   * The outcomes are null if there is no design. The number is that of their charts in the page's
   * data, and the line charts of its functions are added to the list.
   */
  static String of(
      Entry entry, @Nullable Outcomes outcomes, String heading, int number, List<Object> lines) {
    Portrait portrait = new Portrait(entry);
    portrait.html.append("<article>\n").append(Figures.element("h2", "", heading)).append('\n');
    if (outcomes == null) {
      String objection = entry.run().objection();
      portrait.html.append(
          Figures.element(
              "p",
              "warn",
              "There is no design: the status is "
                  + Figures.name(entry.status())
                  + (objection.isEmpty() ? "." : ", since " + objection + ".")));
    } else {
      if (entry.status() == Status.INFEASIBLE) {
        portrait.html.append(
            Figures.element(
                "p", "warn", "It is infeasible, since " + entry.run().objection() + "."));
      }
      portrait.figures();
      portrait.html.append(Plots.of(entry.run(), lines));

      // The functions tell the whole story of a model over domains that has no samples.
      boolean sampled = entry.schema().domains().isNone() || !entry.schema().parameters().isEmpty();
      if (!entry.decisions().isEmpty() || entry.schema().domains().isNone()) {
        portrait.design();
      }
      if (sampled) {
        portrait.spread(outcomes, number);
        portrait.failures(outcomes, number);
      }
    }
    return portrait.html.append("</article>\n").toString();
  }

  private void figures() {
    html.append("<ul class=\"figures\">\n");
    Schema.Objective objective = schema.objective();
    if (objective != null) {
      boolean proved = entry.status() == Status.OPTIMAL;
      String note =
          entry.isEvaluation() || proved
              ? Figures.status(entry)
              : "not proved optimal"
                  + (entry.bound() == null ? "" : ", bound " + ResultsText.cell(entry.bound()));
      figure(objective.name(), ResultsText.cell(entry.objective()), note, !proved);
    }
    Validation costed = entry.objectiveValidation();
    if (costed != null) {
      figure(
          "its mean on new samples",
          ResultsText.cell(costed.meanObjective()),
          ResultsText.cell(costed.meanObjectiveLow())
              + " to "
              + ResultsText.cell(costed.meanObjectiveHigh())
              + (costed.infeasible() == 0
                  ? ""
                  : ", without " + costed.infeasible() + " infeasible"),
          false);
    }
    for (int e = 0; e < schema.events().size(); e++) {
      String event = schema.events().get(e).name();
      double alpha = entry.requirement().alphas().get(e);
      double probability = Objects.requireNonNull(entry.probability(e));
      figure(
          event + (schema.events().get(e).cells().isNone() ? " in training" : " holds for"),
          Figures.percent(probability),
          "the model asks for " + Figures.percent(alpha),
          probability < alpha - Tolerances.CHECKED_WEIGHT);
      Validation found = entry.validation(e);
      if (found != null) {
        figure(
            event + " on new samples",
            Figures.percent(found.probability()),
            String.format(
                Locale.ROOT,
                "%s to %s, from %,d samples",
                Figures.percent(found.low()),
                Figures.percent(found.high()),
                found.samples()),
            found.high() < alpha);
      }
    }
    html.append("</ul>\n");
  }

  private void figure(String name, String value, String note, boolean warn) {
    html.append("<li>")
        .append(Figures.element("span", "", name))
        .append(Figures.element("strong", warn ? "warn" : "", value))
        .append(Figures.element("span", "", note))
        .append("</li>\n");
  }

  /** A large design shows only what is not zero. */
  private void design() {
    List<Fields.Decision> all = entry.decisions();
    List<Fields.Decision> shown =
        all.stream()
            .filter(
                decision ->
                    all.size() <= ROWS || !Set.of(0.0, 0L, false).contains(entry.value(decision)))
            .limit(ROWS)
            .toList();
    html.append("<section><h3>Design</h3><div class=\"scroll\" tabindex=\"0\"><table>\n");
    shown.forEach(
        decision ->
            row(
                "td",
                List.of("text", "number"),
                decision.name(),
                ResultsText.cell(entry.value(decision))));
    html.append("</table></div>");
    if (shown.size() < all.size()) {
      html.append(
          Figures.element(
              "p",
              "",
              "These are the first "
                  + shown.size()
                  + " that are not zero, of "
                  + all.size()
                  + " variables."));
    }
    html.append("</section>\n");
  }

  private void spread(Outcomes outcomes, int number) {
    html.append("<section><h3>The objective over the training samples</h3>");
    if (outcomes.hasSpread()) {
      html.append("<div id=\"spread").append(number).append("\" class=\"chart low\"></div>");
      html.append(
          Figures.element(
              "p",
              "",
              "Least "
                  + ResultsText.cell(outcomes.quantile(0))
                  + " · median "
                  + ResultsText.cell(outcomes.quantile(0.5))
                  + " · 95% at or below "
                  + ResultsText.cell(outcomes.quantile(0.95))
                  + " · greatest "
                  + ResultsText.cell(outcomes.quantile(1))));
    } else {
      html.append(Figures.element("p", "", "It is the same in every sample."));
    }
    html.append("</section>\n");
  }

  private void failures(Outcomes outcomes, int number) {
    if (schema.events().isEmpty()) {
      return;
    }
    html.append("<section class=\"wide\"><h3>Which methods fail in which training samples</h3>");
    if (outcomes.failures().isEmpty()) {
      html.append(
              Figures.element(
                  "p", "", "No method fails in a sample in which its event does not hold."))
          .append("</section>\n");
      return;
    }
    html.append("<div id=\"failures")
        .append(number)
        .append("\" class=\"chart\"></div><div class=\"scroll\" tabindex=\"0\"><table>\n");
    List<String> styles = List.of("text", "number", "text wraps");
    row("th", styles, "method", "failures", "samples, counted from 0");
    outcomes.failures().entrySet().stream()
        .sorted(Comparator.comparingInt(method -> -method.getValue().cardinality()))
        .limit(ROWS)
        .forEach(
            method -> {
              int count = method.getValue().cardinality();
              String named =
                  method.getValue().stream()
                      .limit(SAMPLES_NAMED)
                      .mapToObj(Integer::toString)
                      .collect(Collectors.joining(", "));
              row(
                  "td",
                  styles,
                  method.getKey(),
                  Integer.toString(count),
                  named
                      + (count > SAMPLES_NAMED ? " and " + (count - SAMPLES_NAMED) + " more" : ""));
            });
    html.append("</table></div>");
    if (!schema.recourse().isEmpty()) {
      html.append(
          Figures.element(
              "p",
              "",
              "Once an event fails in a sample, the recourse need not serve any of its methods there, so more may be false than had to be."
                  + (entry.isEvaluation()
                      ? ""
                      : " An evaluation of this design may also find fewer samples that fail.")));
    }
    html.append("</section>\n");
  }

  private void row(String tag, List<String> styles, String... cells) {
    html.append("<tr>");
    for (int c = 0; c < cells.length; c++) {
      html.append(Figures.element(tag, styles.get(c), cells[c]));
    }
    html.append("</tr>\n");
  }
}
