package org.eventopt.internal.polish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.eventopt.Solver;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class QuadraticSolverTest {
  private static final int SIZE = 6;
  private static final Label LABEL = Label.of("test");

  /** SCIP, which must never see a nonlinear row. */
  private static final class LinearOnly implements Backend {
    private final Backend scip = Backends.choose(Solver.SCIP);

    @Override
    public Solver solver() {
      return Solver.SCIP;
    }

    @Override
    public Outcome solve(Program program, Request request) {
      assertThat(program.isLinear()).isTrue();
      return scip.solve(program, request);
    }

    @Override
    public Lp lp(Program program) {
      return scip.lp(program);
    }
  }

  /** Each variable has a square of its own, so its best value is the nearest to its target. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tangentsReachTheOptimum(boolean integers) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Program program = new Program();
      Term squares = Term.ZERO;
      double optimum = 0;
      for (int v = 0; v < SIZE; v++) {
        boolean whole = integers && v % 2 == 0;
        program.addVariable(-3, 3, whole, LABEL);
        double target = 8 * random.nextDouble() - 4;
        double weight = 1 + random.nextInt(50);
        squares = squares.plus(weight, Term.variable(v).minus(target).pow(2));
        double best = Math.max(-3, Math.min(3, whole ? Math.rint(target) : target));
        optimum += 2 * weight * (best - target) * (best - target);
      }
      int sum = program.addContinuous(0, Double.POSITIVE_INFINITY, LABEL);
      program.addRow(Row.atMost(squares.minus(Term.variable(sum)), 0), LABEL);
      program.setObjective(Term.variable(sum).times(2));
      Outcome outcome =
          QuadraticSolver.solve(
              new LinearOnly(), program, Request.until(Deadline.after(60)).withGap(1e-6));
      assertThat(outcome.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.objective()).isCloseTo(optimum, within(2e-6 * Math.max(1, optimum)));
      assertThat(outcome.bound()).isLessThan(optimum + 1e-8);
    }
  }
}
