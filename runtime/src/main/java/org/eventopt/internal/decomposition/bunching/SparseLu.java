package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;

/**
 * The LU factors of a sparse square matrix, by Gaussian elimination. A column or row with one entry
 * goes first, as it makes no fill. Otherwise the pivot is in the shortest column, and there in the
 * shortest row whose entry is not small.
 */
final class SparseLu {
  private static final double THRESHOLD = 0.1;
  private static final double SINGULAR = 1e-10;

  private final int size;

  /** For each step of the elimination: its row, its column, its pivot, and its part of L and U. */
  private final int[] rowAt;

  private final int[] columnAt;
  private final double[] pivots;
  private final SparseVectors lowerColumns = new SparseVectors();
  private final SparseVectors upperRows = new SparseVectors();

  /** What is left to eliminate, by columns. A column that is done has the length -1. */
  private final int[][] rowsOf;

  private final double[][] valuesOf;
  private final int[] columnLengths;

  /** For each row, the columns that have had an entry in it, and how many of those are left. */
  private final int[][] columnsOf;

  private final int[] listed;
  private final int[] rowLengths;

  /** The columns, and as {@code ~row} the rows, that have come down to one entry. */
  private int[] singles;

  private int singleCount;
  private final int[] placeOfRow;

  SparseLu(int size) {
    this.size = size;
    rowAt = new int[size];
    columnAt = new int[size];
    pivots = new double[size];
    rowsOf = new int[size][4];
    valuesOf = new double[size][4];
    columnLengths = new int[size];
    columnsOf = new int[size][4];
    listed = new int[size];
    rowLengths = new int[size];
    singles = new int[2 * size + 1];
    placeOfRow = new int[size];
    Arrays.fill(placeOfRow, -1);
  }

  /** Factors the matrix of the chosen vectors, and says whether it is regular. */
  boolean factor(SparseVectors vectors, int[] chosen) {
    load(vectors, chosen);
    for (int step = 0; step < size; step++) {
      if (!choosePivot(step)) {
        return false;
      }
      eliminate(step);
    }
    return true;
  }

  int entries() {
    return size + lowerColumns.entries() + upperRows.entries();
  }

  /** Solves {@code A x = b}, and uses up b. */
  void solve(double[] b, double[] x) {
    for (int step = 0; step < size; step++) {
      lowerColumns.addTo(b, -b[rowAt[step]], step);
    }
    for (int step = size - 1; step >= 0; step--) {
      double rest = b[rowAt[step]] - upperRows.dot(step, x);
      x[columnAt[step]] = rest == 0 ? 0 : rest / pivots[step];
    }
  }

  /** Solves {@code y A = c}, and uses up c. */
  void solveTransposed(double[] c, double[] y) {
    for (int step = 0; step < size; step++) {
      double rest = c[columnAt[step]];
      y[rowAt[step]] = rest == 0 ? 0 : rest / pivots[step];
      upperRows.addTo(c, -y[rowAt[step]], step);
    }
    for (int step = size - 1; step >= 0; step--) {
      y[rowAt[step]] -= lowerColumns.dot(step, y);
    }
  }

  private void load(SparseVectors vectors, int[] chosen) {
    lowerColumns.clear();
    upperRows.clear();
    Arrays.fill(columnLengths, 0);
    Arrays.fill(listed, 0);
    Arrays.fill(rowLengths, 0);
    singleCount = 0;
    for (int column = 0; column < size; column++) {
      for (int e = vectors.start(chosen[column]); e < vectors.start(chosen[column] + 1); e++) {
        insert(vectors.index(e), column, vectors.value(e));
      }
    }
    for (int row = 0; row < size; row++) {
      noteIfSingle(~row, rowLengths[row]);
    }
    for (int column = 0; column < size; column++) {
      noteIfSingle(column, columnLengths[column]);
    }
  }

