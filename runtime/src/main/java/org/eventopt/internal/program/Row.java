package org.eventopt.internal.program;

import java.util.Arrays;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code lower <= coefficients . variables + nonlinear <= upper}. Rows share their arrays, which
 * nobody writes to. No variable occurs twice in the linear part.
 *
 * @param nonlinear a sum of smooth atoms, without a constant
 */
@SuppressWarnings("ArrayRecordComponent")
public record Row(
    int[] variables, double[] coefficients, @Nullable Term nonlinear, double lower, double upper) {

  public Row {
    ExtendedReals.number(lower);
    ExtendedReals.number(upper);
    for (double coefficient : coefficients) {
      ExtendedReals.number(coefficient);
    }
  }

  public static Row linear(int[] variables, double[] coefficients, double lower, double upper) {
    return new Row(variables, coefficients, null, lower, upper);
  }

  /** {@code lower <= term <= upper}. */
  public static Row of(Term term, double lower, double upper) {
    Term merged = term.merged();
    int[] variables = new int[merged.size()];
    double[] coefficients = new double[merged.size()];
    int count = 0;
    Term nonlinear = Term.ZERO;
    for (int i = 0; i < merged.size(); i++) {
      Atom atom = merged.atomAt(i);
      if (atom == null) {
        variables[count] = merged.variableAt(i);
        coefficients[count++] = merged.coefficientAt(i);
      } else {
        nonlinear = nonlinear.plus(merged.coefficientAt(i), Term.of(atom));
      }
    }
    boolean linear = count == merged.size();
    return new Row(
        linear ? variables : Arrays.copyOf(variables, count),
        linear ? coefficients : Arrays.copyOf(coefficients, count),
        linear ? null : nonlinear.merged(),
        lower - merged.constant(),
        upper - merged.constant());
  }

  public static Row atMost(Term term, double upper) {
    return of(term, Double.NEGATIVE_INFINITY, upper);
  }

  public static Row atLeast(Term term, double lower) {
    return of(term, lower, Double.POSITIVE_INFINITY);
  }

  public static Row equalTo(Term term, double value) {
    return of(term, value, value);
  }

  public boolean isLinear() {
    return nonlinear == null;
  }

  public boolean hasLower() {
    return lower > Double.NEGATIVE_INFINITY;
  }

  public boolean hasUpper() {
    return upper < Double.POSITIVE_INFINITY;
  }

  /** What stands between the two sides. */
  public Term body() {
    Term linear = Term.linear(variables, coefficients);
    return nonlinear == null ? linear : linear.plus(nonlinear);
  }

  public Row withSides(double newLower, double newUpper) {
    return new Row(variables, coefficients, nonlinear, newLower, newUpper);
  }

  public Row loosened(double slack) {
    return withSides(lower - slack, upper + slack);
  }

  /** This row with one more variable, which it does not hold yet, and other sides. */
  public Row plus(int variable, double coefficient, double newLower, double newUpper) {
    int[] moreVariables = Arrays.copyOf(variables, variables.length + 1);
    double[] moreCoefficients = Arrays.copyOf(coefficients, variables.length + 1);
    moreVariables[variables.length] = variable;
    moreCoefficients[variables.length] = coefficient;
    return new Row(moreVariables, moreCoefficients, nonlinear, newLower, newUpper);
  }

  /** The value of the linear part. */
  public double linearValue(double[] values) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * values[variables[i]];
    }
    return sum;
  }
}
