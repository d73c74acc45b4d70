package org.eventopt.internal.decomposition.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.program.Row;

/**
 * All of a sample but the sides h of its rows: the matrices B and W, the bounds and the cost of the
 * recourse, and the logic. Samples that differ only in h have one structure, and so one set of
 * multipliers gives a cut for each of them.
 *
 * <p>Rows belong to <em>disjuncts</em>, which form a tree. Disjunct 0, the root, always holds.
 * Disjunct e + 1 is event e. Each other disjunct is one option of a <em>count</em>, "at least n of
 * these", inside its parent disjunct. An OR is a count with n = 1.
 */
public final class RecourseStructure {
  public static final int ROOT = 0;

  /**
   * At least {@code required} of {@code size} options; a negative number is {@code ~group}, whose
   * count a sweep sets.
   */
  record Count(int parent, int required, int size) {}

  private final int designSize;
  private final Space space;
  private final Row[] rows;
  private final int[] disjunctOfRow;
  private final int[] countOfDisjunct;
  private final List<Count> counts;
  private final double[] cost;
  private final List<Scenario> members = new ArrayList<>(1);

  RecourseStructure(
      int designSize,
      Space space,
      Row[] rows,
      int[] disjunctOfRow,
      int[] countOfDisjunct,
      List<Count> counts,
      double[] cost) {
    this.designSize = designSize;
    this.space = space;
    this.rows = rows;
    this.disjunctOfRow = disjunctOfRow;
    this.countOfDisjunct = countOfDisjunct;
    this.counts = counts;
    this.cost = cost;
  }

  public int designSize() {
    return designSize;
  }

  public Space space() {
    return space;
  }

  /** Only rows of the root are equations; the others have an upper side alone. */
  public Row[] rows() {
    return rows;
  }

  public int[] disjunctOfRow() {
    return disjunctOfRow;
  }

  /** For each disjunct, the count that it is an option of; -1 for the root and the events. */
  int[] countOfDisjunct() {
    return countOfDisjunct;
  }

  List<Count> counts() {
    return counts;
  }

  /** The loss for each recourse variable and auxiliary. */
  public double[] cost() {
    return cost;
  }

  /** The samples that have this structure, where it is one of a data set's. */
  public List<Scenario> members() {
    return members;
  }

  public void addMember(Scenario scenario) {
    members.add(scenario);
  }

  /** The number of recourse variables and auxiliaries. */
  public int width() {
    return cost.length;
  }

  /** Its rows and recourse variables together, as a measure of the work that a sample takes. */
  public int size() {

    return rows.length + width();
  }

  public double costOf(double[] recourse) {
    double sum = 0;
    for (int j = 0; j < cost.length; j++) {
      sum += cost[j] * recourse[j];
    }
    return sum;
  }

  public boolean hasCost() {
    return Arrays.stream(cost).anyMatch(c -> c != 0);
  }

  /** Whether a constraint has an OR or a count, or a variable is an integer. */
  public boolean constraintsChoose() {
    return counts.stream().anyMatch(count -> count.parent() == ROOT && count.size() > 0);
  }

  public boolean holdsRecourse(int row) {
    return Arrays.stream(rows[row].variables()).anyMatch(v -> v >= designSize);
  }

  public BitSet allButRoot() {
    BitSet disjuncts = new BitSet();
    disjuncts.set(ROOT + 1, countOfDisjunct.length);
    return disjuncts;
  }

  public boolean isEquation(int row) {
    return rows[row].hasLower();
  }

  /** Whether the same variables stand in the same rows, so that one LP can serve both. */
  public boolean sameSparsity(RecourseStructure other) {
    if (rows.length != other.rows.length
        || width() != other.width()
        || !Arrays.equals(disjunctOfRow, other.disjunctOfRow)) {
      return false;
    }
    for (int r = 0; r < rows.length; r++) {
      if (!Arrays.equals(rows[r].variables(), other.rows[r].variables())
          || isEquation(r) != other.isEquation(r)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the recourse has the same coefficients and bounds, whatever the design's are. */
  @SuppressWarnings("ReferenceEquality") // Structures are interned.
  public boolean sameRecourse(RecourseStructure other) {
    if (other == this) {
      return true;
    }
    if (!sameSparsity(other) || !space.sameAs(other.space)) {
      return false;
    }
    for (int r = 0; r < rows.length; r++) {
      for (int i = 0; i < rows[r].variables().length; i++) {
        if (rows[r].variables()[i] >= designSize
            && rows[r].coefficients()[i] != other.rows[r].coefficients()[i]) {
          return false;
        }
      }
    }
    return true;
  }

  public boolean sameAs(RecourseStructure other) {
    if (!sameSparsity(other)) {
      return false;
    }
    for (int r = 0; r < rows.length; r++) {
      if (!Arrays.equals(rows[r].coefficients(), other.rows[r].coefficients())) {
        return false;
      }
    }
    return Arrays.equals(countOfDisjunct, other.countOfDisjunct)
        && counts.equals(other.counts)
        && Arrays.equals(cost, other.cost)
        && space.sameAs(other.space);
  }

  /** Equal for structures that are the same. */
  int fingerprint() {
    int hash = Arrays.hashCode(cost) + counts.hashCode();
    for (Row row : rows) {
      hash =
          31 * (31 * hash + Arrays.hashCode(row.coefficients())) + Arrays.hashCode(row.variables());
    }
    for (int v = space.declared(); v < space.size(); v++) {
      hash = 31 * hash + Double.hashCode(space.upper(v)) + 7 * Double.hashCode(space.lower(v));
    }
    return hash;
  }

  /** The number of coefficients in the rows of all its samples. */
  public double coefficients() {
    return Arrays.stream(rows()).mapToDouble(row -> row.variables().length).sum()
        * members().size();
  }
}
