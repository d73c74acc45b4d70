package org.eventopt.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What an operator does at a fixed design, once a sample is known: make as many events hold as one
 * recourse can, and take the cheapest that does. An event over points counts by the share for which
 * it holds. One thread uses it at a time, and all is in scaled units.
 */
public final class RecoursePolicy {
  /**
   * The outcome in one sample.
   *
   * @param values null unless the status is OPTIMAL or FEASIBLE
   * @param loss comparable among the recourses of one sample
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Recourse(Status status, double @Nullable [] values, double loss) {
    static Recourse none(Status status) {
      return new Recourse(status, null, Double.POSITIVE_INFINITY);
    }

    boolean exists() {
      return status != Status.INFEASIBLE;
    }
  }

  /** An LP for each of more ways to waive would take longer than one integer program. */
  private static final int MOST_WAIVERS = 64;

  private final Problem problem;
  private final double[] design;
  private final OutOfSampleEvaluator evaluator;
  private final Backend backend;
  private final Deadline deadline;
  private final Deadline patience;
  private int programs;

  /**
   * A policy at the evaluator's design.
   *
   * @param patience once it has passed, a sample that needs a program takes any recourse in place
   *     of the cheapest
   */
  public RecoursePolicy(OutOfSampleEvaluator evaluator, Deadline patience) {
    this.evaluator = evaluator;
    this.patience = patience;
    problem = evaluator.problem();
    design = evaluator.design();
    backend = evaluator.backend();
    deadline = evaluator.deadline();
  }

  /** How often LPs did not suffice, and a sample was solved as a program of its own. */
  public int programs() {
    return programs;
  }

  /**
   * The policy's recourse. It means nothing if the deadline has passed by the time it is returned.
   */
  public Recourse best(double[] sample) {
    Scenario scenario = evaluator.read(sample);
    BitSet all = new BitSet();
    all.set(0, problem.eventCount());
    double[] values =
        scenario == null || problem.hasShares() ? evaluator.forced().values(sample) : null;
    if (values != null) {
      return forced(values, sample);
    }

    // A cell without weight may fail even where the whole share holds.
    if (problem.hasShares()) {
      return byProgram(sample, new BitSet(), all);
    }
    Recourse best = cheapest(scenario, sample, all);
    if (best.exists() || all.isEmpty()) {
      return best;
    }
    BitSet attainable = new BitSet();
    for (int e = 0; e < problem.eventCount() && problem.eventCount() > 1; e++) {
      BitSet one = new BitSet();
      one.set(e);
      attainable.set(e, cheapest(scenario, sample, one).exists());
    }
    for (Set<BitSet> equals = Set.of(attainable);
        !best.exists() && !equals.isEmpty();
        equals = oneFewer(equals)) {
      for (BitSet events : equals) {
        Recourse found = cheapest(scenario, sample, events);
        best =
            found.exists()
                    && best.status() != Status.UNBOUNDED
                    && (found.values() == null || found.loss() < best.loss())
                ? found
                : best;
      }
    }
    return best;
  }

  /** The cheapest recourse that meets the constraints, whatever becomes of the events. */
  public Recourse regardlessOfEvents(double[] sample) {
    Scenario scenario = evaluator.read(sample);
    double[] values = scenario == null ? evaluator.forced().values(sample) : null;
    return values != null ? forced(values, sample) : cheapest(scenario, sample, new BitSet());
  }

  private Recourse forced(double[] values, double[] sample) {
    return evaluator.forced().meetsConstraints(values, sample)
        ? new Recourse(
            Status.OPTIMAL,
            Arrays.copyOfRange(values, design.length, values.length),
            evaluator.forced().loss(values, sample))
        : Recourse.none(Status.INFEASIBLE);
  }

  private static Set<BitSet> oneFewer(Set<BitSet> sets) {
    Set<BitSet> fewer = new LinkedHashSet<>();
    for (BitSet events : sets) {
      events.stream()
          .forEach(
              e -> {
                BitSet rest = (BitSet) events.clone();
                rest.clear(e);
                fewer.add(rest);
              });
    }
    return fewer;
  }

  private Recourse cheapest(@Nullable Scenario scenario, double[] sample, BitSet events) {
    OutOfSampleEvaluator.Screening screening = evaluator.screen(scenario, events);
    if (screening.refuted()) {
      return Recourse.none(Status.INFEASIBLE);
    }
    Recourse found =
        scenario == null || screening.recourse() == null
            ? null
            : scenario.structure().hasCost()
                ? byLps(scenario, events)
                : of(scenario, screening.recourse());
    return found != null ? found : byProgram(sample, events, new BitSet());
  }

  /** Null where the ways to waive are too many, or an LP has no optimum. */
  private @Nullable Recourse byLps(Scenario scenario, BitSet events) {
    Separator separator = evaluator.separator();
    GuardTree guards = separator.guardTree(scenario.structure());
    Recourse best = null;
    try {
      for (BitSet off : guards.fullWaivers(evaluator.failing(events), MOST_WAIVERS)) {
        double[] values =
            guards.allows(off) ? separator.cheapestRecourse(scenario, off).recourse() : null;
        Recourse found = values == null ? null : of(scenario, values);
        best = found != null && (best == null || found.loss() < best.loss()) ? found : best;
      }
    } catch (SearchAborted | SolverException e) {
      // The sample's own program decides what its LPs could not, and reports a fault that remains.
      return null;
    }
    return best;
  }

  private Recourse of(Scenario scenario, double[] values) {
    return new Recourse(
        Status.OPTIMAL,
        Arrays.copyOf(values, problem.data().recourseSize()),
        scenario.structure().costOf(values) + Terms.value(scenario.designLoss(), v -> design[v]));
  }

  /**
   * A design from a solver meets its rows only within a tolerance, so they get half of the check's
   * where they must.
   */
  private Recourse byProgram(double[] sample, BitSet events, BitSet open) {
    programs++;
    SampleProgram program = new SampleProgram(problem, design, sample, events, open);
    Recourse found = Recourse.none(Status.INFEASIBLE);
    for (double slack : new double[] {0, evaluator.slack() / 2}) {
      if (!found.exists()) {
        found = program.cheapest(slack, backend, patience);
      }
      if (found.status() == Status.NO_SOLUTION && !deadline.passed()) {
        double[] any = program.anyRecourse(slack, backend, deadline);
        found =
            any == null
                ? Recourse.none(Status.INFEASIBLE)
                : new Recourse(Status.FEASIBLE, any, Double.MAX_VALUE);
      }
    }
    return found;
  }
}
