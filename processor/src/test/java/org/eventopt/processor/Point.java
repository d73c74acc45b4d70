package org.eventopt.processor;

import java.util.IdentityHashMap;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Values for the variables, at which terms, formulas and the calls of each transform are evaluated.
 */
final class Point {
  private final double[] values;
  private final IdentityHashMap<Formula, Boolean> truths = new IdentityHashMap<>();
  private final IdentityHashMap<Atom, Double> numbers = new IdentityHashMap<>();

  Point(double[] values) {
    this.values = values;
  }

  double value(Term term) {
    double sum = term.constant();
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null && !numbers.containsKey(atom)) {
        numbers.put(atom, value(atom));
      }
      sum +=
          term.coefficientAt(i) * (atom == null ? values[term.variableAt(i)] : numbers.get(atom));
    }
    return sum;
  }

  private double value(Atom atom) {
    if (atom instanceof Atom.Max max) {
      return Math.max(value(max.left()), value(max.right()));
    } else if (atom instanceof Atom.Floor floor) {
      return Math.floor(value(floor.dividend()) / floor.divisor() + 1e-9);
    } else if (atom instanceof Atom.Abs abs) {
      return Math.abs(value(abs.argument()));
    } else if (atom instanceof Atom.Conditional choice) {
      return value(holds(choice.condition()) ? choice.then() : choice.otherwise());
    } else if (atom instanceof Atom.Truth truth) {
      return holds(truth.condition()) ? 1 : 0;
    } else if (atom instanceof Atom.Product product) {
      return value(product.left()) * value(product.right());
    } else if (atom instanceof Atom.Power power) {
      return Math.pow(value(power.base()), power.exponent());
    } else if (atom instanceof Atom.Sin sin) {
      return Math.sin(value(sin.argument()));
    } else if (atom instanceof Atom.Cos cos) {
      return Math.cos(value(cos.argument()));
    } else if (atom instanceof Atom.Tanh tanh) {
      return Math.tanh(value(tanh.argument()));
    }
    return atom instanceof Atom.Exp exp
        ? Math.exp(value(exp.argument()))
        : Math.log(value(((Atom.Log) atom).argument()));
  }

  boolean holds(Formula formula) {
    if (!truths.containsKey(formula)) {
      truths.put(formula, evaluate(formula));
    }
    return truths.get(formula);
  }

  private boolean evaluate(Formula formula) {
    if (formula instanceof Formula.Comparison comparison) {
      double value = value(comparison.term());
      return switch (comparison.relation()) {
        case AT_MOST -> value <= 1e-9;
        case BELOW -> value < -1e-9;
        case EQUAL -> Math.abs(value) <= 1e-9;
      };
    } else if (formula instanceof Formula.Flag flag) {
      return values[flag.variable()] == 1;
    } else if (formula instanceof Formula.Not not) {
      return !holds(not.operand());
    } else if (formula instanceof Formula.And and) {
      return holds(and.left()) && holds(and.right());
    } else if (formula instanceof Formula.Or or) {
      return holds(or.left()) || holds(or.right());
    } else if (formula instanceof Formula.AtLeast count) {
      return count.operands().stream().filter(this::holds).count() >= count.count();
    }
    return formula.isTrue();
  }
}
