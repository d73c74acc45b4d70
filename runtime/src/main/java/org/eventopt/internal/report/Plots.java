package org.eventopt.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventopt.internal.results.Functions;
import org.eventopt.internal.solve.Run;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;

/**
 * A solution's functions as HTML: a line chart for each over one domain, and a heat map for each
 * over two.
 */
final class Plots {
  /** The page shows so many; the CSV has them all. */
  private static final int MOST = 24;

  /**
   * A line has about so many points. It keeps the least and the greatest of those that it stands
   * for.
   */
  private static final int POINTS = 1000;

  private final Functions functions;
  private final List<Object> lines;
  private final StringBuilder html = new StringBuilder();

  private Plots(Functions functions, List<Object> lines) {
    this.functions = functions;
    this.lines = lines;
  }

  /** The numbers of the line charts are added to the list, for the page's script. */
  static String of(Run run, List<Object> lines) {
    Functions functions = new Functions(run);
    List<Functions.Function> all = functions.all();
    if (all.isEmpty()) {
      return "";
    }
    Plots plots = new Plots(functions, lines);
    List<Functions.Function> shown =
        all.stream()
            .filter(function -> function.curve().grid().meshes().size() <= 2)
            .limit(MOST)
            .toList();
    shown.forEach(plots::add);
    List<String> notes = new ArrayList<>();
    String events =
        shown.stream()
            .map(function -> function.curve().grid())
            .distinct()
            .flatMapToInt(grid -> Arrays.stream(functions.events(grid)))
            .distinct()
            .mapToObj(functions::name)
            .collect(Collectors.joining(" or "));
    if (!events.isEmpty()) {
      notes.add(
          "Red marks where "
              + events
              + " fails"
              + (functions.weights().length > 1 ? ", the deeper the more often." : "."));
    }
    if (functions.weights().length > 1 && shown.stream().anyMatch(Functions.Function::sampled)) {
      notes.add(
          "A function that differs by sample is shown by its mean, and 90% of the samples lie between the dashed lines.");
    }
    if (shown.size() < all.size()) {
      notes.add(
          "These are "
              + shown.size()
              + " of "
              + all.size()
              + " functions. Results.writeFunctionsCsv writes them all.");
    }
    return "<section class=\"wide\"><h3>Functions</h3><div class=\"plots\">\n"
        + plots.html
        + "</div>"
        + Figures.element("p", "", String.join(" ", notes))
        + "</section>\n";
  }

  private void add(Functions.Function function) {
    Grid grid = function.curve().grid();
    double[] weights = function.sampled() ? functions.weights() : new double[] {1};
    double total = Arrays.stream(weights).sum();
    List<double[]> samples =
        IntStream.range(0, weights.length).mapToObj(function::numbers).toList();
    double[] mean = new double[grid.size()];
    Arrays.setAll(
        mean,
        point ->
            IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] / total * samples.get(k)[point])
                .sum());

    Class<?> type = function.curve().type();
    List<String> constants =
        type.isEnum() ? new Fields.Decision("", type, 0).constants() : List.of();
    String key =
        constants.isEmpty()
            ? ""
            : IntStream.range(0, constants.size())
                .mapToObj(c -> c + " " + constants.get(c))
                .collect(Collectors.joining(", ", " (", ")"));
    html.append("<div>").append(Figures.element("h4", "", function.curve().name() + key));
    if (grid.meshes().size() == 2) {
      html.append(HeatMap.of(grid, mean, failing(grid)));
    } else {
      Mesh mesh = grid.meshes().get(0);
      List<double[]> points =
          Arrays.stream(thinned(mean))
              .mapToObj(
                  k -> {
                    double[] values = samples.stream().mapToDouble(sample -> sample[k]).toArray();
                    return new double[] {
                      mesh.point(k),
                      mean[k],
                      Outcomes.quantile(values, weights, 0.05),
                      Outcomes.quantile(values, weights, 0.95)
                    };
                  })
              .toList();
      html.append("<div id=\"line").append(lines.size()).append("\" class=\"chart low\"></div>");
      lines.add(
          new TreeMap<>(
              Map.of(
                  "domain",
                  mesh.name(),
                  "points",
                  points,
                  "band",
                  weights.length > 1,
                  "steps",
                  type != double.class,
                  "stretches",
                  stretches(mesh, failing(grid)))));
    }
    html.append("</div>\n");
  }

  /** At each point, the share of the samples in which some event fails. */
  private double[] failing(Grid grid) {
    List<BitSet[]> events =
        Arrays.stream(functions.events(grid)).mapToObj(e -> functions.failures(e, grid)).toList();
    double[] shares = new double[grid.size()];
    for (int k = 0; k < functions.weights().length; k++) {
      BitSet any = new BitSet();
      for (BitSet[] failures : events) {
        any.or(failures[k]);
      }
      double weight = functions.weights()[k];
      any.stream().forEach(point -> shares[point] += weight);
    }
    return shares;
  }

  /**
   * The start, the end and the share of each run of points that fail equally often. A point reaches
   * halfway to the next.
   */
  private static List<double[]> stretches(Mesh mesh, double[] shares) {
    List<double[]> stretches = new ArrayList<>();
    for (int k = 0; k < shares.length; k++) {
      if (shares[k] > 0 && k > 0 && shares[k] == shares[k - 1]) {
        stretches.get(stretches.size() - 1)[1] = HeatMap.border(mesh, k + 1);
      } else if (shares[k] > 0) {
        stretches.add(
            new double[] {HeatMap.border(mesh, k), HeatMap.border(mesh, k + 1), shares[k]});
      }
    }
    return stretches;
  }

  private static int[] thinned(double[] values) {
    int run = 2 * values.length / POINTS + 1;
    Comparator<Integer> byValue = Comparator.comparingDouble(k -> values[k]);
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(values.length - 1);
    for (int first = 0; first < values.length; first += run) {
      List<Integer> points =
          IntStream.range(first, Math.min(values.length, first + run)).boxed().toList();
      kept.set(Collections.min(points, byValue));
      kept.set(Collections.max(points, byValue.thenComparing(k -> k)));
    }
    return kept.stream().toArray();
  }
}
