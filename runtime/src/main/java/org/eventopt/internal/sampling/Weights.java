package org.eventopt.internal.sampling;

import java.io.Serializable;
import java.util.Arrays;
import org.eventopt.ModelException;

/** Relative weights, which are divided by their sum, or likelihood ratios, by their count. */
public final class Weights implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] given;
  private final boolean ratios;
  private final double divisor;

  private Weights(double[] given, boolean ratios) {
    this.given = given;
    this.ratios = ratios;
    String kind = ratios ? "likelihood ratio" : "weight";
    // A compensated sum of our own: that of the JDK's streams differs between versions.
    double sum = 0;
    double lost = 0;
    for (int k = 0; k < given.length; k++) {
      if (!(given[k] >= 0 && given[k] < Double.POSITIVE_INFINITY)) {
        throw new ModelException(
            "The "
                + kind
                + " of sample "
                + k
                + " is "
                + (given[k] < 0 ? "negative: " : "")
                + given[k]
                + ".\nGive finite numbers of zero or more.");
      }
      double term = given[k] - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    if (!(sum > 0 && sum < Double.POSITIVE_INFINITY)) {
      throw new ModelException(
          "The " + kind + "s sum to " + sum + ".\nGive at least one above zero, and a finite sum.");
    }
    divisor = ratios ? given.length : sum;
  }

  public static Weights relative(double[] weights) {
    return new Weights(weights.clone(), false);
  }

  public static Weights ratios(double[] ratios) {
    return new Weights(ratios.clone(), true);
  }

  public boolean areRatios() {
    return ratios;
  }

  /** The number as the user gave it. */
  public double given(int sample) {
    return given[sample];
  }

  int count() {
    return given.length;
  }

  double mass(int sample) {
    return given[sample] / divisor;
  }

  Weights slice(int from, int to) {
    return new Weights(Arrays.copyOfRange(given, from, to), ratios);
  }

  Weights reordered(int[] order) {
    return new Weights(Arrays.stream(order).mapToDouble(k -> given[k]).toArray(), ratios);
  }
}
