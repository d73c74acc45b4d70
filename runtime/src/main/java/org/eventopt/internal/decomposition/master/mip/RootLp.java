package org.eventopt.internal.decomposition.master.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/**
 * Solves the relaxation of a master with an integer design, and keeps what its duals say of the
 * integers. Moving one of them from its bound raises the loss by at least its reduced cost for each
 * step. So a design that beats the cutoff can move it only so far, in every later master too.
 */
final class RootLp {
  /** A link counts as broken beyond this. */
  private static final double BROKEN = 1e-4;

  private static final int LARGE = 4000;

  private final MasterContext context;
  private final double[] reducedCosts;
  private double[] point = {};
  private double bound;

  RootLp(MasterContext context) {
    this.context = context;
    reducedCosts = new double[context.design().variableCount()];
  }

  static boolean suits(MipMaster master, Program design) {
    return design.integerCount() > 0
        && master.program().isLinear()
        && master.program().indicators().isEmpty();
  }

  /** A large program without links needs the solver's presolve, and then leaves no duals. */
  Outcome solve(MipMaster master, Request request) {
    if (!master.links().isEmpty() || master.program().rows().size() < LARGE) {
      return addLinks(master, request.deadline());
    }
    Outcome outcome = PolishingSolver.solve(context.backend(), master.program().relaxed(), request);
    point = outcome.values();
    Arrays.fill(reducedCosts, 0);
    return outcome;
  }

  /** Adds the links that the optimum breaks, until it breaks none. */
  private Outcome addLinks(MipMaster master, Deadline deadline) {
    List<Row> rows = new ArrayList<>(master.program().rows());
    double proved = Double.NEGATIVE_INFINITY;
    try (Lp lp = context.backend().lp(master.program())) {
      while (true) {
        Status status = lp.solve(deadline);
        if (status != Status.OPTIMAL) {
          return Outcome.empty(
              status, status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : proved, 0);
        }
        proved = lp.objective();
        List<Row> broken = brokenLinks(master.links(), lp.values());
        if (broken.isEmpty()) {
          keep(master.program(), rows, lp);
          return new Outcome(status, point, bound, bound, 0);
        }
        lp.addRows(broken);
        rows.addAll(broken);
      }
    }
  }

  /** The last optimum; empty before the first. */
  double[] point() {
    return point;
  }

  /** The design's variables, from the largest reduced cost down. */
  int[] firmestFirst() {
    return Ranking.descending(Arrays.stream(reducedCosts).map(Math::abs).toArray());
  }

  /** Narrows the design's integers to the values at which the loss can be below the cutoff. */
  void narrow(Program program, double cutoff) {
    double room = cutoff - bound + Tolerances.AGREEMENT * Math.max(1, Math.abs(cutoff));
    for (int v = 0; v < reducedCosts.length && room >= 0; v++) {
      double steps = Math.floor(room / Math.abs(reducedCosts[v]) + Tolerances.WHOLE);
      if (program.isInteger(v)
          && Math.abs(reducedCosts[v]) > Tolerances.AGREEMENT
          && steps < program.upper(v) - program.lower(v)) {
        if (reducedCosts[v] > 0 && point[v] <= program.lower(v) + Tolerances.SIMPLEX) {
          program.setBounds(v, program.lower(v), Math.ceil(program.lower(v)) + steps);
        } else if (reducedCosts[v] < 0 && point[v] >= program.upper(v) - Tolerances.SIMPLEX) {
          program.setBounds(v, Math.floor(program.upper(v)) - steps, program.upper(v));
        }
      }
    }
  }

  private List<Row> brokenLinks(List<Row> links, double[] values) {
    List<Row> broken = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      if (!context.pool().needsLink(i) && links.get(i).linearValue(values) > BROKEN) {
        context.pool().needLink(i);
        broken.add(links.get(i));
      }
    }
    return broken;
  }

  private void keep(Program program, List<Row> rows, Lp lp) {
    point = lp.values();
    bound = lp.objective();
    Arrays.setAll(reducedCosts, program::cost);
    double[] duals = lp.duals();
    for (int r = 0; r < duals.length; r++) {
      Row row = rows.get(r);
      for (int i = 0; i < row.variables().length; i++) {
        if (row.variables()[i] < reducedCosts.length) {
          reducedCosts[row.variables()[i]] -= duals[r] * row.coefficients()[i];
        }
      }
    }
  }
}
