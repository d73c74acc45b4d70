package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;

/**
 * One column for each row of a matrix whose last columns are its slacks. It keeps the LU factors of
 * an earlier basis, and the exchanges since then in product form.
 */
final class Basis {
  private static final int MOST_EXCHANGES = 64;

  /** The exchanges may hold so many times the entries of the factors. */
  private static final int MOST_GROWTH = 4;

  private static final double NOISE = 1e-13;

  private final SparseVectors columns;
  private final int[] columnAt;
  private final boolean[] isBasic;
  private final SparseLu factors;
  private final SparseVectors exchanges = new SparseVectors();
  private final int[] places = new int[MOST_EXCHANGES];
  private final double[] pivots = new double[MOST_EXCHANGES];
  private final double[] unit;

  Basis(SparseVectors columns, int rows) {
    this.columns = columns;
    columnAt = new int[rows];
    isBasic = new boolean[columns.count()];
    factors = new SparseLu(rows);
    unit = new double[rows];
    reset();
  }

  /** Goes back to the slacks. */
  void reset() {
    int first = columns.count() - columnAt.length;
    Arrays.setAll(columnAt, place -> first + place);
    Arrays.fill(isBasic, 0, first, false);
    Arrays.fill(isBasic, first, isBasic.length, true);
    refactor();
  }

  int columnAt(int place) {
    return columnAt[place];
  }

  boolean holds(int column) {
    return isBasic[column];
  }

  /** Writes a vector in terms of the basis, and leaves the vector zero. */
  void express(double[] vector, double[] result) {
    factors.solve(vector, result);
    Arrays.fill(vector, 0);
    for (int i = 0; i < exchanges.count(); i++) {
      result[places[i]] /= pivots[i];
      exchanges.addTo(result, -result[places[i]], i);
    }
  }

  /** One row of the inverse. */
  void inverseRow(int place, double[] result) {
    Arrays.fill(unit, 0);
    unit[place] = 1;
    for (int i = exchanges.count() - 1; i >= 0; i--) {
      unit[places[i]] = (unit[places[i]] - exchanges.dot(i, unit)) / pivots[i];
    }
    factors.solveTransposed(unit, result);
  }

  /**
   * Puts a column at a place.
   *
   * @param expressed that column in terms of the basis so far
   * @return false if rounding has made the basis singular, so that it must be reset
   */
  boolean exchange(int place, int column, double[] expressed) {
    isBasic[columnAt[place]] = false;
    isBasic[column] = true;
    columnAt[place] = column;
    if (exchanges.count() == MOST_EXCHANGES
        || exchanges.entries() > MOST_GROWTH * factors.entries()) {
      return refactor();
    }
    places[exchanges.count()] = place;
    pivots[exchanges.count()] = expressed[place];
    for (int i = 0; i < expressed.length; i++) {
      if (Math.abs(expressed[i]) > NOISE && i != place) {
        exchanges.put(i, expressed[i]);
      }
    }
    exchanges.finish();
    return true;
  }

  private boolean refactor() {
    exchanges.clear();
    return factors.factor(columns, columnAt);
  }
}
