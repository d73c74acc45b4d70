package org.eventopt.internal.decomposition.subproblem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.DualCut;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one sample can hold at a design, by a depth-first search over its waivers. At
 * each node it takes a cut that is violated under the waivers so far, from the known ones or else
 * from the {@link Separator}. If there is none, the sample has a recourse.
 *
 * <p>A violated cut stays violated unless one more of its own guards is waived, so the children
 * waive one each. A child keeps on the guards that its elder siblings have tried. The search thus
 * covers every choice once, and if it fails, the cuts that it met prove that together.
 */
public final class WaiverSearch {
  /** A cut that the design misses by so much if nothing is off. */
  public record Miss(Cut cut, double amount) {
    /** By how much it is still missed once these guards are off. */
    double left(BitSet off, Scenario scenario) {
      return ExtendedReals.lowerSum(amount, -cut.bigMSum(off, scenario));
    }
  }

  private final Separator separator;
  private final Scenario scenario;
  private final GuardTree guardTree;
  private final List<Miss> misses;
  private final Consumer<DualCut> learnt;
  private final BitSet off;
  private final BitSet kept = new BitSet();
  private final int[] spare;
  private final Set<Cut> refutation = new LinkedHashSet<>();
  private double @Nullable [] recourse;
  private double @Nullable [] start;
  private int nodes;

  /**
   * @param misses the known cuts that the sample misses, to which new ones are added
   * @param failed the disjuncts of the events that need not hold
   */
  public WaiverSearch(
      Separator separator,
      Scenario scenario,
      List<Miss> misses,
      BitSet failed,
      Consumer<DualCut> learnt) {
    this.separator = separator;
    this.scenario = scenario;
    this.guardTree = separator.guardTree(scenario.structure());
    this.misses = misses;
    this.learnt = learnt;
    this.off = (BitSet) failed.clone();
    this.spare = guardTree.spare().clone();
  }

  /** Notes a recourse that the sample had at another design, near which the search then looks. */
  public void startFrom(double[] earlier) {
    start = earlier;
  }

  /** A recourse with which the sample holds, or null if there is none. */
  public double @Nullable [] run() {
    return guardTree.allows(off) && search() ? recourse : null;
  }

  /** After a success: the guards that were off. */
  public BitSet off() {
    return off;
  }

  /** After a failure: cuts that no waivers satisfy together. */
  public Set<Cut> refutation() {
    return refutation;
  }

  private boolean search() {
    if (++nodes % 64 == 0) {
      SearchAborted.ifPassed(separator.deadline());
    }
    Cut cut = tightest();
    if (cut == null) {
      Separator.Finding finding = separator.separate(scenario, off, start);
      recourse = finding.recourse();
      DualCut found = finding.cut();
      if (found == null) {
        return true;
      }
      misses.add(new Miss(found, found.shortfall(scenario, separator.design())));
      learnt.accept(found);
      cut = found;
    }
    refutation.add(cut);
    List<Integer> tried = new ArrayList<>();
    for (int guard : options(cut)) {
      off.set(guard);
      spare[guardTree.countOf(guard)]--;
      if (search()) {
        return true;
      }
      spare[guardTree.countOf(guard)]++;
      off.clear(guard);
      kept.set(guard);
      tried.add(guard);
    }
    tried.forEach(kept::clear);
    return false;
  }

  /** Of the cuts that are still missed, the one with the fewest guards to waive. */
  private @Nullable Cut tightest() {
    Cut best = null;
    int fewest = Integer.MAX_VALUE;
    double largest = 0;
    for (Miss miss : misses) {
      Cut cut = miss.cut();
      double left = miss.left(off, scenario);
      if (left > Tolerances.CUT) {
        int choices = choices(cut, left);
        if (choices < fewest || (choices == fewest && left > largest)) {
          best = cut;
          fewest = choices;
          largest = left;
        }
      }
    }
    return best;
  }

  /** How many of the cut's guards can be waived; none if that cannot make up what is left. */
  private int choices(Cut cut, double left) {
    int choices = 0;
    double most = 0;
    int count = -1;
    double sum = 0;
    double largest = 0;
    for (int i = cut.events(); i < cut.guards().length; i++) {
      int guard = cut.guards()[i];
      if (canWaive(guard)) {
        if (guardTree.countOf(guard) != count) {
          most += count < 0 ? 0 : Math.min(sum, spare[count] * largest);
          count = guardTree.countOf(guard);
          sum = 0;
          largest = 0;
        }
        double bigM = cut.bigM(i, scenario);
        sum += bigM;
        largest = Math.max(largest, bigM);
        choices++;
      }
    }
    return choices > 0 && left - most - Math.min(sum, spare[count] * largest) <= Tolerances.CUT
        ? choices
        : 0;
  }

  /** The guards worth waiving, those that relieve the most misses first. */
  private int[] options(Cut cut) {
    Miss own = new Miss(cut, cut.shortfall(scenario, separator.design()));
    if (choices(cut, own.left(off, scenario)) == 0) {
      return new int[0];
    }
    double[] worth = new double[guardTree.above().length];
    for (Miss miss : misses) {
      double left = miss.left(off, scenario);
      for (int i = 0; left > 0 && i < miss.cut().guards().length; i++) {
        worth[miss.cut().guards()[i]] += Math.min(left, miss.cut().bigM(i, scenario));
      }
    }
    return Arrays.stream(cut.guards(), cut.events(), cut.guards().length)
        .filter(this::canWaive)
        .boxed()
        .sorted(Comparator.comparingDouble(guard -> -worth[guard]))
        .mapToInt(guard -> guard)
        .toArray();
  }

  private boolean canWaive(int guard) {
    return spare[guardTree.countOf(guard)] > 0 && !kept.get(guard) && guardTree.isOn(guard, off);
  }
}
