package org.eventopt.internal.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one block, numbered as generated code does: the design, the recourse of one
 * sample, and then the auxiliaries that lowering adds.
 */
public final class Space implements VariableBounds {
  private final int declared;
  private final BitSet integer;
  private final BitSet rounded;
  private double[] lower;
  private double[] upper;
  private int size;

  /** The binaries that this space has added for conditions. A copy does not know them. */
  private @Nullable Map<Integer, Formula> conditions;

  /** The variables that the user declared. */
  public Space(Schema schema) {
    List<Schema.Variable> variables = schema.variables();
    declared = variables.size();
    size = declared;
    integer = new BitSet();
    rounded = new BitSet(0);
    lower = new double[size];
    upper = new double[size];
    for (int v = 0; v < size; v++) {
      Schema.Variable variable = variables.get(v);
      integer.set(v, variable.integer());
      lower[v] = variable.integer() ? Math.ceil(variable.min()) : variable.min();
      upper[v] = variable.integer() ? Math.floor(variable.max()) : variable.max();
    }
  }

  private Space(Space other, int size) {
    this.size = size;
    declared = other.declared;
    integer = other.integer.get(0, size);
    rounded = other.rounded.get(0, size);
    lower = Arrays.copyOf(other.lower, size);
    upper = Arrays.copyOf(other.upper, size);
  }

  public Space copy() {
    return new Space(this, size);
  }

  /** A copy without the auxiliaries. */
  public Space declaredOnly() {
    return new Space(this, declared);
  }

  public int declared() {
    return declared;
  }

  public int size() {
    return size;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  public boolean isInteger(int variable) {
    return integer.get(variable);
  }

  public boolean isEmpty() {
    return IntStream.range(0, size).anyMatch(v -> lower[v] > upper[v]);
  }

  /** Whether both have the same variables, with the same bounds. */
  public boolean sameAs(Space other) {
    return integer.equals(other.integer)
        && Arrays.equals(lower, 0, size, other.lower, 0, other.size)
        && Arrays.equals(upper, 0, size, other.upper, 0, other.size);
  }

  public void setBounds(int variable, double min, double max) {
    lower[variable] = ExtendedReals.number(min);
    upper[variable] = ExtendedReals.number(max);
  }

  public void setInteger(int variable, boolean value) {
    integer.set(variable, value);
  }

  /** Takes the bounds of the first so many variables from another space. */
  public void adopt(Space other, int count) {
    System.arraycopy(other.lower, 0, lower, 0, count);
    System.arraycopy(other.upper, 0, upper, 0, count);
  }

  /** The condition for whose truth an auxiliary stands, or null. */
  public @Nullable Formula conditionOf(int variable) {
    return conditions == null ? null : conditions.get(variable);
  }

  int addTruth(Formula condition) {
    conditions = conditions == null ? new HashMap<>() : conditions;
    conditions.put(size, condition);
    return addBinary();
  }

  /** Whether an auxiliary stands for a floor, and so means nothing unless it is whole. */
  public boolean isRounded(int variable) {
    return rounded.get(variable);
  }

  int addRounded(Interval range) {
    rounded.set(size);
    integer.set(size);
    return add(range);
  }

  int addBinary() {
    integer.set(size);
    return add(new Interval(0, 1));
  }

  /** Adds a continuous auxiliary, and returns its number. */
  public int add(Interval range) {
    if (size == lower.length) {
      lower = Arrays.copyOf(lower, 2 * size + 2);
      upper = Arrays.copyOf(upper, 2 * size + 2);
    }
    setBounds(size, range.lower(), range.upper());
    return size++;
  }
}
