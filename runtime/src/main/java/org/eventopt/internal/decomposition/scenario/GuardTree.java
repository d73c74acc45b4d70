package org.eventopt.internal.decomposition.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Ranges;

/**
 * Which rows a sample of one structure may leave unmet, under given atleast counts. A
 * <em>guard</em> is a disjunct that can be switched off: an event, which then <em>fails</em>, or an
 * option of a count that has some to spare, which is then <em>waived</em>. A row must hold unless a
 * guard above it is off.
 */
public final class GuardTree {
  private final int[] spare;
  private final int[] guardOfRow;
  private final int[] above;
  private final double[] highest;
  private final int[] rowsWithDesign;
  private final BitSet impossible = new BitSet();
  private final RecourseStructure structure;

  public GuardTree(RecourseStructure structure, List<Integer> atleast) {
    this.structure = structure;
    spare = new int[structure.counts().size()];
    for (int c = 0; c < spare.length; c++) {
      RecourseStructure.Count count = structure.counts().get(c);
      spare[c] =
          count.size() - (count.required() < 0 ? atleast.get(~count.required()) : count.required());
      if (spare[c] < 0) {
        impossible.set(count.parent());
      }
    }
    int[] guard = new int[structure.countOfDisjunct().length];
    above = new int[guard.length];
    for (int u = 0; u < guard.length; u++) {
      int count = structure.countOfDisjunct()[u];
      above[u] = count < 0 ? RecourseStructure.ROOT : guard[structure.counts().get(count).parent()];
      guard[u] = count < 0 || spare[count] > 0 ? u : above[u];
    }
    rowsWithDesign =
        IntStream.range(0, structure.rows().length)
            .filter(
                r ->
                    Arrays.stream(structure.rows()[r].variables())
                        .anyMatch(v -> v < structure.designSize()))
            .toArray();
    guardOfRow = Arrays.stream(structure.disjunctOfRow()).map(u -> guard[u]).toArray();
    highest =
        Arrays.stream(structure.rows())
            .mapToDouble(row -> Ranges.of(row, structure.space()).upper())
            .toArray();
  }

  /** For each count, how many options may be waived. */
  public int[] spare() {
    return spare;
  }

  /** For each row, its nearest guard, or the root. */
  public int[] guardOfRow() {
    return guardOfRow;
  }

  /** For each guard, the next one above it, or the root. */
  public int[] above() {
    return above;
  }

  /** For each row, the most that its body can be. */
  public double[] highest() {
    return highest;
  }

  /** The rows that hold a design variable. */
  public int[] rowsWithDesign() {
    return rowsWithDesign;
  }

  /** The root and the events that cannot hold whatever the variables are. */
  public BitSet impossible() {
    return impossible;
  }

  /** The count that a guard is an option of, or -1 if it is an event. */
  public int countOf(int guard) {
    return structure.countOfDisjunct()[guard];
  }

  /** Whether any row can be waived without failing an event. */
  public boolean hasWaivers() {
    return Arrays.stream(spare).anyMatch(s -> s > 0);
  }

  /** Whether every disjunct that cannot hold is off. */
  public boolean allows(BitSet off) {
    return impossible.isEmpty() || impossible.stream().allMatch(off::get);
  }

  /**
   * Every way to waive as many options as the counts allow, besides the guards that are off; empty
   * if there are more ways than the most. Waiving only adds recourse, so the cheapest is found
   * under one of these.
   */
  public List<BitSet> fullWaivers(BitSet off, int most) {
    List<BitSet> ways = List.of(off);
    // A count comes after the one that it is in.
    for (int count = 0; count < spare.length && !ways.isEmpty(); count++) {
      int own = count;
      int[] options =
          spare[count] <= 0
              ? new int[0]
              : IntStream.range(0, above.length).filter(guard -> countOf(guard) == own).toArray();
      List<BitSet> more = new ArrayList<>();
      for (BitSet way : ways) {
        boolean applies = options.length > 0 && isOn(options[0], way);
        waive(way, options, 0, applies ? Math.min(spare[count], options.length) : 0, more, most);
      }
      ways = more.size() > most ? List.of() : more;
    }
    return ways;
  }

  private static void waive(
      BitSet off, int[] options, int from, int left, List<BitSet> ways, int most) {
    if (left == 0) {
      ways.add(off);
    }
    for (int i = from; left > 0 && i + left <= options.length && ways.size() <= most; i++) {
      BitSet more = (BitSet) off.clone();
      more.set(options[i]);
      waive(more, options, i + 1, left - 1, ways, most);
    }
  }

  /** Whether neither the guard nor one above it is off. */
  public boolean isOn(int guard, BitSet off) {
    for (int g = guard; g != RecourseStructure.ROOT; g = above[g]) {
      if (off.get(g)) {
        return false;
      }
    }
    return true;
  }
}
