package org.eventopt.internal.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a simulation may compute: the continuous ones of one stage that are over a
 * domain.
 */
final class Unknowns {
  private final List<Schema.Variable> variables;
  private final BitSet all = new BitSet();
  private final BitSet auxiliary = new BitSet();
  private final Domains.@Nullable Curve[] curves;
  private final int[] points;

  /** The stage's places count from the first variable. */
  Unknowns(Schema schema, Domains.Stage stage, int first) {
    variables = schema.variables();
    curves = new Domains.Curve[variables.size()];
    points = new int[variables.size()];
    for (Domains.Curve curve : stage.curves()) {
      for (int point = 0; curve.type() == double.class && point < curve.grid().size(); point++) {
        add(first + curve.place(point), curve, point);
      }
    }
    for (Domains.Auxiliary each : stage.auxiliaries()) {
      add(first + each.place(), each.of(), each.point());
      auxiliary.set(first + each.place());
    }
  }

  IntStream all() {
    return all.stream();
  }

  /** No variable has this number or a higher one. */
  int end() {
    return variables.size();
  }

  boolean contains(int v) {
    return all.get(v);
  }

  boolean isAuxiliary(int v) {
    return auxiliary.get(v);
  }

  /** The curve that it is a value or a derivative of; null for an integral. */
  Domains.@Nullable Curve curve(int v) {
    return curves[v];
  }

  int point(int v) {
    return points[v];
  }

  /** How many of its two bounds are finite. */
  int bounds(int v) {
    return (Double.isFinite(variables.get(v).min()) ? 1 : 0)
        + (Double.isFinite(variables.get(v).max()) ? 1 : 0);
  }

  /** The same curve's variable at the point before, or -1. */
  int before(int v) {
    Domains.Curve curve = curves[v];
    return curve == null || auxiliary.get(v) || points[v] == 0 ? -1 : v - curve.stride();
  }

  /** The curves of which these variables hold a derivative, or more than one point. */
  List<Domains.Curve> changing(int[] some) {
    Set<Domains.Curve> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    List<Domains.Curve> changing = new ArrayList<>();
    for (int v : some) {
      Domains.Curve curve = curves[v];
      if (curve != null && (!seen.add(curve) || auxiliary.get(v))) {
        changing.add(curve);
      }
    }
    return changing;
  }

  private void add(int v, Domains.@Nullable Curve curve, int point) {
    all.set(v);
    curves[v] = curve;
    points[v] = point;
  }
}
