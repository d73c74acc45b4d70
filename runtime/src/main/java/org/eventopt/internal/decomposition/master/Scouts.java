package org.eventopt.internal.decomposition.master;

import java.util.function.IntPredicate;
import org.eventopt.internal.decomposition.cut.Witness;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.model.Workers;

/**
 * Goes ahead of a {@link FeasibilityCheck} on all threads, and finds the samples that plainly hold:
 * by their last recourse, or a few pivots from it. It makes no cuts and decides no failure. Each
 * thread has a fixed part of the samples, so the result does not depend on their timing.
 */
final class Scouts {
  /** A thread takes samples with about so many rows and variables at a time. */
  private static final int BATCH = 100_000;

  private final MasterContext context;
  private final double[] design;
  private final IntPredicate isRefuted;
  private final int batch;
  private final int threads;
  private final boolean[] tried;
  private final boolean[] holds;

  /** The predicate names the samples that miss a known cut. */
  Scouts(MasterContext context, double[] design, IntPredicate isRefuted) {
    this.context = context;
    this.design = design;
    this.isRefuted = isRefuted;
    int count = context.scenarios().size();
    batch = 1 + BATCH / (1 + context.scenarios().get(0).structure().size());
    threads =
        context.problem().data().recourseSize() == 0
            ? 1
            : Math.min(context.threads(), count / batch);
    tried = new boolean[threads > 1 ? count : 0];
    holds = tried.clone();
  }

  /** Whether the sample at this rank is now known to hold, with the pool's witness. */
  boolean confirm(int rank) {
    if (threads < 2 || isRefuted.test(context.pool().sampleAt(rank))) {
      return false;
    }
    if (!tried[rank]) {
      int count = Math.min(threads * batch, tried.length - rank);
      Separator[] team = context.separator().team(threads);
      Workers.share(
          threads, count, (thread, from, to) -> scout(team[thread], rank + from, rank + to));
    }
    return holds[rank];
  }

  /** Stops at the first sample that needs more, since its cut may settle many of the others. */
  private void scout(Separator separator, int from, int to) {
    separator.moveTo(design, context.deadline());
    for (int rank = from; rank < to; rank++) {
      int k = context.pool().sampleAt(rank);
      if (!tried[rank] && !isRefuted.test(k)) {
        tried[rank] = true;
        Scenario scenario = context.scenarios().get(k);
        Witness witness = separator.renew(scenario, context.pool().witness(k));
        if (witness == null) {
          return;
        }
        context.pool().keep(k, witness);
        holds[rank] = true;
      }
      if (rank % 16 == 0 && context.deadline().passed()) {
        return;
      }
    }
  }
}
