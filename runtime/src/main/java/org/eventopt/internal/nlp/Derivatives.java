package org.eventopt.internal.nlp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eventopt.internal.expression.Elementary;

/**
 * The values and the exact sparse derivatives of a {@link Tape}'s terms. Gradients go forward, from
 * each argument to the sums that use it. The Hessian of a weighted sum of the terms takes one pass
 * backward, which finds its derivative {@code w} by each atom. An atom {@code f(u)} then adds
 * {@code w f''(u) grad u grad u'}, and a product {@code u v} adds {@code w (grad u grad v' + grad v
 * grad u')}. Each step reads what the one before has left. A term that is undefined harms no other.
 */
final class Derivatives {
  /** The slots of a term's sum hold its gradient. */
  final double[] gradients;

  private final Tape tape;
  private final double[] sums;
  private final double[] atoms;

  /** Each function's first derivative. */
  private final double[] slopes;

  private final double[] sumWeights;
  private final double[] atomWeights;

  Derivatives(Tape tape) {
    this.tape = tape;
    gradients = tape.linear.clone();
    sums = new double[tape.constant.length];
    atoms = new double[tape.left.length];
    slopes = new double[atoms.length];
    sumWeights = new double[sums.length];
    atomWeights = new double[atoms.length];
  }

  /** The term's value, which is NaN if that of any part is not finite. */
  double value(int term) {
    return sums[tape.root[term]];
  }

  void evaluate(double[] x) {
    for (int s = 0; s < sums.length; s++) {
      for (int a = tape.atomStart[s]; a < tape.atomStart[s + 1]; a++) {
        Elementary function = tape.function[a];
        double u = sums[tape.left[a]];
        atoms[a] = function == null ? u * sums[tape.right[a]] : function.value(u, tape.exponent[a]);
      }
      double sum = tape.constant[s];
      for (int p = tape.slotStart[s]; p < tape.slotStart[s + 1]; p++) {
        sum += tape.linear[p] * x[tape.variable[p]];
      }
      for (int use = tape.useStart[s]; use < tape.useStart[s + 1]; use++) {
        sum += tape.coefficient[use] * atoms[tape.used[use]];
      }
      sums[s] = Double.isFinite(sum) ? sum : Double.NaN;
    }
  }

  void differentiate() {
    for (int a = 0; a < atoms.length; a++) {
      Elementary function = tape.function[a];
      slopes[a] =
          function == null
              ? sums[tape.right[a]]
              : function.slope(sums[tape.left[a]], tape.exponent[a], atoms[a]);
    }
    System.arraycopy(tape.linear, 0, gradients, 0, gradients.length);
    for (int use = 0; use < tape.used.length; use++) {
      int a = tape.used[use];
      int target = chain(tape.left[a], tape.coefficient[use] * slopes[a], tape.targetStart[use]);
      if (tape.function[a] == null) {
        chain(tape.right[a], tape.coefficient[use] * sums[tape.left[a]], target);
      }
    }
  }

  /** Zero times an infinite slope counts as zero, so that a norm has a gradient at the origin. */
  private int chain(int argument, double slope, int firstTarget) {
    int target = firstTarget;
    for (int p = tape.slotStart[argument]; p < tape.slotStart[argument + 1]; p++, target++) {
      if (gradients[p] != 0 && slope != 0) {
        gradients[tape.targets[target]] += slope * gradients[p];
      }
    }
    return target;
  }

  /** Adds each term's Hessian, times its weight. */
  void addHessians(IntToDoubleFunction weight, double[] hessian) {
    Arrays.fill(sumWeights, 0);
    Arrays.fill(atomWeights, 0);
    for (int term = 0; term < tape.root.length; term++) {
      sumWeights[tape.root[term]] = weight.applyAsDouble(term);
    }
    for (int s = sums.length - 1; s >= 0; s--) {
      for (int use = tape.useStart[s]; use < tape.useStart[s + 1]; use++) {
        atomWeights[tape.used[use]] += sumWeights[s] * tape.coefficient[use];
      }
      for (int a = tape.atomStart[s]; a < tape.atomStart[s + 1]; a++) {
        if (atomWeights[a] != 0) {
          addHessian(a, atomWeights[a], hessian);
        }
      }
    }
  }

  private void addHessian(int atom, double weight, double[] hessian) {
    double u = sums[tape.left[atom]];
    sumWeights[tape.left[atom]] += weight * slopes[atom];
    Elementary function = tape.function[atom];
    if (function == null) {
      sumWeights[tape.right[atom]] += weight * u;
      addProduct(atom, weight, hessian);
    } else {
      addSquare(atom, weight * function.bend(u, tape.exponent[atom], atoms[atom]), hessian);
    }
  }

  private void addSquare(int atom, double weight, double[] hessian) {
    int first = tape.slotStart[tape.left[atom]];
    int pair = tape.pairStart[atom];
    for (int p = first; weight != 0 && p < tape.slotStart[tape.left[atom] + 1]; p++) {
      double factor = weight * gradients[p];
      for (int q = first; q <= p; q++) {
        hessian[tape.hessianPlace[pair++]] += factor * gradients[q];
      }
    }
  }

  private void addProduct(int atom, double weight, double[] hessian) {
    int pair = tape.pairStart[atom];
    int first = tape.slotStart[tape.right[atom]];
    int end = tape.slotStart[tape.right[atom] + 1];
    for (int p = tape.slotStart[tape.left[atom]]; p < tape.slotStart[tape.left[atom] + 1]; p++) {
      double factor = weight * gradients[p];
      for (int q = first; q < end; q++) {
        double entry = factor * gradients[q];
        hessian[tape.hessianPlace[pair++]] +=
            tape.variable[p] == tape.variable[q] ? 2 * entry : entry;
      }
    }
  }
}
