package org.eventopt.internal.search.branchandbound;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.Disjunct;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.search.Subproblems;
import org.eventopt.internal.search.relaxation.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Disjunctive branch and bound (Lee and Grossmann 2000). Each node solves the hull relaxation, and
 * branches on the disjunct whose y is closest to 1: one child holds that disjunct, the other the
 * hull of the rest of its disjunction. Where every y is whole, the subproblem of that choice gives
 * a point. A node ends when its bound meets the best point or it has only one choice left, so the
 * search is exact also where the relaxation is not: on nonconvex rows, and on variables without
 * bounds.
 */
public final class BranchAndBound {
  /** Its parent's limits with one more, a lower one if up, and the parent's bound. */
  private record Node(
      @Nullable Node parent, int variable, boolean up, double limit, double bound) {}

  private static final int ROOT_ROUNDS = 50;
  private static final int NODE_ROUNDS = 5;
  private static final int REPORT_EVERY = 64;

  private final Program program;
  private final Relaxation hull;
  private final Request request;
  private final SolveCounters counters;
  private final PseudoCosts pseudoCosts;
  private final Branching branching;
  private final Subproblems subproblems;
  private final Deque<Node> open = new ArrayDeque<>();
  private final double[] lower;
  private final double[] upper;

  private BranchAndBound(
      Gdp gdp, Relaxation hull, Backend backend, Request request, SolveCounters counters) {
    this.program = gdp.program();
    this.hull = hull;
    this.request = request.withStart(null);
    this.counters = counters;
    this.pseudoCosts = new PseudoCosts(program.variableCount());
    this.branching = new Branching(gdp, pseudoCosts);
    this.subproblems = new Subproblems(gdp, backend, request, counters.stages());
    this.lower = new double[program.variableCount()];
    this.upper = new double[program.variableCount()];
  }

  public static Outcome solve(Gdp gdp, Backend backend, Request request, SolveCounters counters) {
    try (Relaxation hull = Relaxation.hull(gdp, backend, request.deadline())) {
      counters.noteSize(hull.program);
      Outcome outcome = new BranchAndBound(gdp, hull, backend, request, counters).search();
      counters.addCuts(hull.cuts.size());
      return outcome;
    }
  }

  /** Depth first, so that each LP starts from the basis of a near relative. */
  private Outcome search() {
    open.push(new Node(null, Branching.NONE, false, 0, Double.NEGATIVE_INFINITY));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (subproblems.prunes(node.bound()) || request.deadline().passed()) {
        subproblems.abandon(node.bound());
      } else if (explore(node) == Status.UNBOUNDED) {
        return Outcome.empty(Status.UNBOUNDED, Double.NEGATIVE_INFINITY, counters.nodes());
      } else if (counters.nodes() % REPORT_EVERY == 1) {
        subproblems.report(
            open.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY));
      }
    }
    return subproblems.outcome(counters.nodes());
  }

  /** Returns UNBOUNDED if the node holds a choice that is. */
  private Status explore(Node node) {
    counters.addNodes(1);
    restrict(node);
    Status status =
        hull.solve(request.deadline(), node.parent() == null ? ROOT_ROUNDS : NODE_ROUNDS);
    if (status == Status.INFEASIBLE) {
      return status;
    } else if (status != Status.OPTIMAL) {
      return decide(node, node.bound(), lower, false);
    }
    double bound = Math.max(node.bound(), hull.lp().objective());
    if (node.parent() == null) {
      counters.noteRootBound(bound);
    } else {
      pseudoCosts.record(node.variable(), node.up(), bound - node.bound());
    }
    double[] values = hull.lp().values();
    int fractional = branching.fractional(values);
    if (fractional == Branching.NONE || subproblems.prunes(bound)) {
      return decide(node, bound, values, true);
    }
    branch(node, fractional, Math.floor(values[fractional]), bound);
    return status;
  }

  /** Handles a node without a fractional variable: its relaxation has a whole point, or none. */
  private Status decide(Node node, double bound, double[] values, boolean whole) {
    int undecided = branching.undecided(values, lower, upper);
    if ((whole || undecided == Branching.NONE) && !subproblems.prunes(bound)) {
      counters.addIterations(1);
      if (subproblems.solve(subproblems.choice(values)).status() == Status.UNBOUNDED) {
        return Status.UNBOUNDED;
      }
    }
    if (request.deadline().passed()) {
      subproblems.abandon(bound);
    } else if (subproblems.prunes(bound)) {
      subproblems.close(bound);
    } else if (undecided != Branching.NONE) {
      branch(node, undecided, 0, bound);
    }
    return Status.OPTIMAL;
  }

  private void branch(Node node, int variable, double floor, double bound) {
    open.push(new Node(node, variable, false, floor, bound));
    open.push(new Node(node, variable, true, floor + 1, bound));
  }

  private void restrict(Node node) {
    Arrays.setAll(
        lower,
        v ->
            program.isInteger(v)
                ? Math.ceil(program.lower(v) - Tolerances.LINEAR)
                : program.lower(v));
    Arrays.setAll(
        upper,
        v ->
            program.isInteger(v)
                ? Math.floor(program.upper(v) + Tolerances.LINEAR)
                : program.upper(v));
    for (Node step = node; step.parent() != null; step = step.parent()) {
      int v = step.variable();
      if (!step.up()) {
        upper[v] = Math.min(upper[v], step.limit());
        continue;
      }
      lower[v] = Math.max(lower[v], step.limit());
      for (Disjunct rival : branching.alternatives(v)) {
        if (rival.binary() != v) {
          upper[rival.binary()] = 0;
        }
      }
    }
    for (int v = 0; v < lower.length; v++) {
      hull.lp().setBounds(v, lower[v], upper[v]);
    }
    hull.enforceIndicators(lower, upper);
  }
}
