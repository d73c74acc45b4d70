package org.eventopt.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.nlp.LocalPoint.End;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every local solver must do. */
abstract class LocalSolverConformance {
  private static final int ITERATIONS = 1000;

  abstract LocalSolver open(Nlp nlp);

  /**
   * Whether the solver is known to need more iterations than it gets, to see that this one is
   * infeasible.
   */
  boolean mayRunOut(ClassicalProblem problem) {
    return false;
  }

  private LocalPoint solve(ClassicalProblem problem) {
    return open(problem.program()).solve(problem.x(), LocalPoint.COLD, ITERATIONS, timeLimit());
  }

  private static BooleanSupplier timeLimit() {
    return Deadline.after(20)::passed;
  }

  private static ClassicalProblem named(String name) {
    return ClassicalProblem.ALL.stream()
        .filter(problem -> problem.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<ClassicalProblem> classical() {
    return ClassicalProblem.ALL;
  }

  @ParameterizedTest
  @MethodSource("classical")
  void itEndsAtThePublishedValue(ClassicalProblem problem) {
    LocalPoint point = solve(problem);

    if (problem.optimum() == ClassicalProblem.INFEASIBLE || problem.name().startsWith("missed")) {
      assertThat(point.end())
          .isIn(End.INFEASIBLE, mayRunOut(problem) ? End.STOPPED : End.INFEASIBLE);
      assertThat(point.isFeasible()).isFalse();
      return;
    }
    // At the cusp of HS 13, a row that is missed by 1e-9 gains twice its cube root.
    double tolerance = problem.name().startsWith("HS 13") ? 1e-2 : 1e-6;
    assertThat(point.end()).isEqualTo(End.CONVERGED);
    assertThat(point.violation()).isLessThan(1e-7);
    assertThat(point.objective())
        .isCloseTo(problem.optimum(), within(tolerance * Math.max(1, Math.abs(problem.optimum()))));
  }

  @Test
  void theMultipliersArePositiveAtUpperLimits() {
    // At (1, 2, 3) the gradient is (-4, 4, -2), and the row's is (0, 0, 6).
    LocalPoint point =
        solve(
            ClassicalProblem.of(
                "signs",
                "(x1-3)^2 + x2^2 - 2*x3",
                ClassicalProblem.at(0, 5, 1),
                2,
                "x1 <= 1",
                "x2 >= 2",
                "x3^2 <= 9"));

    assertThat(point.multipliers()).containsExactly(new double[] {4, -4, 0, 1.0 / 3}, within(1e-6));
  }

  @Test
  void aWarmStartTakesFewerIterations() {
    ClassicalProblem problem = named("HS 113");
    SmoothProgram program = problem.program();
    LocalSolver solver = open(program);
    LocalPoint cold = solver.solve(problem.x(), LocalPoint.COLD, ITERATIONS, timeLimit());

    LocalPoint warm = solver.solve(cold.values(), cold.multipliers(), ITERATIONS, timeLimit());

    assertThat(warm.objective()).isCloseTo(problem.optimum(), within(1e-6));
    assertThat(warm.iterations()).isLessThanOrEqualTo(cold.iterations() / 2);
  }

  @Test
  void limitsMayChangeBetweenSolves() {
    SmoothProgram program =
        ClassicalProblem.of(
                "changes", "(x1+2)^2 + (x2-1)^2", ClassicalProblem.at(3, 3), 9, "log(x1) >= 0")
            .program();
    LocalSolver solver = open(program);
    double[] start = {3, 3};

    assertThat(solver.solve(start, LocalPoint.COLD, ITERATIONS, timeLimit()).objective())
        .isCloseTo(9, within(1e-6));
    program.setOn(0, false);
    assertThat(solver.solve(start, LocalPoint.COLD, ITERATIONS, timeLimit()).values())
        .as("a row that is off has no domain")
        .containsExactly(new double[] {-2, 1}, within(1e-6));
    program.setBounds(1, 4, 4);
    assertThat(solver.solve(start, LocalPoint.COLD, ITERATIONS, timeLimit()).objective())
        .isCloseTo(9, within(1e-6));
    program.setBounds(0, 0.5, 0.5);
    assertThat(solver.solve(start, LocalPoint.COLD, ITERATIONS, timeLimit()).objective())
        .isEqualTo(15.25);
    program.setOn(0, true);
    assertThat(solver.solve(start, LocalPoint.COLD, ITERATIONS, timeLimit()).end())
        .isEqualTo(End.INFEASIBLE);
  }

  @Test
  void anUndefinedStartIsAFailureAndNoException() {
    LocalPoint point =
        solve(ClassicalProblem.of("undefined", "x1 - log(x1)", ClassicalProblem.at(-1), 1));

    assertThat(point.end()).isEqualTo(End.FAILED);
    assertThat(point.isFeasible()).isFalse();
  }

  @Test
  void anUnboundedProgramGivesNoDesign() {
    LocalPoint point =
        solve(
            ClassicalProblem.of(
                "unbounded", "-x1 - x2", ClassicalProblem.at(1, 1), 0, "x1*x2 >= 1", "x1 >= 0"));

    assertThat(point.end()).isEqualTo(End.DIVERGED);
    assertThat(point.isFeasible()).isFalse();
  }

  @Test
  void itStopsWhenAsked() {
    ClassicalProblem problem = named("HS 38");
    AtomicInteger calls = new AtomicInteger();

    LocalPoint asked =
        open(problem.program())
            .solve(problem.x(), LocalPoint.COLD, ITERATIONS, () -> calls.incrementAndGet() > 5);
    LocalPoint counted =
        open(problem.program()).solve(problem.x(), LocalPoint.COLD, 3, timeLimit());

    assertThat(List.of(asked.end(), counted.end())).containsOnly(End.STOPPED);
    assertThat(asked.iterations()).isLessThanOrEqualTo(5);
    assertThat(counted.iterations()).isEqualTo(3);
  }

  @Test
  void aWideSumIsLiftedOutOfTheHessian() {
    // The largest sum of 500 numbers whose norm is at most 1 is the root of 500.
    Program box = new Program();
    Term sum = Term.ZERO;
    Term squares = Term.ZERO;
    for (int i = 0; i < 500; i++) {
      Term x = Term.variable(box.addContinuous(-1, 1, Label.of("x")));
      sum = sum.plus(x);
      squares = squares.plus(x.pow(2));
    }
    SmoothProgram program =
        new SmoothProgram(500, box, sum.negate(), List.of(Row.atMost(squares.sqrt(), 1)));
    double[] start = new double[500];
    Arrays.fill(start, 0.01);

    LocalPoint point =
        open(program).solve(program.complete(start), LocalPoint.COLD, ITERATIONS, timeLimit());

    assertThat(program.hessian().size()).isEqualTo(501);
    assertThat(point.objective()).isCloseTo(-Math.sqrt(500), within(1e-5));
  }
}
