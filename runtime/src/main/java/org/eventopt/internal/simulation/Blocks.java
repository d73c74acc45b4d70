package org.eventopt.internal.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.eventopt.internal.numerics.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Sorts items into the smallest blocks that each need only earlier ones: Tarjan's strong
 * components.
 */
final class Blocks {
  private Blocks() {}

  /** An item whose list of needs is null is left out. */
  static List<int[]> of(int[] @Nullable [] needs) {
    int[] visit = new int[needs.length];
    int[] low = new int[needs.length];
    int[] next = new int[needs.length];
    BitSet done = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Integer> pending = new ArrayDeque<>();
    List<int[]> blocks = new ArrayList<>();
    int visits = 0;
    for (int root = 0; root < needs.length; root++) {
      if (needs[root] != null && visit[root] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int item = path.element();
        int[] its = Objects.requireNonNull(needs[item]);
        if (visit[item] == 0) {
          visit[item] = ++visits;
          low[item] = visits;
          pending.push(item);
        }
        if (next[item] < its.length) {
          int other = its[next[item]];
          if (visit[other] == 0) {
            path.push(other);
          } else {
            low[item] = done.get(other) ? low[item] : Math.min(low[item], low[other]);
            next[item]++;
          }
          continue;
        }
        path.pop();
        if (low[item] == visit[item]) {
          IntList block = new IntList();
          while (!done.get(item)) {
            done.set(pending.element());
            block.add(pending.pop());
          }
          blocks.add(block.toArray());
        }
      }
    }
    return blocks;
  }
}
