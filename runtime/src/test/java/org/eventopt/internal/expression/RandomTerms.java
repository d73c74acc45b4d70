package org.eventopt.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Term;

/** Random terms over a box that may be open, each with its value as plain Java computes it. */
public final class RandomTerms implements VariableBounds {
  public static final int SIZE = 2;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A term, and the same function without the library. */
  public record Function(Term term, ToDoubleFunction<double[]> java) {
    public double at(double[] point) {
      return java.applyAsDouble(point);
    }
  }

  private final Random random;
  private final double[] lower = new double[SIZE];
  private final double[] upper = new double[SIZE];

  public RandomTerms(long seed) {
    random = new Random(seed * 7919 + 13);
    for (int v = 0; v < SIZE; v++) {
      int from = random.nextInt(-4, 4);
      lower[v] = random.nextInt(5) == 0 ? -OPEN : from;
      upper[v] = random.nextInt(5) == 0 ? OPEN : from + random.nextInt(6);
    }
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  /** The points of the box whose coordinates are halves, up to 8 in size. */
  public List<double[]> grid() {
    List<double[]> points = new ArrayList<>();
    for (double x = Math.max(lower[0], -8); x <= Math.min(upper[0], 8); x += 0.5) {
      for (double y = Math.max(lower[1], -8); y <= Math.min(upper[1], 8); y += 0.5) {
        points.add(new double[] {x, y});
      }
    }
    return points;
  }

  /** A function that is NaN wherever a part of it is not finite. */
  public Function next(int depth, boolean smooth) {
    Function f = draw(depth, smooth);
    if (f.term.merged().isConstant()) {
      return next(depth, smooth);
    }
    return new Function(f.term.merged(), p -> Double.isFinite(f.at(p)) ? f.at(p) : Double.NaN);
  }

  private Function draw(int depth, boolean smooth) {
    double c = random.nextInt(-3, 4);
    double factor = random.nextInt(1, 4) * (random.nextBoolean() ? 0.5 : -1);
    if (depth == 0) {
      int v = random.nextInt(SIZE);
      return new Function(Term.variable(v).times(factor).plus(c), p -> factor * p[v] + c);
    }
    Function a = next(random.nextInt(depth), smooth);
    Function b = next(random.nextInt(depth), smooth);
    double exponent = new double[] {2, 3, 4, 0.5, 1.5, -1, -2, -0.5}[random.nextInt(8)];
    return switch (random.nextInt(smooth ? 10 : 13)) {
      case 0, 1 -> new Function(a.term.plus(factor, b.term), p -> a.at(p) + factor * b.at(p));
      case 2 -> new Function(a.term.times(b.term), p -> a.at(p) * b.at(p));
      case 3, 4 -> new Function(a.term.pow(exponent), p -> Math.pow(a.at(p), exponent));
      case 5 -> new Function(a.term.exp(), p -> Math.exp(a.at(p)));
      case 6 -> new Function(a.term.log(), p -> Math.log(a.at(p)));
      case 7 -> new Function(a.term.sin(), p -> Math.sin(a.at(p)));
      case 8 -> new Function(a.term.cos(), p -> Math.cos(a.at(p)));
      case 9 -> new Function(a.term.tanh(), p -> Math.tanh(a.at(p)));
      case 10 -> new Function(a.term.abs(), p -> Math.abs(a.at(p)));
      case 11 -> new Function(a.term.min(b.term), p -> Math.min(a.at(p), b.at(p)));
      default ->
          new Function(
              Term.variable(0).atMost(Term.of(c)).choose(a.term, b.term),
              p -> p[0] <= c ? a.at(p) : b.at(p));
    };
  }
}
