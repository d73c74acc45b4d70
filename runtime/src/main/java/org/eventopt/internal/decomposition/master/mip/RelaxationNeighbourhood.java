package org.eventopt.internal.decomposition.master.mip;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.master.Expansion;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Program;

/**
 * Seeks better designs among those that keep each integer on which the incumbent and the relaxation
 * agree (Danna, Rothberg and Le Pape 2005). That master is far smaller than the whole one, and its
 * cuts serve both. It proves nothing.
 */
final class RelaxationNeighbourhood {
  private static final double GAP = 0.005;

  /** One round may take this share of the time. */
  private static final double ROUND_SHARE = 0.2;

  /** Each widening frees this share of the integers that were kept, those of least reduced cost. */
  private static final double WIDENING = 0.3;

  private static final int WIDENINGS = 2;

  /** Within this gap, the reduced costs narrow the whole master as much. */
  private static final double CLOSE = 0.05;

  private final MasterContext context;
  private final Incumbent incumbent;
  private final Candidates candidates;
  private final Deadline turn;
  private final double roundSeconds;

  RelaxationNeighbourhood(
      MasterContext context, Incumbent incumbent, Candidates candidates, Deadline turn) {
    this.context = context;
    this.incumbent = incumbent;
    this.candidates = candidates;
    this.turn = turn;
    roundSeconds = ROUND_SHARE * turn.remainingSeconds();
  }

  /** Keeps the design's integers, and fewer of them each time that search soon ends. */
  void search(RootLp root) {
    double[] relaxed = Arrays.copyOf(root.point(), context.problem().data().designSize());
    if (incumbent.awaitsDesign()) {
      Expansion.run(context, incumbent, relaxed, turn);
    }
    for (int widening = 0;
        widening <= WIDENINGS && (widening == 0 || incumbent.gap() > CLOSE);
        widening++) {
      double[] best = Objects.requireNonNullElse(incumbent.design(), relaxed);
      int[] agreed =
          IntStream.of(root.firmestFirst())
              .filter(
                  v ->
                      v < best.length
                          && context.design().isInteger(v)
                          && Math.abs(Math.rint(best[v]) - relaxed[v]) <= Tolerances.WHOLE)
              .toArray();
      int[] kept = Arrays.copyOf(agreed, (int) (agreed.length * Math.pow(1 - WIDENING, widening)));

      if (kept.length == 0 || !settle(root, kept, best)) {
        return;
      }
    }
  }

  /** Says whether it has come to the end of the restricted master. */
  private boolean settle(RootLp root, int[] kept, double[] values) {
    while (!incumbent.isProved() && !turn.passed()) {
      MipMaster master = new MipMaster(context, FailureCosts.NONE, incumbent.cutoff());
      Program program = master.program();
      root.narrow(program, incumbent.cutoff());
      for (int v : kept) {
        program.setBounds(v, Math.rint(values[v]), Math.rint(values[v]));
      }
      Request request =
          Request.until(turn.within(roundSeconds))
              .withGap(GAP)
              .withEmphasis(Request.Emphasis.DIVING)
              .withCutoff(incumbent.cutoff());
      Outcome outcome = PolishingSolver.solve(context.backend(), program, request);
      if (!outcome.hasPoint()) {
        return outcome.status() == Status.INFEASIBLE;
      }
      if (!candidates.test(master, outcome, true, false)) {
        return outcome.status() == Status.OPTIMAL;
      }
      Expansion.run(context, incumbent, context.designAt(outcome), turn);
    }
    return false;
  }
}
