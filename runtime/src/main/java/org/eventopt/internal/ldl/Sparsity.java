package org.eventopt.internal.ldl;

import java.util.Arrays;
import org.eventopt.internal.numerics.IntList;

/**
 * Where a sparse matrix has entries. Of a symmetric one, each pair is given once. Nobody writes to
 * the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sparsity(int[] rows, int[] columns) {
  public int size() {
    return rows.length;
  }

  /** The entries in the order of their columns, where column j takes those from starts[j] on. */
  public int[] byColumn(int[] starts) {
    for (int column : columns) {
      starts[column + 1]++;
    }
    for (int j = 1; j < starts.length; j++) {
      starts[j] += starts[j - 1];
    }
    int[] next = starts.clone();
    int[] entries = new int[size()];
    for (int e = 0; e < entries.length; e++) {
      entries[next[columns[e]]++] = e;
    }
    return entries;
  }

  /**
   * The same places, each once, for a square matrix of this order.
   *
   * @param places receives each entry's number in the result
   */
  public Sparsity merged(int order, int[] places) {
    int[] starts = new int[order + 1];
    int[] latest = new int[order];
    Arrays.fill(latest, -1);
    IntList keptRows = new IntList();
    IntList keptColumns = new IntList();
    for (int e : byColumn(starts)) {
      int known = latest[rows[e]];
      if (known < 0 || keptColumns.get(known) != columns[e]) {
        latest[rows[e]] = keptRows.size();
        keptRows.add(rows[e]);
        keptColumns.add(columns[e]);
      }
      places[e] = latest[rows[e]];
    }
    return new Sparsity(keptRows.toArray(), keptColumns.toArray());
  }

  /** For each index of a symmetric matrix, the others with which it shares an entry. */
  int[][] neighbours(int order) {
    int[] counts = new int[order];
    for (int e = 0; e < size(); e++) {
      if (rows[e] != columns[e]) {
        counts[rows[e]]++;
        counts[columns[e]]++;
      }
    }
    int[][] neighbours = new int[order][];
    Arrays.setAll(neighbours, i -> new int[counts[i]]);
    for (int e = 0; e < size(); e++) {
      if (rows[e] != columns[e]) {
        neighbours[rows[e]][--counts[rows[e]]] = columns[e];
        neighbours[columns[e]][--counts[columns[e]]] = rows[e];
      }
    }
    return neighbours;
  }
}
