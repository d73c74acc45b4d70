package org.eventopt.internal.decomposition.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Takes the optimum of a relaxation that has left out the constraints' choices, and seeks each
 * sample a recourse that makes them. Each count waives the options that the relaxed recourse misses
 * most, and the events fail where they did. One LP for each sample then settles the rest. The
 * design is offered only if the samples accept it.
 */
public final class Repair {
  private Repair() {}

  /** The loss is the relaxation's, and so also the design's if the recourse costs nothing. */
  public static void offer(
      MasterContext context, Incumbent incumbent, Assignment relaxed, double loss) {
    double[] design = relaxed.design();
    BitSet[] off = new BitSet[context.scenarios().size()];
    Arrays.setAll(off, k -> nearest(context, context.scenarios().get(k), relaxed));
    if (fitsBudgets(context.problem(), off)) {
      OptimalityCuts repaired = new OptimalityCuts(context, design, k -> off[k]);
      Assignment assignment = repaired.assignment();
      if (context.hasRecourseCost()) {
        repaired.offerTo(incumbent);
      } else if (assignment != null) {
        incumbent.offer(assignment, loss);
      }
    }
    if (!incumbent.isProved() && !context.hasRecourseCost()) {
      Assignment accepted = new FeasibilityCheck(context, design, k -> new BitSet()).accepted();
      if (accepted != null) {
        incumbent.offer(accepted, loss);
      }
    }
  }

  private static boolean fitsBudgets(Problem problem, BitSet[] off) {
    return IntStream.range(0, problem.eventCount())
        .allMatch(
            e ->
                IntStream.range(0, off.length)
                        .filter(k -> off[k].get(e + 1))
                        .mapToDouble(problem::weight)
                        .sum()
                    <= problem.riskBudget(e));
  }

  /**
   * The guards to switch off. Auxiliaries count as zero, which can only make this a worse guess.
   */
  private static BitSet nearest(MasterContext context, Scenario scenario, Assignment relaxed) {
    RecourseStructure structure = scenario.structure();
    GuardTree guardTree = context.separator().guardTree(structure);
    double[] recourse = relaxed.recourse()[scenario.index()];
    double[] values = Arrays.copyOf(relaxed.design(), structure.space().size());
    System.arraycopy(recourse, 0, values, structure.designSize(), recourse.length);
    double[] misses = new double[guardTree.above().length];
    for (int r = 0; r < structure.rows().length; r++) {
      int guard = guardTree.guardOfRow()[r];
      misses[guard] =
          Math.max(misses[guard], structure.rows()[r].linearValue(values) - scenario.side(r));
    }
    List<List<Integer>> options = new ArrayList<>();
    Arrays.stream(guardTree.spare()).forEach(unused -> options.add(new ArrayList<>()));
    int events = context.problem().eventCount();
    IntStream.range(events + 1, misses.length)
        .forEach(guard -> options.get(guardTree.countOf(guard)).add(guard));
    BitSet off = new BitSet();
    // A count comes after the one that it is in, so inner ones are settled first.
    for (int count = options.size() - 1; count >= 0; count--) {
      List<Integer> its = options.get(count);
      its.sort(Comparator.comparingDouble(guard -> -misses[guard]));
      for (int rank = 0; rank < its.size(); rank++) {
        int guard = its.get(rank);
        int above = guardTree.above()[guard];
        if (rank < guardTree.spare()[count]) {
          off.set(guard);
        } else {
          misses[above] = Math.max(misses[above], misses[guard]);
        }
      }
    }
    for (int event = 1; event <= events; event++) {
      off.set(event, misses[event] > Tolerances.CHECK || guardTree.impossible().get(event));
    }
    return off;
  }
}