  private boolean choosePivot(int step) {
    while (singleCount > 0) {
      int single = singles[--singleCount];
      if (single >= 0 && columnLengths[single] == 1) {
        return take(step, single, 0);
      } else if (single < 0 && rowLengths[~single] == 1) {
        int i = 0;
        while (columnLengths[columnsOf[~single][i]] < 0) {
          i++;
        }
        return take(step, columnsOf[~single][i], place(~single, columnsOf[~single][i]));
      }
    }
    int column = -1;
    for (int j = 0, shortest = size + 1; j < size && shortest > 2; j++) {
      if (columnLengths[j] >= 0 && columnLengths[j] < shortest) {
        shortest = columnLengths[j];
        column = j;
      }
    }
    double largest = 0;
    for (int i = 0; i < columnLengths[column]; i++) {
      largest = Math.max(largest, Math.abs(valuesOf[column][i]));
    }
    int best = -1;
    for (int i = 0; i < columnLengths[column]; i++) {
      if (Math.abs(valuesOf[column][i]) >= THRESHOLD * largest
          && (best < 0 || rowLengths[rowsOf[column][i]] < rowLengths[rowsOf[column][best]])) {
        best = i;
      }
    }
    return best >= 0 && take(step, column, best);
  }

  private boolean take(int step, int column, int place) {
    columnAt[step] = column;
    rowAt[step] = rowsOf[column][place];
    pivots[step] = remove(column, place);
    return Math.abs(pivots[step]) > SINGULAR;
  }

  private void eliminate(int step) {
    int column = columnAt[step];
    int row = rowAt[step];
    for (int i = 0; i < columnLengths[column]; i++) {
      int other = rowsOf[column][i];
      lowerColumns.put(other, valuesOf[column][i] / pivots[step]);
      noteIfSingle(~other, --rowLengths[other]);
    }
    lowerColumns.finish();
    columnLengths[column] = -1;
    rowLengths[row] = -1;
    for (int i = 0; i < listed[row]; i++) {
      int other = columnsOf[row][i];
      if (columnLengths[other] >= 0) {
        double value = remove(other, place(row, other));
        upperRows.put(other, value);
        subtract(other, value, step);
        noteIfSingle(other, columnLengths[other]);
      }
    }
    upperRows.finish();
  }

  /** Takes a multiple of the step's column of L from a column. */
  private void subtract(int column, double factor, int step) {
    int from = lowerColumns.start(step);
    int to = lowerColumns.start(step + 1);
    int length = from == to ? 0 : columnLengths[column];
    for (int i = 0; i < length; i++) {
      placeOfRow[rowsOf[column][i]] = i;
    }
    for (int e = from; e < to; e++) {
      int row = lowerColumns.index(e);
      if (placeOfRow[row] >= 0) {
        valuesOf[column][placeOfRow[row]] -= factor * lowerColumns.value(e);
      } else {
        insert(row, column, -factor * lowerColumns.value(e));
      }
    }
    for (int i = 0; i < length; i++) {
      placeOfRow[rowsOf[column][i]] = -1;
    }
  }

  private void insert(int row, int column, double value) {
    int length = columnLengths[column]++;
    if (length == rowsOf[column].length) {
      rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * length);
      valuesOf[column] = Arrays.copyOf(valuesOf[column], 2 * length);
    }
    rowsOf[column][length] = row;
    valuesOf[column][length] = value;
    if (listed[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * listed[row]);
    }
    columnsOf[row][listed[row]++] = column;
    rowLengths[row]++;
  }

  private double remove(int column, int place) {
    double value = valuesOf[column][place];
    int last = --columnLengths[column];
    rowsOf[column][place] = rowsOf[column][last];
    valuesOf[column][place] = valuesOf[column][last];
    return value;
  }

  private int place(int row, int column) {
    int place = 0;
    while (rowsOf[column][place] != row) {
      place++;
    }
    return place;
  }

  private void noteIfSingle(int line, int length) {
    if (length == 1) {
      if (singleCount == singles.length) {
        singles = Arrays.copyOf(singles, 2 * singleCount);
      }
      singles[singleCount++] = line;
    }
  }
}
