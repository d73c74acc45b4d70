package org.eventopt.gallery;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;

/**
 * An SEIR epidemic: the shares of the people who are susceptible, exposed, infectious and
 * recovered. Isolate as little as keeps the hospitals within their capacity for most of 200 days.
 * From Ovalle, Mazzadi, Laird, Grossmann and Pulsipher (2025).
 */
@Model
public final class Epidemic {
  @InfiniteParam(min = 0, max = 200)
  double t;

  @Variable(over = "t", min = 0, max = 1)
  double s, e, i, r;

  @Variable(over = "t", min = 0, max = 0.8)
  double isolation;

  @Derivative(of = "s")
  double ds;

  @Derivative(of = "e")
  double de;

  @Derivative(of = "i")
  double di;

  @Derivative(of = "r")
  double dr;

  @Integral(of = "isolation")
  double effort;

  Epidemic() {}

  /** The model on the authors' 111 points: every second day, and ten more in the first. */
  public static EpidemicModel published() {
    DoubleStream early =
        DoubleStream.of(0.001, 0.002, 0.004, 0.008, 0.02, 0.04, 0.08, 0.2, 0.4, 0.8);
    DoubleStream even = IntStream.rangeClosed(0, 100).mapToDouble(k -> 2 * k);
    return EpidemicModel.of(new Epidemic())
        .points(EpidemicModel.T, DoubleStream.concat(early, even).sorted().toArray());
  }

  @Constraint
  boolean outbreak() {
    return t > 0 || (s == 1 - 1e-5 && e == 1e-5 && i == 0 && r == 0);
  }

  @Constraint
  boolean spreads() {
    double caught = 0.727 * (1 - isolation) * s * i;
    return ds == -caught && de == caught - 0.3 * e && di == 0.3 * e - 0.303 * i && dr == 0.303 * i;
  }

  @Event(alpha = 0.9)
  boolean manageable() {
    return i <= 0.02;
  }

  @Minimize
  double cost() {
    return effort;
  }
}
