package org.eventopt.internal.local.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eventopt.SolverException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.polish.PolishingSolver;

/**
 * Lets a {@link Master} propose, and the local solver answer, until that stops helping. For a
 * convex program whose groups are all free, the master is a relaxation, and so gives a bound as
 * well.
 */
final class MasterSearch {
  /** An event is free in the master up to so many binaries in all. */
  private static final int WITH_EVENTS = 150;

  /** The same for a choice among continuous rows. */
  private static final int WITH_CHOICES = 1500;

  /** So many rounds in a row may bring no better design. */
  private static final int PATIENCE = 3;

  /** So many of the best selections get whole integers. */
  private static final int ROUNDED = 4;

  private static final int ROUNDS = 40;
  private static final double ROUGH_GAP = 5e-4;

  private final Restrictions restrictions;
  private final Choices choices;
  private final Backend backend;
  private final BestDesign best;
  private final boolean convex;
  private final double seconds;
  private final BitSet free = new BitSet();

  /** Where the convex rows have their tangents. */
  private final List<double[]> points = new ArrayList<>();

  /**
   * Each master may take so many seconds, and four times as long again if it has no proposal and
   * there is no design.
   */
  MasterSearch(
      Restrictions restrictions, Backend backend, BestDesign best, boolean convex, double seconds) {
    this.restrictions = restrictions;
    this.backend = backend;
    this.best = best;
    this.convex = convex;
    this.seconds = seconds;
    choices = restrictions.choices();
    int binaries =
        Arrays.stream(choices.groups()).map(group -> choices.children(group).length).sum();
    for (int group : choices.groups()) {
      free.set(
          group,
          isLikeEvent(group)
              ? binaries <= WITH_EVENTS
              : binaries <= WITH_CHOICES || holdsIntegers(group));
    }
  }

  /** Whether the master has anything to decide but an event's samples. */
  boolean hasChoices() {
    return !restrictions.integers().isEmpty()
        || free.stream().anyMatch(group -> !isLikeEvent(group));
  }

  /** Whether it has anything to decide at all. */
  boolean isUseful() {
    return hasChoices() || !free.isEmpty();
  }

  /**
   * Seeks the best selections while the integers are relaxed, and then the best integers for each.
   * Either search is far easier than one for both.
   */
  void roundBestSelections(Candidate relaxed) {
    if (restrictions.integers().isEmpty() || choices.groups().length == 0) {
      return;
    }
    List<Candidate> found = new ArrayList<>(List.of(relaxed));
    new SelectionSearch(restrictions).improve(relaxed, 1, found::add);
    found.removeIf(candidate -> !candidate.isFeasible());
    found.sort(Comparator.comparingDouble(candidate -> candidate.point().objective()));
    Set<BitSet> rounded = new HashSet<>();
    for (Candidate candidate : found) {
      if (isOver()
          || rounded.size() == ROUNDED
          || candidate.point().objective() >= best.loss()
          || (rounded.add(candidate.waived()) && !round(candidate))) {
        return;
      }
    }
  }

  private boolean isOver() {
    return best.isProved() || restrictions.allowance().deadline().passed();
  }

  /**
   * Gives each integer one of its two nearest values, under the candidate's selection. That master
   * needs no M, and is quick as a rule. Returns false if it has not been.
   */
  private boolean round(Candidate centre) {
    points.add(centre.point().values());
    Outcome proposal =
        propose(
            new Master(restrictions, new BitSet(), List.of(centre.point().values()), centre)
                .nearCentre(),
            false,
            seconds / 2);
    if (proposal.hasPoint()) {
      answer(centre.waived(), proposal);
    }
    return proposal.status() == Status.OPTIMAL || proposal.status() == Status.INFEASIBLE;
  }

  /**
   * Searches the integers and the free groups together, from a candidate whose integers are fixed.
   */
  void run(Candidate relaxed, Candidate start) {
    boolean bounds = convex && free.cardinality() == choices.groups().length;
    points.addAll(List.of(relaxed.point().values(), start.point().values()));
    List<Candidate> tried = new ArrayList<>(List.of(start));
    Candidate centre = start;
    for (int round = 0, idle = 0;
        round < ROUNDS && idle < (best.hasDesign() ? PATIENCE : 3 * PATIENCE);
        round++) {
      if (isOver()) {
        return;
      }
      Master master = new Master(restrictions, free, points, centre);
      if (!convex) {
        tried.forEach(master::exclude);
      }
      Outcome proposal = propose(master, bounds, seconds);
      if (!best.hasDesign() && proposal.status() == Status.NO_SOLUTION) {
        proposal = propose(master, bounds, 4 * seconds);
      }
      if (bounds && (best.hasDesign() || proposal.status() != Status.INFEASIBLE)) {
        best.prove(
            proposal.status() == Status.INFEASIBLE
                ? best.loss()
                : Math.min(best.loss(), proposal.bound()));
      }
      if (!proposal.hasPoint()) {
        return;
      }
      Candidate next = answer(master.selection(proposal.values()), proposal);
      tried.add(next);
      idle =
          proposal.status() != Status.OPTIMAL
              ? idle + (next.beats(centre) ? 1 : PATIENCE)
              : next.beats(centre) ? 0 : idle + 1;
      centre = centre.or(next);
    }
  }

  /** Only a master that gives a bound needs its verdict confirmed. */
  private Outcome propose(Master master, boolean bounds, double limit) {
    // The local solver needs time to answer.
    Deadline deadline = restrictions.allowance().deadline();
    Request request =
        Request.until(deadline.within(Math.min(limit, 0.7 * deadline.remainingSeconds())))
            .withGap(bounds ? best.gap() / 2 : ROUGH_GAP)
            .withCutoff(convex ? best.loss() : Double.POSITIVE_INFINITY)
            .withEmphasis(Request.Emphasis.QUICK);

    try {
      return bounds
          ? PolishingSolver.solve(backend, master.program, request)
          : backend.solve(master.program, request);
    } catch (SolverException e) {
      // The search goes on without this proposal.
      backend.noteRecovery(e);
      return Outcome.empty(Status.NO_SOLUTION, Double.NEGATIVE_INFINITY, 0);
    }
  }

  private Candidate answer(BitSet waived, Outcome proposal) {
    Candidate exact =
        restrictions.solve(waived, restrictions.integers(), proposal.values(), LocalPoint.COLD);
    points.add(exact.point().values());
    if (!exact.isFeasible()) {
      points.add(proposal.values());
    }
    Candidate next = new SelectionSearch(restrictions).descend(exact);
    best.offer(next);
    return next;
  }

  private boolean isLikeEvent(int group) {
    return choices.isEvent(group) || (choices.isWide(group) && !holdsIntegers(group));
  }

  private boolean holdsIntegers(int node) {
    return choices.row(node) >= 0
        ? restrictions.isDiscrete(choices.row(node))
        : Arrays.stream(choices.children(node)).anyMatch(this::holdsIntegers);
  }
}
