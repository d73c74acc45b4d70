package org.eventopt.internal.ldl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eventopt.internal.numerics.IntList;

/**
 * An order of elimination that causes little fill, by approximate minimum degree (Amestoy, Davis
 * and Duff 1996). An eliminated index becomes an <em>element</em>: the clique of its neighbours,
 * which is kept as one list. Indexes with the same neighbours are merged, and eliminated together.
 * Those with very many neighbours go last, since each step would have to read their lists.
 */
final class MinimumDegree {
  private static final int[] NONE = {};

  private final int order;

  /** Of an open index, its open neighbours; of an element, its members. Stale ones may remain. */
  private final int[][] members;

  private final int[][] elements;

  /** How many indexes an open one stands for; zero for any other. */
  private final int[] weight;

  /** The weight of an element's members; -1 once a larger element has absorbed it. */
  private final int[] size;

  private final int[] degree;
  private final int[] outside;
  private final int[] visited;
  private final int[] nextMerged;
  private final int[] lastMerged;

  /** The open indexes of each degree, as doubly linked lists. */
  private final int[] head;

  private final int[] next;
  private final int[] previous;
  private final IntList result = new IntList();
  private final IntList scratch = new IntList();
  private int visit;
  private int least;
  private int open;

  private MinimumDegree(int[][] neighbours) {
    order = neighbours.length;
    members = neighbours.clone();
    elements = new int[order][];
    Arrays.fill(elements, NONE);
    weight = new int[order];
    size = new int[order];
    degree = new int[order];
    outside = new int[order];
    visited = new int[order];
    nextMerged = filled(order);
    lastMerged = IntStream.range(0, order).toArray();
    head = filled(order + 1);
    next = new int[order];
    previous = new int[order];
  }

  /** The indexes in the order of their elimination. No neighbour may be listed twice. */
  static int[] of(int[][] neighbours) {
    return new MinimumDegree(neighbours).run();
  }

  private static int[] filled(int length) {
    int[] values = new int[length];
    Arrays.fill(values, -1);
    return values;
  }

  private int[] run() {
    double dense = Math.max(40, 10 * Math.sqrt(order));
    int[] postponed = IntStream.range(0, order).filter(i -> members[i].length > dense).toArray();
    Arrays.setAll(weight, i -> members[i].length > dense ? 0 : 1);
    open = order - postponed.length;
    for (int i = order - 1; i >= 0; i--) {
      if (weight[i] > 0) {
        int count = 0;
        for (int j : members[i]) {
          count += weight[j];
        }
        link(i, count);
      }
    }
    while (open > 0) {
      while (head[least] < 0) {
        least++;
      }
      eliminate(head[least]);
    }
    Arrays.stream(postponed).forEach(result::add);
    return result.toArray();
  }

  private void eliminate(int pivot) {
    unlink(pivot);
    emit(pivot);
    int[] clique = clique(pivot);
    int inClique = visit;
    for (int i : clique) {
      unlink(i);
      for (int e : elements[i]) {
        outside[e] = (visited[e] == inClique ? outside[e] : size[e]) - weight[i];
        visited[e] = inClique;
      }
    }
    long[] keys = new long[clique.length];
    for (int c = 0; c < clique.length; c++) {
      keys[c] = ((long) update(clique[c], pivot, inClique) << 32) + clique[c];
    }
    mergeTwins(keys);
    for (int i : clique) {
      size[pivot] += weight[i];
    }
    for (int i : clique) {
      if (weight[i] > 0) {
        link(i, Math.min(open, degree[i] + size[pivot]) - weight[i]);
      }
    }
    members[pivot] = clique;
  }

  private void emit(int index) {
    for (int i = index; i >= 0; i = nextMerged[i]) {
      result.add(i);
    }
    open -= weight[index];
    weight[index] = 0;
  }

  /**
   * The pivot's open neighbours, each marked as visited. It absorbs the elements that it was in.
   */
  private int[] clique(int pivot) {
    visit++;
    scratch.clear();
    collect(members[pivot]);
    for (int e : elements[pivot]) {
      collect(members[e]);
      absorb(e);
    }
    elements[pivot] = NONE;
    return scratch.toArray();
  }

  private void collect(int[] indexes) {
    for (int i : indexes) {
      if (weight[i] > 0 && visited[i] != visit) {
        visited[i] = visit;
        scratch.add(i);
      }
    }
  }

  private void absorb(int element) {
    members[element] = NONE;
    size[element] = -1;
  }

  /** Prunes an index's lists, bounds its degree outside the clique, and returns the lists' hash. */
  private int update(int index, int pivot, int inClique) {
    int beyond = 0;
    int hash = 0;
    scratch.clear();
    for (int e : elements[index]) {
      if (size[e] >= 0 && outside[e] > 0) {
        scratch.add(e);
        beyond += outside[e];
        hash += e;
      } else {
        absorb(e);
      }
    }
    scratch.add(pivot);
    elements[index] = scratch.toArray();
    scratch.clear();
    for (int j : members[index]) {
      if (weight[j] > 0 && visited[j] != inClique) {
        scratch.add(j);
        beyond += weight[j];
        hash += j;
      }
    }
    members[index] = scratch.size() == 0 ? NONE : scratch.toArray();
    degree[index] = Math.min(degree[index], beyond);
    if (beyond == 0) {
      emit(index);
    }
    return hash;
  }

  /** Each key holds a hash in its upper half, and an index in its lower. */
  private void mergeTwins(long[] keys) {
    Arrays.sort(keys);
    for (int a = 0; a < keys.length; a++) {
      int i = (int) keys[a];
      for (int b = a + 1; weight[i] > 0 && b < keys.length && keys[b] >> 32 == keys[a] >> 32; b++) {
        int j = (int) keys[b];
        if (weight[j] > 0 && same(elements[i], elements[j]) && same(members[i], members[j])) {
          weight[i] += weight[j];
          weight[j] = 0;
          nextMerged[lastMerged[i]] = j;
          lastMerged[i] = lastMerged[j];
        }
      }
    }
  }

  private boolean same(int[] some, int[] others) {
    if (some.length != others.length) {
      return false;
    }
    visit++;
    for (int i : some) {
      visited[i] = visit;
    }
    for (int i : others) {
      if (visited[i] != visit) {
        return false;
      }
    }
    return true;
  }

  private void link(int index, int itsDegree) {
    degree[index] = itsDegree;
    previous[index] = -1;
    next[index] = head[itsDegree];
    if (next[index] >= 0) {
      previous[next[index]] = index;
    }
    head[itsDegree] = index;
    least = Math.min(least, itsDegree);
  }

  private void unlink(int index) {
    if (previous[index] >= 0) {
      next[previous[index]] = next[index];
    } else {
      head[degree[index]] = next[index];
    }
    if (next[index] >= 0) {
      previous[next[index]] = previous[index];
    }
  }
}
