package org.eventopt.internal.decomposition;

import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.master.AverageSample;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.Discarding;
import org.eventopt.internal.decomposition.master.GreedyHeuristic;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.master.mip.MipSearch;
import org.eventopt.internal.decomposition.master.ranges.RangeSearch;
import org.eventopt.internal.decomposition.master.relaxation.BlendedCuts;
import org.eventopt.internal.decomposition.master.relaxation.MixingRelaxation;
import org.eventopt.internal.decomposition.master.spatial.BoxSearch;
import org.eventopt.internal.decomposition.master.spatial.TangentRelaxation;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.jspecify.annotations.Nullable;

/**
 * Lets the two masters take turns, with one pool and one incumbent. The box search is far faster
 * where few cuts matter, and the mixed-integer master where many do. Neither can be told in advance
 * for every model, so each turn is twice as long as the last.
 */
final class MasterScheduler {
  private static final double FIRST_TURN_SECONDS = 5;
  private static final double SHORT_TURN_SECONDS = 1.5;

  /** With more rows than this that are cuts by themselves, the mixed-integer master goes first. */
  private static final int FEW_CUTS = 24;

  /** Once the search has found more cuts than this, the boxes are unlikely to end it. */
  private static final int MANY_CUTS = 80;

  /** From this risk budget on, a relaxation and a greedy design come before any branching. */
  private static final int LARGE_BUDGET = 50;

  /** The mixed-integer master has a step for each cut and each sample that may fail. */
  private static final int LARGE_MASTER = 5000;

  private static final double DISCARDING_SECONDS = 2;

  private static final int MANY_INTEGERS = 24;
  private static final int LARGE_DESIGN = 1000;

  private static final String TURN_IS_OVER = "the other search takes a turn";

  private static final String STALLED = "its bound no longer rises";

  private final MasterContext context;
  private final Incumbent incumbent;
  private final CutSelector selector;
  private final MipSearch master;
  private final CurrentStage stage;

  /** Null where it does not suit, or has given up. */
  private @Nullable RangeSearch ranges;

  /** Whether its last turn raised the bound. */
  private boolean rangesLead = true;

  private boolean hasMixed;

  private MasterScheduler(
      MasterContext context,
      Request request,
      Incumbent incumbent,
      CutSelector selector,
      CurrentStage stage) {
    this.context = context;
    this.incumbent = incumbent;
    this.selector = selector;
    this.stage = stage;
    master = new MipSearch(context, request, incumbent, selector);
  }

  /** Searches until the incumbent is proved, or throws {@link SearchAborted}. */
  static void run(
      MasterContext context,
      Request request,
      Incumbent incumbent,
      RelaxedChoices relaxedChoices,
      CurrentStage stage) {
    try (CutSelector selector = new CutSelector(context)) {
      new MasterScheduler(context, request, incumbent, selector, stage)
          .search(request, relaxedChoices);
    }
  }

  private void search(Request request, RelaxedChoices relaxedChoices) {
    int seeds = selector.seed();

    if (incumbent.isProved()) {
      stage.begin("earlier points");
      stage.end(incumbent, "");
      return;
    }
    relaxedChoices.run(context, request, incumbent, stage);
    if (incumbent.isProved()) {
      return;
    }
    if (PilotSolve.suits(context)) {
      stage.begin("pilot");
      PilotSolve.run(context, request);
      stage.handOver("it only gives cuts");
    }
    try (RangeSearch suited =
        RangeSearch.suits(context) ? new RangeSearch(context, incumbent) : null) {
      ranges = suited;
      if (suited != null && suited.isFinite()) {
        runRanges(SHORT_TURN_SECONDS);
      }
      if (incumbent.awaitsDesign()) {
        findDesign(seeds);
      }

      if (suitsBoxes()) {
        relax(seeds);
        alternate();
      }
      runMaster(Double.POSITIVE_INFINITY);
    }
  }

  /** A box's LP leaves out nonlinear rows, and so would bound nothing. */
  private boolean suitsBoxes() {
    return context.problem().eventCount() == 1
        && context.design().isLinear()
        && context.hasConvexMeasure()
        && (!context.hasRecourseCost() || context.hasWaivers())
        && !favoursMaster();
  }

