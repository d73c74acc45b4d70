package org.eventopt.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eventopt.Measure;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;

/**
 * The sample average approximation, eq. 9 of the paper. The runtime always minimises: the loss is
 * the objective times {@link #sign()}.
 */
public final class Problem {
  private static final BigDecimal LAST_DIGIT = new BigDecimal("1.2e-16");

  private final Data data;
  private final Requirement requirement;
  private final Measure measure;
  private final Map<Integer, Approximation> approximated;
  private final double[] riskBudgets;
  private final boolean evaluation;

  public Problem(
      Data data,
      Requirement requirement,
      Measure measure,
      Map<Integer, Approximation> approximated) {
    this(data, requirement, measure, approximated, false);
  }

  private Problem(
      Data data,
      Requirement requirement,
      Measure measure,
      Map<Integer, Approximation> approximated,
      boolean evaluation) {
    this.data = data;
    this.requirement = requirement;
    this.measure = measure;
    this.approximated = approximated;
    this.evaluation = evaluation;
    riskBudgets = new double[requirement.alphas().size()];
    for (int e = 0; e < riskBudgets.length; e++) {
      riskBudgets[e] = evaluation ? Double.POSITIVE_INFINITY : riskBudgetAt(e);
    }
  }

  public static Problem of(Data data, ProblemSettings settings) {
    Schema schema = data.schema();
    List<Double> alphas = new ArrayList<>();
    for (Schema.EventSpec event : schema.events()) {
      alphas.add(settings.alphas().getOrDefault(alphas.size(), event.alpha()));
    }
    List<Integer> counts = new ArrayList<>();
    for (Schema.Group group : schema.groups()) {
      int all = data.members(counts.size()).length;
      int declared = group.atleast() == Schema.Group.ALL ? all : group.atleast();
      counts.add(settings.counts().getOrDefault(group.method(), declared));
    }
    return new Problem(
        data, new Requirement(alphas, counts), settings.measure(), settings.approximated());
  }

  public Data data() {
    return data;
  }

  public Requirement requirement() {
    return requirement;
  }

  public Measure measure() {
    return measure;
  }

  /** The events that are replaced, each with its approximation. */
  public Map<Integer, Approximation> approximated() {
    return approximated;
  }

  /**
   * Whether some event is replaced by a smooth step, so that only the local search can solve it.
   */
  public boolean isSmoothed() {
    return approximated.values().stream().anyMatch(Approximation::isSmooth);
  }

  /** The same problem, with each smoothed event as it is. */
  public Problem withoutSmoothing() {
    Map<Integer, Approximation> rest = new TreeMap<>(approximated);
    rest.values().removeIf(Approximation::isSmooth);
    return new Problem(data, requirement, measure, rest, evaluation);
  }

  public Problem with(Measure value) {
    return new Problem(data, requirement, value, approximated);
  }

  public Problem with(Data value) {
    return new Problem(value, requirement, measure, approximated);
  }

  /** The same problem for the model on other meshes. */
  public Problem onMeshesOf(Instance other) {
    List<Integer> counts =
        other.schema().groups().stream()
            .map(group -> requirement.counts().get(group.method()))
            .toList();
    return new Problem(
        data.onMeshesOf(other),
        new Requirement(requirement.alphas(), counts),
        measure,
        approximated);
  }

  public Problem with(Requirement value) {
    return new Problem(data, value, measure, approximated);
  }

  /** The same problem for a design that is only judged, so that any sample may fail. */
  public Problem asEvaluation() {
    return new Problem(data, requirement, measure, Map.of(), true);
  }

  public boolean isEvaluation() {
    return evaluation;
  }

  public int eventCount() {
    return requirement.alphas().size();
  }

  /** The groups of an event, in all of its cells. */
  public int[] groups(int event) {
    return isShare(event)
        ? IntStream.range(0, cells(event))
            .flatMap(cell -> Arrays.stream(data.groups(event, cell)))
            .toArray()
        : data.groups(event, 0);
  }

  /**
   * The number of places in each sample at which the event holds or fails by itself: one, unless it
   * is a share.
   */
  public int cells(int event) {
    return data.schema().events().get(event).cells().size();
  }

  /** Whether the event's alpha is a share of points too, and not of samples alone. */
  public boolean isShare(int event) {
    return cells(event) > 1;
  }

  public boolean hasShares() {
    return IntStream.range(0, eventCount()).anyMatch(this::isShare);
  }

  public double sign() {
    Schema.Objective objective = data.schema().objective();
    return objective != null && objective.maximize() ? -1 : 1;
  }

  /** The sample's probability times the number of samples: 1 if they weigh the same. */
  public double weight(int sample) {
    return data.isWeighted() ? data.weights()[sample] * data.count() : 1;
  }

  /** What a cell weighs within its sample: 1 on average. */
  public double cellWeight(int event, int cell) {
    Grid grid = data.schema().events().get(event).cells();
    return grid.isNone() ? 1 : grid.point(cell).weight() / grid.volume() * grid.size();
  }

  /** The most that the samples, or their cells, in which an event fails may weigh together. */
  public double riskBudget(int event) {
    return riskBudgets[event];
  }

  private double riskBudgetAt(int event) {
    double alpha = requirement.alphas().get(event);
    // In decimal, since in doubles 0.55 * 100 is above 55.
    BigDecimal share = BigDecimal.ONE.subtract(BigDecimal.valueOf(alpha));
    // The last digit of an alpha such as 5.0 / 6 must not cost a sample either.
    BigDecimal exact = share.add(LAST_DIGIT).multiply(BigDecimal.valueOf(data.count()));
    if (isShare(event)) {
      return exact.doubleValue() * cells(event) * (1 + Tolerances.POINT_SHARE);
    }
    return data.isWeighted()
        ? exact.doubleValue() * (1 + Tolerances.WEIGHT_SHARE)
        : exact.setScale(0, RoundingMode.FLOOR).doubleValue();
  }

  /**
   * Given a lower bound for each sample that applies where the event holds in it, the largest that
   * applies in any case: the samples with at least that bound weigh more than the risk budget, so
   * the event holds in one of them (Luedtke 2014). Negative infinity if all may fail.
   */
  public double quantile(int event, double[] lowerBounds) {
    double left = riskBudget(event);
    for (int k : Ranking.above(lowerBounds, Double.NEGATIVE_INFINITY)) {
      left -= weight(k);
      if (left < 0) {
        return lowerBounds[k];
      }
    }
    return Double.NEGATIVE_INFINITY;
  }
}
