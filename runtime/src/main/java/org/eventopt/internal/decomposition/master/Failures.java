package org.eventopt.internal.decomposition.master;

import java.util.Arrays;
import java.util.BitSet;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Ranking;

/** Spends an event's risk budget on the samples with the highest scores. */
public final class Failures {
  private Failures() {}

  /** For each of so many samples, no guard that is off. */
  public static BitSet[] none(int samples) {
    BitSet[] off = new BitSet[samples];
    Arrays.setAll(off, k -> new BitSet(0));
    return off;
  }

  /** Switches the event off in those samples. */
  public static void spend(Problem problem, int event, double[] scores, BitSet[] off) {
    double left = problem.riskBudget(event);
    int most = problem.data().isWeighted() ? off.length : (int) Math.min(off.length, left);
    for (int k : Ranking.top(scores, most)) {
      if (problem.weight(k) <= left) {
        left -= problem.weight(k);
        off[k].set(event + 1);
      }
    }
  }
}