  /** The bounds that need no branching. */
  private void relax(int seeds) {
    if (BlendedCuts.suits(context) && !incumbent.isProved()) {
      stage.begin("blended cuts");
      BlendedCuts.run(context, incumbent, context.deadline().within(SHORT_TURN_SECONDS));
      stage.end(incumbent, STALLED);
    }
    if (seeds > FEW_CUTS && !(isLarge() && MixingRelaxation.suits(context))) {
      runMaster(FIRST_TURN_SECONDS);
    }
    if (!context.hasRecourseCost()
        && ranges == null
        && context.problem().riskBudget(0) >= LARGE_BUDGET
        && !incumbent.isProved()) {
      stage.begin("tangents");
      TangentRelaxation.run(context, incumbent, selector, this::favoursMixing);
      stage.end(incumbent, STALLED);
    }
    mix();
  }

  /** Where cuts are many, the mixed-integer master goes on from the mixing relaxation. */
  private void mix() {
    if (favoursMixing() && !incumbent.isProved()) {
      hasMixed = true;
      stage.begin("mixing relaxation");
      master.narrowBy(MixingRelaxation.run(context, incumbent, selector, context.deadline()));
      stage.end(incumbent, STALLED);
      runMaster(4 * FIRST_TURN_SECONDS);
    }
  }

  /**
   * Where the masters are large, or samples can waive, either may take long to its first design.
   */
  private void findDesign(int seeds) {
    boolean waivers = context.hasWaivers();
    if (seeds > 0 && waivers && !context.hasRecourseCost()) {
      stage.begin("greedy design");
      GreedyHeuristic.improve(
          context, incumbent, new double[context.problem().data().designSize()]);
      incumbent.report();
      stage.end(incumbent, "its designs no longer improve");
    }
    if (!incumbent.isProved()
        && Discarding.suits(context)
        && (waivers
            || !context.hasOneStructure()
            || (seeds > FEW_CUTS && seeds * context.problem().riskBudget(0) > LARGE_MASTER))) {
      stage.begin("discarding");
      Discarding.run(context, incumbent, DISCARDING_SECONDS);
      incumbent.report();
      stage.end(incumbent, "it only proposes designs");
    }
  }

  /** Whether even the relaxation of the mixed-integer master would take seconds. */
  private boolean isLarge() {
    int cuts = context.pool().active().size();
    return cuts > (context.pool().seeds() > FEW_CUTS ? FEW_CUTS : MANY_CUTS)
        && cuts * context.problem().riskBudget(0) > LARGE_MASTER;
  }

  private boolean favoursMixing() {
    return !hasMixed
        && ranges == null
        && isLarge()
        && incumbent.design() != null
        && MixingRelaxation.suits(context);
  }

  /**
   * Many integers make each box an integer program, which is slow if large, and blind without the
   * average sample.
   */
  private boolean favoursMaster() {
    return context.design().integerCount() > MANY_INTEGERS
        && context.problem().riskBudget(0) < LARGE_BUDGET
        && !context.hasWaivers()
        && (AverageSample.suits(context) || context.design().rows().size() > LARGE_DESIGN);
  }

  private void alternate() {
    try (BoxSearch boxes = new BoxSearch(context, incumbent, selector)) {
      for (double turn = ranges == null ? FIRST_TURN_SECONDS : FIRST_TURN_SECONDS / 8;
          !incumbent.isProved();
          turn *= 2) {
        stage.begin("box search");
        boolean goesOn = boxes.run(2 * turn, this::favoursMixing);
        stage.end(incumbent, goesOn ? TURN_IS_OVER : "boxes cannot settle this model");

        mix();
        runRanges(rangesLead ? 4 * turn : turn);
        if (!goesOn) {
          return;
        }
        // This master starts anew in each turn, so a short one is of no use to it.
        if (turn >= FIRST_TURN_SECONDS) {
          runMaster(turn);
        }
      }
    }
  }

  private void runRanges(double seconds) {
    if (ranges != null && !incumbent.isProved()) {
      stage.begin("range search");
      double before = incumbent.bound();
      boolean goesOn = ranges.run(seconds);
      rangesLead = incumbent.bound() > before;
      ranges = goesOn ? ranges : null;
      stage.end(incumbent, goesOn ? TURN_IS_OVER : "ranges cannot settle this model");
    }
  }

  private void runMaster(double seconds) {
    if (!incumbent.isProved()) {
      stage.begin("mixed-integer master");
      master.run(seconds);
      stage.end(incumbent, TURN_IS_OVER);
    }
  }
}
