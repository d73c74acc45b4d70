package org.eventopt.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.RandomTerms;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.junit.jupiter.api.Test;

/** Derivatives beside central differences of plain Java's values. */
final class DerivativesTest {
  private static final double STEP = 1e-4;

  @Test
  void randomRowsThatSharePartsHaveExactDerivatives() {
    int compared = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomTerms terms = new RandomTerms(seed);
      RandomTerms.Function f = terms.next(3, true);
      RandomTerms.Function g = terms.next(3, true);
      Program free = new Program();
      IntStream.range(0, RandomTerms.SIZE).forEach(v -> free.addContinuous(-9, 9, Label.of("x")));
      SmoothProgram nlp =
          new SmoothProgram(
              RandomTerms.SIZE,
              free,
              f.term(),
              List.of(Row.atMost(g.term(), 0), Row.atMost(f.term().times(3).times(g.term()), 0)));
      ToDoubleFunction<double[]> lagrangian =
          p -> 2 * f.at(p) - g.at(p) + 0.5 * 3 * f.at(p) * g.at(p);
      double[] x = new Random(seed * 977L).doubles(RandomTerms.SIZE, -3, 3).toArray();
      if (!isTame(lagrangian, x)) {
        continue;
      }
      compared++;
      double[] gradient = new double[x.length];
      double[] jacobian = new double[nlp.jacobian().size()];
      double[] hessian = new double[nlp.hessian().size()];
      double[] multipliers = {-1, 0.5};
      assertThat(nlp.evaluate(x, new double[2]))
          .isCloseTo(f.at(x), within(1e-9 * (1 + Math.abs(f.at(x)))));
      assertThat(nlp.differentiate(gradient, jacobian)).isTrue();
      nlp.differentiateTwice(2, multipliers, hessian);
      for (int i = 0; i < x.length; i++) {
        double slope = 2 * gradient[i];
        for (int e = 0; e < jacobian.length; e++) {
          slope +=
              nlp.jacobian().columns()[e] == i
                  ? multipliers[nlp.jacobian().rows()[e]] * jacobian[e]
                  : 0;
        }
        assertClose(seed, slope, difference(lagrangian, i, STEP).applyAsDouble(x));
        for (int j = 0; j <= i; j++) {
          assertClose(
              seed,
              entry(nlp.hessian(), hessian, i, j),
              difference(difference(lagrangian, i, STEP), j, STEP).applyAsDouble(x));
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @Test
  void theSparsityHoldsOnlyWhatCanBeNonzero() {
    SmoothProgram nlp =
        ClassicalProblem.of(
                "sparse",
                "x1*x2 + x4",
                ClassicalProblem.at(0, 0, 0, 0),
                0,
                "sin(x3) + x4 <= 1",
                "x2*x1 >= 0")
            .program();

    assertThat(nlp.hessian().rows()).containsExactly(1, 2);
    assertThat(nlp.hessian().columns()).containsExactly(0, 2);
    assertThat(nlp.jacobian().size()).isEqualTo(4);
  }

  /** Whether differences of two lengths agree, so that they can be trusted. */
  private static boolean isTame(ToDoubleFunction<double[]> function, double[] x) {
    return Math.abs(function.applyAsDouble(x)) < 1e3
        && IntStream.range(0, x.length)
            .allMatch(
                i -> {
                  double fine = difference(difference(function, i, STEP), i, STEP).applyAsDouble(x);
                  double coarse =
                      difference(difference(function, i, 10 * STEP), i, 10 * STEP).applyAsDouble(x);
                  return Math.abs(fine - coarse) < 1e-3 * (1 + Math.abs(fine));
                });
  }

  private static ToDoubleFunction<double[]> difference(
      ToDoubleFunction<double[]> function, int variable, double step) {
    return p -> {
      double[] above = p.clone();
      double[] below = p.clone();
      above[variable] += step;
      below[variable] -= step;
      return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * step);
    };
  }

  private static double entry(Sparsity places, double[] values, int row, int column) {
    return IntStream.range(0, values.length)
        .filter(e -> places.rows()[e] == row && places.columns()[e] == column)
        .mapToDouble(e -> values[e])
        .sum();
  }

  private static void assertClose(int seed, double exact, double estimate) {
    assertThat(exact)
        .as("seed %d", seed)
        .isCloseTo(estimate, within(2e-4 * (1 + Math.abs(estimate))));
  }
}
