package org.eventopt.gallery;

import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;

/**
 * Heat diffuses through a square plate from 36 heaters, and its edge is cold. Bring it as near to 1
 * as can be, with only a small part of its area too hot. From Ovalle, Mazzadi, Laird, Grossmann and
 * Pulsipher (2025).
 */
@Model
public final class HeatedPlate {
  static final int POINTS = 62;

  @InfiniteParam(min = -1, max = 1, points = POINTS)
  double x, y;

  @Variable(
      over = {"x", "y"},
      min = 0,
      max = 5.5)
  double temperature;

  @Variable(
      over = {"x", "y"},
      min = 0,
      max = 50)
  double heat;

  @Derivative(of = "temperature", by = "x", order = 2)
  double alongX;

  @Derivative(of = "temperature", by = "y", order = 2)
  double alongY;

  @Integral(of = "squaredError")
  double totalError;

  HeatedPlate() {}

  public static HeatedPlateModel published() {
    return HeatedPlateModel.of(new HeatedPlate());
  }

  /** Every ninth point has a row of heaters. */
  static boolean hasHeaters(double place) {
    return Math.round((place + 1) / 2 * (POINTS - 1)) % 9 == 8;
  }

  @Constraint
  boolean heatedInSpots() {
    return (hasHeaters(x) && hasHeaters(y)) || heat == 0;
  }

  @Constraint
  boolean diffuses() {
    boolean onEdge = Math.abs(x) == 1 || Math.abs(y) == 1;
    return onEdge ? temperature == 0 : 0.05 * (alongX + alongY) + heat == 0.1;
  }

  @Event(alpha = 0.95)
  boolean coolEnough() {
    return temperature <= 1.1;
  }

  double squaredError() {
    return Math.pow(temperature - 1, 2);
  }

  @Minimize
  double error() {
    return totalError;
  }
}
