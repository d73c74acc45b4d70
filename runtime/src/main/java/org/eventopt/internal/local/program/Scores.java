package org.eventopt.internal.local.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.numerics.Tolerances;

/**
 * What a point says of each node of the {@link Choices}. Its <em>violation</em> is that of the
 * worst child which its budget cannot waive: the largest of an AND, the least of an OR, and an
 * event's quantile. Its <em>price</em> is the sum of its rows' multipliers.
 */
public final class Scores {
  /** The violation of a row that fixed integers break, and minus that of one which they meet. */
  public static final double SETTLED = 1e30;

  private static final double LEAST_PRICE = 1e-7;

  private final Choices choices;
  private final double[] violation;
  private final double[] price;

  /** The functions give each row's violation, and the size of its multiplier. */
  Scores(Choices choices, IntToDoubleFunction ofRow, IntToDoubleFunction multiplier) {
    this.choices = choices;
    violation = new double[choices.size()];
    price = new double[choices.size()];
    BitSet waived = new BitSet();
    for (int node = choices.size() - 1; node >= 0; node--) {
      int row = choices.row(node);
      if (row >= 0) {
        violation[node] = Math.min(SETTLED, ofRow.applyAsDouble(row));
        double size = multiplier.applyAsDouble(row);
        // An interior point leaves a small multiplier on a row that has room.
        price[node] = size > Math.max(LEAST_PRICE, -violation[node]) ? size : 0;
        continue;
      }
      if (choices.budget(node) > 0 || choices.isEvent(node)) {
        waive(node, worst(node), choices.budget(node), waived);
      }
      violation[node] = choices.budget(node) < 0 ? SETTLED : -SETTLED;
      for (int child : choices.children(node)) {
        price[node] += price[child];
        violation[node] =
            waived.get(child) ? violation[node] : Math.max(violation[node], violation[child]);
      }
    }
  }

  public double violation(int node) {
    return violation[node];
  }

  public double price(int node) {
    return price[node];
  }

  public boolean holds(int node) {
    return violation[node] <= Tolerances.FIXED_POINT;
  }

  /** A group's children, from the most violated down. */
  public int[] worst(int group) {
    return ranked(group, child -> violation[child], Double.NaN);
  }

  /** Its children that have a price, from the highest for its weight down. */
  public int[] dearest(int group) {
    return ranked(group, child -> price[child] == 0 ? 0 : price[child] / choices.weight(child), 0);
  }

  /**
   * The selection that suits the point. Each group waives its worst violations. It fills what is
   * left of its budget with the dearest children, and then with those that have the least room. A
   * feasible point stays feasible under it.
   */
  public BitSet select() {
    BitSet waived = new BitSet();
    for (int group : choices.groups()) {
      fill(group, choices.budget(group), waived);
    }
    return waived;
  }

  /** Waives more of a group's children in that order, until they weigh so much. */
  public void fill(int group, double weight, BitSet waived) {
    int[] worst = worst(group);
    waive(group, Arrays.stream(worst).filter(child -> !holds(child)).toArray(), weight, waived);
    waive(group, dearest(group), weight, waived);
    waive(group, worst, weight, waived);
  }

  private void waive(int group, int[] order, double most, BitSet waived) {
    double weight = choices.waivedWeight(group, waived);
    for (int child : order) {
      if (!waived.get(child) && weight + choices.weight(child) <= most + Tolerances.WEIGHT) {
        waived.set(child);
        weight += choices.weight(child);
      }
    }
  }

  private int[] ranked(int group, IntToDoubleFunction score, double floor) {
    int[] children = choices.children(group);
    double[] scores = new double[children.length];
    Arrays.setAll(scores, i -> score.applyAsDouble(children[i]));
    int[] order = Ranking.above(scores, floor);
    Arrays.setAll(order, i -> children[order[i]]);
    return order;
  }
}
