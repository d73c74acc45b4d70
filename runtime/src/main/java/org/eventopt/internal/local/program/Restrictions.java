package org.eventopt.internal.local.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.nlp.SmoothProgram;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Solves a program for one selection, and one set of fixed integers, at a time. All are the same
 * {@link SmoothProgram} with other limits, so its sparsity is analysed once.
 */
public final class Restrictions {
  private static final int COLD_ITERATIONS = 1000;
  private static final int WARM_ITERATIONS = 200;

  private final LogicProgram program;
  private final Choices choices;
  private final BitSet integers;
  private final SmoothProgram nlp;
  private final LocalSolver solver;
  private final OneOfs oneOfs;
  private final double size;
  private final Allowance allowance;

  /** The rows that hold integer variables alone. */
  private final BitSet discrete = new BitSet();

  public Restrictions(LogicProgram program, LocalSolver.Factory solvers, Allowance allowance) {
    this.program = program;
    this.allowance = allowance;
    choices = new Choices(program);
    integers = program.integers();
    nlp =
        new SmoothProgram(program.size(), program.variables(), program.objective(), choices.rows());
    for (int v = 0; v < program.size(); v++) {
      // Lowering has relied on the box to keep a function within its domain.
      if (nlp.isAtEdge(v)) {
        double min = Math.max(nlp.lower(v), program.box().lower(v));
        nlp.setBounds(v, min, Math.max(min, Math.min(nlp.upper(v), program.box().upper(v))));
      }
    }
    Sparsity entries = nlp.jacobian();
    IntStream.range(0, entries.size())
        .filter(
            e -> integers.get(entries.columns()[e]) && entries.rows()[e] < choices.rows().size())
        .forEach(e -> discrete.set(entries.rows()[e]));
    for (int e = 0; e < entries.size(); e++) {
      if (!integers.get(entries.columns()[e]) && !nlp.isFixed(entries.columns()[e])) {
        discrete.clear(entries.rows()[e]);
      }
    }
    oneOfs = new OneOfs(choices, program.variables());
    size = nlp.size() + 10_000;
    solver = solvers.open(nlp);
  }

  public LogicProgram program() {
    return program;
  }

  public Choices choices() {
    return choices;
  }

  public Allowance allowance() {
    return allowance;
  }

  /** A copy of the set of integer variables. */
  public BitSet integers() {
    return (BitSet) integers.clone();
  }

  /** Whether the row holds integer variables alone. */
  public boolean isDiscrete(int row) {
    return discrete.get(row);
  }

  /** Solves under another selection, from a candidate's point and multipliers. */
  public Candidate solve(BitSet waived, Candidate from) {
    return solve(waived, from.fixed(), from.point().values(), from.multipliersToStartFrom());
  }

  /** The fixed integers take their values from the start, rounded. */
  public Candidate solve(BitSet waived, BitSet fixed, double[] start, double[] multipliers) {
    double[] x = restrict(waived, fixed, start);
    LocalPoint point;
    if (isBroken(waived, fixed, x)) {
      double worst = Double.POSITIVE_INFINITY;
      point =
          new LocalPoint(
              LocalPoint.End.INFEASIBLE,
              x,
              new double[nlp.variables() + nlp.rows()],
              worst,
              worst,
              0);
    } else {
      point =
          solver.solve(
              x,
              multipliers,
              multipliers.length == 0 ? COLD_ITERATIONS : WARM_ITERATIONS,
              allowance.deadline()::passed);
    }

    // Choosing and starting cost about as much as a few iterations.
    allowance.spend((point.iterations() + 3) * size);
    return new Candidate(waived, fixed, point);
  }

  /** The point as it is, with its integers fixed, under the selection that suits it. */
  public Candidate measure(double[] values) {
    BitSet waived = scores(values, integers).select();
    double[] x = restrict(waived, integers, values);
    LocalPoint point =
        LocalPoint.at(nlp, LocalPoint.End.STOPPED, x, new double[nlp.variables() + nlp.rows()], 0);
    double worst = Double.POSITIVE_INFINITY;
    return new Candidate(
        waived,
        integers,
        isBroken(waived, integers, x)
            ? new LocalPoint(point.end(), x, point.multipliers(), worst, worst, 0)
            : point);
  }

  /** The binaries of each enum, from the constant that is nearest to the candidate's. */
  public List<int[]> nearestConstants(Candidate candidate) {
    return oneOfs.ranked(
        nlp, restrict(candidate.waived(), new BitSet(), candidate.point().values()));
  }

  public Scores scores(Candidate candidate) {
    return scores(
        candidate.point().values(), candidate.fixed(), row -> Math.abs(multiplier(candidate, row)));
  }

  /** The scores of a point without multipliers. */
  public Scores scores(double[] values, BitSet fixed) {
    return scores(values, fixed, row -> 0);
  }

  public double multiplier(Candidate candidate, int row) {
    return candidate.point().multipliers()[nlp.variables() + row];
  }

  private Scores scores(double[] values, BitSet fixed, IntToDoubleFunction multiplier) {
    double[] violations = nlp.violations(nlp.complete(values));
    boolean settled = fixed.equals(integers);
    return new Scores(
        choices,
        row -> {
          double violation = violations[row];
          return !settled || !discrete.get(row)
              ? violation
              : violation > Tolerances.FIXED_POINT ? Scores.SETTLED : -Scores.SETTLED;
        },
        multiplier);
  }

  /**
   * Whether the selection imposes what no solve can mend: a false node, or a row that the integers
   * break.
   */
  private boolean isBroken(BitSet waived, BitSet fixed, double[] x) {
    boolean settled = fixed.equals(integers) && !discrete.isEmpty();
    double[] violations = settled ? nlp.violations(x) : new double[0];
    return choices.imposed(waived).stream()
        .anyMatch(
            node -> {
              int row = choices.row(node);
              return choices.budget(node) < 0
                  || (settled
                      && row >= 0
                      && discrete.get(row)
                      && violations[row] > Tolerances.FIXED_POINT);
            });
  }

  /** Sets the limits, and returns the start as a point of the smooth program. */
  private double[] restrict(BitSet waived, BitSet fixed, double[] start) {
    double[] x = Arrays.copyOf(start, program.size());
    integers.stream()
        .forEach(
            v -> {
              double min = Math.max(program.variables().lower(v), program.box().lower(v));
              double max = Math.min(program.variables().upper(v), program.box().upper(v));
              x[v] = fixed.get(v) ? Math.max(min, Math.min(max, Math.rint(x[v]))) : x[v];
              nlp.setBounds(v, fixed.get(v) ? x[v] : min, fixed.get(v) ? x[v] : max);
            });
    BitSet imposed = choices.imposed(waived);
    for (int node = 0; node < choices.size(); node++) {
      if (choices.row(node) >= 0) {
        nlp.setOn(choices.row(node), imposed.get(node));
      }
    }
    return nlp.complete(x);
  }
}
