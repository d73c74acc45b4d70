package org.eventopt.internal.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.Workers;

/**
 * Learns the cuts of very many samples from a few of them. A cut's multipliers serve every sample
 * of its structure, so a rough solve on the few spares most passes over the many. Nothing else of
 * that solve is used.
 */
final class PilotSolve {
  private static final int SAMPLES = 10_000;

  /** It pays if there are so many times more samples. */
  private static final int LEAST_STRIDE = 5;

  /** With a smaller risk budget, the few samples miss the cuts that matter. */
  private static final int LEAST_BUDGET = 50;

  private static final double GAP = 0.03;

  /** It may take this share of the time that is left, and no more than so many seconds. */
  private static final double SHARE = 0.2;

  private static final double SECONDS = 10;

  private PilotSolve() {}

  static boolean suits(MasterContext context) {
    Problem problem = context.problem();
    int stride = problem.data().count() / SAMPLES;
    return stride >= LEAST_STRIDE
        && context.pool().known().isEmpty()
        && problem.eventCount() == 1
        && problem.riskBudget(0) >= LEAST_BUDGET * stride
        && !problem.data().isWeighted()
        && !context.hasRecourseCost()
        && context.hasOneStructure()
        && !context.hasWaivers();
  }

  static void run(MasterContext context, Request request) {
    Data few = context.problem().data().every(context.scenarios().size() / SAMPLES);
    RecourseStructure structure = context.scenarios().get(0).structure();
    double seconds = Math.min(SECONDS, SHARE * context.deadline().remainingSeconds());
    List<DualCut> cuts = new ArrayList<>();
    try (Decomposition pilot = new Decomposition(new FrontierCache(few))) {
      pilot.byCuts(
          context.problem().with(few),
          context.backend(),
          request.withGap(GAP).withListener(null).withDeadline(context.deadline().within(seconds)),
          new SolveCounters());
      for (Cut cut : pilot.knownCuts()) {
        if (cut instanceof DualCut dual && dual.structure().sameAs(structure)) {
          cuts.add(dual.on(structure, context.separator().guardTree(structure)));
        }
      }
    }
    Workers.run(context.threads(), cuts.size(), () -> {}, c -> context.floor(cuts.get(c)));
    for (DualCut cut : cuts) {
      context.pool().add(cut);
      context.pool().activate(cut, context.scenarios().get(0));
    }
    context.counters().addCuts(cuts.size());
  }
}
