package org.eventopt;

/**
 * A domain of the model {@code M}, such as its time. The generated builder has a constant for each.
 *
 * @param <M> the generated builder
 */
@SuppressWarnings("UnusedTypeParameter") // It ties the constant to its model.
public final class DomainKey<M> {
  /** An end of the user's mesh may miss that of the domain by this share of its length. */
  private static final double ROUNDING = 1e-9;

  private final int index;
  private final String name;
  private final double min;
  private final double max;

  DomainKey(int index, String name, double min, double max) {
    this.index = index;
    this.name = name;
    this.min = min;
    this.max = max;
  }

  int index() {
    return index;
  }

  /** The name from the annotation, or else the field's. */
  public String name() {
    return name;
  }

  /** A copy of the points, if they are a mesh of this domain. */
  double[] mesh(double[] given) {
    double[] points = Inputs.given("The mesh of '" + name + "'", given).clone();
    if (points.length < 2) {
      throw refusal(
          "is too short, with " + points.length + (points.length == 1 ? " point" : " points"),
          "Give at least its two ends");
    }
    for (int k = 0; k < points.length; k++) {
      if (!Double.isFinite(points[k])) {
        throw refusal("has " + points[k] + " at index " + k, "Give finite numbers");
      } else if (k > 0 && points[k] == points[k - 1]) {
        throw refusal(
            "has the point " + points[k] + " repeated, at index " + k, "Give each point once");
      } else if (k > 0 && points[k] < points[k - 1]) {
        throw refusal(
            "is not sorted: " + points[k] + " at index " + k + " follows " + points[k - 1],
            "Give the points in ascending order");
      }
    }
    int last = points.length - 1;
    double slack = ROUNDING * (max - min);
    if (Math.abs(points[0] - min) > slack
        || Math.abs(points[last] - max) > slack
        || points[1] <= min
        || points[last - 1] >= max) {
      throw refusal(
          "runs from "
              + points[0]
              + " to "
              + points[last]
              + ", but the domain from "
              + min
              + " to "
              + max,
          "Give each end once, and no point beyond them");
    }
    points[0] = min;
    points[last] = max;
    return points;
  }

  private ModelException refusal(String cause, String fix) {
    return new ModelException("The mesh of '" + name + "' " + cause + ".\n" + fix + ".");
  }

  @Override
  public String toString() {
    return name;
  }
}
