package org.eventopt.internal.validation;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The count, sum and sum of squares of some values. The sums are exact, so their order does not
 * matter.
 */
public record Moments(long count, BigDecimal sum, BigDecimal squares) implements Serializable {
  static final Moments NONE = new Moments(0, BigDecimal.ZERO, BigDecimal.ZERO);

  /**
   * Beyond so many degrees of freedom, Student's quantile no longer changes in its first six
   * digits.
   */
  private static final double MOST_DEGREES = 1e7;

  Moments plus(double value) {
    BigDecimal exact = new BigDecimal(value);
    return new Moments(count + 1, sum.add(exact), squares.add(exact.multiply(exact)));
  }

  Moments plus(Moments other) {
    return new Moments(count + other.count, sum.add(other.sum), squares.add(other.squares));
  }

  /** NaN without any value. */
  public double mean() {
    return count == 0
        ? Double.NaN
        : sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128).doubleValue();
  }

  /**
   * Half the width of Student's two-sided interval for the mean; infinite with fewer than two
   * values.
   */
  public double margin(double confidence) {
    if (count < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double n = (double) count;
    double spread =
        squares.multiply(BigDecimal.valueOf(count)).subtract(sum.multiply(sum)).doubleValue();
    return quantile(confidence, Math.min(n - 1, MOST_DEGREES)) * Math.sqrt(spread / (n - 1)) / n;
  }

  /**
   * The t with P(|T| <= t) equal to the confidence. That probability is I_x(1/2, d/2) at x = t² /
   * (d + t²).
   */
  static double quantile(double confidence, double degrees) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 100; step++) {
      double middle = (low + high) / 2;
      if (RegularizedBeta.value(middle, 0.5, degrees / 2) < confidence) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(degrees * high / (1 - high));
  }
}
