package org.eventopt.internal.polish;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program with a convex quadratic objective by outer approximation of its {@link Squares}.
 * SCIP has no solver for that here, and needs seconds for a variance of a hundred assets. With
 * integers, the linear program proposes them and gives the bound, and each proposal is solved with
 * them fixed, which brings the next tangents.
 */
public final class QuadraticSolver {
  private static final int ROUNDS = 200;
  private static final double ROUGHEST = 0.1;

  private final Backend backend;
  private final Program program;
  private final Request request;
  private final Squares squares;
  private double[] best = {};
  private double loss = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private long nodes;

  private QuadraticSolver(Backend backend, Program program, Request request, Squares squares) {
    this.backend = backend;
    this.program = program;
    this.request = request;
    this.squares = squares;
  }

  /**
   * As {@link PolishingSolver#solve}, which gets any other program, and any that the tangents leave
   * open.
   */
  public static Outcome solve(Backend backend, Program program, Request request) {
    Squares squares = backend.solver() == Solver.SCIP ? Squares.of(program) : null;
    if (squares != null) {
      Outcome outcome = new QuadraticSolver(backend, program, request, squares).run();
      if (outcome != null) {
        return outcome;
      }
      backend.noteRecovery(
          new SolverException(
              "Tangents did not close the gap of a sum of squares.\nGive its variables tighter bounds."));
    }
    return PolishingSolver.solve(backend, program, request);
  }

  private @Nullable Outcome run() {
    boolean hasIntegers = program.integerCount() > 0;
    bound = descend(squares.linear, !hasIntegers);
    for (int round = 0;
        hasIntegers && round < ROUNDS && !isOver() && Double.isFinite(bound);
        round++) {
      double cutoff = Math.min(loss, request.cutoff());
      boolean wasExact = gap() <= request.gap();
      Outcome proposal =
          PolishingSolver.solve(
              backend,
              squares.linear,
              request
                  .withListener(null)
                  .withStart(null)
                  .withGap(gap())
                  .withCutoff((cutoff - program.offset()) / squares.unit));
      nodes += proposal.nodes();
      bound = Math.max(bound, Math.min(cutoff, squares.restore(proposal.bound())));
      if (!proposal.hasPoint()) {
        break;
      }
      offer(proposal.values());
      Program fixed = squares.linear.copy();
      IntStream.range(0, program.variableCount())
          .filter(program::isInteger)
          .forEach(v -> fixed.setBounds(v, proposal.values()[v], proposal.values()[v]));
      int known = squares.linear.rows().size();
      keep(squares.tangents(proposal.values()));
      descend(fixed, true);
      if (request.listener() != null) {
        request.listener().progress(loss, Math.min(loss, bound));
      }
      if (squares.linear.rows().size() == known && wasExact) {
        break;
      }
    }
    return isOver() ? outcome() : null;
  }

  /**
   * Adds tangents to an LP until it is close to its own true optimum, and keeps those that bind.
   *
   * @return a bound on the original's objective over this LP
   */
  private double descend(Program start, boolean isWhole) {
    List<Row> added = new ArrayList<>();
    int first = start.rows().size();
    try (Lp lp = backend.lp(start)) {
      Status status = squares.descend(lp, request.gap() / 4, request.deadline(), added);
      if (status != Status.OPTIMAL) {
        return status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      }
      if (isWhole) {
        offer(lp.values());
      }
      double[] duals = lp.duals();
      keep(
          IntStream.range(0, added.size())
              .filter(i -> duals[first + i] != 0)
              .mapToObj(added::get)
              .toList());
      return squares.restore(lp.objective());
    }
  }

  private void keep(List<Row> tangents) {
    tangents.forEach(tangent -> squares.linear.addRow(tangent, Label.of("tangent")));
  }

  private void offer(double[] values) {
    double[] point = squares.restore(values);
    if (program.objectiveAt(point) < Math.min(loss, request.cutoff())) {
      best = point;
      loss = program.objectiveAt(point);
    }
  }

  /** While the tangents are few, a proposal need not be proved. */
  private double gap() {
    double left =
        loss == Double.POSITIVE_INFINITY
            ? ROUGHEST
            : (loss - bound) / Gap.allowed(loss, 1, program.offset()) / 2;
    return left < ROUGHEST / 10
        ? request.gap() / 2
        : Math.max(request.gap() / 2, Math.min(ROUGHEST, left));
  }

  private boolean isClosed() {
    return bound >= request.cutoff() || Gap.closed(loss, bound, request.gap(), program.offset());
  }

  private boolean isOver() {
    return isClosed() || request.deadline().passed();
  }

  private Outcome outcome() {
    return loss == Double.POSITIVE_INFINITY
        ? Outcome.empty(isClosed() ? Status.INFEASIBLE : Status.NO_SOLUTION, bound, nodes)
        : new Outcome(
            isClosed() ? Status.OPTIMAL : Status.FEASIBLE,
            best,
            loss,
            Math.min(bound, loss),
            nodes);
  }
}
