package org.eventopt.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventopt.internal.results.ResultsText;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;

/**
 * A field over two domains as SVG, with the first domain across. The chart library's build has no
 * heat map.
 */
final class HeatMap {
  private static final int LEFT = 56;
  private static final int TOP = 8;
  private static final int SIDE = 260;

  /**
   * A side has at most so many cells, each with the value farthest from the mean among its points.
   */
  private static final int MOST_CELLS = 130;

  /** From white to dark blue, which leaves red to the failures. */
  private static final int[][] RAMP = {
    {247, 251, 255}, {140, 196, 226}, {0, 114, 178}, {8, 36, 84}
  };

  private final StringBuilder svg =
      new StringBuilder(
          "<svg class=\"heat\" viewBox=\"0 0 420 312\" role=\"img\"><g shape-rendering=\"crispEdges\">");
  private final Mesh across;
  private final Mesh up;

  private HeatMap(Grid grid) {
    across = grid.meshes().get(0);
    up = grid.meshes().get(1);
  }

  /** The shares are those of the samples in which an event fails at each point. */
  static String of(Grid grid, double[] values, double[] shares) {
    HeatMap map = new HeatMap(grid);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    map.cells(values, shares, range);
    map.legend(range);
    map.axes();
    return map.svg.append("</svg>").toString();
  }

  /** Where the part of the domain that is nearest to a point begins. */
  static double border(Mesh mesh, int k) {
    return (mesh.point(Math.max(0, k - 1)) + mesh.point(Math.min(k, mesh.size() - 1))) / 2;
  }

  private void cells(double[] values, double[] shares, DoubleSummaryStatistics range) {
    int wide = (across.size() - 1) / MOST_CELLS + 1;
    int high = (up.size() - 1) / MOST_CELLS + 1;
    double span = range.getMax() - range.getMin();
    double most = Arrays.stream(shares).max().orElse(0);
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < across.size(); i += wide) {
      for (int j = 0; j < up.size(); j += high) {
        int right = Math.min(across.size(), i + wide);
        int top = Math.min(up.size(), j + high);
        int bottom = j;
        List<Integer> points =
            IntStream.range(i, right)
                .flatMap(a -> IntStream.range(bottom, top).map(b -> a * up.size() + b))
                .boxed()
                .toList();
        double value =
            values[
                Collections.max(
                    points,
                    Comparator.comparingDouble(p -> Math.abs(values[p] - range.getAverage())))];
        double share = points.stream().mapToDouble(p -> shares[p]).max().orElse(0);
        double x = LEFT + SIDE * along(across, border(across, i));
        double y = TOP + SIDE * (1 - along(up, border(up, top)));
        double width = LEFT + SIDE * along(across, border(across, right)) - x;
        double height = TOP + SIDE * (1 - along(up, border(up, j))) - y;
        svg.append(
            rectangle(
                x, y, width, height, colour(span == 0 ? 0 : (value - range.getMin()) / span)));
        if (share > 0) {
          marks.append(
              format(
                  "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" opacity=\"%.2f\"/>",
                  x + width / 2,
                  y + height / 2,
                  Math.min(4, 0.35 * Math.min(width, height)),
                  0.3 + 0.7 * share / most));
        }
      }
    }
    svg.append("</g><g class=\"fails\">").append(marks).append("</g>");
  }

  private void legend(DoubleSummaryStatistics range) {
    int steps = 52;
    for (int step = 0; step < steps; step++) {
      svg.append(
          rectangle(
              LEFT + SIDE + 12,
              TOP + (double) SIDE * step / steps,
              12,
              SIDE / (steps - 1.0),
              colour(1 - step / (steps - 1.0))));
    }
    text(LEFT + SIDE + 28, TOP + 9, "start", number(range.getMax()));
    text(LEFT + SIDE + 28, TOP + SIDE, "start", number(range.getMin()));
  }

  private void axes() {
    for (double share : new double[] {0, 0.5, 1}) {
      text(
          LEFT + SIDE * share,
          TOP + SIDE + 16,
          "middle",
          number(across.point(0) + share * across.length()));
      text(
          LEFT - 6, TOP + SIDE * (1 - share) + 4, "end", number(up.point(0) + share * up.length()));
    }
    text(LEFT + SIDE / 2.0, TOP + SIDE + 34, "middle", across.name());
    svg.append("<g transform=\"rotate(-90)\">");
    text(-TOP - SIDE / 2.0, 12, "middle", up.name());
    svg.append("</g>");
  }

  private void text(double x, double y, String anchor, String text) {
    svg.append(
        format(
            "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\">%s</text>",
            x, y, anchor, Figures.escape(text)));
  }

  private static double along(Mesh mesh, double place) {
    return (place - mesh.point(0)) / mesh.length();
  }

  private static String rectangle(double x, double y, double width, double height, String colour) {
    return format(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
        x, y, width + 0.2, height + 0.2, colour);
  }

  private static String colour(double share) {
    double place = share * (RAMP.length - 1);
    int low = Math.min(RAMP.length - 2, (int) place);
    return IntStream.range(0, 3)
        .mapToObj(
            c ->
                format(
                    "%02x",
                    Math.round(RAMP[low][c] + (place - low) * (RAMP[low + 1][c] - RAMP[low][c]))))
        .collect(Collectors.joining("", "#", ""));
  }

  private static String number(double value) {
    return ResultsText.cell(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
