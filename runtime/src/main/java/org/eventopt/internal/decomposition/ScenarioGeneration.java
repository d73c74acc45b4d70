package org.eventopt.internal.decomposition;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.transform.SwitchedBigM;

/**
 * The decomposition for recourse without duals. The master is the big-M model of a few samples,
 * with the whole risk budget. It leaves the other samples out, so its optimum is a lower bound. If
 * every event can hold in each of them at its design, that design is optimal. Otherwise some
 * samples that fail join the master, so it ends with all samples at the latest.
 *
 * <p>It also settles what cuts cannot, such as a master that stays unbounded.
 */
final class ScenarioGeneration {
  private static final int FIRST_BATCH = 4;

  private final Problem problem;
  private final BlockReader reader;
  private final Backend backend;
  private final Request request;
  private final SolveCounters counters;
  private final BitSet entered = new BitSet();

  ScenarioGeneration(
      Problem problem,
      BlockReader reader,
      Backend backend,
      Request request,
      SolveCounters counters) {
    this.problem = problem;
    this.reader = reader;
    this.backend = backend;
    this.request = request;
    this.counters = counters;
  }

  Answer solve() {
    Data data = problem.data();
    Deadline deadline = request.deadline();
    entered.set(0, data.hasSampledObjective() ? data.count() : 0);
    double bound = Double.NEGATIVE_INFINITY;
    while (true) {
      counters.addIterations(1);
      int[] samples = entered.stream().toArray();
      boolean all = samples.length == data.count();
      Program program = new Program();
      DeterministicEquivalent equivalent =
          new DeterministicEquivalent(problem, program, SwitchedBigM.of(data, program), false);
      PropagatedBounds bounds = PropagatedBounds.of(problem, reader, samples, deadline::passed);
      if (bounds == null || equivalent.write(bounds, samples, deadline::passed) == null) {
        return empty(deadline.passed() ? Status.NO_SOLUTION : Status.INFEASIBLE, bound);
      }
      counters.noteSize(program);
      Outcome master =
          PolishingSolver.solve(backend, program, all ? request : request.withListener(null));
      counters.addNodes(master.nodes());
      bound = Math.max(bound, master.bound());
      if (master.status() == Status.UNBOUNDED && !all) {
        entered.set(0, data.count());
        continue;
      }
      if (!master.hasPoint()) {
        return empty(master.status(), bound);
      }
      double[] design = equivalent.design(master.values());
      double[][] recourse = new double[data.count()][];
      for (int i = 0; i < samples.length; i++) {
        recourse[samples[i]] = equivalent.recourse(master.values(), i);
      }
      if (complete(design, recourse)) {
        Assignment assignment = new Assignment(design, recourse);
        return new Answer(
            Method.DECOMPOSITION, master.status(), assignment, master.objective(), bound, counters);
      }
    }
  }

  /**
   * Finds the other samples a recourse with which every event holds, or enters some that have none.
   */
  private boolean complete(double[] design, double[][] recourse) {
    BitSet events = new BitSet();
    events.set(0, problem.eventCount());
    double allowed =
        IntStream.range(0, problem.eventCount()).mapToDouble(problem::riskBudget).max().orElse(0);
    int size = entered.cardinality();
    int room = Math.max(FIRST_BATCH + size / 4, (int) allowed + 1 - size);
    boolean complete = true;
    for (int k = entered.nextClearBit(0);
        k < recourse.length && room > 0;
        k = entered.nextClearBit(k + 1)) {
      if (request.deadline().passed()) {
        return false;
      }
      double[] found =
          new SampleProgram(problem, design, problem.data().sample(k), events)
              .anyRecourse(0, backend, request.deadline());
      if (found == null) {
        entered.set(k);
        complete = false;
        room--;
      } else {
        recourse[k] = found;
      }
    }
    return complete;
  }

  private Answer empty(Status status, double bound) {
    return Answer.empty(Method.DECOMPOSITION, status, bound, counters);
  }
}
