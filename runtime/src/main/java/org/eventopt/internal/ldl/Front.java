package org.eventopt.internal.ldl;

/**
 * A dense symmetric matrix, of which the leading indexes may be eliminated. A pivot is one diagonal
 * entry, or a block of two, that is not tiny beside the rest of its columns (Duff and Reid 1983).
 * Indexes without such a pivot are left to the parent. Each column is an array of its own, which
 * lets the compiler vectorise the updates.
 */
final class Front {
  /** A column with no larger entry makes the matrix singular. */
  private static final double ZERO = 1e-40;

  /** {@code columns[j][i]} for i at or below j. */
  double[][] columns = new double[0][];

  /** The position in the whole matrix of each index. */
  int[] indexes = {};

  /** For each eliminated index, the diagonal of the pivots' inverse, and the entry below that. */
  double[] inverse = {};

  double[] coupling = {};
  private int size;

  private int negative;

  private int candidates;
  private int done;

  /** Makes it a zero matrix of this size. */
  void reset(int newSize) {
    size = newSize;
    negative = 0;
    if (size > indexes.length) {
      int capacity = size + size / 4;
      columns = new double[capacity][capacity];
      indexes = new int[capacity];
      inverse = new double[capacity];
      coupling = new double[capacity];
    }
    for (int j = 0; j < size; j++) {
      double[] column = columns[j];
      for (int i = j; i < size; i++) {
        column[i] = 0;
      }
    }
  }

  int size() {
    return size;
  }

  /** The negative eigenvalues of its pivots. */
  int negative() {
    return negative;
  }

  void add(int i, int j, double value) {
    columns[Math.min(i, j)][Math.max(i, j)] += value;
  }

  /**
   * Eliminates as many of the first so many indexes as it can, and moves those to the front. Their
   * columns then hold the factor times the pivots, and the rest is the Schur complement.
   *
   * @return how many it has eliminated
   */
  int eliminate(int count, double threshold) {
    candidates = count;
    done = 0;
    // After a failure the search goes on with the next index, and ends after a full round of them.
    for (int tried = 0, index = 0; tried < candidates - done; index++) {
      index = index < done || index >= candidates ? done : index;
      tried = pivotAt(index, threshold) ? 0 : tried + 1;
    }
    for (int j = candidates; j < size; j++) {
      updateBorder(j);
    }
    return done;
  }

  private boolean pivotAt(int index, double threshold) {
    double a = columns[index][index];
    double rest = largest(index, index);
    if (Math.abs(a) > ZERO && Math.abs(a) >= threshold * rest) {
      swap(done, index);
      inverse[done] = 1 / a;
      coupling[done] = 0;
      negative += a < 0 ? 1 : 0;
      updateCandidates(1);
      return true;
    }
    int partner = -1;
    double b = 0;
    for (int j = done; j < candidates; j++) {
      if (j != index && Math.abs(at(j, index)) > Math.abs(b)) {
        partner = j;
        b = at(j, index);
      }
    }
    if (!(Math.abs(b) > ZERO)) {
      return false;
    }
    double c = columns[partner][partner];
    double determinant = a * c - b * b;
    double own = largest(index, partner);
    double other = largest(partner, index);
    double growth =
        Math.max(Math.abs(c) * own + Math.abs(b) * other, Math.abs(b) * own + Math.abs(a) * other);
    if (!(Math.abs(determinant) >= Math.max(threshold * growth, b * b / 2))) {
      return false;
    }
    int from = partner == done ? index : partner;
    swap(done, index);
    swap(done + 1, from);
    inverse[done] = c / determinant;
    inverse[done + 1] = a / determinant;
    coupling[done] = -b / determinant;
    coupling[done + 1] = 0;
    negative += determinant < 0 ? 1 : a < 0 ? 2 : 0;
    columns[done][done + 1] = 0;
    updateCandidates(2);
    return true;
  }

  private double at(int i, int j) {
    return columns[Math.min(i, j)][Math.max(i, j)];
  }

  /**
   * The largest entry of an index off the diagonal, but for the one that it shares with another.
   */
  private double largest(int index, int other) {
    double largest = 0;
    for (int j = done; j < index; j++) {
      double entry = Math.abs(columns[j][index]);
      largest = entry > largest && j != other ? entry : largest;
    }
    double[] column = columns[index];
    for (int i = index + 1; i < size; i++) {
      double entry = Math.abs(column[i]);
      largest = entry > largest && i != other ? entry : largest;
    }
    return largest;
  }

  /** Exchanges an index with the same or a later one. */
  private void swap(int p, int q) {
    if (p == q) {
      return;
    }
    for (int j = 0; j < p; j++) {
      exchange(columns[j], p, columns[j], q);
    }
    exchange(columns[p], p, columns[q], q);
    for (int j = p + 1; j < q; j++) {
      exchange(columns[p], j, columns[j], q);
    }
    for (int i = q + 1; i < size; i++) {
      exchange(columns[p], i, columns[q], i);
    }
    int index = indexes[p];
    indexes[p] = indexes[q];
    indexes[q] = index;
  }

  private static void exchange(double[] one, int i, double[] other, int j) {
    double value = one[i];
    one[i] = other[j];
    other[j] = value;
  }

  /** The factor's entry in row j and the eliminated column p. */
  private double multiplier(int p, int j) {
    double value = inverse[p] * columns[p][j];
    if (coupling[p] != 0) {
      return value + coupling[p] * columns[p + 1][j];
    }
    return p > 0 && coupling[p - 1] != 0 ? value + coupling[p - 1] * columns[p - 1][j] : value;
  }

  private void updateCandidates(int width) {
    for (int j = done + width; j < candidates; j++) {
      for (int p = done; p < done + width; p++) {
        subtract(j, p);
      }
    }
    done += width;
  }

  private void subtract(int j, int p) {
    double factor = multiplier(p, j);
    double[] target = columns[j];
    double[] source = columns[p];
    if (factor != 0) {
      for (int i = j; i < size; i++) {
        target[i] -= factor * source[i];
      }
    }
  }

  /** Four pivots at a time, which reads and writes the target a quarter as often. */
  private void updateBorder(int j) {
    double[] target = columns[j];
    int p = 0;
    for (; p + 4 <= done; p += 4) {
      subtractFour(target, j, p);
    }
    for (; p < done; p++) {
      subtract(j, p);
    }
  }

  private void subtractFour(double[] target, int j, int p) {
    double f0 = multiplier(p, j);
    double f1 = multiplier(p + 1, j);
    double f2 = multiplier(p + 2, j);
    double f3 = multiplier(p + 3, j);
    double[] c0 = columns[p];
    double[] c1 = columns[p + 1];
    double[] c2 = columns[p + 2];
    double[] c3 = columns[p + 3];
    for (int i = j; i < size; i++) {
      target[i] -= f0 * c0[i] + f1 * c1[i] + f2 * c2[i] + f3 * c3[i];
    }
  }
}
