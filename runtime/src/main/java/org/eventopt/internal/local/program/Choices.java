package org.eventopt.internal.local.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.numerics.DoubleList;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

/**
 * A program's logic as one tree, whose nodes are numbered parents first. A leaf is a row. Any other
 * node may <em>waive</em> children up to a budget of weight, and enforces the rest: an AND has no
 * budget, an OR may waive all but one, and an event's children are its samples. A
 * <em>selection</em> is the set of waived nodes.
 */
public final class Choices {
  public static final int ROOT = 0;
  private static final int[] NONE = {};

  private final List<Row> rows = new ArrayList<>();
  private final List<int[]> children = new ArrayList<>();
  private final IntList rowOf = new IntList();
  private final DoubleList weight = new DoubleList();
  private final DoubleList budget = new DoubleList();
  private final BitSet ofPoints = new BitSet();
  private final int[] events;
  private final int[] groups;

  public Choices(LogicProgram program) {
    List<Node> parts = program.always().conjuncts();
    events = new int[program.events().size()];
    int[] top = open(1, 0, parts.size() + events.length);
    for (int i = 0; i < parts.size(); i++) {
      top[i] = add(parts.get(i), 1);
    }
    for (int e = 0; e < events.length; e++) {
      LogicProgram.Event event = program.events().get(e);
      events[e] = size();
      ofPoints.set(size(), event.ofPoints());
      top[parts.size() + e] = size();
      int[] samples = open(1, event.budget(), event.samples().size());
      Arrays.setAll(samples, k -> add(event.samples().get(k), event.weights()[k]));
    }
    groups =
        IntStream.range(0, size())
            .filter(
                node -> Arrays.stream(children(node)).anyMatch(child -> fits(weight(child), node)))
            .toArray();
  }

  public int size() {
    return children.size();
  }

  public List<Row> rows() {
    return rows;
  }

  /** The node's row, or -1 if it is no leaf. */
  public int row(int node) {
    return rowOf.get(node);
  }

  /** The array is shared. */
  public int[] children(int node) {
    return children.get(node);
  }

  /** What waiving the node takes of its parent's budget. */
  public double weight(int node) {
    return weight.get(node);
  }

  /** Negative for a node that cannot hold. */
  public double budget(int node) {
    return budget.get(node);
  }

  public boolean fits(double waivedWeight, int node) {
    return waivedWeight <= budget(node) + Tolerances.WEIGHT;
  }

  /** The nodes that may waive a child. The array is shared. */
  public int[] groups() {
    return groups;
  }

  /** The node of the program's event at this position. */
  public int event(int position) {
    return events[position];
  }

  public boolean isEvent(int node) {
    return Arrays.binarySearch(events, node) >= 0;
  }

  /** Whether the group's children are points of domains, in their order. */
  public boolean isOfPoints(int group) {
    return ofPoints.get(group);
  }

  /** Whether there are groups, and all are of points. */
  public boolean areAllOfPoints() {
    return groups.length > 0 && Arrays.stream(groups).allMatch(ofPoints::get);
  }

  /** Whether the group is an event, or is like one: it asks for most of many children. */
  public boolean isWide(int group) {
    int count = children(group).length;
    return isEvent(group) || (count >= 8 && budget(group) <= count / 2.0);
  }

  public double waivedWeight(int group, BitSet waived) {
    double sum = 0;
    for (int child : children(group)) {
      sum += waived.get(child) ? weight(child) : 0;
    }
    return sum;
  }

  /** The nodes that a selection imposes: neither they nor any above them are waived. */
  public BitSet imposed(BitSet waived) {
    BitSet imposed = new BitSet(size());
    imposed.set(ROOT);
    for (int node = ROOT; node >= 0; node = imposed.nextSetBit(node + 1)) {
      for (int child : children(node)) {
        imposed.set(child, !waived.get(child));
      }
    }
    return imposed;
  }

  /** The selection that waives every child of every group, whatever the budgets. */
  public BitSet relaxation() {
    BitSet waived = new BitSet();
    for (int group : groups) {
      Arrays.stream(children(group))
          .filter(child -> fits(weight(child), group))
          .forEach(waived::set);
    }
    return waived;
  }

  private int add(Node node, double itsWeight) {
    int number = size();
    if (node instanceof Node.Count count) {
      int[] below =
          open(itsWeight, count.children().size() - count.required(), count.children().size());
      Arrays.setAll(below, i -> add(count.children().get(i), 1));
    } else {
      open(itsWeight, 0, 0);
      rowOf.set(number, rows.size());
      rows.add(LogicProgram.row(node));
    }
    return number;
  }

  /** Adds a node, and returns the array for its children. */
  private int[] open(double itsWeight, double itsBudget, int count) {
    int[] below = count == 0 ? NONE : new int[count];
    children.add(below);
    rowOf.add(-1);
    weight.add(itsWeight);
    budget.add(itsBudget);
    return below;
  }
}
