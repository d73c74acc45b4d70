package org.eventopt.gallery.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** One hard solve, on one thread and on two: a random grid, which the example reads as a case. */
final class LargeGrid {
  private static final int BUSES = 300;
  private static final int LOOPS = 110;

  /** A line joins buses whose numbers are at most so far apart. */
  private static final int REACH = 12;

  private static final double FACTOR = 1.5;

  private LargeGrid() {}

  static void threads(Scoreboard board) {
    try {
      Path file = Files.writeString(Files.createTempFile("grid", ".m"), matpower());
      try {
        Launch alone = Launch.median(() -> solve(file, 1));
        Launch pair = Launch.median(() -> solve(file, 2));
        double optimum = alone.value("objective");
        boolean same =
            alone.optimal()
                && pair.optimal()
                && Math.abs(pair.value("objective") - optimum) <= 1e-5 * Math.abs(optimum);
        board.add(
            "one solve of a 300-bus grid, two threads against one",
            "same optimum, " + FACTOR + "x",
            same && alone.seconds() >= FACTOR * pair.seconds(),
            "%.2f s against %.2f s: %.2fx",
            pair.seconds(),
            alone.seconds(),
            alone.seconds() / pair.seconds());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Launch solve(Path file, int threads) {
    return Launch.grid(
        "--case " + file + " --draw 10000 --alpha 0.995 --threads " + threads, Speed.LIMIT);
  }

  private static String matpower() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("mpc.baseMVA = 100;\nmpc.bus = [\n");
    for (int bus = 1; bus <= BUSES; bus++) {
      int load = bus % 3 == 0 ? 0 : 20 + random.nextInt(80);
      text.append(bus + " 1 " + load + " 0 0 0 1 1 0 230 1 1.1 0.9;\n");
    }
    text.append("];\nmpc.gen = [\n");
    for (int bus = 1; bus <= BUSES; bus += 5) {
      text.append(bus + " 0 0 0 0 1 100 1 " + (150 + random.nextInt(200)) + " 0;\n");
    }
    text.append("];\nmpc.branch = [\n");
    for (int line = 2; line <= BUSES + LOOPS; line++) {
      int to = line <= BUSES ? line : 2 + random.nextInt(BUSES - 1);
      int from = to - 1 - random.nextInt(Math.min(REACH, to - 1));
      int rating = 150 + random.nextInt(300);
      text.append(from + " " + to + " 0 0.1 0 " + rating + " 0 0 0 0 1 -360 360;\n");
    }
    return text.append("];\n").toString();
  }
}
