package org.eventopt.internal.sampling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Draws one row of a table by inversion: the first whose cumulative mass reaches a uniform share of
 * the total. The shares that choose a row form an interval as long as its mass.
 */
public final class Discrete implements Law {
  private static final long serialVersionUID = 1L;

  private final SampleTable rows;
  private final double[] cumulative;

  public Discrete(SampleTable rows) {
    this.rows = rows;
    cumulative = new double[rows.count()];
    double sum = 0;
    for (int k = 0; k < cumulative.length; k++) {
      sum += rows.mass(k);
      cumulative[k] = sum;
    }
  }

  @Override
  public int dimension() {
    return rows.columns();
  }

  @Override
  public List<String> headings() {
    return rows.headings();
  }

  @Override
  public int inputs() {
    return 1;
  }

  @Override
  public void draw(RandomGenerator random, double[] into, int at) {
    // The first row whose cumulative mass reaches a positive level has some mass itself.
    double level = random.nextDouble() * total();
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] >= level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    rows.copyRow(low, into, at);
  }

  @Override
  public Density density() {
    Map<List<Double>, Double> masses = masses();
    return (values, at) -> StrictMath.log(masses.getOrDefault(key(values, at), 0.0));
  }

  /** The probability of each distinct row that can occur. */
  Map<List<Double>, Double> masses() {
    Map<List<Double>, Double> masses = new HashMap<>();
    for (int k = 0; k < rows.count(); k++) {
      if (rows.mass(k) > 0) {
        masses.merge(key(rows.row(k), 0), rows.mass(k) / total(), Double::sum);
      }
    }
    return masses;
  }

  private List<Double> key(double[] values, int at) {
    return Arrays.stream(values, at, at + dimension()).boxed().toList();
  }

  private double total() {
    return cumulative[cumulative.length - 1];
  }
}
