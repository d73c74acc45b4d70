package org.eventopt.internal.local.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.local.program.Allowance;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.local.program.Scores;
import org.eventopt.internal.local.search.BestDesign;
import org.eventopt.internal.local.search.Diving;
import org.eventopt.internal.local.search.Multistart;
import org.eventopt.internal.local.search.SelectionSearch;
import org.eventopt.internal.local.search.Starts;
import org.eventopt.internal.local.search.Thoroughness;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Solves a program in which some events are smoothed. It starts from their CVaR approximation, and
 * then solves one round after another, each from the point and the multipliers of the last. A
 * round's design counts only if it meets the events themselves.
 */
public final class SmoothingRounds {
  /** The objective has settled once a round changes it by less than this share. */
  private static final double SETTLED = 3e-4;

  /** Each row has a spread of 1 or, under a recourse, seems to have less. */
  private static final double LEAST_SPREAD = 0.5;

  private final LogicProgram program;
  private final Map<Integer, Approximation> kinds;
  private final Restrictions exact;
  private final LocalSolver.Factory solvers;
  private final Allowance allowance;
  private final BestDesign best;
  private int rounds;
  private boolean improved;

  /** The kinds are by event, and the designs go to the best one of the exact program. */
  public SmoothingRounds(
      Restrictions exact,
      Map<Integer, Approximation> kinds,
      LocalSolver.Factory solvers,
      BestDesign best) {
    this.exact = exact;
    this.kinds = kinds;
    this.solvers = solvers;
    this.best = best;
    program = exact.program();
    allowance = exact.allowance();
  }

  public void run(double[] guess, Backend backend, Thoroughness thoroughness) {
    // An event that can waive no sample needs no approximation.
    int[] smoothed =
        IntStream.range(0, program.events().size())
            .filter(
                e ->
                    kinds.containsKey(program.events().get(e).index())
                        && Arrays.binarySearch(exact.choices().groups(), exact.choices().event(e))
                            >= 0)
            .toArray();
    double[] x = byCvar(smoothed, guess, backend, thoroughness);
    if (smoothed.length == 0 || best.isProved()) {
      return;
    }
    List<LogicProgram.Event> events = new ArrayList<>(program.events());
    Arrays.stream(smoothed).forEach(e -> events.set(e, Spreads.even(events.get(e), x)));
    LogicProgram even =
        new LogicProgram(
            program.variables(), program.box(), program.objective(), program.always(), events);
    Restrictions measure = new Restrictions(even, solvers, allowance);
    Map<Integer, Schedule> schedules = new TreeMap<>();
    Scores first = measure.scores(x, new BitSet());
    Arrays.stream(smoothed)
        .forEach(e -> schedules.put(e, schedule(events.get(e), measure.choices(), first, e)));
    follow(measure, schedules, x);
  }

  /** What has happened, for the log. */
  public String summary() {
    return rounds
        + (rounds == 1 ? " round" : " rounds")
        + " of smoothing"
        + (best.hasDesign() && !improved ? ", none of which beat the start from CVaR" : "");
  }

  /** Returns the point for the rounds to start from, which may be infeasible. */
  private double[] byCvar(
      int[] smoothed, double[] guess, Backend backend, Thoroughness thoroughness) {
    Surrogates surrogates = new Surrogates(program);
    for (int e : smoothed) {
      LogicProgram.Event event = program.events().get(e);
      surrogates.byCvar(event, event.budget() / event.samples().size());
    }
    Restrictions restrictions =
        new Restrictions(
            surrogates.program(), solvers, thoroughness.allowance(allowance.deadline()));
    BestDesign cautious = new BestDesign(Request.until(allowance.deadline()), program);
    Multistart search = new Multistart(restrictions, backend, thoroughness, cautious);
    search.run(guess);
    best.offer(exact.measure(search.closest()));
    return Arrays.copyOf(search.closest(), program.size());
  }

  private Schedule schedule(
      LogicProgram.Event event, Choices choices, Scores scores, int position) {
    int node = choices.event(position);
    double spread =
        Math.max(
            LEAST_SPREAD,
            Spreads.of(
                Arrays.stream(choices.children(node)).mapToDouble(scores::violation).toArray()));
    return kinds.get(event.index()) == Approximation.KERNEL
        ? new Kernel(spread, event.samples().size())
        : new SigVar(scores.violation(node), spread);
  }

  private void follow(Restrictions measure, Map<Integer, Schedule> schedules, double[] start) {
    double[] x = start;
    double[] multipliers = LocalPoint.COLD;
    double objective = Double.NaN;
    for (Set<Integer> open = new TreeSet<>(schedules.keySet());
        !open.isEmpty() && !best.isProved() && !allowance.deadline().passed();
        rounds++) {
      Surrogates surrogates = new Surrogates(measure.program());
      schedules.forEach(
          (e, schedule) -> surrogates.byStep(measure.program().events().get(e), schedule::step));
      Restrictions round = new Restrictions(surrogates.program(), solvers, allowance);
      Candidate candidate = solve(round, x, multipliers);
      if (candidate.isFeasible()) {
        double before = best.loss();
        best.offer(exact.measure(Diving.dive(round, candidate).point().values()));
        improved |= best.loss() < before;
        x = candidate.point().values();
        multipliers = candidate.point().multipliers();
      }
      double size = Math.abs(candidate.point().objective() - program.objective().constant());
      boolean settled = Math.abs(candidate.point().objective() - objective) <= SETTLED * size;
      objective = candidate.point().objective();
      Scores scores = measure.scores(x, new BitSet());
      open.removeIf(
          e ->
              !Objects.requireNonNull(schedules.get(e))
                  .advance(
                      candidate.isFeasible(),
                      scores.violation(measure.choices().event(e)) - Tolerances.SIMPLEX,
                      settled));
    }
  }

  /** The integers are relaxed. A warm start that fails gets a cold second try. */
  private Candidate solve(Restrictions round, double[] x, double[] multipliers) {
    double[] start = new Starts(round).given(Arrays.copyOf(x, program.size()));
    SelectionSearch search = new SelectionSearch(round);
    Candidate warm = search.from(start, new BitSet(), start, multipliers);
    return warm.isFeasible() || multipliers.length == 0
        ? warm
        : search.from(start, new BitSet(), start, LocalPoint.COLD);
  }
}
