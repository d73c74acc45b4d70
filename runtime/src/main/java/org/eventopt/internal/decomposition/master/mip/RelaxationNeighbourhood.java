package org.eventopt.internal.decomposition.master.mip;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.Expansion;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.model.Assignment;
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
  private static final double ROUND_SHARE = 0.25;

  /** Each widening frees this share of the integers that were kept, those of least reduced cost. */
  private static final double WIDENING = 0.3;

  private static final int WIDENINGS = 2;

  private final MasterContext context;
  private final Incumbent incumbent;
  private final CutSelector selector;
  private final Deadline turn;
  private final double roundSeconds;

  RelaxationNeighbourhood(
      MasterContext context, Incumbent incumbent, CutSelector selector, Deadline turn) {
    this.context = context;
    this.incumbent = incumbent;
    this.selector = selector;
    this.turn = turn;
    roundSeconds = ROUND_SHARE * turn.remainingSeconds();
  }

  /** Keeps the design's integers, and fewer of them each time that search soon ends. */
  void search(RootLp root) {
    double[] relaxed = Arrays.copyOf(root.point(), context.problem().data().designSize());
    if (incumbent.design() == null) {
      Expansion.run(context, incumbent, relaxed, turn);
    }
    for (int widening = 0; widening <= WIDENINGS; widening++) {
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
      Consumer<Program> restriction =
          program -> {
            root.narrow(program, incumbent.cutoff());
            IntStream.of(kept)
                .forEach(v -> program.setBounds(v, Math.rint(best[v]), Math.rint(best[v])));
          };
      if (kept.length == 0 || !settle(restriction)) {
        return;
      }
    }
  }

  /** Says whether it has come to the end of the restricted master. */
  private boolean settle(Consumer<Program> restriction) {
    while (!incumbent.isProved() && !turn.passed()) {
      MipMaster master = new MipMaster(context, FailureCosts.NONE, incumbent.cutoff());
      Program program = master.program();
      restriction.accept(program);
      Request request =
          Request.until(turn.within(roundSeconds))
              .withGap(GAP)
              .withEmphasis(Request.Emphasis.DIVING)
              .withCutoff(incumbent.cutoff());
      Outcome outcome = PolishingSolver.solve(context.backend(), program, request);
      // T p("rins "+outcome.status()+" "+outcome.objective()+" "+outcome.bound()+" nodes
      // "+outcome.nodes());
      if (!outcome.hasPoint()) {
        return outcome.status() == Status.INFEASIBLE;
      }
      double[] design = context.designAt(outcome);
      FeasibilityCheck check =
          new FeasibilityCheck(context, design, k -> master.off(outcome.values(), k));
      Assignment accepted = check.accepted();
      if (accepted != null) {
        incumbent.offer(accepted, outcome.objective());
        return outcome.status() == Status.OPTIMAL;
      }
      if (!selector.admitSamples(check.violators(), design)) {
        return false;
      }
      Expansion.run(context, incumbent, design, turn);
    }
    return false;
  }
}
