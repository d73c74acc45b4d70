package org.eventopt.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.eventopt.SolverException;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Envelope;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Workers;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.scaling.ScaledCheck;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An assignment that has passed the generated check, which runs the user's methods with no
 * reformulation. All that a solution reports is read here, so later changes to the user's objects
 * do not affect it.
 */
public final class VerifiedSolution {
  private static final double[] NO_SAMPLE = {};

  /** A thread pays for so many calls of methods. */
  private static final int WORK_FOR_A_THREAD = 100_000;

  private final Problem problem;
  private final Schema schema;
  private final Scaling scaling;
  private final @Nullable String forgiven;
  private final boolean exact;
  private final boolean constrained;
  private final int threads;
  private final Assignment assignment;
  private final List<Map<Long, Miss>> failures = new ArrayList<>();
  private final Object[][] branches;
  private final double[] losses;
  private final double loss;

  /**
   * Checks the assignment, and throws if it does not satisfy the problem.
   *
   * @param exact whether the point comes from an LP, and so should need little tolerance
   */
  public VerifiedSolution(
      Problem problem, Scaling scaling, Assignment assignment, boolean exact, int threads) {
    this(problem, scaling, assignment, exact, threads, true);
  }

  /** What a replay has come to, though its design is known to break a constraint. */
  static VerifiedSolution ofBrokenDesign(
      Problem problem, Scaling scaling, Assignment assignment, int threads) {
    return new VerifiedSolution(problem, scaling, assignment, false, threads, false);
  }

