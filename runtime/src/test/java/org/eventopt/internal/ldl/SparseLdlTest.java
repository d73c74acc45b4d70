package org.eventopt.internal.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.eventopt.internal.numerics.DoubleList;
import org.eventopt.internal.numerics.IntList;
import org.junit.jupiter.api.Test;

/**
 * By Sylvester's law, {@code M D M'} has as many negative eigenvalues as D has, for any regular M.
 */
final class SparseLdlTest {
  private static final class Matrix {
    final double[][] dense;

    Matrix(int order) {
      dense = new double[order][order];
    }

    void set(int i, int j, double value) {
      dense[i][j] = value;
      dense[j][i] = value;
    }

    /** Adds a multiple of one row and column to another, which keeps the inertia. */
    void shear(int from, int to, double factor) {
      for (int k = 0; k < dense.length; k++) {
        dense[to][k] += factor * dense[from][k];
      }
      for (double[] row : dense) {
        row[to] += factor * row[from];
      }
    }

    /** Returns the count of negative eigenvalues, having checked a solve unless it is singular. */
    int factoriseAndSolve(Random random) {
      IntList rows = new IntList();
      IntList columns = new IntList();
      DoubleList values = new DoubleList();
      for (int i = 0; i < dense.length; i++) {
        for (int j = 0; j <= i; j++) {
          if (dense[i][j] != 0) {
            rows.add(i);
            columns.add(j);
            values.add(dense[i][j]);
          }
        }
      }
      SparseLdl ldl = new SparseLdl(dense.length, new Sparsity(rows.toArray(), columns.toArray()));
      IntStream.range(0, 3).forEach(unused -> ldl.tighten());
      int negative = ldl.factorise(values.toArray(), () -> false);
      if (negative != SparseLdl.SINGULAR) {
        double[] x = random.doubles(dense.length, -1, 1).toArray();
        double[] side =
            Arrays.stream(dense)
                .mapToDouble(
                    row -> IntStream.range(0, x.length).mapToDouble(j -> row[j] * x[j]).sum())
                .toArray();
        ldl.solve(side);
        assertThat(side).containsExactly(x, within(1e-7));
      }
      return negative;
    }
  }

  @Test
  void itFindsTheInertiaAndSolvesWhereDiagonalsAreZero() {
    Random random = new Random(14);
    for (int round = 0; round < 400; round++) {
      int order = 1 + random.nextInt(120);
      Matrix matrix = new Matrix(order);
      int negative = 0;
      for (int i = 0; i < order; i++) {
        double value = (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble());
        boolean pair = i + 1 < order && random.nextInt(3) > 0;
        matrix.set(i, pair ? ++i : i, value);
        negative += pair || value < 0 ? 1 : 0;
      }
      for (int shears = random.nextInt(2 * order); shears > 0 && order > 1; shears--) {
        int from = random.nextInt(order);
        matrix.shear(
            from, (from + 1 + random.nextInt(order - 1)) % order, random.nextDouble() - 0.5);
      }

      assertThat(matrix.factoriseAndSolve(random)).as("round %d", round).isEqualTo(negative);
    }
  }

  @Test
  void manyLeavesUnderOneWideBorderAreSummedInRuns() {
    // Positive variables, and 300 rows over all of them: each with a negative diagonal, or with
    // none.
    Random random = new Random(1);
    Matrix matrix = new Matrix(330);
    for (int j = 0; j < 30; j++) {
      matrix.set(j, j, 1);
      for (int i = 30; i < 330; i++) {
        matrix.set(i, j, random.nextDouble() - 0.5);
        matrix.set(i, i, i % 20 == 0 ? 0 : -1);
      }
    }

    assertThat(matrix.factoriseAndSolve(random)).isEqualTo(300);
  }

  @Test
  void aSingularMatrixIsReported() {
    Matrix matrix = new Matrix(3);
    matrix.set(0, 1, 1);
    matrix.set(0, 2, 1);

    assertThat(matrix.factoriseAndSolve(new Random(1))).isEqualTo(SparseLdl.SINGULAR);
  }

  @Test
  void theOrderKeepsAGridsFillFarBelowItsBand() {
    int side = 100;
    IntList rows = new IntList();
    IntList columns = new IntList();
    for (int i = 0; i < side * side; i++) {
      for (int j : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
        if (j >= 0) {
          rows.add(i);
          columns.add(j);
        }
      }
    }

    // Row by row, the factor fills the band: a million entries.
    assertThat(
            new AssemblyTree(side * side, new Sparsity(rows.toArray(), columns.toArray()))
                .factorSize())
        .isLessThan(300_000);
  }
}
