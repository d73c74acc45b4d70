package org.eventopt.internal.decomposition.master.relaxation;

import java.util.Arrays;
import org.eventopt.internal.backend.Deadline;

/** A maximum flow and a minimum cut, by Dinic's method. */
final class MaxFlow {
  static final int SOURCE = 0;
  static final int SINK = 1;

  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] heads;

  /** What is left of each arc. Arc {@code e ^ 1} is the reverse of arc e. */
  private final double[] room;

  private final int[] levels;
  private int arcs;

  MaxFlow(int nodes, int mostArcs) {
    firstArc = new int[nodes];
    Arrays.fill(firstArc, -1);
    levels = new int[nodes];
    nextArc = new int[2 * mostArcs];
    heads = new int[2 * mostArcs];
    room = new double[2 * mostArcs];
  }

  /** The capacity may be infinite, if each path to the sink has an arc whose capacity is not. */
  void add(int from, int to, double capacity) {
    room[arcs] = capacity;
    link(from, to);
    link(to, from);
  }

  /** The value of the flow; less than the maximum if the deadline passes. */
  double maximise(Deadline deadline) {
    double flow = 0;
    while (findLevels() && !deadline.passed()) {
      flow += block();
    }
    return flow;
  }

  /** What the flow leaves of the arc that was added in this place, counted from 0. */
  double room(int arc) {
    return room[2 * arc];
  }

  /** After {@link #maximise}: whether the node is on the source's side of the cut. */
  boolean isReached(int node) {
    return levels[node] >= 0;
  }

  private void link(int from, int to) {
    heads[arcs] = to;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  private boolean findLevels() {
    Arrays.fill(levels, -1);
    levels[SOURCE] = 0;
    int[] queue = new int[levels.length];
    for (int taken = 0, size = 1; taken < size; taken++) {
      int node = queue[taken];
      for (int e = firstArc[node]; e >= 0 && node != SINK; e = nextArc[e]) {
        if (room[e] > 0 && levels[heads[e]] < 0) {
          levels[heads[e]] = levels[node] + 1;
          queue[size++] = heads[e];
        }
      }
    }
    return levels[SINK] >= 0;
  }

  /** Fills every path along which the levels rise. It may enter the sink from any level. */
  private double block() {
    int[] current = firstArc.clone();
    int[] path = new int[levels.length];
    double flow = 0;
    for (int length = 0, node = SOURCE; ; node = length == 0 ? SOURCE : heads[path[length - 1]]) {
      if (node == SINK) {
        int narrowest = 0;
        for (int i = 1; i < length; i++) {
          narrowest = room[path[i]] < room[path[narrowest]] ? i : narrowest;
        }
        double amount = room[path[narrowest]];
        for (int i = 0; i < length; i++) {
          room[path[i]] -= amount;
          room[path[i] ^ 1] += amount;
        }
        flow += amount;
        length = narrowest;
        continue;
      }
      int e = current[node];
      while (e >= 0
          && !(room[e] > 0 && (heads[e] == SINK || levels[heads[e]] == levels[node] + 1))) {
        e = nextArc[e];
      }
      current[node] = e;
      if (e >= 0) {
        path[length++] = e;
      } else if (length == 0) {
        return flow;
      } else {
        levels[node] = -1;
        length--;
      }
    }
  }
}
