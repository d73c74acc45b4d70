package org.eventopt.internal.decomposition.bunching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.eventopt.internal.backend.Deadline;
import org.junit.jupiter.api.Test;

final class NearestPointTest {
  private static final int WIDTH = 60;
  private static final int ROWS = 40;

  /**
   * The bounds lie around a planted point, many of them tight, and one search serves all in turn.
   */
  @Test
  void itReachesBoundsThatCanBeMetAndGivesUpOnOthers() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      SparseVectors rows = new SparseVectors();
      for (int r = 0; r < ROWS; r++) {
        random
            .ints(0, WIDTH)
            .distinct()
            .limit(2 + random.nextInt(5))
            .sorted()
            .forEach(j -> rows.put(j, random.nextBoolean() ? -1 : 0.1 + random.nextDouble()));
        rows.put(WIDTH + r, -1);
        rows.finish();
      }
      NearestPoint search = new NearestPoint(rows, WIDTH + ROWS);
      for (int sample = 0; sample < 20; sample++) {
        plant(search, rows, random);
        assertThat(search.move(Deadline.after(60))).as("seed %d", seed).isTrue();
        for (int j = 0; j < search.point.length; j++) {
          assertThat(search.point[j]).isBetween(search.lower[j] - 1e-8, search.upper[j] + 1e-8);
        }
        for (int r = 0; r < ROWS; r++) {
          assertThat(rows.dot(r, search.point)).isCloseTo(0, within(1e-8));
        }
      }
      // No row has more than six terms, and none of those reaches 13.
      search.lower[WIDTH] = 100;
      search.upper[WIDTH] = 100;
      assertThat(search.move(Deadline.after(60))).isFalse();
    }
  }

  private static void plant(NearestPoint search, SparseVectors rows, Random random) {
    double[] planted = Arrays.copyOf(random.doubles(WIDTH, 0, 10).toArray(), WIDTH + ROWS);
    for (int r = 0; r < ROWS; r++) {
      planted[WIDTH + r] = rows.dot(r, planted);
    }
    for (int j = 0; j < planted.length; j++) {
      search.lower[j] =
          planted[j] - (j < WIDTH ? 0.1 : 0) - random.nextInt(2) * random.nextDouble();
      search.upper[j] = planted[j] + random.nextInt(2) * random.nextDouble();
    }
  }
}
