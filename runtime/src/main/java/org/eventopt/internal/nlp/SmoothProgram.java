package org.eventopt.internal.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Term;

/**
 * The {@link Nlp} of an objective and rows. Its variables and rows start with the given ones, which
 * those of the {@link Lifting} follow. Every row is on at first.
 */
public final class SmoothProgram implements Nlp {
  private static final int SHORT_ROW = 100;

  private final List<Row> given;
  private final List<Lifting.Lifted> lifted;
  private final int variables;
  private final int rows;
  private final double[] lower;
  private final double[] upper;
  private final Tape tape;
  private final Derivatives derivatives;
  private final Sparsity jacobian;

  /** The lifted variables of row r are those from {@code liftStart[r]} up to the next row's. */
  private final int[] liftStart;

  public SmoothProgram(int count, VariableBounds bounds, Term objective, List<Row> given) {
    this.given = given;
    Lifting lifting = new Lifting(count);
    lifted = lifting.lifted;
    List<Term> terms = new ArrayList<>();
    liftStart = new int[given.size() + 1];
    for (int r = 0; r < given.size(); r++) {
      terms.add(lifting.narrow(given.get(r).body()));
      liftStart[r + 1] = lifted.size();
    }
    Term narrowed = lifting.narrow(objective);
    variables = count + lifted.size();
    rows = given.size() + lifted.size();
    lower = new double[variables + rows];
    upper = new double[variables + rows];
    for (int v = 0; v < count; v++) {
      setBounds(v, bounds.lower(v), bounds.upper(v));
    }
    for (int k = 0; k < lifted.size(); k++) {
      terms.add(lifted.get(k).term().merged().minus(Term.variable(count + k)));
      setBounds(count + k, lifted.get(k).floor(), Double.POSITIVE_INFINITY);
    }
    IntStream.range(0, given.size()).forEach(r -> setOn(r, true));
    terms.add(narrowed);
    tape = new Tape(terms, variables);
    derivatives = new Derivatives(tape);
    IntList entryRows = new IntList();
    IntList entryColumns = new IntList();
    for (int r = 0; r < rows; r++) {
      for (int p = tape.slotStart[tape.root[r]]; p < tape.slotStart[tape.root[r] + 1]; p++) {
        entryRows.add(r);
        entryColumns.add(tape.variable[p]);
      }
    }
    jacobian = new Sparsity(entryRows.toArray(), entryColumns.toArray());
  }

  public void setBounds(int variable, double min, double max) {
    // Interval arithmetic can give limits that no point will come near, and that overflow a
    // barrier.
    lower[variable] = min < -LocalPoint.DIVERGED && min < max ? Double.NEGATIVE_INFINITY : min;
    upper[variable] = max > LocalPoint.DIVERGED && min < max ? Double.POSITIVE_INFINITY : max;
  }

  /** Imposes one of the given rows, or lifts it. */
  public void setOn(int row, boolean on) {
    double none = Double.POSITIVE_INFINITY;
    setBounds(
        variables + row, on ? given.get(row).lower() : -none, on ? given.get(row).upper() : none);
    for (int k = liftStart[row]; k < liftStart[row + 1]; k++) {
      setBounds(variables - lifted.size() + k, on ? lifted.get(k).floor() : 0, on ? none : 0);
      setBounds(variables + given.size() + k, on ? 0 : -none, on ? 0 : none);
    }
  }

  /** A point of this program, in which each lifted variable has the value that it stands for. */
  public double[] complete(double[] values) {
    double[] x = Arrays.copyOf(values, variables);
    for (int k = 0; k < lifted.size(); k++) {
      double value = Terms.value(lifted.get(k).term(), v -> x[v]);
      x[variables - lifted.size() + k] = Double.isFinite(value) ? value : 1;
    }
    return x;
  }

  /**
   * By how much a {@link #complete} point misses each given row, on or off; negative if it has
   * room.
   */
  public double[] violations(double[] x) {
    derivatives.evaluate(x);
    double[] violations = new double[given.size()];
    for (int r = 0; r < violations.length; r++) {
      double value = derivatives.value(r);
      violations[r] =
          Double.isNaN(value)
              ? Double.POSITIVE_INFINITY
              : Math.max(value - given.get(r).upper(), given.get(r).lower() - value);
    }
    return violations;
  }

  /** About how many nanoseconds an iteration takes on an ordinary core, as a measure of work. */
  public double size() {
    // A short row ties its variables to each other in the factorisation.
    double fill =
        given.stream()
            .mapToDouble(row -> row.variables().length)
            .filter(length -> length <= SHORT_ROW)
            .map(length -> length * length)
            .sum();
    return 4 * fill
        + 5.0 * (tape.targets.length + tape.hessianPlace.length)
        + 40.0 * (tape.left.length + jacobian.size() + tape.hessian.size())
        + 250.0 * lower.length;
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public double lower(int index) {
    return lower[index];
  }

  @Override
  public double upper(int index) {
    return upper[index];
  }

  @Override
  public boolean isAtEdge(int variable) {
    return tape.underPartial.get(variable);
  }

  @Override
  public Sparsity jacobian() {
    return jacobian;
  }

  @Override
  public Sparsity hessian() {
    return tape.hessian;
  }

  @Override
  public double evaluate(double[] x, double[] values) {
    derivatives.evaluate(x);
    for (int r = 0; r < rows; r++) {
      values[r] = isOn(r) ? derivatives.value(r) : 0;
      if (Double.isNaN(values[r])) {
        return Double.NaN;
      }
    }
    return derivatives.value(rows);
  }

  @Override
  public boolean differentiate(double[] gradient, double[] entries) {
    derivatives.differentiate();
    double[] slots = derivatives.gradients;
    double zero = 0;
    int e = 0;
    for (int r = 0; r < rows; r++) {
      boolean on = isOn(r);

      for (int p = tape.slotStart[tape.root[r]]; p < tape.slotStart[tape.root[r] + 1]; p++, e++) {
        entries[e] = on && !isFixed(tape.variable[p]) ? slots[p] : 0;
        zero += 0 * entries[e];
      }
    }
    Arrays.fill(gradient, 0, variables, 0);

    for (int p = tape.slotStart[tape.root[rows]]; p < tape.variable.length; p++) {
      gradient[tape.variable[p]] = isFixed(tape.variable[p]) ? 0 : slots[p];
      zero += 0 * gradient[tape.variable[p]];
    }
    // Zero times anything but a finite number is NaN.
    return zero == 0;
  }

  @Override
  public void differentiateTwice(double weight, double[] multipliers, double[] hessian) {
    Sparsity entries = tape.hessian;
    Arrays.fill(hessian, 0, entries.size(), 0);
    derivatives.addHessians(r -> r == rows ? weight : isOn(r) ? multipliers[r] : 0, hessian);
    for (int e = 0; e < entries.size(); e++) {
      if (!Double.isFinite(hessian[e])
          || isFixed(entries.rows()[e])
          || isFixed(entries.columns()[e])) {
        hessian[e] = 0;
      }
    }
  }
}
