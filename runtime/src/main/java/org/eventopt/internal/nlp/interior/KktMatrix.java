package org.eventopt.internal.nlp.interior;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.eventopt.internal.ldl.SparseLdl;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.nlp.Nlp;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.internal.numerics.IntList;

/**
 * The matrix {@code [H + A, J'; J, -B]} with diagonal A and B, for the variables and rows of one
 * program. Its sparsity is analysed once, and serves every solve and the restoration phase.
 */
final class KktMatrix {
  private static final int REFINEMENTS = 8;
  private static final double EXACT = 1e-11;

  /** A with the Hessian's own diagonal left out, and then minus B. */
  final double[] diagonal;

  private final Sparsity entries;
  private final int[] hessianPlace;
  private final int jacobianStart;
  private final double[] values;
  private final SparseLdl ldl;
  private final double[] side;
  private final double[] residual;

  KktMatrix(Nlp nlp) {
    int order = nlp.variables() + nlp.rows();
    IntList rows = new IntList();
    IntList columns = new IntList();
    for (int j = 0; j < order; j++) {
      rows.add(j);
      columns.add(j);
    }
    Sparsity hessian = nlp.hessian();
    hessianPlace = new int[hessian.size()];
    for (int e = 0; e < hessian.size(); e++) {
      hessianPlace[e] = hessian.rows()[e];
      if (hessian.rows()[e] != hessian.columns()[e]) {
        hessianPlace[e] = rows.size();
        rows.add(hessian.rows()[e]);
        columns.add(hessian.columns()[e]);
      }
    }
    jacobianStart = rows.size();
    for (int e = 0; e < nlp.jacobian().size(); e++) {
      rows.add(nlp.variables() + nlp.jacobian().rows()[e]);
      columns.add(nlp.jacobian().columns()[e]);
    }
    entries = new Sparsity(rows.toArray(), columns.toArray());
    values = new double[entries.size()];
    ldl = new SparseLdl(order, entries);
    Heap.require(
        ldl.bytes(),
        "The local solver's factorisation",
        "Use fewer samples, or fewer variables that all depend on each other");
    diagonal = new double[order];
    side = new double[order];
    residual = new double[order];
  }

  /** Returns the number of negative eigenvalues, or {@link SparseLdl#SINGULAR}. */
  int factorise(double[] hessian, double[] jacobian, BooleanSupplier stop) {
    System.arraycopy(diagonal, 0, values, 0, diagonal.length);
    Arrays.fill(values, diagonal.length, jacobianStart, 0);
    for (int e = 0; e < hessianPlace.length; e++) {
      values[hessianPlace[e]] += hessian[e];
    }
    System.arraycopy(jacobian, 0, values, jacobianStart, jacobian.length);
    return ldl.factorise(values, stop);
  }

  /** See {@link SparseLdl#tighten}. */
  boolean tighten() {
    return ldl.tighten();
  }

  void relax() {
    ldl.relax();
  }

  /**
   * Replaces a right-hand side by the solution, with iterative refinement.
   *
   * @return the residual that is left, as a share of the side and the solution
   */
  double solve(double[] x) {
    System.arraycopy(x, 0, side, 0, x.length);
    ldl.solve(x);
    double error = error(x);
    for (int round = 0; round < REFINEMENTS && error > EXACT; round++) {
      ldl.solve(residual);
      for (int j = 0; j < x.length; j++) {
        x[j] += residual[j];
      }
      double before = error;
      error = error(x);
      if (!(error < before / 2)) {
        break;
      }
    }
    return error;
  }

  /** A row counts against its own side where that is large, as next to a limit. */
  private double error(double[] x) {
    for (int j = 0; j < x.length; j++) {
      residual[j] = side[j] - values[j] * x[j];
    }
    for (int e = x.length; e < values.length; e++) {
      int i = entries.rows()[e];
      int j = entries.columns()[e];
      residual[i] -= values[e] * x[j];
      residual[j] -= values[e] * x[i];
    }
    double solution = Math.min(StandardForm.largest(x), 1e6 * StandardForm.largest(side));
    double error = 0;
    for (int j = 0; j < x.length; j++) {
      error =
          Math.max(
              error, residual[j] == 0 ? 0 : Math.abs(residual[j]) / (solution + Math.abs(side[j])));
    }
    return error;
  }
}
