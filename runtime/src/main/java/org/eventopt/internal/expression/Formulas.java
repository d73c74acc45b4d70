package org.eventopt.internal.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.eventopt.spi.symbolic.Formula;

/** Walks over formulas, which a loop in a user's method can make too deep for recursion. */
public final class Formulas {
  private Formulas() {}

  /** The formulas directly inside one. */
  public static List<Formula> operands(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return List.of(not.operand());
    } else if (formula instanceof Formula.And and) {
      return List.of(and.left(), and.right());
    } else if (formula instanceof Formula.Or or) {
      return List.of(or.left(), or.right());
    }
    return formula instanceof Formula.AtLeast atLeast ? atLeast.operands() : List.of();
  }

  /**
   * Computes a value for each part of a formula from those of its operands, once for a shared part.
   *
   * @param known the values so far, by identity, to which this adds
   */
  public static <T> T fold(
      Formula formula, IdentityHashMap<Formula, T> known, BiFunction<Formula, List<T>, T> combine) {
    Deque<Formula> open = new ArrayDeque<>(4);
    open.push(formula);
    while (!open.isEmpty()) {
      Formula part = open.element();
      if (known.containsKey(part)) {
        open.pop();
        continue;
      }
      List<Formula> operands = operands(part);
      List<T> values = new ArrayList<>(operands.size());
      for (Formula operand : operands) {
        T value = known.get(operand);
        if (value == null) {
          open.push(operand);
        } else {
          values.add(value);
        }
      }
      if (values.size() == operands.size()) {
        known.put(part, combine.apply(part, values));
      }
    }
    return Objects.requireNonNull(known.get(formula));
  }

  /** The same connective on other operands; the formula itself if they are its own. */
  @SuppressWarnings("ReferenceEquality") // Formulas are compared by identity.
  public static Formula with(Formula formula, List<Formula> operands) {
    List<Formula> own = operands(formula);
    int same = 0;
    while (same < own.size() && own.get(same) == operands.get(same)) {
      same++;
    }
    if (same == own.size()) {
      return formula;
    } else if (formula instanceof Formula.AtLeast atLeast) {
      return Formula.atLeast(atLeast.count(), operands);
    } else if (formula instanceof Formula.Not) {
      return operands.get(0).not();
    }
    return formula instanceof Formula.And
        ? operands.get(0).and(operands.get(1))
        : operands.get(0).or(operands.get(1));
  }
}
