package org.eventopt.internal.decomposition;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.eventopt.ModelException;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.CutPool;
import org.eventopt.internal.decomposition.master.CostGroups;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Requirement;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.transform.SwitchedBigM;
import org.jspecify.annotations.Nullable;

/**
 * Luedtke's branch-and-cut (2014), extended from joint chance constraints to events with any logic.
 * One instance serves the points of one frontier, which differ only in alpha, and keeps their cuts.
 */
public final class Decomposition implements AutoCloseable {
  /** With fewer samples and a cost on the recourse, the rounds of cuts outweigh the full model. */
  private static final int FEW_SAMPLES = 20;

  /** From so many samples on, a model without events is decomposed too. */
  private static final int MANY_SAMPLES = 200;

  private final FrontierCache cache;
  private final RelaxedChoices relaxedChoices;
  private final CutPool pool = new CutPool();
  private @Nullable Separator separator;

  private FrontierCache.@Nullable Result latest;
  private @Nullable Answer given;
  private double coefficients;

  public Decomposition(FrontierCache cache) {
    this.cache = cache;
    relaxedChoices = new RelaxedChoices(cache);
  }

  /** Whether there is anything to decompose: an event's binaries, or many samples' costs. */
  public static boolean splits(Problem problem) {
    Data data = problem.data();
    return problem.approximated().isEmpty()
        && !problem.hasShares()
        && (problem.eventCount() > 0
            ? data.count() > 1
            : data.hasSampledObjective() && data.count() >= MANY_SAMPLES);
  }

  /** Whether the decomposition is expected to beat the full model. It reads the samples to see. */
  public boolean pays(Problem problem, Deadline deadline, int threads) {
    if (!splits(problem)) {
      return false;
    }
    try {
      List<Scenario> scenarios = cache.scenarios(deadline, threads);
      coefficients =
          scenarios == null
              ? 0
              : scenarios.stream()
                  .map(Scenario::structure)
                  .distinct()
                  .mapToDouble(RecourseStructure::coefficients)
                  .sum();
      if (scenarios != null && problem.eventCount() == 0) {
        return !CostGroups.of(problem, scenarios).isEmpty();
      }
      return scenarios != null
          && (scenarios.size() >= FEW_SAMPLES
              || scenarios.stream().noneMatch(s -> s.structure().hasCost()));
    } catch (SearchAborted stopped) {
      return true;
    }
  }

  /** How many the rows of all samples hold, as far as {@link #pays} has read them. */
  public double coefficients() {
    return coefficients;
  }

  /** The start, if there is one, has a design that meets the problem. */
  public Answer solve(
      Problem problem,
      @Nullable Answer start,
      Backend backend,
      Request request,
      SolveCounters counters) {
    if (!problem.approximated().isEmpty()) {
      throw new ModelException(
          "The CVaR approximation has no binaries to decompose.\nUse Method.AUTO, BIG_M, HULL or"
              + " INDICATOR with it.");
    }

    given = start;
    Answer answer = byCuts(problem, backend, request, counters);
    if (!answer.isProved() && !request.deadline().passed()) {
      Answer whole =
          new ScenarioGeneration(problem, cache.blocks(), backend, request, counters).solve();
      counters.stages().add("whole samples", whole.status(), request.deadline());
      answer = answer.join(whole);
    }
    if (problem.measure() instanceof Cvar) {
      cache.record(problem.requirement(), answer);
    }
    return answer;
  }

  @Override
  public void close() {
    if (separator != null) {
      separator.close();
    }
    relaxedChoices.close();
  }

  /** What the cuts achieve before time runs out, or they cannot settle the problem. */
  Answer byCuts(Problem problem, Backend backend, Request request, SolveCounters counters) {
    Deadline deadline = request.deadline();
    Incumbent incumbent = new Incumbent(request, 0);
    CurrentStage stage = new CurrentStage(counters.stages(), deadline);
    try {
      stage.begin("reading the samples");
      List<Scenario> scenarios = cache.scenarios(deadline, request.threads());
      Program design = design(problem);
      if (scenarios == null || design == null) {
        stage.handOver(
            scenarios == null
                ? "the recourse is nonlinear or has many integers"
                : "the design's own constraints cannot hold");
        return incumbent.answer(counters);
      }
      separator =
          separator == null ? new Separator(backend, problem.requirement().counts()) : separator;
      MasterContext context =
          new MasterContext(
              problem,
              design,
              scenarios,
              CostGroups.of(problem, scenarios),
              pool,
              separator,
              backend,
              deadline,
              request.threads(),
              counters);
      incumbent = new Incumbent(request, context.offset());
      search(context, request, incumbent, stage);
    } catch (SearchAborted e) {
      stage.abort(e);
    } catch (SolverException e) {
      // Right-hand sides that differ by a margin can make an LP that the solver gives up on. The
      // full rows have no such pairs, and any other fault shows again there.
      stage.fail(e);
    }
    return incumbent.answer(counters);
  }

  List<Cut> knownCuts() {
    return pool.known();
  }

  /** Runs the masters, from the best bound and design that the other points have left. */
  private void search(
      MasterContext context, Request request, Incumbent incumbent, CurrentStage stage) {
    Problem problem = context.problem();
    Requirement requirement = problem.requirement();
    incumbent.prove(cache.bound(requirement));
    Answer start = cache.design(requirement).orElse(null);
    // Of equally cheap designs, this frontier's own already has the best recourse for its counts.
    boolean isOwn = false;
    if (start != null && latest != null && latest.serves(requirement, start.loss())) {
      start = latest.answer();
      isOwn = true;
    }
    if (start != null) {
      incumbent.offer(Objects.requireNonNull(start.assignment()), start.loss());
    }
    if (given != null && given.loss() < incumbent.loss()) {
      incumbent.adopt(Objects.requireNonNull(given.assignment()), given.loss());
      context.counters().stages().add("start", End.HANDED_OVER, "the masters begin from it");
      isOwn = false;
    }
    double startLoss = incumbent.loss();
    MasterScheduler.run(context, request, incumbent, relaxedChoices, stage);
    if (problem.eventCount() != 1 || context.hasRecourseCost()) {
      return;
    }
    if (incumbent.loss() == startLoss && !isOwn) {
      // A design from stricter counts may hold in more samples under these.
      incumbent.revise(z -> new FeasibilityCheck(context, z, k -> new BitSet()).accepted());
    }
    latest = new FrontierCache.Result(requirement, incumbent.answer(context.counters()));
  }

  /** The design's own variables, rows and objective; null if its bounds alone are infeasible. */
  private @Nullable Program design(Problem problem) {
    PropagatedBounds bounds = PropagatedBounds.of(problem, cache.blocks(), new int[0], () -> false);
    if (bounds == null) {
      return null;
    }
    Program program = new Program();
    new DeterministicEquivalent(problem, program, SwitchedBigM.of(problem.data(), program), false)
        .write(bounds, new int[0], () -> false);
    return program;
  }
}
