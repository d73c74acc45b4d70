package org.eventopt.internal.search.outerapproximation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.Disjunct;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.search.Subproblems;
import org.eventopt.internal.search.relaxation.NonlinearRow;
import org.eventopt.internal.search.relaxation.Relaxation;
import org.eventopt.internal.transform.BigM;
import org.eventopt.spi.symbolic.Term;

/**
 * What LOA and RIC share: a linear master chooses disjuncts and gives a bound, the subproblem of
 * that choice gives a point, and an integer cut keeps the master from choosing the same again,
 * until the bound meets the best point. The master is the big-M form of the linear rows, of each
 * disjunct's own bounds, and of the linearisations that solving the hull relaxation leaves. In a
 * linear model it is exact at once.
 */
final class MasterSubproblemLoop {
  private static final int SEED_ROUNDS = 20;
  private static final int REPEATS = 10;
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final Gdp gdp;
  private final Backend backend;
  private final Request request;
  private final SolveCounters counters;
  private final List<NonlinearRow> nonlinearRows;
  private final Program master;
  private final Subproblems subproblems;

  /** The disjuncts with nonlinear rows, and how often each choice among them was proposed. */
  private final BitSet nonlinearDisjuncts = new BitSet();

  private final Map<BitSet, Integer> proposals = new HashMap<>();

  MasterSubproblemLoop(Gdp gdp, Backend backend, Request request, SolveCounters counters) {
    this.gdp = gdp;
    this.backend = backend;
    this.request = request.withStart(null);
    this.counters = counters;
    this.nonlinearRows = NonlinearRow.in(gdp);
    this.master = NonlinearRow.removeFrom(gdp.program());
    this.subproblems = new Subproblems(gdp, backend, request, counters.stages());
  }

  /** Adds to the master the linearisations at a point of the rows that apply there. */
  void linearise(double[] point) {
    for (NonlinearRow nonlinearRow : nonlinearRows) {
      if (!nonlinearRow.isConditional() || point[nonlinearRow.binary()] > 0.5) {
        nonlinearRow.linearise(master, v -> point[v]).forEach(cut -> add(nonlinearRow, cut));
      }
    }
  }

  /**
   * Runs to the end; the method learns what it likes from each master's and subproblem's outcome.
   */
  Outcome run(BiConsumer<Outcome, Outcome> learn) {
    start();
    double bound = Double.isNaN(counters.rootBound()) ? NO_BOUND : counters.rootBound();
    while (!subproblems.prunes(bound) && !request.deadline().passed()) {
      counters.addIterations(1);
      Outcome proposal = solveMaster();
      if (proposal.status() == Status.UNBOUNDED) {
        return proposal;
      }
      bound =
          proposal.status() == Status.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : Math.max(bound, proposal.bound());
      if (nonlinearRows.isEmpty()) {
        subproblems.offer(proposal);
      }
      if (!proposal.hasPoint() || request.deadline().passed()) {
        break;
      }
      BitSet choice = subproblems.choice(proposal.values());
      Predicate<Disjunct> fixed = toFix(choice);
      Outcome exact = subproblems.solve(choice, fixed);
      if (exact.status() == Status.UNBOUNDED) {
        return exact;
      }
      subproblems.report(bound);
      if (!subproblems.prunes(bound)) {
        learn.accept(proposal, exact);
        exclude(choice, fixed);
      }
    }
    subproblems.abandon(bound);
    return subproblems.outcome(counters.nodes());
  }

  /**
   * Every disjunct, as a rule. But choices that differ only in linear disjuncts can be countless
   * and all alike to the master, so when it keeps proposing such, one subproblem settles them all.
   */
  private Predicate<Disjunct> toFix(BitSet choice) {
    BitSet family = (BitSet) choice.clone();
    family.and(nonlinearDisjuncts);
    boolean all = proposals.merge(family, 1, Integer::sum) <= REPEATS;
    return disjunct -> all || nonlinearDisjuncts.get(disjunct.binary());
  }

  private void start() {
    nonlinearRows.stream()
        .filter(NonlinearRow::isConditional)
        .forEach(nonlinearRow -> nonlinearDisjuncts.set(nonlinearRow.binary()));
    for (Disjunct disjunct : gdp.disjuncts()) {
      if (request.deadline().passed()) {
        return;
      }
      List<Row> bounds = DisjunctBounds.of(disjunct, master, backend, request.deadline());
      Stream.concat(disjunct.rows().stream().filter(Row::isLinear), bounds.stream())
          .forEach(row -> BigM.relax(row, disjunct.binary(), disjunct.label(), master));
    }
    if (!nonlinearRows.isEmpty()) {
      try (Relaxation hull = Relaxation.hull(gdp, backend, request.deadline())) {
        hull.solve(request.deadline(), SEED_ROUNDS);
        hull.cuts.forEach(cut -> add(cut.nonlinearRow(), cut.row()));
      }
    }
    counters.noteSize(master);
    Outcome root =
        PolishingSolver.solve(backend, master.relaxed(), Request.until(request.deadline()));
    counters.noteRootBound(root.status() == Status.OPTIMAL ? root.bound() : Double.NaN);
  }

  /**
   * UNBOUNDED only if the GDP is; else an unbounded master proposes any choice, without a bound.
   */
  private Outcome solveMaster() {
    counters.noteSize(master);
    Request ask =
        nonlinearRows.isEmpty()
            ? request
            : request.withListener(null).withEmphasis(Request.Emphasis.QUICK);
    Outcome outcome = PolishingSolver.solve(backend, master, ask.withCutoff(subproblems.cutoff()));
    counters.addNodes(outcome.nodes());
    if (outcome.status() != Status.UNBOUNDED || nonlinearRows.isEmpty()) {
      return outcome;
    }
    Program feasibility = master.copy();
    feasibility.setObjective(Term.ZERO);
    Outcome any = PolishingSolver.solve(backend, feasibility, Request.until(request.deadline()));
    return new Outcome(any.status(), any.values(), any.objective(), NO_BOUND, any.nodes());
  }

  private void add(NonlinearRow nonlinearRow, Row cut) {
    counters.addCuts(1);
    if (nonlinearRow.isConditional()) {
      BigM.relax(cut, nonlinearRow.binary(), nonlinearRow.label(), master);
    } else {
      master.addRow(cut, nonlinearRow.label());
    }
  }

  /** At least one binary differs from the choice (Balas and Jeroslow 1972). */
  private void exclude(BitSet choice, Predicate<Disjunct> fixed) {
    Term differences = Term.ZERO;
    for (Disjunct disjunct : gdp.disjuncts()) {
      if (fixed.test(disjunct)) {
        Term y = disjunct.indicator();
        differences =
            choice.get(disjunct.binary()) ? differences.plus(1).minus(y) : differences.plus(y);
      }
    }
    counters.addCuts(1);
    master.addRow(Row.atLeast(differences, 1), Label.of("integer cut"));
  }
}