  private VerifiedSolution(
      Problem problem,
      Scaling scaling,
      Assignment assignment,
      boolean exact,
      int threads,
      boolean constrained) {
    this.constrained = constrained;
    this.exact = exact;
    this.threads = threads;
    Data data = problem.data();
    this.problem = problem;
    this.schema = data.schema();
    this.scaling = scaling;

    this.assignment = assignment;
    branches = new Object[schema.readings().size()][];
    Arrays.setAll(branches, r -> new Object[schema.readings().get(r).sampled() ? data.count() : 1]);
    for (int e = 0; e < problem.eventCount(); e++) {
      failures.add(new ConcurrentSkipListMap<>());
    }
    double[] values = Arrays.copyOf(assignment.design(), data.designSize() + data.recourseSize());
    long work = (long) data.count() * schema.statements().size();
    ScaledCheck[] checks =
        new ScaledCheck[(int) Math.max(1, Math.min(threads, work / WORK_FOR_A_THREAD))];
    Arrays.setAll(checks, unused -> new ScaledCheck(data.instance(), scaling, assignment));
    ScaledCheck check = checks[0];
    inspect(check, values, NO_SAMPLE, -1);
    losses = new double[data.hasSampledObjective() ? data.count() : 0];
    Workers.share(
        checks.length,
        data.count(),
        (thread, from, to) -> checkSamples(checks[thread], values.clone(), from, to));
    requireBudgets();
    if (losses.length > 0) {
      loss = Envelope.value(problem.measure(), losses, data.weights());
    } else {
      loss = schema.objective() == null ? 0 : problem.sign() * check.objective(values, NO_SAMPLE);
    }
    forgiven =
        Arrays.stream(checks)
            .map(ScaledCheck::forgiven)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  private VerifiedSolution(Problem problem, VerifiedSolution same) {
    this.problem = problem;
    schema = same.schema;
    scaling = same.scaling;
    forgiven = same.forgiven;
    exact = same.exact;
    constrained = same.constrained;
    threads = same.threads;
    assignment = same.assignment;
    failures.addAll(same.failures);
    branches = same.branches;
    losses = same.losses;
    loss = same.loss;
    requireBudgets();
  }

  /**
   * The check of an assignment for a problem on the same data. If only the alphas differ from this
   * one's, as often along a frontier, the methods need not run again.
   */
  VerifiedSolution next(Problem other, Scaling itsScaling, Assignment its) {
    boolean same =
        other.requirement().counts().equals(problem.requirement().counts())
            && other.measure().equals(problem.measure())
            && itsScaling.equals(scaling)
            && Arrays.equals(its.design(), assignment.design())
            && Arrays.deepEquals(its.recourse(), assignment.recourse());
    return same
        ? new VerifiedSolution(other, this)
        : new VerifiedSolution(other, itsScaling, its, exact, threads);
  }

  private void requireBudgets() {
    int e = eventOverBudget(problem);
    if (e >= 0) {
      throw rejected(
          "the event '"
              + schema.events().get(e).name()
              + "' fails too often, as in "
              + failures(e).iterator().next().methods(schema));
    }
  }

  /** The first event that fails more often than a problem on the same data allows, or -1. */
  int eventOverBudget(Problem other) {
    return IntStream.range(0, other.eventCount())
        .filter(e -> failedWeight(e) > other.riskBudget(e) + Tolerances.CHECKED_WEIGHT)
        .findFirst()
        .orElse(-1);
  }

  public Assignment assignment() {
    return assignment;
  }

  public double loss() {
    return loss;
  }

  /** A method that should hold exactly, but relies on the tolerance of a large unit; or null. */
  @Nullable String forgiven() {
    return exact ? forgiven : null;
  }

  /** Whether the loss lies between the answer's bound and its loss, whose unit is given. */
  public boolean agreesWith(Answer answer, double unit) {
    double slack = Tolerances.AGREEMENT * Math.max(unit, Math.abs(loss));
    return loss <= answer.loss() + slack && loss >= answer.bound() - slack;
  }

  /** The loss in each sample; empty unless the objective is sampled. The array is shared. */
  public double[] losses() {
    return losses;
  }

  public double probability(int event) {
    double count = (double) problem.data().count() * problem.cells(event);
    double share = Math.max(0, (count - failedWeight(event)) / count);

    // The weights of points have rounding errors, by which a tie would seem to miss its alpha.
    double alpha = problem.requirement().alphas().get(event);
    return problem.isShare(event) && Math.abs(share - alpha) <= Tolerances.POINT_SHARE
        ? alpha
        : share;
  }

  /** Where the event fails, in the order of the samples and their cells. */
  public Collection<Miss> failures(int event) {
    return failures.get(event).values();
  }

  /** Whether an event that is no share fails in a sample. */
  boolean fails(int event, int sample) {
    return failures.get(event).containsKey((long) sample);
  }

  public Object branch(int reading, int sample) {
    return branches[reading][sample];
  }

  double failedWeight(int event) {
    return failures(event).stream()
        .mapToDouble(miss -> problem.weight(miss.sample()) * problem.cellWeight(event, miss.cell()))
        .sum();
  }

  private void checkSamples(ScaledCheck check, double[] values, int from, int to) {
    Data data = problem.data();

    for (int k = from; k < to; k++) {
      System.arraycopy(assignment.recourse()[k], 0, values, data.designSize(), data.recourseSize());
      double[] sample = data.sample(k);
      inspect(check, values, sample, k);
      for (int e = 0; e < problem.eventCount(); e++) {
        for (int cell = 0; cell < problem.cells(e); cell++) {
          count(check, e, cell, values, sample, k);
        }
      }
      if (losses.length > 0) {
        losses[k] = problem.sign() * check.objective(values, sample);
      }
    }
  }

  /** Checks the constraints and reads the disjunctions of one sample, or of the design for -1. */
  private void inspect(ScaledCheck check, double[] values, double[] sample, int k) {
    for (int s = 0; constrained && s < schema.statements().size(); s++) {
      Schema.Statement statement = schema.statements().get(s);
      if (statement.group() == Schema.Statement.ALWAYS
          && statement.sampled() == k >= 0
          && !check.holds(s, values, sample)) {
        throw rejected(new Label(statement.name(), k) + " returns false");
      }
    }
    for (int r = 0; r < branches.length; r++) {
      if (schema.readings().get(r).sampled() == k >= 0) {
        branches[r][Math.max(k, 0)] = check.branch(r, values, sample);
      }
    }
  }

  private void count(
      ScaledCheck check, int event, int cell, double[] values, double[] sample, int k) {
    for (int g : problem.data().groups(event, cell)) {
      int[] members = problem.data().members(g);
      List<Integer> broken = new ArrayList<>(0);
      for (int s : members) {
        if (!check.holds(s, values, sample)) {
          broken.add(s);
        }
      }
      if (members.length - broken.size() < problem.requirement().counts().get(g)) {
        Miss miss =
            failures
                .get(event)
                .computeIfAbsent(
                    (long) k * problem.cells(event) + cell,
                    unused -> new Miss(k, cell, new ArrayList<>(1), new ArrayList<>(1)));
        miss.groups().add(g);
        miss.statements().addAll(broken);
      }
    }
  }

  static SolverException rejected(String reason) {
    return new SolverException(
        "The solver's design did not pass the check: "
            + reason
            + ".\nMake sure that the methods give the same result each time they run. If they do,"
            + " that one mixes numbers too far apart for doubles, so tighten its bounds and limits.");
  }
}
