package org.eventopt.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * A program that is linear but for a sum of squares in its objective, as a linear relaxation. Each
 * square has a variable u for its base and a variable t, which tangents hold near {@code u * u}.
 * Separate tangents close the gap in a few rounds, where those of the whole sum would take
 * thousands.
 */
final class Squares {
  private static final Label LABEL = Label.of("square");

  /** With fewer, the solver's own handling is quick. */
  private static final int FEW = 4;

  private static final int ROUNDS = 60;

  /** The program with an empty row for that of the squares, and with u and t for each. */
  final Program linear;

  /** The linear program's objective is the original's, less its constant, divided by this. */
  final double unit;

  private final Program original;
  private final Row row;

  /** The variable of the original that stands for the sum in its objective. */
  private final int sum;

  private final int count;

  private Squares(Program original, int index, int sum) {
    this.original = original;
    this.sum = sum;
    row = original.rows().get(index);
    Term squares = Objects.requireNonNull(row.nonlinear());
    count = squares.size();
    double price = original.cost(sum) / -row.coefficients()[0];
    double largest =
        IntStream.range(0, original.variableCount())
            .mapToDouble(v -> v == sum ? 0 : Math.abs(original.cost(v)))
            .max()
            .orElse(0);
    unit = Math.max(1, largest / 1000);
    linear = original.withoutRows();
    for (int r = 0; r < original.rows().size(); r++) {
      linear.addRow(
          r == index ? Row.atMost(Term.ZERO, 0) : original.rows().get(r), original.rowLabel(r));
    }
    IntStream.range(0, original.variableCount())
        .forEach(v -> linear.setCost(v, v == sum ? 0 : original.cost(v) / unit));
    linear.setOffset(0);
    for (int i = 0; i < count; i++) {
      Atom.Power square = (Atom.Power) Objects.requireNonNull(squares.atomAt(i));
      Term base = square.base().times(Math.sqrt(price * squares.coefficientAt(i) / unit));
      int u = linear.addContinuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, LABEL);
      linear.setCost(linear.addContinuous(0, Double.POSITIVE_INFINITY, LABEL), 1);
      linear.addRow(Row.equalTo(base.minus(Term.variable(u)), 0), LABEL);
    }
  }

  /** Null unless the one nonlinear row is "squares at most a variable that only costs". */
  static @Nullable Squares of(Program program) {
    List<Row> rows = program.rows();
    int[] curved = IntStream.range(0, rows.size()).filter(r -> !rows.get(r).isLinear()).toArray();
    if (curved.length != 1 || !program.indicators().isEmpty()) {
      return null;
    }
    Row row = rows.get(curved[0]);
    Term squares = Objects.requireNonNull(row.nonlinear());
    if (row.hasLower()
        || row.upper() != 0
        || row.variables().length != 1
        || row.coefficients()[0] >= 0
        || squares.size() < FEW
        || squares.constant() != 0) {
      return null;
    }
    int sum = row.variables()[0];
    Interval range = new Ranges(program).of(squares.times(-1 / row.coefficients()[0]));
    boolean fits =
        program.cost(sum) > 0
            && !program.isInteger(sum)
            && program.lower(sum) <= range.lower()
            && program.upper(sum) >= range.upper()
            && range.upper() < Double.POSITIVE_INFINITY
            && !Terms.variables(squares).contains(sum)
            && IntStream.range(0, squares.size())
                .allMatch(
                    i ->
                        squares.coefficientAt(i) > 0
                            && squares.atomAt(i) instanceof Atom.Power power
                            && power.exponent() == 2
                            && power.base().isLinear())
            && rows.stream()
                    .filter(other -> Arrays.stream(other.variables()).anyMatch(v -> v == sum))
                    .count()
                == 1;
    return fits ? new Squares(program, curved[0], sum) : null;
  }

  /**
   * Solves an LP of the linear program, with tangents added until it is within the gap. At the
   * default gap it goes on while any is broken, since the point is far less exact than its value.
   */
  Status descend(Lp lp, double gap, Deadline deadline, List<Row> added) {
    for (int round = 1; ; round++) {
      Status status = lp.solve(deadline);
      List<Row> tangents = status == Status.OPTIMAL ? tangents(lp.values()) : List.of();
      if (tangents.isEmpty()
          || round == ROUNDS
          || (gap > Tolerances.DEFAULT_GAP
              && Gap.closed(
                  original.objectiveAt(restore(lp.values())),
                  restore(lp.objective()),
                  gap,
                  original.offset()))) {
        return status;
      }
      lp.addRows(tangents);
      added.addAll(tangents);
    }
  }

  /** A value of the linear program's objective in the original's units. */
  double restore(double objective) {
    return objective * unit + original.offset();
  }

  /** The tangents that cut a point of the linear program off. */
  List<Row> tangents(double[] values) {
    List<Row> tangents = new ArrayList<>();
    for (int i = 0, u = original.variableCount(); i < count; i++, u += 2) {
      double at = values[u];
      if (at * at - values[u + 1] > Tolerances.LINEAR * Math.max(1, Math.abs(at))) {
        tangents.add(
            Row.linear(
                new int[] {u, u + 1},
                new double[] {-2 * at, 1},
                -at * at,
                Double.POSITIVE_INFINITY));
      }
    }
    return tangents;
  }

  /** A point of the linear program as one of the original, with the true sum. */
  double[] restore(double[] values) {
    double[] point = Arrays.copyOf(values, original.variableCount());
    point[sum] =
        Terms.value(Objects.requireNonNull(row.nonlinear()), v -> values[v])
            / -row.coefficients()[0];
    return point;
  }
}
