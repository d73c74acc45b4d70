package org.eventopt.internal.local.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eventopt.internal.local.program.Allowance;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.local.program.Scores;
import org.eventopt.internal.nlp.LocalPoint;
import org.jspecify.annotations.Nullable;

/** Improves a candidate's selection, with its integers as they are. */
public final class SelectionSearch {
  private static final int DESCENTS = 30;

  /** A budget is spent in so many portions, from the design that holds everywhere. */
  private static final int PORTIONS = 12;

  /** A pass over the moves ends after so many failures in a row. */
  private static final int PATIENCE = 40;

  /** Neighbouring points are alike, so where a few moves among them fail, the rest will too. */
  private static final int PATIENCE_WITH_POINTS = 10;

  /**
   * Among points, the portions are tried only while less than this share of the allowance is spent.
   */
  private static final double SHARE_WITH_POINTS = 0.15;

  private final Restrictions restrictions;
  private final Choices choices;
  private final Allowance allowance;

  /**
   * The selections that a move or a descent has solved, if they are of points and there are no
   * integers.
   */
  private final Set<BitSet> visited = new HashSet<>();

  public SelectionSearch(Restrictions restrictions) {
    this.restrictions = restrictions;
    choices = restrictions.choices();
    allowance = restrictions.allowance();
  }

  /** Waives the worst violations at a point, solves from the start, and descends. */
  public Candidate from(double[] point, BitSet fixed, double[] start, double[] multipliers) {
    return descend(
        restrictions.solve(restrictions.scores(point, fixed).select(), fixed, start, multipliers));
  }

  /** Lets the point choose its selection, and solves, for as long as that helps. */
  public Candidate descend(Candidate start) {
    Candidate best = start;
    for (int round = 0;
        round < DESCENTS && choices.groups().length > 0 && !allowance.deadline().passed();
        round++) {
      Scores scores = restrictions.scores(best);
      BitSet waived = scores.select();
      if (waived.equals(best.waived())
          || (best.isFeasible() && !isNew(waived))
          || (best.isFeasible() && waived.stream().noneMatch(node -> scores.price(node) > 0))) {
        break;
      }
      Candidate next = restrictions.solve(waived, best);
      if (!next.beats(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  /**
   * Starts with every event holding in all samples that it can, and waives the dearest a few at a
   * time. Returns null if there is no such group.
   */
  @Nullable Candidate fromEverywhere(double[] start, BitSet fixed) {
    int[] wide = Arrays.stream(choices.groups()).filter(choices::isWide).toArray();
    if (wide.length == 0) {
      return null;
    }
    Scores first = restrictions.scores(start, fixed);
    BitSet waived = first.select();
    for (int group : wide) {
      Arrays.stream(choices.children(group))
          .filter(child -> first.violation(child) < Scores.SETTLED)
          .forEach(waived::clear);
    }
    Candidate candidate = restrictions.solve(waived, fixed, start, LocalPoint.COLD);
    boolean loosens = candidate.isFeasible();

    // The points that bind there show where the event is dear, so all may be waived at once.
    Candidate atOnce = loosens && choices.areAllOfPoints() ? descend(candidate) : null;
    if (atOnce != null && !allowance.isBelow(SHARE_WITH_POINTS)) {
      return atOnce;
    }
    for (int portion = 1;
        loosens && portion <= PORTIONS && !allowance.deadline().passed();
        portion++) {
      Scores scores = restrictions.scores(candidate);
      BitSet more = scores.select();
      for (int group : wide) {
        for (int child : choices.children(group)) {
          more.set(child, candidate.waived().get(child));
        }
        scores.fill(group, choices.budget(group) * portion / PORTIONS, more);
      }
      if (!more.equals(candidate.waived())) {
        Candidate next = restrictions.solve(more, candidate);
        loosens = next.isFeasible() && allowance.isBelow(1);
        candidate = next.isFeasible() ? next : candidate;
      }
    }
    // Where no design holds everywhere, the least violated point still shows which samples are to
    // blame.
    return descend(candidate).or(atOnce);
  }

  /**
   * Tries moves until none helps, or this share of the allowance is spent. Each candidate is
   * reported.
   */
  Candidate improve(Candidate start, double share, Consumer<Candidate> report) {
    Candidate best = start;
    Set<List<Integer>> failed = new HashSet<>();
    Set<BitSet> tried = new HashSet<>(Set.of(start.waived()));
    boolean improved = false;
    while (allowance.isBelow(share)) {
      Candidate better = firstBetter(best, failed, tried, share, report);
      if (better != null) {
        best = better;
        improved = true;

      } else if (improved) {
        failed.clear();
        improved = false;
      } else {
        break;
      }
    }
    return best;
  }

  private @Nullable Candidate firstBetter(
      Candidate best,
      Set<List<Integer>> failed,
      Set<BitSet> tried,
      double share,
      Consumer<Candidate> report) {
    int failures = 0;
    for (Move move : Moves.around(choices, restrictions.scores(best), best.waived())) {
      if (failures == (choices.areAllOfPoints() ? PATIENCE_WITH_POINTS : PATIENCE)
          || !allowance.isBelow(share)) {
        break;
      }
      BitSet waived = move.applyTo(best.waived());
      if (!failed.contains(move.name())
          && tried.add(waived)
          && (!best.isFeasible() || isNew(waived))) {
        Candidate next = restrictions.solve(waived, best);
        // From a slide that has failed, a descent only leads back.
        boolean promising =
            next.isFeasible() && (!choices.areAllOfPoints() || !move.isSlide() || next.beats(best));
        next = promising || !best.isFeasible() ? descend(next) : next;
        report.accept(next);
        if (next.beats(best)) {
          return next;
        }
        failed.add(move.name());
        failures++;
      }
    }
    return null;
  }

  /** Among points, many paths meet in the same few selections, and each is worth one solve. */
  private boolean isNew(BitSet waived) {
    return !choices.areAllOfPoints() || !restrictions.integers().isEmpty() || visited.add(waived);
  }
}
