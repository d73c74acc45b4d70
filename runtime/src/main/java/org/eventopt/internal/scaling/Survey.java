package org.eventopt.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eventopt.internal.backend.Magnitudes;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;

/** What the scaling knows of a model: its bounds, and its thresholds in a few of its samples. */
final class Survey {
  private static final double[] NO_SAMPLE = {};

  /** So many samples are read, evenly spaced, or fewer once there are so many coefficients. */
  private static final int SAMPLES = 16;

  private static final int COEFFICIENTS = 30_000;

  private final List<Schema.Variable> variables;
  private final ThresholdReader reader = new ThresholdReader();
  private final List<List<Term>> compared = new ArrayList<>();
  private final List<Term> objectives = new ArrayList<>();
  private final Representatives representatives;
  private final List<Threshold> thresholds = new ArrayList<>();
  private final BitSet curved = new BitSet();
  private final double[] spreads;
  private final int[][] thresholdsOf;
  private final double[][] coefficientsOf;

  Survey(Data data) {
    Schema schema = data.schema();
    variables = schema.variables();
    representatives = new Representatives(schema);
    for (int s = 0; s <= schema.statements().size(); s++) {
      compared.add(new ArrayList<>(1));
    }
    read(data.instance(), NO_SAMPLE, false);
    int first = thresholds().size();
    int count = Math.min(SAMPLES, data.count());
    for (int i = 0; i < count && (i < 2 || reader.coefficients() < COEFFICIENTS); i++) {
      read(data.instance(), data.sample((int) ((long) i * data.count() / count)), true);
    }
    reader.curved().stream().forEach(v -> curved.set(representatives.of(v)));
    spreads = spreadsFrom(first);
    int[] counts = new int[variables.size()];
    thresholds()
        .forEach(threshold -> Arrays.stream(threshold.row().variables()).forEach(v -> counts[v]++));
    thresholdsOf = new int[counts.length][];
    coefficientsOf = new double[counts.length][];
    Arrays.setAll(thresholdsOf, v -> new int[counts[v]]);
    Arrays.setAll(coefficientsOf, v -> new double[counts[v]]);
    for (int t = 0; t < thresholds().size(); t++) {
      Row row = thresholds().get(t).row();
      for (int i = 0; i < row.variables().length; i++) {
        int v = row.variables()[i];
        thresholdsOf[v][--counts[v]] = t;
        coefficientsOf[v][counts[v]] = Math.abs(row.coefficients()[i]);
      }
    }
  }

  private void read(Instance instance, double[] sample, boolean inSample) {
    Schema schema = instance.schema();
    Instance.IndicatorForm form = instance.indicator();
    int known = reader.thresholds().size();
    for (int s = 0; s < schema.statements().size(); s++) {
      if (schema.statements().get(s).uncertain() == inSample) {
        compared.get(s).addAll(reader.read(form.formula(s, sample)));
      }
    }
    Schema.Objective objective = schema.objective();
    if (objective != null && objective.sampled() == inSample) {
      Term term = form.objective(sample).merged();
      objectives.add(term);
      compared.get(schema.statements().size()).addAll(reader.read(term));
    }
    reader.thresholds().stream()
        .skip(known)
        .map(each -> schema.domains().isNone() ? each : representatives.collapse(each))
        .filter(Objects::nonNull)
        .forEach(thresholds::add);
  }

  int variableCount() {
    return variables.size();
  }

  /** A variable's lower bound, which is infinite if a solver would take it to be. */
  double lower(int variable) {
    return Magnitudes.widened(variables.get(variable).min());
  }

  double upper(int variable) {
    return Magnitudes.widened(variables.get(variable).max());
  }

  /** How far the bounds let a variable be from an origin. */
  double extent(int variable, double origin) {
    return Math.max(Math.abs(lower(variable) - origin), Math.abs(upper(variable) - origin));
  }

  boolean isInteger(int variable) {
    return variables.get(variable).integer();
  }

  boolean isBinary(int variable) {
    return isInteger(variable) && lower(variable) >= 0 && upper(variable) <= 1;
  }

  /** Whether the variable stands inside a product, power, exponential or logarithm. */
  boolean isCurved(int variable) {
    return curved.get(representatives.of(variable));
  }

  boolean hasFloors() {
    return reader.hasFloors();
  }

  boolean isLinear() {
    return reader.curved().isEmpty();
  }

  Representatives representatives() {
    return representatives;
  }

  /** Of a curve, they hold the representative alone. */
  List<Threshold> thresholds() {
    return thresholds;
  }

  /** The thresholds in whose linear part a variable stands. The array is shared. */
  int[] thresholdsOf(int variable) {
    return thresholdsOf[variable];
  }

  /** The size of its coefficient in each of those. The array is shared. */
  double[] coefficientsOf(int variable) {
    return coefficientsOf[variable];
  }

  /** For each statement, and last for the objective, the terms that it compares with zero. */
  List<List<Term>> compared() {
    return compared;
  }

  /** The objective in each sample that was read. */
  List<Term> objectives() {
    return objectives;
  }

  /** Each threshold's residual at a point. */
  double[] residuals(double[] point) {
    return thresholds().stream().mapToDouble(threshold -> threshold.residual(point)).toArray();
  }

  /** For each threshold, how far its side moves from sample to sample. No origin changes that. */
  double[] spreads() {
    return spreads;
  }

  /** Whether a threshold is on one variable alone, and the same in every sample. */
  boolean isBound(int threshold) {
    return spreads[threshold] == 0 && thresholds().get(threshold).row().variables().length == 1;
  }

  private double[] spreadsFrom(int first) {
    Map<List<Integer>, Interval> sides = new HashMap<>();
    Function<Row, List<Integer>> body =
        row -> List.of(Arrays.hashCode(row.variables()), Arrays.hashCode(row.coefficients()));
    thresholds().stream()
        .skip(first)
        .map(Threshold::row)
        .filter(Row::isLinear)
        .forEach(row -> sides.merge(body.apply(row), Interval.of(row.upper()), Interval::span));
    return thresholds().stream()
        .map(threshold -> sides.getOrDefault(body.apply(threshold.row()), Interval.of(0)))
        .mapToDouble(range -> range.upper() - range.lower())
        .toArray();
  }
}
