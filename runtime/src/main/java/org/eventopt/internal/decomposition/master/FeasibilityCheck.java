package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.Tail;
import org.eventopt.internal.decomposition.cut.Witness;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.decomposition.subproblem.WaiverSearch;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Tries one design on every sample: with the sample's last recourse, then against the known cuts,
 * and only then by LP. The design is accepted if every sample has a recourse, and the samples in
 * which an event fails weigh no more than its risk budget. New cuts go to the pool.
 */
public final class FeasibilityCheck {
  /**
   * A sample that was to hold but cannot, with the cuts that prove it and by how much it misses.
   */
  record Violator(Scenario scenario, Set<Cut> refutation, double depth) {}

  /** The cuts that a rejected design may add. */
  private static final int PATIENCE = 60;

  private final List<Violator> violators = new ArrayList<>();

  private final MasterContext context;
  private final Problem problem;
  private final double[] design;
  private final double[][] recourse;
  private final BitSet[] off;
  private final double[] weights;
  private final List<List<WaiverSearch.Miss>> misses;

  private final BitSet all = new BitSet();
  private final double[] riskBudgets;
  private boolean broken;
  private int learnt;

  /** Checks a design. The function gives the events' disjuncts that may fail in a sample. */
  public FeasibilityCheck(MasterContext context, double[] design, IntFunction<BitSet> mayFail) {
    this.context = context;
    this.problem = context.problem();
    this.design = design;
    int count = context.scenarios().size();
    recourse = new double[count][];
    off = new BitSet[count];
    weights = new double[problem.eventCount()];
    riskBudgets = IntStream.range(0, weights.length).mapToDouble(problem::riskBudget).toArray();
    misses = new ArrayList<>(Collections.nCopies(count, List.of()));
    all.set(1, problem.eventCount() + 1);
    context.separator().moveTo(design, context.deadline());
    context.pool().known().forEach(cut -> screen(cut, -1));

    Scouts scouts = new Scouts(context, design, k -> !misses.get(k).isEmpty());
    for (int i = 0; i < count && !hasSeenEnough(); i++) {
      if (i % 16 == 0) {
        SearchAborted.ifPassed(context.deadline());
      }
      checkSample(context.scenarios().get(context.pool().sampleAt(i)), scouts.confirm(i), mayFail);
    }
    violators.sort(Comparator.comparingDouble(violator -> -violator.depth()));
  }

  /** The design with a recourse for each sample, or null if it does not meet the requirement. */
  public @Nullable Assignment accepted() {
    return isRejected() ? null : new Assignment(design, recourse);
  }

  /** From the deepest down. */
  public List<Violator> violators() {
    return Collections.unmodifiableList(violators);
  }

  /** For a design that is accepted: the guards that are off at a sample's recourse. */
  public BitSet off(int sample) {
    return off[sample];
  }

  private boolean isRejected() {
    return broken || IntStream.range(0, weights.length).anyMatch(e -> weights[e] > riskBudgets[e]);
  }

  /** Where each failure takes an LP of its own, a design that is rejected is not tried further. */
  private boolean hasSeenEnough() {
    return learnt > PATIENCE && !violators.isEmpty() && isRejected();
  }

  /** Tries every event, then those that must hold, then none. */
  private void checkSample(Scenario scenario, boolean confirmed, IntFunction<BitSet> mayFail) {
    Witness witness = context.pool().witness(scenario.index());
    if (witness != null && (confirmed || context.separator().stillHolds(scenario, witness))) {
      note(scenario.index(), witness.recourse(), witness.off());
      return;
    }
    Set<Cut> refutation = attempt(scenario, Witness.NONE_OFF);
    if (refutation == null) {
      return;
    }
    BitSet failed = mayFail.apply(scenario.index());
    failed.and(all);
    if (!failed.isEmpty()) {
      refutation = attempt(scenario, failed);
    }
    if (refutation != null) {
      Set<Cut> always = failed.equals(all) ? refutation : attempt(scenario, all);
      broken |= always != null;
      refutation = always != null ? always : refutation;
      violators.add(new Violator(scenario, refutation, depth(scenario, refutation)));
      failed = all;
    }
    for (int e = 0; e < weights.length; e++) {
      weights[e] += failed.get(e + 1) ? problem.weight(scenario.index()) : 0;
    }
  }

  /** Notes a recourse and returns null, or returns the cuts that leave none. */
  private @Nullable Set<Cut> attempt(Scenario scenario, BitSet failed) {
    int k = scenario.index();
    List<WaiverSearch.Miss> its = new ArrayList<>(misses.get(k));
    WaiverSearch search =
        new WaiverSearch(context.separator(), scenario, its, failed, cut -> learn(cut, k));
    Witness witness = context.pool().witness(k);
    if (witness != null) {
      search.startFrom(witness.recourse());
    }
    double[] found = search.run();
    if (found == null) {
      misses.set(k, its);
      return search.refutation();
    }
    if (failed.isEmpty()) {
      context
          .pool()
          .keep(k, new Witness(found, search.off().isEmpty() ? Witness.NONE_OFF : search.off()));
    }
    note(k, found, search.off());
    return null;
  }

  private void note(int sample, double[] found, BitSet itsOff) {
    off[sample] = itsOff;
    int declared = problem.data().recourseSize();
    recourse[sample] = found.length == declared ? found : Arrays.copyOf(found, declared);
  }

  private double depth(Scenario scenario, Set<Cut> refutation) {
    double depth = 0;
    for (Cut cut : refutation) {
      depth = Math.max(depth, cut.shortfall(scenario, design));
    }
    return depth;
  }

  private void learn(Cut cut, int sample) {
    context.pool().add(cut);
    context.counters().addCuts(1);
    learnt++;
    screen(cut, sample);
  }

  /** Notes which samples miss the cut, except the one that it came from. */
  private void screen(Cut cut, int source) {
    SearchAborted.ifPassed(context.deadline());
    double activity = cut.direction().linearValue(design);
    Tail tail = cut.above(activity);
    double[] rhsValues = tail.rhsValues();
    for (int i = 0; i < rhsValues.length; i++) {
      if (rhsValues[i] - activity > Tolerances.CUT) {
        int k = tail.scenarios().get(i).index();
        if (k != source) {
          if (misses.get(k).isEmpty()) {
            misses.set(k, new ArrayList<>(4));
          }
          misses.get(k).add(new WaiverSearch.Miss(cut, rhsValues[i] - activity));
        }
      }
    }
  }
}
