package org.eventopt.internal.decomposition.master.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.subproblem.Separator;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * The master's binaries s_gk, which are 1 where guard g is off in sample k, and their two kinds of
 * rows. The weights of the samples in which an event fails sum to at most its risk budget. A count
 * waives no more options than it has to spare, and none if a guard above it is off, since they
 * would then gain nothing.
 *
 * <p>A binary is made when a cut first needs it. A guard without one is in no row, and counts as
 * on.
 */
final class GuardBinaries {
  private static final Label LABEL = Label.of("logic");

  private final Problem problem;
  private final Program program;
  private final Separator separator;
  private final List<Scenario> scenarios;

  /** By sample, then by guard. */
  private final Map<Integer, Map<Integer, Integer>> binaries = new TreeMap<>();

  GuardBinaries(Problem problem, Program program, Separator separator, List<Scenario> scenarios) {
    this.problem = problem;
    this.program = program;
    this.separator = separator;
    this.scenarios = scenarios;
  }

  /** The binary that is 1 where the guard is off in the sample. */
  int off(Scenario scenario, int guard) {
    return binaries
        .computeIfAbsent(scenario.index(), unused -> new TreeMap<>())
        .computeIfAbsent(guard, unused -> program.addBinary(LABEL));
  }

  /** The guards that a point of the master switches off in the sample. */
  BitSet off(double[] values, int sample) {
    BitSet off = new BitSet();
    binaries
        .getOrDefault(sample, Map.of())
        .forEach((guard, v) -> off.set(guard, values[v] > 1 - Tolerances.WHOLE));
    return off;
  }

  /** Writes each sample's logic, and each event's risk budget. */
  void close() {
    Term[] weights = new Term[problem.eventCount()];
    Arrays.fill(weights, Term.ZERO);
    binaries.forEach(
        (sample, guards) -> {
          GuardTree guardTree = separator.guardTree(scenarios.get(sample).structure());
          Map<Integer, List<Integer>> byCount = new TreeMap<>();
          guards.forEach(
              (guard, binary) -> {
                if (guardTree.countOf(guard) < 0) {
                  weights[guard - 1] =
                      weights[guard - 1].plus(problem.weight(sample), Term.variable(binary));
                } else {
                  byCount
                      .computeIfAbsent(guardTree.countOf(guard), unused -> new ArrayList<>())
                      .add(guard);
                }
              });
          byCount.forEach((count, options) -> limit(guardTree, count, options, guards));
        });
    for (int e = 0; e < weights.length; e++) {
      program.addRow(Row.atMost(weights[e], problem.riskBudget(e)), LABEL);
    }
  }

  /** A count waives no more than it has to spare, and nothing if a guard above it is off. */
  private void limit(
      GuardTree guardTree, int count, List<Integer> options, Map<Integer, Integer> guards) {
    int spare = Math.min(guardTree.spare()[count], options.size());
    Term sum = Term.ZERO;
    for (int option : options) {
      sum = sum.plus(Term.variable(Objects.requireNonNull(guards.get(option))));
    }
    for (int g = guardTree.above()[options.get(0)];
        g != RecourseStructure.ROOT;
        g = guardTree.above()[g]) {
      sum = sum.plus(spare, Term.variable(Objects.requireNonNull(guards.get(g))));
    }
    program.addRow(Row.atMost(sum, spare), LABEL);
  }
}
