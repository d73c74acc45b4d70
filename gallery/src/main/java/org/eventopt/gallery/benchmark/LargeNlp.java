package org.eventopt.gallery.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.nlp.SmoothProgram;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Nonlinear programs of any size, for the local solvers alone. COPS is the collection of Dolan,
 * Moré and Munson (2004).
 */
enum LargeNlp {
  /** A chained Rosenbrock function under trigonometric rows (Lukšan and Vlček 1999, 5.1). */
  ROSENBROCK(true),
  /** The chain of a given length that hangs lowest, from COPS. */
  CHAIN(true),
  /** Steers a particle to a height in the least time, from COPS. */
  STEERING(true),
  /** Goddard's rocket, which climbs as high as it can, from COPS. */
  ROCKET(true),
  /** The least isolation that keeps an epidemic under a limit (Ovalle et al. 2025). */
  EPIDEMIC(true),
  /** Heats a square plate with a cubic loss towards a profile, under a limit. */
  PLATE(false),
  /** Ten capacities, which every sample shares out with diminishing returns. */
  SAMPLES(false);

  private static final double FREE = Double.POSITIVE_INFINITY;

  /** Whether each row ties only neighbours in a line, but for a few shared variables. */
  final boolean banded;

  LargeNlp(boolean banded) {
    this.banded = banded;
  }

  /** A program while it is written, with its start. */
  static final class Draft {
    private final Program program = new Program();
    private final List<Double> start = new ArrayList<>();
    private Term objective = Term.ZERO;

    SmoothProgram compile() {
      return new SmoothProgram(start.size(), program, objective.merged(), program.rows());
    }

    double[] start() {
      return start.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Term variable(double min, double max, double value) {
      start.add(value);
      return Term.variable(program.addContinuous(min, max, Label.of("x")));
    }

    /**
     * A variable for each of so many steps' ends. The start is a function of the share of the way.
     */
    private Term[] path(int steps, double min, double max, DoubleUnaryOperator value) {
      return IntStream.rangeClosed(0, steps)
          .mapToObj(k -> variable(min, max, value.applyAsDouble((double) k / steps)))
          .toArray(Term[]::new);
    }

    private void fix(Term variable, double value) {
      program.setBounds(variable.variableAt(0), value, value);
    }

    private void require(Term term, double min, double max) {
      program.addRow(Row.of(term, min, max), Label.of("row"));
    }

    private void trapezoid(Term[] state, Term step, IntFunction<Term> rate) {
      for (int k = 1; k < state.length; k++) {
        require(
            state[k]
                .minus(state[k - 1])
                .plus(-0.5, step.times(rate.apply(k - 1).plus(rate.apply(k)))),
            0,
            0);
      }
    }

    private void cost(double weight, Term term) {
      objective = objective.plus(weight, term);
    }
  }

  /** The program with about so many variables. */
  Draft draft(int size) {
    Draft d = new Draft();
    switch (this) {
      case ROSENBROCK -> rosenbrock(d, size);
      case CHAIN -> chain(d, size / 2);
      case STEERING -> steering(d, size / 5);
      case ROCKET -> rocket(d, size / 4);
      case EPIDEMIC -> epidemic(d, size / 4);
      case PLATE -> plate(d, (int) Math.ceil(Math.sqrt(size / 2.0)));
      case SAMPLES -> samples(d, size / 10);
    }
    return d;
  }

  private static void rosenbrock(Draft d, int n) {
    Term[] x =
        IntStream.range(0, n)
            .mapToObj(i -> d.variable(-FREE, FREE, i % 2 == 0 ? -1.2 : 1))
            .toArray(Term[]::new);
    for (int i = 0; i + 1 < n; i++) {
      d.cost(100, x[i].pow(2).minus(x[i + 1]).pow(2));
      d.cost(1, x[i].minus(1).pow(2));
    }
    for (int i = 1; i + 1 < n; i++) {
      Term waves = x[i].minus(x[i + 1]).sin().times(x[i].plus(x[i + 1]).sin());
      Term growth = x[i - 1].times(x[i - 1].minus(x[i]).exp());
      d.require(waves.plus(3, x[i].pow(3)).plus(2, x[i + 1]).plus(4, x[i]).minus(growth), 8, 8);
    }
  }

  private static void chain(Draft d, int steps) {
    Term[] height = d.path(steps, -FREE, FREE, t -> 8 * t * (t / 2 - 0.25) + 1);
    Term[] slope = d.path(steps, -FREE, FREE, t -> 8 * (t - 0.25));
    d.fix(height[0], 1);
    d.fix(height[steps], 3);
    d.trapezoid(height, Term.of(1.0 / steps), k -> slope[k]);
    Term length = Term.ZERO;
    for (int k = 0; k <= steps; k++) {
      double weight = (k == 0 || k == steps ? 0.5 : 1) / steps;
      Term stretch = slope[k].pow(2).plus(1).sqrt();
      length = length.plus(weight, stretch);
      d.cost(weight, height[k].times(stretch));
    }
    d.require(length, 4, 4);
  }

