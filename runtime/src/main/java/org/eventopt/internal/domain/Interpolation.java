package org.eventopt.internal.domain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;

/** Carries curves from one mesh to another. */
public enum Interpolation {
  /** Between its points, a curve is what its own scheme takes it to be. */
  HELD,

  /** Its points are joined by lines. */
  SMOOTH;

  /**
   * Writes the curves of the target that the source has too, and the auxiliary variables of the
   * same name.
   *
   * @param wanted is given a curve of the source and the same of the target
   */
  public void carry(
      Domains.Stage source,
      double[] from,
      Domains.Stage target,
      double[] to,
      BiPredicate<Domains.Curve, Domains.Curve> wanted) {
    // A curve with a derivative has no steps.
    Set<Domains.Curve> continuous = new HashSet<>();
    source.auxiliaries().stream()
        .map(Domains.Auxiliary::of)
        .filter(Objects::nonNull)
        .forEach(continuous::add);
    carry(
        source.curves(),
        from,
        target.curves(),
        to,
        (then, now) -> !continuous.contains(then) && wanted.test(then, now));
    SMOOTH.carry(
        source.curves(),
        from,
        target.curves(),
        to,
        (then, now) -> continuous.contains(then) && wanted.test(then, now));
    Map<String, Double> auxiliaries = new HashMap<>();
    source.auxiliaries().forEach(each -> auxiliaries.put(each.name(), from[each.place()]));
    target
        .auxiliaries()
        .forEach(
            each -> to[each.place()] = auxiliaries.getOrDefault(each.name(), to[each.place()]));
  }

  public void carry(
      List<Domains.Curve> source,
      double[] from,
      List<Domains.Curve> target,
      double[] to,
      BiPredicate<Domains.Curve, Domains.Curve> wanted) {
    Map<String, Deque<Domains.Curve>> byName = new HashMap<>();
    source.forEach(
        curve -> byName.computeIfAbsent(curve.name(), unused -> new ArrayDeque<>()).add(curve));
    for (Domains.Curve curve : target) {
      Domains.Curve known = byName.getOrDefault(curve.name(), new ArrayDeque<>()).poll();
      if (known == null || !wanted.test(known, curve)) {
        continue;
      }
      for (int constant = 0; constant < curve.width(); constant++) {
        // A polynomial may overshoot, and so break a bound that the curve keeps at its own points.
        int offset = constant;
        DoubleSummaryStatistics range =
            IntStream.range(0, known.grid().size())
                .mapToDouble(point -> from[known.place(point) + offset])
                .summaryStatistics();
        for (int point = 0; point < curve.grid().size(); point++) {
          double value = value(known, from, constant, curve.grid().point(point), 0, 0);
          to[curve.place(point) + constant] =
              Math.max(range.getMin(), Math.min(range.getMax(), value));
        }
      }
    }
  }

  /** Interpolates along the domains from the given depth on, within one point of those before. */
  private double value(
      Domains.Curve curve, double[] values, int constant, Grid.Point at, int depth, int outer) {
    if (depth == curve.grid().meshes().size()) {
      return values[curve.place(outer) + constant];
    }
    Mesh mesh = curve.grid().meshes().get(depth);
    Mesh other = at.grid().meshes().get(depth);
    Mesh.Stencil stencil =
        mesh.value(other.point(at.index(other)), curve.type() != double.class, this == SMOOTH);
    double sum = 0;
    for (int j = 0; j < stencil.weights().length; j++) {
      sum +=
          stencil.weights()[j]
              * value(
                  curve,
                  values,
                  constant,
                  at,
                  depth + 1,
                  outer * mesh.size() + stencil.first() + j);
    }
    return sum;
  }
}
