package org.eventopt.internal.local.search;

import org.eventopt.internal.local.program.Allowance;
import org.eventopt.internal.local.program.Candidate;

/**
 * Decides how many seeded restarts a search gets. They have an allowance of their own, which is
 * larger while there is no design. With one, they also end once several in a row have found none.
 */
final class Restarts {
  /** So many run if the allowance lasts, and the rest only while they are cheap. */
  private static final int FIRST = 4;

  /** Without a design, so many run in any case. */
  private static final int LEAST = 2;

  private final Allowance allowance;
  private final BestDesign best;
  private final int most;
  private final double before;
  private int done;
  private int failures;

  Restarts(Allowance allowance, BestDesign best, int most) {
    this.allowance = allowance;
    this.best = best;
    this.most = most;
    before = allowance.spent();
  }

  int done() {
    return done;
  }

  boolean allowsAnother() {
    double work = allowance.spent() - before;
    if (!best.hasDesign()) {
      return done < LEAST || (done < most && allowance.allowsRestart(work, 1));
    }
    return done < most
        && failures < FIRST
        && allowance.allowsRestart(work, done < FIRST ? 0.3 : 0.15);
  }

  void note(Candidate found) {
    done++;
    failures = found.isFeasible() || !best.hasDesign() ? 0 : failures + 1;
  }
}
