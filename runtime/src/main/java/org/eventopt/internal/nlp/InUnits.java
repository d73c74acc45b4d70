package org.eventopt.internal.nlp;

import java.util.Arrays;
import org.eventopt.internal.ldl.Sparsity;

/**
 * A program whose variables are measured in other units. Newton's step is the same in any, but a
 * cold start and a shift of the Hessian are not. The rows, and so the tolerances, stay as they are.
 */
public final class InUnits implements Nlp {
  private final Nlp nlp;

  /** Powers of two, so that nothing is rounded. A row's is 1. */
  private final double[] units;

  private final double[] scratch;

  private InUnits(Nlp nlp, double[] given) {
    this.nlp = nlp;
    units = new double[nlp.variables() + nlp.rows()];
    Arrays.setAll(units, j -> j < given.length ? Math.scalb(1.0, Math.getExponent(given[j])) : 1);
    scratch = new double[nlp.variables()];
  }

  /**
   * Solvers that work in these units for the first variables, and take and give points in the
   * program's.
   */
  public static LocalSolver.Factory of(double[] units, LocalSolver.Factory solvers) {
    return nlp -> {
      InUnits view = new InUnits(nlp, units);
      LocalSolver solver = solvers.open(view);
      return (start, multipliers, iterations, stop) -> {
        LocalPoint found =
            solver.solve(view.times(start, false), view.times(multipliers, true), iterations, stop);
        return new LocalPoint(
            found.end(),
            view.times(found.values(), true),
            view.times(found.multipliers(), false),
            found.objective(),
            found.violation(),
            found.iterations());
      };
    };
  }

  private double[] times(double[] values, boolean byUnit) {
    double[] product = new double[values.length];
    Arrays.setAll(product, j -> byUnit ? values[j] * units[j] : values[j] / units[j]);
    return product;
  }

  @Override
  public int variables() {
    return nlp.variables();
  }

  @Override
  public int rows() {
    return nlp.rows();
  }

  @Override
  public double lower(int index) {
    return nlp.lower(index) / units[index];
  }

  @Override
  public double upper(int index) {
    return nlp.upper(index) / units[index];
  }

  @Override
  public boolean isFixed(int index) {
    return nlp.isFixed(index);
  }

  @Override
  public double room(int index) {
    return nlp.room(index) / units[index];
  }

  @Override
  public boolean isAtEdge(int variable) {
    return nlp.isAtEdge(variable);
  }

  @Override
  public Sparsity jacobian() {
    return nlp.jacobian();
  }

  @Override
  public Sparsity hessian() {
    return nlp.hessian();
  }

  @Override
  public double evaluate(double[] x, double[] rows) {
    Arrays.setAll(scratch, j -> x[j] * units[j]);
    return nlp.evaluate(scratch, rows);
  }

  @Override
  public boolean differentiate(double[] gradient, double[] jacobian) {
    boolean finite = nlp.differentiate(gradient, jacobian);
    for (int j = 0; j < scratch.length; j++) {
      gradient[j] *= units[j];
    }
    int[] columns = nlp.jacobian().columns();
    for (int e = 0; e < columns.length; e++) {
      jacobian[e] *= units[columns[e]];
    }
    return finite;
  }

  @Override
  public void differentiateTwice(double weight, double[] multipliers, double[] hessian) {
    nlp.differentiateTwice(weight, multipliers, hessian);
    Sparsity entries = nlp.hessian();
    for (int e = 0; e < entries.size(); e++) {
      hessian[e] *= units[entries.rows()[e]] * units[entries.columns()[e]];
    }
  }
}
