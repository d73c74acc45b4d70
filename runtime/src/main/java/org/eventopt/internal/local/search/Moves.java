package org.eventopt.internal.local.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventopt.internal.local.program.Choices;
import org.eventopt.internal.local.program.Scores;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.internal.numerics.Tolerances;

/**
 * The moves around a candidate whose budgets are spent: swaps of children, and slides of their
 * runs.
 */
final class Moves {
  /** A swap takes one of so many dearest children, and one of so many least violated. */
  private static final int DEAREST = 8;

  private static final int MILDEST = 4;

  /** Waived children form runs, as points in time do, if those are so long on average. */
  private static final int RUN = 3;

  private static final int MOST_RUNS = 4;

  /** Groups with at most so many children swap together. */
  private static final int FEW_OPTIONS = 6;

  private final Choices choices;
  private final Scores scores;
  private final BitSet waived;
  private final List<Move> moves = new ArrayList<>();

  private Moves(Choices choices, Scores scores, BitSet waived) {
    this.choices = choices;
    this.scores = scores;
    this.waived = waived;
  }

  /** The most promising first. */
  static List<Move> around(Choices choices, Scores scores, BitSet waived) {
    Moves found = new Moves(choices, scores, waived);
    for (int group : choices.groups()) {
      if (scores.price(group) > 0) {
        // Runs change at their ends, which the slides try.
        int runs = found.slides(group);
        if (runs != 1 || !choices.isOfPoints(group)) {
          found.swaps(group, runs > 0 ? 2 : MILDEST, runs > 0 ? 2 : DEAREST);
        }
      }
    }
    Arrays.stream(choices.groups())
        .filter(group -> !choices.isWide(group) && choices.children(group).length <= FEW_OPTIONS)
        .boxed()
        .collect(
            Collectors.groupingBy(
                group -> List.of(choices.children(group).length, (int) choices.budget(group)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(found::swapsInAll);
    found.moves.sort(Comparator.comparingDouble(move -> -move.promise()));
    return found.moves;
  }

  /** Waives a dear child, and makes room by enforcing mildly violated ones. */
  private void swaps(int group, int mild, int dear) {
    int[] worst = scores.worst(group);
    int[] mildest =
        IntStream.range(0, worst.length)
            .map(i -> worst[worst.length - 1 - i])
            .filter(
                child ->
                    waived.get(child)
                        && choices.weight(child) > 0
                        && scores.violation(child) < Scores.SETTLED)
            .toArray();
    int[] dearest = scores.dearest(group);
    double spent = choices.waivedWeight(group, waived);
    for (int i = 0; i < Math.min(mild, mildest.length); i++) {
      double violation = Math.max(Tolerances.MARGIN, scores.violation(mildest[i]));
      for (int j = 0; j < Math.min(dear, dearest.length); j++) {
        double weight = spent + choices.weight(dearest[j]);
        int end = i;
        while (end < mildest.length && (end == i || !choices.fits(weight, group))) {
          weight -= choices.weight(mildest[end++]);
        }
        if (choices.fits(weight, group)) {
          moves.add(
              new Move(
                  List.of(mildest[i], dearest[j]),
                  scores.price(dearest[j]) / violation,
                  Arrays.copyOfRange(mildest, i, end),
                  new int[] {dearest[j]}));
        }
      }
    }
    // Enforcing alone lets the descent that follows choose anew what to waive.
    for (int count = 1;
        choices.isWide(group) && !choices.isOfPoints(group) && count <= mildest.length;
        count *= 2) {
      moves.add(new Move(List.of(group, count, 0), 0, Arrays.copyOf(mildest, count), new int[0]));
    }
  }

  /**
   * The same swap in all groups of one shape. Where each sample makes the same choice, changing it
   * in one alone saves nothing.
   */
  private void swapsInAll(List<Integer> groups) {
    int count = choices.children(groups.get(0)).length;
    for (int pair = 0; groups.size() > 1 && pair < count * count; pair++) {
      int out = pair / count;
      int in = pair % count;
      List<int[]> swapped =
          groups.stream()
              .map(choices::children)
              .filter(
                  children ->
                      !waived.get(children[out])
                          && waived.get(children[in])
                          && scores.violation(children[in]) < Scores.SETTLED)
              .toList();
      if (swapped.size() > 1
          && swapped.stream().anyMatch(children -> scores.price(children[out]) > 0)) {
        moves.add(
            new Move(
                List.of(groups.get(0), out, in, 0),
                Double.MAX_VALUE,
                swapped.stream().mapToInt(children -> children[in]).toArray(),
                swapped.stream().mapToInt(children -> children[out]).toArray()));
      }
    }
  }

  /** Returns the number of runs that the group's waived children form, or 0 if they form none. */
  private int slides(int group) {
    int[] children = choices.children(group);
    IntPredicate isWaived = i -> i >= 0 && i < children.length && waived.get(children[i]);
    int[] starts =
        IntStream.range(0, children.length)
            .filter(i -> isWaived.test(i) && !isWaived.test(i - 1))
            .toArray();
    int[] ends =
        IntStream.rangeClosed(1, children.length)
            .filter(i -> isWaived.test(i - 1) && !isWaived.test(i))
            .toArray();
    long count = IntStream.range(0, children.length).filter(isWaived).count();
    if (!choices.isWide(group) || starts.length > MOST_RUNS || count < (long) RUN * starts.length) {
      return 0;
    }
    for (int run = 0; run < starts.length; run++) {
      int length = ends[run] - starts[run];
      for (int step = Math.max(1, Integer.highestOneBit(length / 2)); step >= 1; step /= 2) {
        slide(group, run, starts[run], ends[run], step);
        slide(group, run, starts[run], ends[run], -step);
      }
    }
    return starts.length;
  }

  /** Takes so many children off one end of a run, and adds as much weight at the other. */
  private void slide(int group, int run, int start, int end, int step) {
    int[] children = choices.children(group);
    int[] enforced =
        step > 0
            ? Arrays.copyOfRange(children, start, start + step)
            : Arrays.copyOfRange(children, end + step, end);
    double weight =
        choices.waivedWeight(group, waived)
            - Arrays.stream(enforced).mapToDouble(choices::weight).sum();
    IntList added = new IntList();
    for (int i = step > 0 ? end : start - 1;
        i >= 0 && i < children.length;
        i += Integer.signum(step)) {
      weight += waived.get(children[i]) ? 0 : choices.weight(children[i]);
      if (!choices.fits(weight, group)) {
        break;
      }
      added.add(children[i]);
    }
    if (added.size() > 0) {
      moves.add(
          new Move(List.of(group, run, step), Double.POSITIVE_INFINITY, enforced, added.toArray()));
    }
  }
}
