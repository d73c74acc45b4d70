package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.eventopt.Samples;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * A seeded nonlinear model on two numbers and an integer, with every smooth function, a disjunction
 * and an event. Every second one is convex but for its logic. A grid of points gives designs, which
 * no bound may exceed.
 */
@Model
final class Curves {
  private static final int STEPS = 60;
  private static final int CONVEX_SHAPES = 4;
  private static final int SHAPES = 9;

  /** {@code weight * shape(a x + b y + c n + d)}. */
  static final class Piece {
    final int shape;
    final double weight, a, b, c, d;

    Piece(Random random, int shapes) {
      shape = random.nextInt(shapes);
      weight = random.nextDouble(0.2, 2);
      a = random.nextDouble(-1, 1);
      b = random.nextDouble(-1, 1);
      c = random.nextDouble(-0.5, 0.5);
      d = random.nextDouble(-1, 1);
    }

    double at(double x, double y, int n) {
      double u = a * x + b * y + c * n + d;
      return weight
          * switch (shape) {
            case 0 -> u;
            case 1 -> u * u;
            case 2 -> Math.exp(u / 2);
            case 3 -> -4 * Math.log(u + 9) + 9;
            case 4 -> Math.sin(2 * u);
            case 5 -> Math.cos(u / 2);
            case 6 -> Math.tanh(3 * u);
            case 7 -> u * x / 2;
            default -> -Math.sqrt(u * u + 1);
          };
    }
  }

  final Piece[] pieces;
  final double[] draws;
  final boolean chooses, counts;

  /** What the user's units make of an ordinary one, for x and y and for the cost. */
  final double size, costUnit;

  @Variable double x, y;

  @Variable(min = 0, max = 2)
  int n;

  @InfiniteParam @Sampled double room;

  Curves(long seed) {
    Random random = new Random(seed * 6151 + 3);
    random.nextInt();
    pieces =
        Stream.generate(() -> new Piece(random, seed % 2 == 0 ? CONVEX_SHAPES : SHAPES))
            .limit(9)
            .toArray(Piece[]::new);
    draws = random.doubles(random.nextInt(1, 9), 0, 4).toArray();
    chooses = random.nextBoolean();
    counts = random.nextBoolean();
    size = Math.pow(1000, random.nextInt(-1, 2));
    costUnit = Math.pow(1000, random.nextInt(-1, 2));
  }

  double piece(int i) {
    return pieces[i].at(x / size, y / size, n);
  }

  @Constraint
  boolean inside() {
    return Math.abs(x) <= 3 * size
        && Math.abs(y) <= 3 * size
        && (counts || n == 0)
        && piece(3) + piece(4) <= 3;
  }

  @Constraint
  boolean either() {
    return !chooses || piece(5) <= 0.5 || piece(6) <= 0.5;
  }

  @Event(alpha = 0.7)
  boolean fits() {
    return piece(7) <= room && piece(8) <= 4 - room;
  }

  @Minimize
  double cost() {
    return costUnit * (piece(0) + piece(1) + piece(2));
  }

  CurvesModel model(Duration limit) {
    return CurvesModel.of(this)
        .room(
            Samples.of(
                Arrays.stream(draws)
                    .mapToObj(draw -> new double[] {draw})
                    .toArray(double[][]::new)))
        .threads(1)
        .timeLimit(limit);
  }

  /** The least cost on the grid, in ordinary units; infinite if no point there is feasible. */
  double bestOnGrid() {
    double best = Double.POSITIVE_INFINITY;
    for (int point = 0; point < 3 * (STEPS + 1) * (STEPS + 1); point++) {
      n = point % 3;
      int column = point / 3 % (STEPS + 1);
      int row = point / 3 / (STEPS + 1);
      x = size * (6.0 * column / STEPS - 3);
      y = size * (6.0 * row / STEPS - 3);
      int held = 0;
      for (double draw : draws) {
        room = draw;
        held += fits() ? 1 : 0;
      }
      best =
          10 * held >= 7 * draws.length && inside() && either()
              ? Math.min(best, cost() / costUnit)
              : best;
    }
    return best;
  }
}
