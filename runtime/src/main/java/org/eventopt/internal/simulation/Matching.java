package org.eventopt.internal.simulation;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Pairs the items of one side with neighbours on the other, by augmenting paths. An item that has a
 * partner keeps one.
 */
final class Matching {
  private Matching() {}

  /**
   * Serves the items in this order, and returns each neighbour's item, or -1. An item takes the
   * first free neighbour in its list, if there is one.
   */
  static int[] of(int[] order, IntFunction<int[]> neighbours, int items, int others) {
    int[] itemOf = new int[others];
    int[] partnerOf = new int[items];
    int[] reachedFrom = new int[others];
    int[] seenIn = new int[others];
    Arrays.fill(itemOf, -1);
    Arrays.fill(partnerOf, -1);
    int[] queue = new int[items];

    // What a failed search has seen leads nowhere, so it stays seen until a search succeeds.
    int search = 1;
    for (int item : order) {
      int free = -1;
      queue[0] = item;
      for (int head = 0, tail = 1; head < tail && free < 0; head++) {
        for (int other : neighbours.apply(queue[head])) {
          if (seenIn[other] != search && free < 0) {
            seenIn[other] = search;
            reachedFrom[other] = queue[head];
            if (itemOf[other] < 0) {
              free = other;
            } else {
              queue[tail++] = itemOf[other];
            }
          }
        }
      }
      search += free >= 0 ? 1 : 0;
      while (free >= 0) {
        int taker = reachedFrom[free];
        int released = partnerOf[taker];
        itemOf[free] = taker;
        partnerOf[taker] = free;
        free = released;
      }
    }
    return itemOf;
  }
}
