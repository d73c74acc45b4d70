package org.eventopt.internal.decomposition.cut;

import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * A linear row on the design z, with a right-hand side and big-Ms for each sample k that it applies
 * to:
 *
 * <pre>
 * a z + (sum of M_gk over the guards g that are off in sample k) >= b_k
 * </pre>
 *
 * <p>It holds for every design and every choice of guards at which the sample has a recourse. The
 * value {@code a z} is the cut's <em>activity</em>. An optimality cut has the sample's recourse
 * cost on its left side too.
 */
public abstract sealed class Cut permits DualCut, SharedCut {
  /** If each of so many cuts kept all its right-hand sides, they would fill the heap. */
  private static final int FULL_HEAP = 256;

  /** Where that is so, a cut keeps one in so many. */
  private static final int KEPT_SHARE = 8;

  private final Row direction;
  private final int[] guards;
  private final int events;
  private @Nullable Tail kept;

  Cut(Row direction, int[] guards, int events) {
    this.direction = direction;
    this.guards = guards;
    this.events = events;
  }

  /** The vector a, as a row without sides. */
  public Row direction() {
    return direction;
  }

  /** The guards that have a big-M: events first. A guard's ancestors are among them. */
  public int[] guards() {
    return guards;
  }

  /** How many of the guards are events. */
  public int events() {
    return events;
  }

  /** The samples of the data that it applies to. */
  public abstract List<Scenario> scenarios();

  /** Works out the right-hand side of each of those, in their order. */
  abstract double[] computeRhsValues();

  /** The right-hand side of each of its samples. Nobody writes to the array. */
  public final double[] rhsValues() {
    return above(Double.NEGATIVE_INFINITY).rhsValues();
  }

  /** At least those of its samples whose right-hand side is above the level. */
  public final Tail above(double level) {
    Tail tail = kept();
    boolean serves =
        tail.scenarios().size() == scenarios().size()
            || (level > Double.NEGATIVE_INFINITY && tail.level() <= level);
    return serves ? tail : Tail.whole(scenarios(), computeRhsValues());
  }

  /** The samples whose right-hand sides it keeps: all, or the largest where memory is short. */
  final Tail kept() {
    if (kept == null) {
      Tail whole = Tail.whole(scenarios(), computeRhsValues());
      int count = scenarios().size();
      kept =
          (double) FULL_HEAP * Double.BYTES * count < (double) Runtime.getRuntime().maxMemory()
              ? whole
              : whole.largest(1 + count / KEPT_SHARE);
    }
    return kept;
  }

  /** The right-hand side of a sample that it applies to. */
  public abstract double rhs(Scenario scenario);

  /** The big-M of the i-th guard, which may be infinite. */
  public abstract double bigM(int i, Scenario scenario);

  /** An upper bound on the big-Ms that any waivers can add up while the events hold. */
  abstract double largestBigMSum(Scenario scenario);

  /** Whether nothing but the failure of one event can lift it. */
  public final boolean isPlain() {
    return guards.length == events && events <= 1;
  }

  /**
   * The sum of the big-Ms of the guards that are off. A failed event lifts the cut whole, as it
   * does in the master. What the sample needs even then is a cut of its own, without that event.
   */
  public final double bigMSum(BitSet off, Scenario scenario) {
    double sum = 0;
    for (int i = 0; i < guards.length; i++) {
      if (off.get(guards[i])) {
        sum += i < events ? Double.POSITIVE_INFINITY : bigM(i, scenario);
      }
    }
    return sum;
  }

  /** By how much a design misses the cut in a sample, with nothing off. */
  public final double shortfall(Scenario scenario, double[] design) {
    return rhs(scenario) - direction.linearValue(design);
  }

  public final boolean isMissed(Scenario scenario, double[] design) {
    return shortfall(scenario, design) > Tolerances.CUT;
  }
}
