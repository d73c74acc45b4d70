package org.eventopt.internal.local.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;

/**
 * The points from which a search begins, at each of which the rows that always hold have values.
 */
public final class Starts {
  /** A range that is wider than this says nothing of where the optimum lies. */
  private static final double WIDEST = 1e4;

  private static final double[] SPREADS = {1, 0.1, 10, 1, 100};
  private static final int NUDGES = 12;

  private final Restrictions restrictions;
  private final LogicProgram program;
  private final Random random = new Random(1);

  public Starts(Restrictions restrictions) {
    this.restrictions = restrictions;
    program = restrictions.program();
  }

  /**
   * The given values, moved into the box. A variable whose value is NaN starts at 0; if others have
   * values, it then moves to meet the rows that define it.
   */
  public double[] given(double[] values) {
    double[] x = new double[program.size()];
    BitSet open = new BitSet();
    for (int v = 0; v < x.length; v++) {
      open.set(v, v >= values.length || Double.isNaN(values[v]));
      x[v] = clip(v, open.get(v) ? 0 : values[v]);
    }
    if (open.cardinality() < x.length) {
      program.forEachRow(row -> complete(row, open, x));
    }
    return x;
  }

  /** The local optimum without any choice or integrality, from the given values. */
  public Candidate relaxation(double[] values) {
    return solve(restrictions.choices().relaxation(), given(values));
  }

  /**
   * A seeded point: anywhere in a narrow range, and else at a distance from the centre that changes
   * with the round.
   */
  double[] random(double[] centre, int round) {
    double spread = SPREADS[round % SPREADS.length];
    double[] x = new double[program.size()];
    for (int v = 0; v < x.length; v++) {
      double min = program.box().lower(v);
      double width = program.box().upper(v) - min;
      double step = spread * random.nextGaussian();
      double near =
          clip(v, centre[v] + step) == centre[v] + step ? centre[v] + step : centre[v] - step;
      x[v] = width <= WIDEST ? min + width * random.nextDouble() : clip(v, near);
    }
    return x;
  }

  /**
   * Solves from a start. Where a function is undefined there, as 1 / x at 0, it moves the start a
   * little.
   */
  Candidate solve(BitSet waived, double[] start) {
    Candidate candidate = restrictions.solve(waived, new BitSet(), start, LocalPoint.COLD);
    for (int nudge = 0;
        nudge < NUDGES
            && candidate.point().end() == LocalPoint.End.FAILED
            && candidate.point().iterations() == 0;
        nudge++) {
      double size = Math.pow(2, nudge / 2.0 - 2) * (nudge % 3 == 2 ? -1 : 1);
      double[] moved = new double[program.size()];
      Arrays.setAll(moved, v -> clip(v, start[v] + size * random.nextDouble()));
      candidate = restrictions.solve(waived, new BitSet(), moved, LocalPoint.COLD);
    }
    return candidate;
  }

  /**
   * Lowering defines a variable in terms of earlier ones, so the row's last open variable gives
   * way.
   */
  private void complete(Row row, BitSet open, double[] x) {
    int last = -1;
    for (int i = 0; i < row.variables().length; i++) {
      last =
          open.get(row.variables()[i]) && (last < 0 || row.variables()[i] > row.variables()[last])
              ? i
              : last;
    }
    if (last >= 0) {
      double value = Terms.value(row.body(), v -> x[v]);
      double change =
          (Math.max(row.lower(), Math.min(row.upper(), value)) - value) / row.coefficients()[last];
      int v = row.variables()[last];
      x[v] = Math.abs(change) < Tolerances.WIDE ? clip(v, x[v] + change) : x[v];
      open.set(v, row.lower() < row.upper());
    }
  }

  private double clip(int v, double value) {
    return Math.max(program.box().lower(v), Math.min(program.box().upper(v), value));
  }
}
