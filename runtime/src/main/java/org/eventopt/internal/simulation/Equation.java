package org.eventopt.internal.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Formulas;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** A term that has to be zero, from a statement that always holds. */
record Equation(Term term, Schema.Statement statement, boolean chosen) {
  /**
   * Choosing an equation costs this much at most, so the conditions of a choice decide it first.
   */
  private static final double EQUATION = 1e-6;

  private record Wanted(Formula formula, boolean holds, boolean chosen) {}

  /**
   * Adds a statement's equations. Of a choice, they are those of the branch that is nearest to
   * holding at the values.
   */
  static void collect(
      Formula whole, Schema.Statement statement, Evaluation at, List<Equation> equations) {
    IdentityHashMap<Formula, double[]> distances = new IdentityHashMap<>(4);
    Deque<Wanted> open = new ArrayDeque<>(List.of(new Wanted(whole, true, false)));
    while (!open.isEmpty()) {
      Wanted wanted = open.pop();
      Formula formula = wanted.formula();
      List<Formula> operands = Formulas.operands(formula);
      if (formula instanceof Formula.Comparison comparison) {
        if (wanted.holds() && comparison.relation() == Formula.Relation.EQUAL) {
          equations.add(new Equation(comparison.term(), statement, wanted.chosen()));
        }
      } else if (formula instanceof Formula.Not not) {
        open.push(new Wanted(not.operand(), !wanted.holds(), wanted.chosen()));
      } else if (!operands.isEmpty()) {
        int needed = needed(formula, wanted.holds());
        boolean chooses = needed < operands.size();
        Stream<Formula> parts =
            !chooses
                ? operands.stream()
                : operands.stream()
                    .sorted(
                        Comparator.comparingDouble(
                            part ->
                                Formulas.fold(
                                    part, distances, (each, inner) -> distances(each, inner, at))[
                                    wanted.holds() ? 1 : 0]))
                    .limit(needed);
        List<Formula> taken = new ArrayList<>(parts.toList());
        Collections.reverse(taken);
        taken.forEach(
            part -> open.push(new Wanted(part, wanted.holds(), wanted.chosen() || chooses)));
      }
    }
  }

  /** How many operands must have the value that is wanted of the formula. */
  private static int needed(Formula formula, boolean holds) {
    int size = Formulas.operands(formula).size();
    int count =
        formula instanceof Formula.AtLeast atLeast
            ? atLeast.count()
            : formula instanceof Formula.And ? 2 : 1;
    return holds ? count : size - count + 1;
  }

  /** How far the formula is from being false, and from being true. */
  private static double[] distances(Formula formula, List<double[]> operands, Evaluation at) {
    if (formula instanceof Formula.Not) {
      return new double[] {operands.get(0)[1], operands.get(0)[0]};
    } else if (!operands.isEmpty()) {
      return IntStream.of(0, 1)
          .mapToDouble(
              side ->
                  operands.stream()
                      .mapToDouble(each -> each[side])
                      .sorted()
                      .limit(needed(formula, side == 1))
                      .sum())
          .toArray();
    } else if (at.holds(formula)) {
      return new double[] {1, 0};
    } else if (formula instanceof Formula.Comparison comparison
        && comparison.relation() == Formula.Relation.EQUAL) {
      double residual = Math.abs(at.value(comparison.term()));
      boolean isStep = comparison.term().size() == 1 && residual == Math.rint(residual);
      return new double[] {
        0, isStep ? 1 : EQUATION * (Double.isFinite(residual) ? residual / (1 + residual) : 1)
      };
    }
    return new double[] {0, 1};
  }
}
