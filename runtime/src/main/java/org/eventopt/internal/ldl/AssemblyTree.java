package org.eventopt.internal.ldl;

import java.util.Arrays;
import org.eventopt.internal.numerics.IntList;

/**
 * The plan of a multifrontal factorisation (Duff and Reid 1983), which depends on the sparsity
 * alone. Indexes are renumbered in the order of their elimination. Each <em>front</em> eliminates a
 * run of them, and hands what that does to the later ones, its <em>border</em>, to its parent.
 * Children come before their parent, so what waits forms a stack.
 */
final class AssemblyTree {
  /** Fronts up to this size are merged whatever zeros that stores, since each has an overhead. */
  private static final int SMALL_FRONT = 6;

  /** From this border on, so many like siblings sum up what they hand on before it is stacked. */
  private static final int WIDE_BORDER = 24;

  private static final int SIBLINGS = 64;

  /** The original index at each position. */
  final int[] original;

  /**
   * Each entry stands in the column that is eliminated first. Column j has those from {@code
   * entryStart[j]} up to the next column's.
   */
  final int[] entryStart;

  /** For each of them, its number in the sparsity, and its row's position. */
  final int[] entries;

  final int[] rows;

  /** Front s eliminates the positions from {@code first[s]} up to the next front's. */
  final int[] first;

  final int[][] border;
  final int[] childCount;

  AssemblyTree(int order, Sparsity sparsity) {
    int[][] neighbours = sparsity.neighbours(order);
    int[] byDegree = MinimumDegree.of(neighbours);
    int[] counts = new int[order];
    int[] parents = eliminationTree(neighbours, byDegree, counts);
    int[] walk = postorder(parents);
    original = Arrays.stream(walk).map(k -> byDegree[k]).toArray();
    int[] position = inverse(original);
    Sparsity renumbered = new Sparsity(new int[sparsity.size()], new int[sparsity.size()]);
    for (int e = 0; e < sparsity.size(); e++) {
      int i = position[sparsity.rows()[e]];
      int j = position[sparsity.columns()[e]];
      renumbered.rows()[e] = Math.max(i, j);
      renumbered.columns()[e] = Math.min(i, j);
    }
    entryStart = new int[order + 1];
    entries = renumbered.byColumn(entryStart);
    rows = Arrays.stream(entries).map(e -> renumbered.rows()[e]).toArray();
    first = fronts(walk, parents, counts);
    border = new int[first.length - 1][];
    childCount = new int[border.length];
    findBorders();
    findChildren();
  }

  /** How many numbers the factor holds if no pivot is put off. */
  double factorSize() {
    double size = 0;
    for (int s = 0; s < border.length; s++) {
      double own = first[s + 1] - first[s];
      size += own * ((own + 1) / 2 + border[s].length);
    }
    return size;
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < inverse.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  /**
   * Each column's first entry below the diagonal in the factor, or the order if it has none. Row k
   * has entries on the paths from those of the matrix up to k, which gives the counts too.
   */
  private static int[] eliminationTree(int[][] neighbours, int[] sequence, int[] counts) {
    int order = sequence.length;
    int[] position = inverse(sequence);
    int[] parents = new int[order];
    int[] reached = new int[order];
    for (int k = 0; k < order; k++) {
      parents[k] = order;
      reached[k] = k;
      for (int neighbour : neighbours[sequence[k]]) {
        for (int j = position[neighbour]; j < k && reached[j] != k; j = parents[j]) {
          reached[j] = k;
          counts[j]++;
          parents[j] = Math.min(parents[j], k);
        }
      }
    }
    return parents;
  }

  /** The columns with each subtree in one run, which ends at its root. */
  private static int[] postorder(int[] parents) {
    int order = parents.length;
    int[] below = new int[order + 1];
    for (int k = 0; k < order; k++) {
      below[parents[k]] += below[k] + 1;
    }
    int[] end = new int[order + 1];
    end[order] = order;
    int[] walk = new int[order];
    for (int k = order - 1; k >= 0; k--) {
      end[k] = end[parents[k]] - 1;
      end[parents[k]] -= below[k] + 1;
      walk[end[k]] = k;
    }
    return walk;
  }

  /** A column joins the front of its last child if that stores few zeros. */
  private static int[] fronts(int[] walk, int[] parents, int[] counts) {
    IntList starts = new IntList();
    double zeros = 0;
    int width = 0;
    for (int k = 0; k < walk.length; k++) {
      boolean joins = k > 0 && parents[walk[k - 1]] == walk[k];
      if (joins) {
        int size = width + 1 + counts[walk[k]];
        zeros += (double) width * (counts[walk[k]] + 1 - counts[walk[k - 1]]);
        joins = size <= SMALL_FRONT || zeros <= 0.1 * width * size;
      }
      if (!joins) {
        starts.add(k);
        zeros = 0;
        width = 0;
      }
      width++;
    }
    starts.add(walk.length);
    return starts.toArray();
  }

  private void findBorders() {
    int[] seenIn = new int[original.length];
    int[] waiting = new int[border.length];
    int top = 0;
    IntList found = new IntList();
    for (int s = 0; s < border.length; s++) {
      int end = first[s + 1];
      found.clear();
      for (int p = entryStart[first[s]]; p < entryStart[end]; p++) {
        note(rows[p], end, seenIn, found);
      }
      while (top > 0 && border[waiting[top - 1]][0] < end) {
        for (int i : border[waiting[--top]]) {
          note(i, end, seenIn, found);
        }
      }
      border[s] = found.toArray();
      Arrays.sort(border[s]);
      if (border[s].length > 0) {
        waiting[top++] = s;
      }
    }
  }

  private static void note(int position, int end, int[] seenIn, IntList found) {
    if (position >= end && seenIn[position] != end) {
      seenIn[position] = end;
      found.add(position);
    }
  }

  /** A like sibling counts as a child, or all samples of a large design would wait at once. */
  private void findChildren() {
    int[] waiting = new int[border.length];
    int[] run = new int[border.length];
    int top = 0;
    for (int s = 0; s < border.length; s++) {
      for (; top > 0 && border[waiting[top - 1]][0] < first[s + 1]; top--) {
        childCount[s]++;
      }
      if (border[s].length >= WIDE_BORDER
          && top > 0
          && run[waiting[top - 1]] < SIBLINGS
          && Arrays.equals(border[s], border[waiting[top - 1]])) {
        run[s] = run[waiting[--top]] + 1;
        childCount[s]++;
      }
      if (border[s].length > 0) {
        waiting[top++] = s;
      }
    }
  }
}
