package org.eventopt.internal.scaling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Lets a curve's variable at its first point stand for all of them, so that the curve gets one
 * origin and one unit. Sizes that were handed from point to point would drift without end.
 */
final class Representatives {
  private final int[] of;
  private final Grid.@Nullable Point[] points;

  Representatives(Schema schema) {
    of = IntStream.range(0, schema.design().size() + schema.recourse().size()).toArray();
    points = new Grid.Point[of.length];
    add(schema.domains().design(), 0);
    add(schema.domains().recourse(), schema.design().size());
  }

  int of(int variable) {
    return of[variable];
  }

  boolean isOfCurve(int variable) {
    return points[variable] != null;
  }

  /** Gives each variable the value of its representative, in place. */
  double[] spread(double[] values) {
    Arrays.setAll(values, v -> values[of[v]]);
    return values;
  }

  /**
   * The threshold on the representatives; null if nothing is left of it. A derivative counts as the
   * curve itself, per length of its domain.
   */
  @Nullable Threshold collapse(Threshold threshold) {
    Row row = threshold.row();
    Map<Integer, IntList> byCurve = new TreeMap<>();
    for (int i = 0; i < row.variables().length; i++) {
      byCurve.computeIfAbsent(of[row.variables()[i]], unused -> new IntList()).add(i);
    }
    Term nonlinear = row.nonlinear();
    Term sum =
        nonlinear == null ? Term.ZERO : Terms.substitute(nonlinear, v -> Term.variable(of[v]));
    for (Map.Entry<Integer, IntList> curve : byCurve.entrySet()) {
      sum = sum.plus(coefficient(row, curve.getValue().toArray()), Term.variable(curve.getKey()));
    }
    sum = sum.merged();
    return sum.isConstant() || !Terms.isFinite(sum)
        ? null
        : new Threshold(Row.atMost(sum, row.upper()), threshold.kind());
  }

  /**
   * What these summands come to for a constant curve, or for one that rises or bends by 1 if that
   * is more.
   */
  private double coefficient(Row row, int[] summands) {
    double net = Arrays.stream(summands).mapToDouble(i -> row.coefficients()[i]).sum();
    Grid.Point first = points[row.variables()[summands[0]]];
    double change = 0;
    for (Mesh mesh :
        first == null || summands.length == 1 ? List.<Mesh>of() : first.grid().meshes()) {
      double origin = mesh.point(Objects.requireNonNull(first).index(mesh));
      double slope = 0;
      double bend = 0;
      for (int i : summands) {
        double distance =
            (mesh.point(Objects.requireNonNull(points[row.variables()[i]]).index(mesh)) - origin)
                / mesh.length();
        slope += row.coefficients()[i] * distance;
        bend += row.coefficients()[i] * distance * distance;
      }
      change += Math.abs(slope) + Math.abs(bend);
    }
    return Math.abs(net) >= change ? net : change;
  }

  private void add(Domains.Stage stage, int start) {
    for (Domains.Curve curve : stage.curves()) {
      for (int point = 0; point < curve.grid().size(); point++) {
        for (int constant = 0; constant < curve.width(); constant++) {
          of[start + curve.place(point) + constant] = start + curve.first() + constant;
          points[start + curve.place(point) + constant] = curve.grid().point(point);
        }
      }
    }
    Map<String, Integer> firsts = new HashMap<>();
    for (Domains.Auxiliary each : stage.auxiliaries()) {
      of[start + each.place()] =
          firsts.computeIfAbsent(each.field(), unused -> start + each.place());
    }
  }

  /** For each variable, the largest size that its curve has in any sample. */
  double[] peaks(Assignment point) {
    double[] peaks = new double[of.length];
    raise(peaks, 0, point.design());
    for (double[] recourse : point.recourse()) {
      raise(peaks, point.design().length, recourse);
    }
    return spread(peaks);
  }

  private void raise(double[] peaks, int first, double[] values) {
    for (int i = 0; i < values.length; i++) {
      peaks[of[first + i]] = Math.max(peaks[of[first + i]], Math.abs(values[i]));
    }
  }
}
