package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Method;
import org.eventopt.Solution;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * Pipes that are built or not, from node 0 to uncertain demands. By Gale's theorem a sample holds
 * exactly if the pipes into each set of other nodes can carry that set's demand.
 */
@Model
final class Pipelines implements Trial {
  private static final int NODES = 5;

  /** With so many integers the mixed-integer master runs alone. Most are then closed by a rule. */
  private static final int MANY_PIPES = 26;

  private static final int FREE_PIPES = 10;

  final List<Pipe> pipes = new ArrayList<>();
  @InfiniteParam @Sampled final double[] demands = new double[NODES - 1];
  final double money;
  private final double size;
  private final int[][] rows;
  private final Reliability reliability;

  static final class Pipe {
    final int from;
    final int to;
    final int capacity;
    final int price;
    final double size;
    final boolean allowed;
    @Variable boolean built;

    @Recourse(min = 0)
    double flow;

    Pipe(SplittableRandom random, int place, double size) {
      to = 1 + place % (NODES - 1);
      from = place < NODES - 1 ? random.nextInt(to) : (to + random.nextInt(1, NODES)) % NODES;
      capacity = random.nextInt(3) == 0 ? random.nextInt(3, 15) : random.nextInt(15, 100);
      price = random.nextInt(1, 30);
      this.size = size;
      allowed = place < FREE_PIPES;
    }

    @Constraint
    boolean carries() {
      return flow <= (built ? size * capacity : 0) && (allowed || !built);
    }
  }

  Pipelines(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    size = Math.pow(1000, random.nextInt(-1, 3));
    money = Math.pow(1000, random.nextInt(-1, 3));
    IntStream.range(0, random.nextInt(4) == 0 ? FREE_PIPES : MANY_PIPES)
        .forEach(place -> pipes.add(new Pipe(random, place, size)));
    rows =
        Stream.generate(() -> random.ints(demands.length, 0, 9).toArray())
            .limit(random.nextInt(5, 30))
            .toArray(int[][]::new);
    reliability = new Reliability(random, rows.length);
  }

  @Event(alpha = 0.5)
  boolean served() {
    for (int node = 1; node < NODES; node++) {
      double net = 0;
      for (Pipe pipe : pipes) {
        net += pipe.to == node ? pipe.flow : pipe.from == node ? -pipe.flow : 0;
      }
      if (net < demands[node - 1]) {
        return false;
      }
    }
    return true;
  }

  @Minimize
  double cost() {
    return money * pipes.stream().mapToDouble(pipe -> pipe.built ? pipe.price : 0).sum();
  }

  @Override
  public double optimum() {
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 1 << FREE_PIPES; code++) {
      for (int i = 0; i < FREE_PIPES; i++) {
        pipes.get(i).built = ((code >> i) & 1) == 1;
      }
      if (cost() / money < best && reliability.isKept(this::holds)) {
        best = Math.rint(cost() / money);
      }
    }
    return best;
  }

  private boolean holds(int sample) {
    return IntStream.range(1, 1 << (NODES - 1))
        .allMatch(
            set ->
                pipes.stream()
                        .filter(pipe -> pipe.built && isIn(set, pipe.to) && !isIn(set, pipe.from))
                        .mapToInt(pipe -> pipe.capacity)
                        .sum()
                    >= IntStream.range(1, NODES)
                        .filter(node -> isIn(set, node))
                        .map(node -> rows[sample][node - 1])
                        .sum());
  }

  private static boolean isIn(int set, int node) {
    return node > 0 && ((set >> (node - 1)) & 1) == 1;
  }

  @Override
  public double costUnit() {
    return money;
  }

  @Override
  public Solution<?> solve(Method method, Duration limit) {
    return PipelinesModel.of(this)
        .demands(reliability.samples(rows, size))
        .alpha(PipelinesModel.SERVED, reliability.alpha())
        .method(method)
        .threads(1)
        .timeLimit(limit)
        .solve();
  }
}
