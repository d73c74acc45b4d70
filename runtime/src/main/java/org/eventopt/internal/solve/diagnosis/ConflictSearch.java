package org.eventopt.internal.solve.diagnosis;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Requirement;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.Solve;
import org.eventopt.internal.solve.Workspace;
import org.eventopt.spi.form.Schema;

/**
 * Explains an infeasible problem by solving relaxations of it without the objective: a deletion
 * filter for the conflict, and a bisection for each event's highest alpha.
 */
public final class ConflictSearch {
  /** Where samples or points are weighted, the highest alpha is found to within this. */
  private static final double RESOLUTION = 1e-7;

  private final Problem problem;
  private final Options options;
  private final Supplier<Backend> backend;
  private final Deadline deadline;
  private final BitSet all = new BitSet();
  private final Scaler scaler;

  private ConflictSearch(Problem problem, Options options) {
    // A conflict rests on proofs, which no local search gives.
    this.problem = problem.withoutSmoothing();
    this.options =
        options.withMethod(Method.AUTO).withLocalOnly(false).withTwoSided(false).withListener(null);
    this.backend = Backends.once(options.solver());
    this.deadline = Deadline.after(options.seconds());
    all.set(0, problem.data().schema().statements().size());
    scaler =
        new Scaler(
            problem.with(problem.data().with(new StatementSubset(problem.data().instance(), all))));
  }

  public static Conflict run(Problem problem, Options options) {
    return new ConflictSearch(problem, options).explain();
  }

  private Conflict explain() {
    Schema schema = problem.data().schema();
    Run whole = solve(all, problem.requirement());
    List<String> methods = List.of();
    if (whole.answer().status() == Status.INFEASIBLE) {
      methods = conflict().stream().mapToObj(s -> schema.statements().get(s).name()).toList();
    }
    boolean minimal = !deadline.passed();
    return new Conflict(
        whole.verified() != null,
        methods,
        minimal,
        schema.events().stream().map(Schema.EventSpec::name).toList(),
        IntStream.range(0, problem.eventCount()).mapToObj(this::highestAlpha).toList());
  }

  /** Drops runs of statements, then shorter ones, for as long as the rest stays infeasible. */
  private BitSet conflict() {
    BitSet kept = (BitSet) all.clone();
    for (int run = Integer.highestOneBit(all.length()); run >= 1; run /= 2) {
      int[] members = kept.stream().toArray();
      for (int from = 0; from < members.length && !deadline.passed(); from += run) {
        BitSet fewer = (BitSet) kept.clone();
        fewer.clear(members[from], members[Math.min(from + run, members.length) - 1] + 1);
        if (solve(fewer, problem.requirement()).answer().status() == Status.INFEASIBLE) {
          kept = fewer;
        }
      }
    }
    return kept;
  }

  private double highestAlpha(int event) {
    double step =
        problem.data().isWeighted() || problem.isShare(event)
            ? RESOLUTION
            : 1.0 / problem.data().count();
    double reached = Double.NaN;
    double missed = 1 + step;
    for (double alpha = 0; ; alpha = Math.min(1, (reached + missed - step) / 2 + step / 4)) {
      Run run = solve(all, problem.requirement().withAlpha(event, alpha));
      if (run.verified() != null) {
        reached = Math.max(alpha, run.design().probability(event));
      } else if (run.answer().status() != Status.INFEASIBLE || alpha == 0) {
        return Double.NaN;
      } else {
        missed = Math.ceil(alpha / step) * step;
      }
      if (missed - reached < 1.5 * step) {
        return reached;
      }
    }
  }

  private Run solve(BitSet statements, Requirement requirement) {
    Data data = problem.data().with(new StatementSubset(problem.data().instance(), statements));
    Problem subset = problem.with(data).with(requirement);
    try (Workspace workspace = new Workspace(Workspace.Shared.of(data, scaler, scaler.first()))) {
      return new Solve(options, backend, deadline, workspace).run(subset);
    }
  }
}
