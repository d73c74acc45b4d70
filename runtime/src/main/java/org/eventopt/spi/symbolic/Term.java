package org.eventopt.spi.symbolic;

import org.jspecify.annotations.Nullable;

/**
 * A number that depends on variables: a constant plus multiples of variables and of {@link Atom}s.
 * A term is a value, and no operation changes it. Threads may share constants, variables and {@link
 * #merged()} terms; any other may be extended in place by its one owner.
 */
public final class Term {
  private static final Summands NONE = new Summands(0);

  /** The constant zero. */
  public static final Term ZERO = of(0);

  private final Summands summands;
  private final int size;
  private final double constant;

  private Term(Summands summands, int size, double constant) {
    this.summands = summands;
    this.size = size;
    this.constant = constant;
  }

  public static Term of(double constant) {
    return new Term(NONE, 0, constant);
  }

  public static Term of(Atom atom) {
    return single(Summands.ATOM, atom);
  }

  public static Term variable(int index) {
    return single(index, null);
  }

  /** The sum of {@code coefficients[i]} times variable {@code variables[i]}. */
  public static Term linear(int[] variables, double[] coefficients) {
    Summands summands = new Summands(variables.length);
    for (int i = 0; i < variables.length; i++) {
      summands.add(variables[i], null, coefficients[i]);
    }
    return new Term(summands, summands.size, 0);
  }

  private static Term single(int variable, @Nullable Atom atom) {
    Summands summands = new Summands(1);
    summands.add(variable, atom, 1);
    summands.share();
    return new Term(summands, 1, 0);
  }

  public double constant() {
    return constant;
  }

  /** The number of summands besides the constant. Before {@link #merged()} some may repeat. */
  public int size() {
    return size;
  }

  public boolean isConstant() {
    return size == 0;
  }

  public boolean isLinear() {
    for (int i = 0; summands.atoms != null && i < size; i++) {
      if (summands.variables[i] == Summands.ATOM) {
        return false;
      }
    }
    return true;
  }

  public double coefficientAt(int summand) {
    return summands.coefficients[summand];
  }

  /** The summand's variable, where {@link #atomAt(int)} is null. */
  public int variableAt(int summand) {
    return summands.variables[summand];
  }

  /** The summand's atom, or null if it is a variable. */
  public @Nullable Atom atomAt(int summand) {
    return summands.atom(summand);
  }

  /** The same number with each variable and atom at most once, and no zero coefficient. */
  public Term merged() {
    if (size == 0 || (summands.shared && size == summands.size)) {
      return this;
    }
    Summands merged = summands.merged(size);
    merged.share();
    return new Term(merged, merged.size, constant);
  }

  public Term plus(double other) {
    return new Term(summands, size, constant + other);
  }

  public Term plus(Term other) {
    return plus(1, other);
  }

  /** This term plus {@code factor} times the other. */
  public Term plus(double factor, Term other) {
    double sum = constant + factor * (other.constant == 0 ? 0 : other.constant);
    if (other.size == 0) {
      return new Term(summands, size, sum);
    }
    Summands target = summands;
    if (size == 0 || summands.shared || summands.size != size) {
      target = summands.copy(size, other.size + 2);
    }
    target.addAll(other.summands, other.size, factor);
    if (target.size >= target.mergeAt) {
      target = target.merged(target.size);
    }
    return new Term(target, target.size, sum);
  }

  /** {@code if (condition) this += step}, which keeps a counter a flat sum. */
  public Term plusIf(Formula condition, Term step) {
    return plus(condition.choose(step, ZERO));
  }

  public Term minus(double other) {
    return plus(-other);
  }

  public Term minus(Term other) {
    return plus(-1, other);
  }

  public Term negate() {
    return times(-1);
  }

  public Term times(double factor) {
    return factor == 1 ? this : ZERO.plus(factor, this);
  }

  public Term times(Term other) {
    return Functions.product(merged(), other.merged());
  }

  public Term dividedBy(double divisor) {
    Summands divided = new Summands(size);
    for (int i = 0; i < size; i++) {
      divided.add(variableAt(i), atomAt(i), coefficientAt(i) / divisor);
    }
    return new Term(divided, size, constant / divisor);
  }

  public Term dividedBy(Term divisor) {
    Term merged = divisor.merged();
    return merged.isConstant() ? dividedBy(merged.constant) : times(merged.pow(-1));
  }

  public Term abs() {
    return isConstant() ? of(Math.abs(constant)) : of(new Atom.Abs(merged()));
  }

  public Term max(Term other) {
    return Functions.max(merged(), other.merged());
  }

  public Term min(Term other) {
    return negate().max(other.negate()).negate();
  }

  public Term floor() {
    return Rounding.floor(merged(), 1, 0);
  }

  public Term ceil() {
    return negate().floor().negate();
  }

  /** {@link Math#round}, which rounds a half upward. */
  public Term round() {
    return isConstant() ? of((double) Math.round(constant)) : plus(0.5).floor();
  }

  /** Java's {@code /} on whole numbers, which rounds towards zero. */
  public Term quotient(long divisor) {
    return Rounding.quotient(merged(), divisor);
  }

  /** Java's {@code %} on whole numbers, which has the dividend's sign. */
  public Term remainder(long divisor) {
    return merged().plus((double) -divisor, quotient(divisor));
  }

  public Term floorDiv(long divisor) {
    return Rounding.floorDiv(merged(), divisor);
  }

  public Term floorMod(long divisor) {
    return merged().plus((double) -divisor, floorDiv(divisor));
  }

  public Term ceilDiv(long divisor) {
    return negate().floorDiv(divisor).negate();
  }

  public Term exp() {
    return isConstant() ? of(Math.exp(constant)) : of(new Atom.Exp(merged()));
  }

  public Term log() {
    return isConstant() ? of(Math.log(constant)) : of(new Atom.Log(merged()));
  }

  public Term sin() {
    return isConstant() ? of(Math.sin(constant)) : of(new Atom.Sin(merged()));
  }

  public Term cos() {
    return isConstant() ? of(Math.cos(constant)) : of(new Atom.Cos(merged()));
  }

  public Term tanh() {
    return isConstant() ? of(Math.tanh(constant)) : of(new Atom.Tanh(merged()));
  }

  public Term sqrt() {
    return isConstant() ? of(Math.sqrt(constant)) : pow(0.5);
  }

  public Term pow(double exponent) {
    return Functions.power(merged(), exponent);
  }

  public Term pow(Term exponent) {
    return Functions.power(merged(), exponent.merged());
  }

  /** {@code this <= other}. */
  public Formula atMost(Term other) {
    return Formula.compare(minus(other), Formula.Relation.AT_MOST);
  }

  /** {@code this >= other}. */
  public Formula atLeast(Term other) {
    return other.atMost(this);
  }

  /** {@code this < other}. */
  public Formula below(Term other) {
    return Formula.compare(minus(other), Formula.Relation.BELOW);
  }

  /** {@code this > other}. */
  public Formula above(Term other) {
    return other.below(this);
  }

  /** {@code this == other}. */
  public Formula equalTo(Term other) {
    return Formula.compare(minus(other), Formula.Relation.EQUAL);
  }
}
