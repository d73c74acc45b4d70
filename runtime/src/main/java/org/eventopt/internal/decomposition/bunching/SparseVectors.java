package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;

/** A list of sparse vectors in flat arrays, which grows at its end. */
final class SparseVectors {
  private int[] starts = new int[16];
  private int[] indices = new int[64];
  private double[] values = new double[64];
  private int count;
  private int entries;

  void clear() {
    count = 0;
    entries = 0;
  }

  /** Gives the vector that is being written one more entry. */
  void put(int index, double value) {
    if (entries == indices.length) {
      indices = Arrays.copyOf(indices, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    indices[entries] = index;
    values[entries++] = value;
  }

  /** Ends the vector that is being written. */
  void finish() {
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[++count] = entries;
  }

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  /** The first of a vector's entries. They end where those of the next one start. */
  int start(int vector) {
    return starts[vector];
  }

  int index(int entry) {
    return indices[entry];
  }

  double value(int entry) {
    return values[entry];
  }

  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int e = starts[vector], end = starts[vector + 1]; e < end; e++) {
      sum += values[e] * dense[indices[e]];
    }
    return sum;
  }

  void addTo(double[] dense, double factor, int vector) {
    if (factor != 0) {
      for (int e = starts[vector], end = starts[vector + 1]; e < end; e++) {
        dense[indices[e]] += factor * values[e];
      }
    }
  }

  /** The same matrix the other way round, where the indices are below the size. */
  SparseVectors transposed(int size) {
    SparseVectors other = new SparseVectors();
    other.starts = new int[size + 2];
    other.indices = new int[entries + 1];
    other.values = new double[entries + 1];
    other.count = size;
    other.entries = entries;
    for (int e = 0; e < entries; e++) {
      other.starts[indices[e] + 2]++;
    }
    for (int i = 1; i < other.starts.length; i++) {
      other.starts[i] += other.starts[i - 1];
    }
    for (int vector = 0; vector < count; vector++) {
      for (int e = starts[vector]; e < starts[vector + 1]; e++) {
        int place = other.starts[indices[e] + 1]++;
        other.indices[place] = vector;
        other.values[place] = values[e];
      }
    }
    return other;
  }
}
