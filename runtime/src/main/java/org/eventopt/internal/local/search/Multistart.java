package org.eventopt.internal.local.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.local.program.Allowance;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.ConvexBound;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Searches one program from several starts: the given one, the optimum without any choice, the
 * design that holds in every sample, and seeded points. It stops early once a bound meets the best
 * design.
 */
public final class Multistart {
  private static final BitSet NONE = new BitSet();
  private static final double LEAST_MASTER_SECONDS = 0.3;

  /** A seeded function is noise, and one is as good as another. */
  private static final int RESTARTS_WITH_POINTS = 1;

  private final Restrictions restrictions;
  private final Choices choices;
  private final Allowance allowance;
  private final Thoroughness thoroughness;
  private final BestDesign best;
  private final SelectionSearch search;
  private final Starts starts;
  private final MasterSearch masters;
  private final boolean convex;
  private final List<Double> relaxedOptima = new ArrayList<>();

  /** The best candidate whose integers are fixed, feasible or not. */
  private @Nullable Candidate closest;

  private boolean diverged;

  public Multistart(
      Restrictions restrictions, Backend backend, Thoroughness thoroughness, BestDesign best) {
    this.restrictions = restrictions;
    this.thoroughness = thoroughness;
    this.best = best;
    choices = restrictions.choices();
    allowance = restrictions.allowance();
    search = new SelectionSearch(restrictions);
    starts = new Starts(restrictions);
    LogicProgram program = restrictions.program();
    convex =
        Curvature.of(program.objective(), program.box()).fits(Curvature.CONVEX)
            && choices.rows().stream().allMatch(row -> Curvature.isConvex(row, program.box()));
    masters =
        new MasterSearch(
            restrictions,
            backend,
            best,
            convex,
            Math.max(LEAST_MASTER_SECONDS, thoroughness.masterSeconds()));
  }

  /** The guess has NaN for each variable without a value, and may be empty. */
  public void run(double[] guess) {
    double[] start = starts.given(guess);
    if (guess.length > 0) {
      offer(restrictions.measure(start));
    }
    Candidate relaxed = starts.solve(choices.relaxation(), start);
    best.prove(ConvexBound.of(restrictions, relaxed));
    relaxedOptima.add(relaxed.point().objective());
    Candidate first = fromRelaxed(relaxed, start);
    List<Candidate> found = new ArrayList<>(List.of(whole(first)));
    if (first.isFeasible() && thoroughness.masterSeconds() > 0 && isOpen()) {
      masters.roundBestSelections(first);
      closest = Objects.requireNonNull(closest).or(best.design());
    }
    if (guess.length > 0 && isCombinatorial() && isOpen()) {
      found.add(offer(search.from(start, restrictions.integers(), start, LocalPoint.COLD)));
    }
    Candidate everywhere =
        isOpen()
            ? search.fromEverywhere(
                relaxed.isFeasible() && convex ? relaxed.point().values() : start, NONE)
            : null;
    if (everywhere != null) {
      found.add(whole(everywhere));
    }
    masters(relaxed);
    Candidate leader = Objects.requireNonNull(closest);
    improve(leader, found.size() > 1 ? 0.5 : 0.8);
    found.stream()
        .filter(other -> other.isFeasible() && leader.beats(other) && !choices.areAllOfPoints())
        .forEach(other -> improve(other, 0.8));
    restarts(start);
    if (Objects.requireNonNull(closest).beats(leader)) {
      improve(closest, 1.5);
    }
  }

  /** Solves from a guess that is close to an optimum, and tries the moves there. */
  public void runNear(double[] guess) {
    double[] start = starts.given(guess);

    Candidate near = offer(search.from(start, restrictions.integers(), start, LocalPoint.COLD));
    if (near.isFeasible()) {
      best.prove(
          ConvexBound.of(
              restrictions,
              convex
                  ? restrictions.solve(
                      choices.relaxation(),
                      new BitSet(),
                      near.point().values(),
                      near.point().multipliers())
                  : restrictions.measure(start)));
      improve(near, 1);
    }
  }

  /** Improves a design that has come from elsewhere, however much has been spent. */
  public void refine(Candidate design) {
    improve(offer(search.descend(restrictions.solve(design.waived(), design))), 4);
  }

  /** The best design, or without one the least violated point. */
  public double[] closest() {
    return Objects.requireNonNull(closest).point().values();
  }

  /** Whether some solve under a whole selection has run off towards infinity. */
  public boolean hasDiverged() {
    return diverged;
  }

  private boolean isCombinatorial() {
    return choices.groups().length > 0 || !restrictions.integers().isEmpty();
  }

  private boolean isOpen() {
    return !best.isProved() && !allowance.deadline().passed();
  }

  private void restarts(double[] start) {
    Restarts restarts =
        new Restarts(
            allowance,
            best,
            choices.areAllOfPoints() && best.hasDesign()
                ? (allowance.isBelow(0.3) ? RESTARTS_WITH_POINTS : 0)
                : thoroughness.restarts());
    while (isOpen()
        && (!convex || isCombinatorial() || !best.hasDesign())
        && restarts.allowsAnother()) {
      restarts.note(restart(starts.random(start, restarts.done()), restarts.done() % 2 == 0));
    }
  }

  /** Even a point on the way to infinity shows which rows to waive. */
  private Candidate fromRelaxed(Candidate relaxed, double[] start) {
    if (choices.groups().length == 0) {
      return relaxed;
    }
    double[] point = relaxed.point().values();
    Candidate first =
        search.from(point, NONE, relaxed.isFeasible() ? point : start, LocalPoint.COLD);
    return first.isFeasible() ? first : first.or(search.from(start, NONE, start, LocalPoint.COLD));
  }

  /**
   * Either the start itself settles the integers and the selection, or the relaxation's optimum
   * near it does.
   */
  private Candidate restart(double[] start, boolean relaxFirst) {
    Candidate found;
    if (isCombinatorial() && (convex || !relaxFirst)) {
      found =
          search.from(start, relaxFirst ? NONE : restrictions.integers(), start, LocalPoint.COLD);
    } else {
      Candidate relaxed = starts.solve(choices.relaxation(), start);
      double value = relaxed.point().objective();
      if (best.hasDesign()
          && relaxed.isFeasible()
          && relaxedOptima.stream()
              .anyMatch(
                  known -> Math.abs(known - value) <= Tolerances.LEAST_GAP * Math.abs(value))) {
        return relaxed;
      }
      relaxedOptima.add(value);
      found = fromRelaxed(relaxed, start);
    }
    found = whole(found);
    improve(found, 0.3);
    return found;
  }

  private void masters(Candidate relaxed) {
    boolean pays =
        thoroughness.masterSeconds() > 0
            && masters.hasChoices()
            && (convex || !restrictions.integers().isEmpty());
    if (isOpen() && (pays || (!best.hasDesign() && masters.isUseful()))) {
      masters.run(relaxed, Objects.requireNonNull(closest));
      closest = closest.or(best.design());
    }
  }

  private void improve(Candidate candidate, double share) {
    if (isOpen() && choices.groups().length > 0) {
      search.improve(candidate, best.hasDesign() ? share : 2 * share, this::offer);
    }
  }

  private Candidate whole(Candidate candidate) {
    return offer(Diving.dive(restrictions, candidate));
  }

  private Candidate offer(Candidate candidate) {
    diverged |=
        candidate.point().end() == LocalPoint.End.DIVERGED
            && candidate.point().objective() < -Tolerances.WIDE;
    closest = candidate.or(closest);
    best.offer(candidate);
    return candidate;
  }
}
