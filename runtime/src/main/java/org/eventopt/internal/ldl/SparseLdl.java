package org.eventopt.internal.ldl;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Factorises symmetric matrices of one sparsity as {@code L D L'}, and counts their negative
 * eigenvalues. It is multifrontal, with pivoting, so a zero diagonal does no harm. One thread uses
 * it at a time.
 */
public final class SparseLdl {
  /** What {@link #factorise} returns for a matrix that it cannot invert, or when told to stop. */
  public static final int SINGULAR = -1;

  private static final double FIRST_THRESHOLD = 1e-8;
  private static final double LAST_THRESHOLD = 1e-2;

  /** A front of this size takes long enough to ask whether to stop. */
  private static final int LARGE_FRONT = 200;

  private final AssemblyTree tree;
  private final Front front = new Front();
  private final double[] scale;
  private final double[] work;

  /** The values in the order of the tree's entries. */
  private final double[] sorted;

  private final int[] slot;
  private @Nullable Factor factor;
  private double threshold = FIRST_THRESHOLD;

  /**
   * What the fronts hand on. Each leaves its lower triangle; and its indexes, their count and how
   * many it has put off.
   */
  private double[] numbers = new double[64];

  private int[] shapes = new int[64];
  private int numberTop;
  private int shapeTop;

  /** Plans for matrices of this order. No place may be given twice. */
  public SparseLdl(int order, Sparsity sparsity) {
    tree = new AssemblyTree(order, sparsity);
    scale = new double[order];
    work = new double[order];
    sorted = new double[sparsity.size()];
    slot = new int[order];
  }

  /** About how much memory a factorisation needs. */
  public double bytes() {
    double widest =
        IntStream.range(0, tree.border.length)
            .map(s -> tree.first[s + 1] - tree.first[s] + tree.border[s].length)
            .max()
            .orElse(0);
    return Double.BYTES * (tree.factorSize() + 3 * widest * widest);
  }

  /** Makes later factorisations more accurate and slower. Returns false if that is at its end. */
  public boolean tighten() {
    boolean can = threshold < LAST_THRESHOLD;
    threshold = Math.min(LAST_THRESHOLD, threshold * 100);
    return can;
  }

  /** Goes back to the fastest factorisation. */
  public void relax() {
    threshold = FIRST_THRESHOLD;
  }

  /** Returns the number of negative eigenvalues, or {@link #SINGULAR}. */
  public int factorise(double[] values, BooleanSupplier stop) {
    Factor result = factor != null ? factor : new Factor((int) tree.factorSize() + scale.length);
    factor = result;
    result.clear();
    equilibrate(values);
    int negative = 0;
    numberTop = 0;
    shapeTop = 0;
    for (int s = 0; s < tree.border.length; s++) {
      int candidates = assemble(s);
      if (front.size() >= LARGE_FRONT && stop.getAsBoolean()) {
        return SINGULAR;
      }
      int eliminated = front.eliminate(candidates, threshold);
      result.append(front, eliminated);
      negative += front.negative();
      if (tree.border[s].length > 0) {
        push(eliminated, candidates - eliminated);
      } else if (eliminated < candidates) {
        return SINGULAR;
      }
    }
    return negative;
  }

  /** Replaces a right-hand side by the solution for the latest matrix. */
  public void solve(double[] x) {
    for (int k = 0; k < work.length; k++) {
      work[k] = scale[k] * x[tree.original[k]];
    }
    Objects.requireNonNull(factor).solve(work);
    for (int k = 0; k < work.length; k++) {
      x[tree.original[k]] = scale[k] * work[k];
    }
  }

  /**
   * Scales rows and columns alike so that no entry exceeds 1: one round of Ruiz's (2001) method.
   */
  private void equilibrate(double[] values) {
    Arrays.fill(scale, 0);
    for (int k = 0; k < scale.length; k++) {
      for (int p = tree.entryStart[k]; p < tree.entryStart[k + 1]; p++) {
        sorted[p] = values[tree.entries[p]];
        double size = Math.abs(sorted[p]);
        if (size > scale[tree.rows[p]]) {
          scale[tree.rows[p]] = size;
        }
        if (size > scale[k]) {
          scale[k] = size;
        }
      }
    }
    for (int k = 0; k < scale.length; k++) {
      scale[k] = scale[k] > 0 ? 1 / Math.sqrt(scale[k]) : 1;
    }
  }

  /**
   * Sums the front's own entries and what its children hand on. Returns how many may be eliminated.
   */
  private int assemble(int s) {
    int putOff = 0;
    for (int c = 0, top = shapeTop; c < tree.childCount[s]; c++, top -= shapes[top - 2] + 2) {
      putOff += shapes[top - 1];
    }
    int candidates = tree.first[s + 1] - tree.first[s] + putOff;
    front.reset(candidates + tree.border[s].length);
    int count = 0;
    for (int k = tree.first[s]; k < tree.first[s + 1]; k++) {
      place(k, count++);
    }
    for (int i = 0; i < tree.border[s].length; i++) {
      place(tree.border[s][i], candidates + i);
    }
    for (int c = 0; c < tree.childCount[s]; c++) {
      count = pop(count);
    }

    for (int k = tree.first[s]; k < tree.first[s + 1]; k++) {
      double[] column = front.columns[slot[k]];
      for (int p = tree.entryStart[k]; p < tree.entryStart[k + 1]; p++) {
        column[slot[tree.rows[p]]] += sorted[p] * scale[k] * scale[tree.rows[p]];
      }
    }
    return candidates;
  }

  private void place(int position, int index) {
    slot[position] = index;
    front.indexes[index] = position;
  }

  /** Adds the top of the stack to the front. What it has put off goes from the free index on. */
  private int pop(int free) {
    int putOff = shapes[--shapeTop];
    int size = shapes[--shapeTop];
    shapeTop -= size;
    numberTop -= size * (size + 1) / 2;
    for (int i = 0; i < putOff; i++) {
      place(shapes[shapeTop + i], free + i);
    }
    for (int i = shapeTop; i < shapeTop + size; i++) {
      shapes[i] = slot[shapes[i]];
    }
    int at = numberTop;
    int end = shapeTop + size;
    for (int j = shapeTop; j < shapeTop + putOff; j++) {
      for (int i = j; i < end; i++) {
        front.add(shapes[i], shapes[j], numbers[at++]);
      }
    }
    for (int j = shapeTop + putOff; j < end; j++) {
      double[] column = front.columns[shapes[j]];
      for (int i = j; i < end; i++) {
        column[shapes[i]] += numbers[at++];
      }
    }
    return free + putOff;
  }

  private void push(int eliminated, int putOff) {
    int size = front.size() - eliminated;
    int needed = numberTop + size * (size + 1) / 2;
    if (needed > numbers.length) {
      numbers = Arrays.copyOf(numbers, needed + needed / 2);
    }
    if (shapeTop + size + 2 > shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * (shapeTop + size + 2));
    }
    for (int j = eliminated; j < front.size(); j++) {
      System.arraycopy(front.columns[j], j, numbers, numberTop, front.size() - j);
      numberTop += front.size() - j;
      shapes[shapeTop++] = front.indexes[j];
    }
    shapes[shapeTop++] = size;
    shapes[shapeTop++] = putOff;
  }
}
