package org.eventopt.spi.symbolic;

import java.util.ArrayList;
import java.util.List;

/**
 * A truth value that depends on variables: the tree of disjunctions that the indicator form keeps.
 * Formulas are immutable, may share subformulas, and are compared by identity. The operations fold
 * constants, so build formulas through them and not through the constructors.
 */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface constructs a Constant.
public sealed interface Formula {
  Formula TRUE = new Constant(true);
  Formula FALSE = new Constant(false);

  /** False because a limit is infinite. A whole method that comes to this has bad data. */
  Formula BEYOND_REACH = new Constant(false);

  /** How a term is compared with zero. */
  enum Relation {
    AT_MOST,
    BELOW,
    EQUAL
  }

  /** A truth value that the data settles. */
  record Constant(boolean value) implements Formula {}

  /** A merged term compared with zero. As in Java, it is false where the term is undefined. */
  record Comparison(Term term, Relation relation) implements Formula {}

  /** A binary variable is 1. */
  record Flag(int variable) implements Formula {}

  /** A negation. */
  record Not(Formula operand) implements Formula {}

  /** A conjunction. */
  record And(Formula left, Formula right) implements Formula {}

  /** A disjunction. */
  record Or(Formula left, Formula right) implements Formula {}

  /** At least {@code count} of the operands hold. */
  record AtLeast(int count, List<Formula> operands) implements Formula {}

  static Formula of(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Formula flag(int variable) {
    return new Flag(variable);
  }

  /**
   * Compares a term with zero. An infinite limit settles that; any other number that is not finite
   * is left for the runtime to report.
   */
  static Formula compare(Term term, Relation relation) {
    Term merged = term.merged();
    double value = merged.constant();
    if (Double.isInfinite(value) && !merged.isConstant() && Functions.variesFinitely(merged)) {
      return value < 0 && relation != Relation.EQUAL ? TRUE : BEYOND_REACH;
    }
    if (!merged.isConstant() || !Double.isFinite(value)) {
      return new Comparison(merged, relation);
    }
    return of(
        switch (relation) {
          case AT_MOST -> value <= 0;
          case BELOW -> value < 0;
          case EQUAL -> value == 0;
        });
  }

  static Formula atLeast(int count, List<Formula> operands) {
    List<Formula> open = new ArrayList<>(operands.size());
    long needed = count;
    for (Formula operand : operands) {
      if (operand.isTrue()) {
        needed--;
      } else if (!operand.isFalse()) {
        open.add(operand);
      }
    }
    if (needed <= 0 || needed > open.size()) {
      return of(needed <= 0);
    }
    return open.size() == 1 ? open.get(0) : new AtLeast((int) needed, open);
  }

  static Formula atMost(int count, List<Formula> operands) {
    return count >= operands.size() ? TRUE : atLeast(count + 1, operands).not();
  }

  static Formula exactly(int count, List<Formula> operands) {
    return atLeast(count, operands).and(atMost(count, operands));
  }

  static Formula all(List<Formula> operands) {
    return atLeast(operands.size(), operands);
  }

  static Formula any(List<Formula> operands) {
    return atLeast(1, operands);
  }

  default boolean isTrue() {
    return this instanceof Constant constant && constant.value();
  }

  default boolean isFalse() {
    return this instanceof Constant constant && !constant.value();
  }

  default Formula not() {
    if (this instanceof Constant constant) {
      return of(!constant.value());
    }
    return this instanceof Not not ? not.operand() : new Not(this);
  }

  default Formula and(Formula other) {
    if (isFalse() || other.isTrue()) {
      return this;
    }
    return isTrue() || other.isFalse() ? other : new And(this, other);
  }

  default Formula or(Formula other) {
    if (isTrue() || other.isFalse()) {
      return this;
    }
    return isFalse() || other.isTrue() ? other : new Or(this, other);
  }

  default Formula implies(Formula other) {
    return not().or(other);
  }

  /** {@code this == other}. */
  default Formula iff(Formula other) {
    return choose(other, other.not());
  }

  /** {@code this ^ other}. */
  default Formula xor(Formula other) {
    return choose(other.not(), other);
  }

  /**
   * {@code this ? then : otherwise}. A constant branch leaves the condition with one polarity, so
   * that no margin cuts a hole where the result does not rely on it.
   */
  @SuppressWarnings("ReferenceEquality") // Formulas are compared by identity.
  default Formula choose(Formula then, Formula otherwise) {
    if (isTrue() || then == otherwise) {
      return then;
    }
    if (then instanceof Constant constant) {
      return constant.value() ? or(otherwise) : not().and(otherwise);
    }
    if (otherwise instanceof Constant constant) {
      return constant.value() ? not().or(then) : and(then);
    }
    return and(then).or(not().and(otherwise));
  }

  /** {@code this ? then : otherwise}, with what both have in common kept outside the choice. */
  default Term choose(Term then, Term otherwise) {
    if (this instanceof Constant constant) {
      return constant.value() ? then : otherwise;
    }
    Term first = then.merged();
    Term step = Term.ZERO.plus(first).minus(otherwise).merged();
    if (step.isConstant()) {
      return step.constant() == 0
          ? otherwise
          : otherwise.plus(step.constant(), Term.of(new Atom.Truth(this)));
    }
    if (step.size() < first.size()) {
      return otherwise.plus(Term.of(new Atom.Conditional(this, step, Term.ZERO)));
    }
    return Term.of(new Atom.Conditional(this, first, otherwise.merged()));
  }
}