  private static void steering(Draft d, int steps) {
    Term time = d.variable(0, FREE, 1);
    Term[] angle = d.path(steps, -Math.PI / 2, Math.PI / 2, t -> 0);
    Term[] x = d.path(steps, -FREE, FREE, t -> 0);
    Term[] y = d.path(steps, -FREE, FREE, t -> 5 * t);
    Term[] vx = d.path(steps, -FREE, FREE, t -> 45 * t);
    Term[] vy = d.path(steps, -FREE, FREE, t -> 0);
    List.of(x[0], y[0], vx[0], vy[0], vy[steps]).forEach(end -> d.fix(end, 0));
    d.fix(y[steps], 5);
    d.fix(vx[steps], 45);
    Term step = time.dividedBy(steps).merged();
    d.trapezoid(x, step, k -> vx[k]);
    d.trapezoid(y, step, k -> vy[k]);
    d.trapezoid(vx, step, k -> angle[k].cos().times(100));
    d.trapezoid(vy, step, k -> angle[k].sin().times(100));
    d.cost(1, time);
  }

  private static void rocket(Draft d, int steps) {
    Term time = d.variable(0, FREE, 1);
    Term[] height = d.path(steps, 1, FREE, t -> 1);
    Term[] speed = d.path(steps, 0, FREE, t -> t * (1 - t));
    Term[] mass = d.path(steps, 0.6, 1, t -> 1 - 0.4 * t);
    Term[] thrust = d.path(steps, 0, 3.5, t -> 1.75);
    d.fix(height[0], 1);
    d.fix(speed[0], 0);
    d.fix(mass[0], 1);
    d.fix(mass[steps], 0.6);
    Term step = time.dividedBy(steps).merged();
    IntFunction<Term> drag =
        k -> speed[k].pow(2).times(height[k].minus(1).times(-500).exp()).times(310);
    d.trapezoid(height, step, k -> speed[k]);
    d.trapezoid(
        speed,
        step,
        k -> thrust[k].minus(drag.apply(k)).dividedBy(mass[k]).minus(height[k].pow(-2)));
    d.trapezoid(mass, step, k -> thrust[k].times(-2));
    d.cost(-1, height[steps]);
  }

  private static void epidemic(Draft d, int steps) {
    Term[] s = d.path(steps, 0, 1, t -> 0);
    Term[] e = d.path(steps, 0, 1, t -> 0);
    Term[] i = d.path(steps, 0, 0.02, t -> 0);
    Term[] isolation = d.path(steps, 0, 0.8, t -> 0);
    d.fix(s[0], 1 - 1e-5);
    d.fix(e[0], 1e-5);
    d.fix(i[0], 0);
    double h = 200.0 / steps;
    for (int k = 1; k <= steps; k++) {
      Term caught = isolation[k].negate().plus(1).times(s[k]).times(i[k]).times(0.727).merged();
      d.require(s[k].minus(s[k - 1]).plus(h, caught), 0, 0);
      d.require(e[k].minus(e[k - 1]).plus(-h, caught).plus(0.3 * h, e[k]), 0, 0);
      d.require(i[k].minus(i[k - 1]).plus(-0.3 * h, e[k]).plus(0.303 * h, i[k]), 0, 0);
      d.cost(h / 2, isolation[k - 1].plus(isolation[k]));
    }
  }

  private static void plate(Draft d, int side) {
    double h = 1.0 / (side + 1);
    Term[][] y = new Term[side + 2][side + 2];
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < y.length; j++) {
        y[i][j] =
            i % (side + 1) == 0 || j % (side + 1) == 0 ? Term.ZERO : d.variable(-FREE, 0.185, 0);
      }
    }
    for (int i = 1; i <= side; i++) {
      for (int j = 1; j <= side; j++) {
        Term heat = d.variable(1.5, 4.5, 3);
        Term around = y[i - 1][j].plus(y[i + 1][j]).plus(y[i][j - 1]).plus(y[i][j + 1]);
        d.require(
            y[i][j].times(4).minus(around).plus(h * h, y[i][j].pow(3).minus(y[i][j]).minus(heat)),
            0,
            0);
        d.cost(
            h * h / 2, y[i][j].minus(1 + 2 * (i * h * (i * h - 1) + j * h * (j * h - 1))).pow(2));
        d.cost(0.001 * h * h / 2, heat.pow(2));
      }
    }
  }

  private static void samples(Draft d, int count) {
    Random random = new Random(1);
    Term[] capacity = d.path(9, 0, 100, t -> 1);
    Arrays.stream(capacity).forEach(each -> d.cost(1, each.plus(1).pow(0.8)));
    for (int k = 0; k < count; k++) {
      Term output = Term.ZERO;
      for (Term limit : capacity) {
        Term use = d.variable(0, FREE, 0.5);
        d.require(use.minus(limit), -FREE, 0);
        output = output.plus(0.5 + random.nextDouble(), use.plus(1).log());
        d.cost(0.1 / count, use.pow(2));
      }
      d.require(output, 5 + 5 * random.nextDouble(), FREE);
    }
  }
}
