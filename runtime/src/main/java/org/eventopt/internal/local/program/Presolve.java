package org.eventopt.internal.local.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Gives a program the form that suits a local solver, on the same variables. A row on one variable
 * becomes a bound. A variable t that only stands for a cost, in one row {@code f(x) <= t}, is
 * fixed, and f goes into the objective: a step then needs no correction for f's bend.
 */
public final class Presolve {
  private final LogicProgram original;
  private final Program variables;
  private final Map<Integer, Term> costs = new TreeMap<>();
  private final LogicProgram result;

  public Presolve(LogicProgram original) {
    this.original = original;
    variables = original.variables().copy();
    List<Node> open = new ArrayList<>();
    for (Node part : original.always().conjuncts()) {
      if (part instanceof Node.Count || !takeBound(LogicProgram.row(part))) {
        open.add(part);
      }
    }
    int[] uses = new int[original.size()];
    original.forEachRow(
        row -> {
          Arrays.stream(row.variables()).forEach(v -> uses[v]++);
          Term nonlinear = row.nonlinear();
          if (nonlinear != null) {
            Terms.variables(nonlinear).forEach(v -> uses[v] += 2);
          }
        });
    double[] cost = new double[original.size()];
    Term objective = original.objective();
    IntStream.range(0, objective.size())
        .forEach(i -> cost[objective.variableAt(i)] = objective.coefficientAt(i));
    open.removeIf(part -> part instanceof Node.Leaf leaf && takeCost(leaf.row(), uses, cost));
    result =
        new LogicProgram(
            variables,
            original.box(),
            Terms.substitute(objective, v -> costs.getOrDefault(v, Term.variable(v))),
            Node.all(open),
            original.events());
  }

  public LogicProgram result() {
    return result;
  }

  /** A point of the result as one of the original. */
  public double[] restore(double[] values) {
    double[] restored = Arrays.copyOf(values, original.size());
    costs.forEach((v, term) -> restored[v] = Terms.value(term, j -> values[j]));
    return restored;
  }

  /** Bounds that would cross stay a row, which the search then finds it cannot meet. */
  private boolean takeBound(Row row) {
    if (!row.isLinear() || row.variables().length != 1) {
      return false;
    }
    int v = row.variables()[0];
    Interval range =
        Interval.between(row.lower() / row.coefficients()[0], row.upper() / row.coefficients()[0]);
    boolean whole = variables.isInteger(v);
    double min =
        Math.max(
            variables.lower(v),
            whole ? Math.ceil(range.lower() - Tolerances.SIMPLEX) : range.lower());
    double max =
        Math.min(
            variables.upper(v),
            whole ? Math.floor(range.upper() + Tolerances.SIMPLEX) : range.upper());
    if (min <= max) {
      variables.setBounds(v, min, max);
    }
    return min <= max;
  }

  private boolean takeCost(Row row, int[] uses, double[] cost) {
    Term nonlinear = row.nonlinear();
    if (nonlinear == null
        || row.hasLower()
        || row.variables().length != 1
        || row.coefficients()[0] >= 0) {
      return false;
    }
    int t = row.variables()[0];
    if (uses[t] != 1 || cost[t] <= 0 || variables.isInteger(t)) {
      return false;
    }
    Term least = nonlinear.minus(row.upper()).dividedBy(-row.coefficients()[0]).merged();
    Interval range = new Ranges(original.box()).of(least);
    double rounding = Tolerances.ROUNDING * Math.min(Tolerances.WIDE, range.abs().upper());
    if (range.lower() < variables.lower(t) - rounding
        || range.upper() > variables.upper(t) + rounding) {
      return false;
    }
    costs.put(t, least);
    variables.setBounds(t, 0, 0);
    return true;
  }
}
