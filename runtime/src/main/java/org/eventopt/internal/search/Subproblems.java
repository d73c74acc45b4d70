package org.eventopt.internal.search;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.Disjunct;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.local.ConvexProgram;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.polish.Gap;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.transform.BigM;
import org.jspecify.annotations.Nullable;

/**
 * Solves a GDP for one choice of disjuncts at a time, and keeps the best point. A subproblem holds
 * the rows of the chosen disjuncts only, and is solved globally, other integer variables included.
 */
public final class Subproblems {
  private final Gdp gdp;
  private final List<Disjunct> disjuncts;
  private final Backend backend;
  private final Request request;
  private final StageLog stages;
  private final Set<BitSet> tried = new HashSet<>();
  private Outcome best = Outcome.empty(Status.NO_SOLUTION, 0, 0);

  /** The least bound over the parts of the search that are done with. */
  private double floor = Double.POSITIVE_INFINITY;

  private boolean stopped;
  private boolean hasSolvedLocally;

  /** The request's start, if it has one, is a point of the GDP, and the first to beat. */
  public Subproblems(Gdp gdp, Backend backend, Request request, StageLog stages) {
    this.stages = stages;
    this.gdp = gdp;
    this.disjuncts = gdp.disjuncts();
    this.backend = backend;
    this.request = request.withStart(null);
    double[] start = request.start();
    if (start != null) {
      best =
          new Outcome(
              Status.FEASIBLE,
              start,
              gdp.program().objectiveAt(start),
              Double.NEGATIVE_INFINITY,
              0);
    }
  }

  /** The binaries of the disjuncts that a point chooses. */
  public BitSet choice(double[] values) {
    BitSet chosen = new BitSet();
    disjuncts.forEach(disjunct -> chosen.set(disjunct.binary(), values[disjunct.binary()] > 0.5));
    return chosen;
  }

  /** Solves a choice, without values if it was tried before or cannot beat the best point. */
  public Outcome solve(BitSet chosen) {
    return tried.add(chosen)
        ? solve(chosen, disjunct -> true)
        : Outcome.empty(Status.INFEASIBLE, Double.POSITIVE_INFINITY, 0);
  }

  /** Solves all choices at once that agree with this one on the fixed disjuncts. */
  public Outcome solve(BitSet chosen, Predicate<Disjunct> fixed) {
    Program program = gdp.program().copy();
    for (Disjunct disjunct : disjuncts) {
      if (!fixed.test(disjunct)) {
        disjunct
            .rows()
            .forEach(row -> BigM.relax(row, disjunct.binary(), disjunct.label(), program));
        continue;
      }
      int value = chosen.get(disjunct.binary()) ? 1 : 0;
      program.setBounds(disjunct.binary(), value, value);
      if (value == 1) {
        disjunct.rows().forEach(row -> program.addRow(row, disjunct.label()));
      }
    }
    Outcome outcome = ifConvex(program);
    if (outcome == null) {
      outcome =
          PolishingSolver.solve(backend, program, request.withListener(null).withCutoff(cutoff()));
    }
    offer(outcome);
    if (outcome.status() == Status.OPTIMAL) {
      close(outcome.bound());
    } else if (outcome.status() != Status.INFEASIBLE && !request.deadline().passed()) {
      // The solver gave up on its own, so the caller will not know that this choice is still open.
      abandon(outcome.bound());
    }
    return outcome;
  }

  /**
   * The local solver proves a convex optimum sooner than SCIP, but cannot prove that there is none.
   */
  private @Nullable Outcome ifConvex(Program program) {
    Outcome outcome = ConvexProgram.is(program) ? ConvexProgram.solve(program, request) : null;
    if (outcome != null && !hasSolvedLocally) {
      hasSolvedLocally = true;
      stages.add(
          "convex subproblems", End.HANDED_OVER, "the local solver proves those that are feasible");
    }
    return outcome != null && outcome.objective() >= request.cutoff() ? null : outcome;
  }

  /** Takes a point that satisfies the GDP, if it is the best so far. */
  public void offer(Outcome outcome) {
    if (outcome.hasPoint() && outcome.objective() < best.objective()) {
      best = outcome;
    }
  }

  public double cutoff() {
    return Math.min(request.cutoff(), best.objective());
  }

  /** Whether nothing with this bound is worth finding. */
  public boolean prunes(double bound) {
    return bound >= request.cutoff()
        || Gap.closed(best.objective(), bound, request.gap(), gdp.program().offset());
  }

  /** Notes the bound of a part that needs no more search. */
  public void close(double bound) {
    floor = Math.min(floor, bound);
  }

  /** Notes the bound of a part that time did not suffice for. */
  public void abandon(double bound) {
    close(bound);
    stopped |= !prunes(bound);
  }

  /** Tells the listener, given the bound on what is still open. */
  public void report(double openBound) {
    Request.Listener listener = request.listener();
    if (listener != null) {
      listener.progress(best.objective(), Math.min(best.objective(), Math.min(floor, openBound)));
    }
  }

  /** The answer, once every part is closed or abandoned. */
  public Outcome outcome(long nodes) {
    if (!best.hasPoint()) {
      return stopped
          ? Outcome.empty(Status.NO_SOLUTION, floor, nodes)
          : Outcome.empty(Status.INFEASIBLE, Double.POSITIVE_INFINITY, nodes);
    }
    Status status = stopped ? Status.FEASIBLE : Status.OPTIMAL;
    return new Outcome(
        status, best.values(), best.objective(), Math.min(floor, best.objective()), nodes);
  }
}
