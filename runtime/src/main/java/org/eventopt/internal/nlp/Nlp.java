package org.eventopt.internal.nlp;

import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.numerics.Tolerances;

/**
 * A nonlinear program as a local solver reads it: minimise {@code f(x)}, with each variable and
 * each row {@code g(x)} within its limits. The limits may change between solves, and the sparsity
 * never does. A variable with equal limits is fixed. A row without any is off, and need not have a
 * value. One thread uses it at a time.
 */
public interface Nlp {
  int variables();

  int rows();

  /** The limit of a variable; or of a row, whose indexes follow those of the variables. */
  double lower(int index);

  double upper(int index);

  /** Whether some function may have no value just outside the variable's limits. */
  boolean isAtEdge(int variable);

  /** The entries of the rows' first derivatives, row after row. */
  Sparsity jacobian();

  /** The entries of the second derivatives, at and below the diagonal. */
  Sparsity hessian();

  /** Fills in the rows, and returns f; or NaN if f or a row that is on has no finite value. */
  double evaluate(double[] x, double[] rows);

  /**
   * Fills in the first derivatives at the point that was evaluated last, and returns whether they
   * are finite. Those of a row that is off, and those by a fixed variable, are zero.
   */
  boolean differentiate(double[] gradient, double[] jacobian);

  /**
   * Fills in the second derivatives of {@code weight f + multipliers . g} at the point that was
   * differentiated last. One that is not finite is given as zero.
   */
  void differentiateTwice(double weight, double[] multipliers, double[] hessian);

  default boolean isFixed(int index) {
    return lower(index) >= upper(index);
  }

  /**
   * How far beyond its limits a solver may take a variable or a row, so that there is an interior.
   * A variable is moved back in the end, and one row may hold many, so it gets less.
   */
  default double room(int index) {
    return isFixed(index)
        ? 0
        : index >= variables()
            ? Tolerances.SIMPLEX
            : isAtEdge(index) ? 0 : Tolerances.SIMPLEX / 100;
  }

  default boolean isOn(int row) {
    return lower(variables() + row) > Double.NEGATIVE_INFINITY
        || upper(variables() + row) < Double.POSITIVE_INFINITY;
  }

  /**
   * Which rows are on, and hold a variable that is not fixed. A solver can do nothing for the rest.
   */
  default boolean[] movableRows() {
    boolean[] movable = new boolean[rows()];
    Sparsity entries = jacobian();
    for (int e = 0; e < entries.size(); e++) {
      int row = entries.rows()[e];
      movable[row] = movable[row] || (!isFixed(entries.columns()[e]) && isOn(row));
    }
    return movable;
  }
}
