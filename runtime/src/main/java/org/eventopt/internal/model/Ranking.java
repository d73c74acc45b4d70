package org.eventopt.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orders samples by a score. */
public final class Ranking {
  private Ranking() {}

  /** All indexes, from the largest score down; ties keep their order. */
  public static int[] descending(double[] scores) {
    return above(scores, Double.NaN);
  }

  /** The same, for the scores that are not at or below the floor. */
  public static int[] above(double[] scores, double floor) {
    List<Integer> kept = new ArrayList<>();
    for (int k = 0; k < scores.length; k++) {
      if (!(scores[k] <= floor)) {
        kept.add(k);
      }
    }
    kept.sort((a, b) -> Double.compare(scores[b], scores[a]));
    int[] order = new int[kept.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = kept.get(i);
    }
    return order;
  }

  /** The first so many of {@link #descending}. */
  public static int[] top(double[] scores, int count) {
    if (count == 0) {
      return new int[0];
    }
    double least = nthLargest(scores, count);
    double floor = least == Double.NEGATIVE_INFINITY ? Double.NaN : Math.nextDown(least);
    return Arrays.copyOf(above(scores, floor), count);
  }

  /** The least of the largest so many scores. */
  public static double nthLargest(double[] scores, int count) {
    return select(scores.clone(), scores.length - count);
  }

  /** The value that sorting would put at the index, by Hoare's selection. It reorders the array. */
  private static double select(double[] values, int index) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[index];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < index ? i : low;
      high = index < i ? j : high;
    }
    return values[index];
  }
}
