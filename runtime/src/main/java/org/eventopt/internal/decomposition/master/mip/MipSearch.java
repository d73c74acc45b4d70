package org.eventopt.internal.decomposition.master.mip;

import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.Failures;
import org.eventopt.internal.decomposition.master.FarBounds;
import org.eventopt.internal.decomposition.master.FixedAssignmentHeuristic;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.master.UnboundednessProof;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.polish.QuadraticSolver;
import org.eventopt.internal.program.Program;

/**
 * Solves the master as a mixed-integer program, again after each round of cuts. It serves every
 * model with linear recourse. The first rounds solve only the master's relaxation, which finds most
 * cuts at little cost.
 */
public final class MipSearch {

  /** The relaxations have stalled when so many in a row raise the bound by less than this share. */
  private static final int PATIENCE = 3;

  private static final double STALL = 1e-3;

  /** An integer design ends far from its relaxation, so that is left sooner. */
  private static final double INTEGER_STALL = 2e-2;

  /** The widest gap at which a round stops. */
  private static final double ROUGHEST = 0.2;

  /** Within this gap, a rough round costs about as much as an exact one. */
  private static final double NEAR = 0.005;

  /** A relaxation that takes longer is not repeated once it stalls. */
  private static final double SLOW_SECONDS = 0.25;

  private static final double NEIGHBOURHOOD_SECONDS = 10;

  /**
   * A round on big-M rows that takes longer than this gets the solver's own cuts and heuristics.
   */
  private static final double LIGHT_SECONDS = 3;

  private final MasterContext context;
  private final Request request;
  private final Incumbent incumbent;
  private final Candidates candidates;

  private final RootLp root;
  private Request.Emphasis emphasis;
  private Deadline turn;
  private FailureCosts failureCosts = FailureCosts.NONE;

  /** While rounds still bring cuts, their optimum need not be proved. */
  private boolean rough;

  public MipSearch(
      MasterContext context, Request request, Incumbent incumbent, CutSelector selector) {
    this.context = context;
    this.request = request;
    this.incumbent = incumbent;
    candidates = new Candidates(context, incumbent, selector);
    boolean waivers = context.hasWaivers();
    rough =
        waivers
            || !context.design().isLinear()
            || (context.design().integerCount() > 0 && !candidates.costHasGuards);
    // Waivers make the relaxation weak, and then the solver's own cuts and heuristics pay.
    emphasis =
        waivers || context.design().integerCount() > 0
            ? Request.Emphasis.QUICK
            : Request.Emphasis.BRANCHING;
    turn = context.deadline();
    root = new RootLp(context);
  }

  /**
   * Searches until the gap is closed or so many seconds have passed, or throws {@link
   * SearchAborted}.
   */
  public void run(double seconds) {
    turn = context.deadline().within(seconds);
    if (candidates.costHasGuards && !incumbent.isProved() && context.pool().costCuts().isEmpty()) {
      // A cut with every row on says what each waiver saves, and those from the master's own
      // choices do not.
      FixedAssignmentHeuristic.settle(
          context,
          incumbent,
          Failures.none(context.scenarios().size()),
          () -> Double.POSITIVE_INFINITY);
    }
    if (!incumbent.isProved()) {
      relax();
    }
    if (!incumbent.isProved() && !candidates.hasCost && root.point().length > 0) {
      new RelaxationNeighbourhood(
              context, incumbent, candidates, turn.within(NEIGHBOURHOOD_SECONDS))
          .search(root);
      if (incumbent.design() != null) {
        candidates.forgetRejected();
      }
    }
    while (!incumbent.isProved() && !turnIsOver()) {
      if (!candidates.mend() && !round(false) && !incumbent.isProved() && !turnIsOver()) {
        if (!rough) {
          throw new SearchAborted("the cuts no longer move the master");
        }
        rough = false;
      }
    }
  }

  /** Lets later masters leave out the failures that these costs rule out. */
  public void narrowBy(FailureCosts costs) {
    failureCosts = costs;
  }

  private boolean turnIsOver() {
    boolean over = turn.passed();
    SearchAborted.ifPassed(context.deadline());
    return over;
  }

  /** Solves relaxations until they give no more cuts, or those no longer raise the bound. */
  private void relax() {
    for (int idle = 0; idle < PATIENCE && !incumbent.isProved(); ) {
      double before = incumbent.bound();
      Deadline quick = turn.within(SLOW_SECONDS);
      if (!round(true)) {
        break;
      }
      double stall =
          (root.point().length > 0 ? INTEGER_STALL : STALL) * Math.abs(incumbent.bound());

      idle = incumbent.bound() - before > stall ? 0 : idle + (quick.passed() ? PATIENCE : 1);
    }
    context.counters().noteFirstRootBound(incumbent.bound());
  }

  /** Solves the master once, and says whether it has gained a cut. */
  private boolean round(boolean relaxed) {
    SearchAborted.ifPassed(context.deadline());
    MipMaster master = new MipMaster(context, failureCosts, incumbent.cutoff());
    SolveCounters counters = context.counters();
    counters.addIterations(1);
    counters.noteSize(master.program());
    Program program = relaxed ? master.program().relaxed() : master.program();
    double gap = gap(relaxed);

    boolean mayEscalate =
        !relaxed
            && candidates.costHasGuards
            && !context.hasWaivers()
            && emphasis == Request.Emphasis.QUICK;
    Deadline limit = mayEscalate ? turn.within(LIGHT_SECONDS) : turn;
    if (!relaxed) {
      root.narrow(program, incumbent.cutoff());
    }
    Request quick =
        Request.until(limit)
            .withGap(Math.max(gap, request.gap()))
            .withThreads(request.threads())
            .withEmphasis(emphasis);

    Outcome outcome =
        relaxed && RootLp.suits(master, context.design())
            ? root.solve(master, quick)
            : QuadraticSolver.solve(
                context.backend(), program, relaxed ? quick : quick.withCutoff(incumbent.cutoff()));
    boolean escalates = mayEscalate && limit.passed() && !turn.passed();
    emphasis = escalates ? Request.Emphasis.GENERAL : emphasis;
    counters.addNodes(outcome.nodes());
    boolean far = outcome.status() == Status.UNBOUNDED;
    if (far) {
      outcome = PolishingSolver.solve(context.backend(), FarBounds.impose(program), quick);
    } else {
      // A master with nothing below the cutoff proves the cutoff, and no more.
      incumbent.prove(Math.min(outcome.bound(), incumbent.cutoff()));
    }
    boolean progress = false;
    if (outcome.hasPoint() && !incumbent.isProved() && !context.deadline().passed()) {

      boolean whole =
          !relaxed
              || (candidates.hasCost || !context.hasConvexMeasure()
                          ? master.program()
                          : context.design())
                      .integerCount()
                  == 0;
      progress = candidates.test(master, outcome, whole && !far, relaxed);
      if (far && !relaxed && !progress) {
        double[] values = outcome.values();
        UnboundednessProof.prove(context, incumbent, k -> master.off(values, k));
      }
    }
    incumbent.report();
    return progress || escalates;
  }

  private double gap(boolean relaxed) {
    if (!rough || incumbent.gap() <= NEAR) {
      return 0;
    }
    if (relaxed) {
      return context.design().isLinear() ? 0 : NEAR / 2;
    }
    return Math.min(ROUGHEST, incumbent.gap() / 4);
  }
}
