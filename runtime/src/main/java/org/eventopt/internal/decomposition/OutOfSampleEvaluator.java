package org.eventopt.internal.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.ScenarioReader;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.decomposition.subproblem.WaiverSearch;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Judges fresh samples at a fixed design, in constant memory. One thread uses it at a time. Where
 * the recourse is linear, a sample costs a few microseconds: known cuts refute it, or a known basis
 * serves it.
 */
public final class OutOfSampleEvaluator implements AutoCloseable {
  /** What the best recourse achieves in a sample. */
  public enum Verdict {
    HOLDS,
    /** The constraints can be met, but not together with the events. */
    FAILS,
    /** No recourse meets the constraints. */
    INFEASIBLE
  }

  /** A recourse, or the proof that there is none, or neither. */
  @SuppressWarnings("ArrayRecordComponent")
  record Screening(double @Nullable [] recourse, boolean refuted) {}

  private static final int KEPT_STRUCTURES = 256;
  private static final int KEPT_CUTS = 512;

  private final Problem problem;
  private final double[] design;

  /** A row may be missed by so much, as in the check that the design has passed. */
  private final double slack;

  private final Backend backend;
  private final Deadline deadline;
  private final BlockReader blocks;
  private final ScenarioReader scenarios;
  private final Separator separator;
  private final ForcedRecourse forced;
  private final IdentityHashMap<RecourseStructure, List<DualCut>> cuts = new IdentityHashMap<>();

  /** An evaluator under the problem's counts. It reads none of the problem's samples. */
  public OutOfSampleEvaluator(
      Problem problem, double[] design, Backend backend, Deadline deadline) {
    this.problem = problem;
    this.design = design;
    slack = Tolerances.CHECK + Tolerances.ROUNDING * Arrays.stream(design).map(Math::abs).sum();
    forced = new ForcedRecourse(problem, design, slack);
    this.backend = backend;
    this.deadline = deadline;
    blocks = new BlockReader(problem.data().instance());
    scenarios = new ScenarioReader(problem.data());
    separator = new Separator(backend, problem.requirement().counts());
    separator.moveTo(design, deadline);
  }

  /**
   * Whether one recourse makes all of the given events hold. A verdict means nothing if the
   * deadline has passed by the time it is returned.
   *
   * @param sample the values of all uncertain fields, in their order
   */
  public Verdict judge(double[] sample, BitSet events) {
    Scenario scenario = read(sample);
    double[] values = scenario == null ? forced.values(sample) : null;
    if (values != null) {
      return !forced.meetsConstraints(values, sample)
          ? Verdict.INFEASIBLE
          : events.stream().allMatch(e -> forced.holds(e, values, sample))
              ? Verdict.HOLDS
              : Verdict.FAILS;
    } else if (holds(scenario, sample, events)) {
      return Verdict.HOLDS;
    }
    return holds(scenario, sample, new BitSet()) ? Verdict.FAILS : Verdict.INFEASIBLE;
  }

  @Override
  public void close() {
    separator.close();
  }

  /** The sample's scenario, or null if its recourse has no duals. */
  @Nullable Scenario read(double[] sample) {
    if (scenarios.structureCount() > KEPT_STRUCTURES) {
      scenarios.forgetStructures();
      separator.forgetStructures();
      cuts.clear();
    }
    return scenarios.read(blocks.sample(sample, -1), -1);
  }

  ForcedRecourse forced() {
    return forced;
  }

  Problem problem() {
    return problem;
  }

  double[] design() {
    return design;
  }

  Backend backend() {
    return backend;
  }

  Deadline deadline() {
    return deadline;
  }

  Separator separator() {
    return separator;
  }

  double slack() {
    return slack;
  }

  /** What the sample's duals tell of the events. */
  Screening screen(@Nullable Scenario scenario, BitSet events) {
    if (scenario == null) {
      return new Screening(null, false);
    }
    try {
      WaiverSearch search = byCuts(scenario, events);
      double[] recourse = search.run();
      return new Screening(
          recourse,
          recourse == null
              && search.refutation().stream().noneMatch(cut -> isClose(cut, scenario)));
    } catch (SearchAborted | SolverException e) {
      // The sample's own program decides what its duals could not, and reports a fault that
      // remains.
      return new Screening(null, false);
    }
  }

  /** The guards of the other events. */
  BitSet failing(BitSet events) {
    BitSet failed = new BitSet();
    for (int e = 0; e < problem.eventCount(); e++) {
      failed.set(e + 1, !events.get(e));
    }
    return failed;
  }

  private boolean holds(@Nullable Scenario scenario, double[] sample, BitSet events) {
    Screening screening = screen(scenario, events);
    return screening.recourse() != null
        || (!screening.refuted()
            && new SampleProgram(problem, design, sample, events)
                    .anyRecourse(slack, backend, deadline)
                != null);
  }

  /** Whether the cut refutes the sample by so little that the design's last digits may be why. */
  private boolean isClose(Cut cut, Scenario scenario) {
    double size = Arrays.stream(cut.direction().coefficients()).map(Math::abs).sum();
    return cut.shortfall(scenario, design) <= slack * Math.max(1, size);
  }

  private WaiverSearch byCuts(Scenario scenario, BitSet events) {
    List<DualCut> known = cuts.computeIfAbsent(scenario.structure(), unused -> new ArrayList<>());
    if (known.size() > KEPT_CUTS) {
      known.clear();
    }
    List<WaiverSearch.Miss> misses = new ArrayList<>();
    for (DualCut cut : known) {
      double amount = cut.shortfall(scenario, design);
      if (amount > Tolerances.CUT) {
        misses.add(new WaiverSearch.Miss(cut, amount));
      }
    }
    return new WaiverSearch(separator, scenario, misses, failing(events), known::add);
  }
}
