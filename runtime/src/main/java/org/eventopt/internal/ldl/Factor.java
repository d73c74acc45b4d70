package org.eventopt.internal.ldl;

import java.util.Arrays;
import org.eventopt.internal.numerics.IntList;

/**
 * The result of the fronts' eliminations: {@code A = (D + C) D^-1 (D + C)'}, where D holds the
 * pivots and C the columns below them. Its storage serves one factorisation after another.
 */
final class Factor {
  /** For each front: its size, how many it has eliminated, and its indexes. */
  private int[] shapes = new int[64];

  /** For each eliminated index: its two entries of the pivots' inverse, and its column. */
  private double[] numbers;

  private final IntList shapeStarts = new IntList();
  private int shapeEnd;
  private int numberEnd;
  private double[] local = {};

  Factor(int expectedSize) {
    numbers = new double[expectedSize];
  }

  void clear() {
    shapeStarts.clear();
    shapeEnd = 0;
    numberEnd = 0;
  }

  void append(Front front, int eliminated) {
    int size = front.size();
    if (shapeEnd + size + 2 > shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * (shapeEnd + size + 2));
    }
    int needed = numberEnd + eliminated * (size + 1) - eliminated * (eliminated - 1) / 2;
    if (needed > numbers.length) {
      numbers = Arrays.copyOf(numbers, needed + needed / 4);
    }
    local = local.length < size ? new double[2 * size] : local;
    shapeStarts.add(shapeEnd);
    shapes[shapeEnd++] = size;
    shapes[shapeEnd++] = eliminated;
    System.arraycopy(front.indexes, 0, shapes, shapeEnd, size);
    shapeEnd += size;
    for (int p = 0; p < eliminated; p++) {
      numbers[numberEnd++] = front.inverse[p];
      numbers[numberEnd++] = front.coupling[p];
      System.arraycopy(front.columns[p], p + 1, numbers, numberEnd, size - p - 1);
      numberEnd += size - p - 1;
    }
  }

  /** Replaces a right-hand side by the solution, both by position. */
  void solve(double[] x) {
    int at = 0;
    for (int s = 0; s < shapeStarts.size(); s++) {
      at = forward(x, shapeStarts.get(s), at);
    }
    for (int s = shapeStarts.size() - 1; s >= 0; s--) {
      at = backward(x, shapeStarts.get(s), at);
    }
  }

  /** Takes each eliminated index out of the later equations, and leaves its own side as it is. */
  private int forward(double[] x, int shape, int start) {
    int size = shapes[shape];
    int eliminated = shapes[shape + 1];
    gather(x, shape, size);
    int at = start;
    double second = 0;
    boolean isSecond = false;
    for (int p = 0; p < eliminated; p++) {
      double value = isSecond ? second : numbers[at] * local[p];
      isSecond = numbers[at + 1] != 0;
      if (isSecond) {
        value += numbers[at + 1] * local[p + 1];
        second = numbers[at + 1] * local[p] + numbers[at + size - p + 1] * local[p + 1];
      }
      at += 2;
      for (int i = p + 1; i < size; i++) {
        local[i] -= value * numbers[at++];
      }
    }
    scatter(x, shape, size);
    return at;
  }

  private int backward(double[] x, int shape, int end) {
    int size = shapes[shape];
    int eliminated = shapes[shape + 1];
    gather(x, shape, size);
    int at = end;
    for (int p = eliminated - 1; p >= 0; p--) {
      at -= size - p + 1;
      double rest = remainder(p, at, size);
      int before = at - (size - p + 2);
      if (p > 0 && numbers[before + 1] != 0) {
        double other = remainder(p - 1, before, size);
        local[p] = numbers[at] * rest + numbers[before + 1] * other;
        local[--p] = numbers[before] * other + numbers[before + 1] * rest;
        at = before;
      } else {
        local[p] = numbers[at] * rest;
      }
    }
    scatter(x, shape, eliminated);
    return at;
  }

  private double remainder(int p, int at, int size) {
    double rest = local[p];
    for (int i = p + 1; i < size; i++) {
      rest -= numbers[at + 1 + i - p] * local[i];
    }
    return rest;
  }

  private void gather(double[] x, int shape, int count) {
    for (int i = 0; i < count; i++) {
      local[i] = x[shapes[shape + 2 + i]];
    }
  }

  private void scatter(double[] x, int shape, int count) {
    for (int i = 0; i < count; i++) {
      x[shapes[shape + 2 + i]] = local[i];
    }
  }
}
