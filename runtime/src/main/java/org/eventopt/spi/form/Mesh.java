package org.eventopt.spi.form;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.annotations.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The points of one domain, with the weights and the differences that its scheme gives them.
 * Immutable.
 */
public final class Mesh implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where Radau IIA has its points in a step, and what they weigh. */
  private static final double[] RADAU_NODES = {(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1};

  private static final double[] RADAU_WEIGHTS = {
    (16 - Math.sqrt(6)) / 36, (16 + Math.sqrt(6)) / 36, 1.0 / 9
  };

  /** Two points are the same if they differ by less than this share of a step. */
  private static final double SAME = 1e-9;

  private final int number;
  private final String name;
  private final Scheme scheme;
  private final double[] points;
  private final double[] weights;
  private final String[] labels;

  /** A weighted sum of the values at consecutive points. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Stencil(int first, double[] weights) {}

  /** The mesh whose steps have these ends, which ascend. */
  Mesh(int number, String name, Scheme scheme, double[] ends) {
    this.number = number;
    this.name = name;
    this.scheme = scheme;
    points = new double[scheme == Scheme.RADAU ? 3 * ends.length - 2 : ends.length];
    weights = new double[points.length];
    points[0] = ends[0];
    for (int k = 1; k < ends.length; k++) {
      double step = ends[k] - ends[k - 1];
      if (scheme == Scheme.RADAU) {
        for (int j = 0; j < 3; j++) {
          points[3 * k - 2 + j] = j == 2 ? ends[k] : ends[k - 1] + RADAU_NODES[j] * step;
          weights[3 * k - 2 + j] = RADAU_WEIGHTS[j] * step;
        }
      } else {
        points[k] = ends[k];
        weights[k - 1] += step / 2;
        weights[k] = step / 2;
      }
    }
    labels = labels();
  }

  /** Its place among the model's domains. */
  public int number() {
    return number;
  }

  public String name() {
    return name;
  }

  public Scheme scheme() {
    return scheme;
  }

  public int size() {
    return points.length;
  }

  public double point(int k) {
    return points[k];
  }

  public double[] points() {
    return points.clone();
  }

  /** The ends of the steps, which are all the points unless the scheme adds some. */
  public double[] ends() {
    return IntStream.range(0, size())
        .filter(k -> scheme != Scheme.RADAU || k % 3 == 0)
        .mapToDouble(this::point)
        .toArray();
  }

  /** What the point counts in an integral. */
  public double weight(int k) {
    return weights[k];
  }

  public double length() {
    return points[points.length - 1] - points[0];
  }

  /** Such as {@code t=2.5}. No two are equal. */
  public String label(int k) {
    return labels[k];
  }

  /** The derivative of this order at a point; null where the values alone do not give one. */
  public @Nullable Stencil derivative(int order, int k) {
    if (order == 2) {
      if (k == 0 || k == size() - 1) {
        return null;
      }
      double left = points[k] - points[k - 1];
      double right = points[k + 1] - points[k];
      return new Stencil(
          k - 1,
          new double[] {
            2 / (left * (left + right)), -2 / (left * right), 2 / (right * (left + right))
          });
    }
    return switch (scheme) {
      case BACKWARD -> k == 0 ? null : slope(k - 1, 2, k);
      case FORWARD -> k == size() - 1 ? null : slope(k, 2, k);
      case TRAPEZOID -> null;
      case RADAU -> k == 0 ? null : slope((k - 1) / 3 * 3, 4, k);
    };
  }

  /**
   * A function's value anywhere in the domain, as the scheme takes it to be between the points.
   *
   * @param whole whether it has whole values, which cannot be blended
   * @param smooth whether to join the points by lines where the scheme has steps
   */
  public Stencil value(double at, boolean whole, boolean smooth) {
    int found = Arrays.binarySearch(points, at);
    int next = Math.max(1, Math.min(size() - 1, found >= 0 ? found : -found - 1));
    double share = (at - points[next - 1]) / (points[next] - points[next - 1]);
    double[] one = {1};
    if (share <= SAME || share >= 1 - SAME || (whole && scheme == Scheme.TRAPEZOID)) {
      return new Stencil(share < 0.5 ? next - 1 : next, one);
    }
    return switch (smooth && !whole ? Scheme.TRAPEZOID : scheme) {
      case BACKWARD -> new Stencil(next, one);
      case FORWARD -> new Stencil(next - 1, one);
      case TRAPEZOID -> polynomial(next - 1, 2, at);
      case RADAU -> whole ? new Stencil(next, one) : polynomial((next - 1) / 3 * 3 + 1, 3, at);
    };
  }

  /** The value of the polynomial through so many points. */
  private Stencil polynomial(int first, int count, double at) {
    double[] basis = new double[count];
    Arrays.setAll(basis, j -> product(first, count, first + j, first + j, at));
    return new Stencil(first, basis);
  }

  /** That polynomial's slope at one of the points. */
  private Stencil slope(int first, int count, int k) {
    double[] slopes = new double[count];
    for (int j = first; j < first + count; j++) {
      if (j != k) {
        slopes[j - first] = product(first, count, j, k, points[k]) / (points[j] - points[k]);
        slopes[k - first] -= slopes[j - first];
      }
    }
    return new Stencil(first, slopes);
  }

  /** Lagrange's polynomial for the point j, without the factor of one more point. */
  private double product(int first, int count, int j, int without, double at) {
    double product = 1;
    for (int i = first; i < first + count; i++) {
      product *= i == j || i == without ? 1 : (at - points[i]) / (points[j] - points[i]);
    }
    return product;
  }

  private String[] labels() {
    for (int digits : new int[] {10, 14, 17}) {
      MathContext rounding = new MathContext(digits);
      String[] texts =
          Arrays.stream(points)
              .mapToObj(
                  point -> {
                    BigDecimal rounded =
                        BigDecimal.valueOf(point).round(rounding).stripTrailingZeros();
                    return name
                        + "="
                        + (Math.abs(rounded.scale()) > 20
                            ? rounded.toString()
                            : rounded.toPlainString());
                  })
              .toArray(String[]::new);
      if (IntStream.range(1, texts.length).noneMatch(k -> texts[k].equals(texts[k - 1]))) {
        return texts;
      }
    }
    throw new ModelException(
        "The domain '"
            + name
            + "' has points that a double cannot tell apart.\nUse fewer points, or measure it from a nearer origin.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh mesh
        && number == mesh.number
        && scheme == mesh.scheme
        && Arrays.equals(points, mesh.points);
  }

  @Override
  public int hashCode() {
    return 31 * number + points.length;
  }
}
