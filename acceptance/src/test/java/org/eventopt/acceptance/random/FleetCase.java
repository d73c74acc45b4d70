package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eventopt.Measure;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.Solution;

/**
 * The seeded numbers of a {@link Fleet}, and its optimum by brute force: every design is tried, and
 * each sample runs its cheapest machines first.
 */
final class FleetCase implements Trial {
  static final int MOST_STOCK = 4;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** What the event demands of a period. */
  enum Promise {
    NOTHING,
    RESERVE,
    NO_SHORTFALL
  }

  /**
   * @param slow whether it must stay on once it has started
   * @param branches which of two ways its range is written in
   */
  record Spec(int min, int max, int idle, int start, int running, boolean slow, boolean branches) {}

  final List<Spec> machines = new ArrayList<>();
  final Promise promise;
  final boolean dispatched;
  final int stockPrice;
  final int holding;
  final int deviation;
  final int penalty;

  /** The user's units of quantity and of cost. */
  final double size;

  final double money;

  private final boolean sampledCost;
  private final boolean worstCase;
  private final int periodsNeeded;
  private final int percent;
  private final int[][] demands;
  private final double[] available;
  private final double[] weights;

  FleetCase(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      int min = random.nextInt(4);
      machines.add(
          new Spec(
              min,
              min + random.nextInt(3, 9),
              random.nextInt(12),
              random.nextInt(-2, 9),
              random.nextInt(6),
              random.nextBoolean(),
              random.nextInt(3) > 0));
    }
    promise = Promise.values()[random.nextInt(Promise.values().length)];
    sampledCost = promise == Promise.NOTHING || random.nextBoolean();
    dispatched = promise == Promise.NO_SHORTFALL || random.nextInt(sampledCost ? 4 : 2) > 0;
    stockPrice = random.nextInt(-1, 8);
    holding = random.nextInt(3);
    deviation = random.nextInt(3);
    penalty = random.nextInt(2, 15);
    size = Math.pow(1000, random.nextInt(-1, 3));
    money = Math.pow(1000, random.nextInt(-1, 3));
    periodsNeeded = random.nextInt(4) == 0 ? 1 : Fleet.PERIODS;
    percent = 10 * random.nextInt(5, 11);
    // Where failing saves money, the best failures are only easy to find for an unweighted mean.
    boolean saves = sampledCost && promise == Promise.NO_SHORTFALL;
    worstCase = !saves && random.nextInt(5) == 0;
    int count =
        random.nextInt(2, saves ? 12 : 50)
            + (promise == Promise.NOTHING && random.nextBoolean() ? 200 : 0);
    int highest = machines.stream().mapToInt(Spec::max).sum() + 2;
    demands = new int[count][];
    Arrays.setAll(demands, k -> random.ints(Fleet.PERIODS, 0, highest).toArray());
    boolean varies = random.nextBoolean();
    available = random.ints(count, 0, 3).mapToDouble(i -> varies ? 1 - i / 8.0 : 1).toArray();
    boolean weighted = !saves && random.nextBoolean();
    weights = random.ints(count, 1, 6).mapToDouble(w -> weighted ? w : 1).toArray();
  }

  @Override
  public double costUnit() {
    return money;
  }

  @Override
  public Solution<?> solve(Method method, Duration limit) {
    Samples demand =
        Samples.of(
                Arrays.stream(demands)
                    .map(row -> Arrays.stream(row).mapToDouble(d -> size * d).toArray())
                    .toArray(double[][]::new))
            .withWeights(weights);
    Samples shares =
        Samples.of(
            Arrays.stream(available).mapToObj(a -> new double[] {a}).toArray(double[][]::new));
    Measure measure = worstCase ? Measure.worstCase() : Measure.mean();
    Fleet fleet = new Fleet(this);
    if (promise == Promise.NOTHING) {
      return FreeFleetModel.of(new FreeFleet(fleet))
          .demand(demand)
          .available(shares)
          .measure(measure)
          .method(method)
          .threads(1)
          .timeLimit(limit)
          .solve();
    } else if (sampledCost) {
      return RunFleetModel.of(new RunFleet(fleet))
          .demand(demand)
          .available(shares)
          .alpha(RunFleetModel.PROMISE, percent / 100.0)
          .atleast(RunFleetModel.PERIOD_HOLDS, periodsNeeded)
          .measure(measure)
          .method(method)
          .threads(1)
          .timeLimit(limit)
          .solve();
    }
    return PlannedFleetModel.of(new PlannedFleet(fleet))
        .demand(demand)
        .available(shares)
        .alpha(PlannedFleetModel.PROMISE, percent / 100.0)
        .atleast(PlannedFleetModel.PERIOD_HOLDS, periodsNeeded)
        .method(method)
        .threads(1)
        .timeLimit(limit)
        .solve();
  }

  @Override
  public double optimum() {
    double best = NEVER;
    for (int on = 0; on < 1 << (Fleet.PERIODS * machines.size()); on++) {
      for (int stock = 0; stock <= MOST_STOCK; stock++) {
        best = Math.min(best, designCost(on, stock) + samplesCost(on, stock));
      }
    }
    return best;
  }

  private static boolean isOn(int on, int machine, int period) {
    return ((on >> (Fleet.PERIODS * machine + period)) & 1) == 1;
  }

  private double designCost(int on, int stock) {
    double sum = stockPrice * stock;
    for (int i = 0; i < machines.size(); i++) {
      Spec spec = machines.get(i);
      int periods = (isOn(on, i, 0) ? 1 : 0) + (isOn(on, i, 1) ? 1 : 0);
      sum += periods * spec.idle() + (periods > 0 ? spec.start() : 0);
      sum += spec.slow() && isOn(on, i, 0) && !isOn(on, i, 1) ? NEVER : 0;
    }
    return sum;
  }

  private double samplesCost(int on, int stock) {
    double total = Arrays.stream(weights).sum();
    double[] free = new double[weights.length];
    double[] extra = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      int over = stock - demands[k][0];
      free[k] = holding * Math.max(0, over) + deviation * Math.abs(over);
      double[] toHold = new double[Fleet.PERIODS];
      for (int t = 0; t < Fleet.PERIODS; t++) {
        free[k] += dispatched ? dispatch(on, t, demands[k][t], penalty) : 0;
        toHold[t] = extraToHold(on, stock, k, t);
      }
      extra[k] = Arrays.stream(toHold).sorted().limit(periodsNeeded).sum();
    }
    double budget = (100 - percent) * total / 100 + 1e-9;
    double sum = 0;
    for (int k :
        IntStream.range(0, extra.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -extra[i]))
            .toList()) {
      boolean fails = extra[k] > 0 && weights[k] <= budget;
      budget -= fails ? weights[k] : 0;
      sum += weights[k] * (free[k] + (fails ? 0 : extra[k]));
    }
    if (sum == NEVER || !sampledCost) {
      return sum == NEVER ? NEVER : 0;
    }
    return worstCase ? Arrays.stream(free).max().orElseThrow() : sum / total;
  }

  /** What it costs to keep the promise in a period, beyond the cheapest dispatch. */
  private double extraToHold(int on, int stock, int sample, int period) {
    int demand = demands[sample][period];
    int capacity =
        IntStream.range(0, machines.size())
            .filter(i -> isOn(on, i, period))
            .map(i -> machines.get(i).max())
            .sum();
    return switch (promise) {
      case NOTHING -> 0;
      case RESERVE -> available[sample] * capacity + stock >= demand ? 0 : NEVER;
      case NO_SHORTFALL ->
          capacity < demand
              ? NEVER
              : sampledCost
                  ? dispatch(on, period, demand, NEVER) - dispatch(on, period, demand, penalty)
                  : 0;
    };
  }

  private double dispatch(int on, int period, int demand, double price) {
    List<Spec> running =
        IntStream.range(0, machines.size())
            .filter(i -> isOn(on, i, period))
            .mapToObj(machines::get)
            .sorted(Comparator.comparingInt(Spec::running))
            .toList();
    int left = Math.max(0, demand - running.stream().mapToInt(Spec::min).sum());
    double cost = 0;
    for (Spec spec : running) {
      int more = spec.running() < price ? Math.min(left, spec.max() - spec.min()) : 0;
      left -= more;
      cost += spec.running() * (spec.min() + more);
    }
    return cost + (left > 0 ? price * left : 0);
  }
}
