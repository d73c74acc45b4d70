package org.eventopt.internal.scaling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.form.Branches;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The generated check, in the user's units, with each comparison's tolerance in its own scaled
 * unit. The user's method decides whenever its comparisons are clear. If one is close, the method's
 * formula decides, since that knows each unit. One thread uses it at a time.
 */
public final class ScaledCheck implements Instance.Check {
  /** A sample that was not surveyed may have coefficients so many times larger or smaller. */
  private static final double UNSEEN = 0x1p10;

  private final Instance instance;
  private final Schema schema;
  private final Scaling scaling;
  private final Space space;
  private final Tolerance tolerance = new Tolerance();
  private final Instance.Check check;
  private final RowUnits units;
  private final double smallest;
  private final double largest;
  private final double rounding;

  /** For each variable, the largest size of its curve at the point; empty without domains. */
  private final double[] peaks;

  private final Interval[] readingUnits;
  private @Nullable String forgiven;

  /** A check of the given point, whose size tells how much rounding there may be. */
  public ScaledCheck(Instance instance, Scaling scaling, Assignment point) {
    this.instance = instance;
    schema = instance.schema();
    this.scaling = scaling;
    space = new Space(scaling.axes().scale(schema));
    check = instance.check(tolerance);
    units = scaling.rowUnits();
    double[] variableUnits = scaling.axes().units();
    smallest =
        Math.min(
            Arrays.stream(units.smallest()).min().orElse(1),
            Arrays.stream(variableUnits).min().orElse(1));
    largest = Math.max(smallest, Arrays.stream(units.largest()).max().orElse(1));
    double size = size(point.design(), 0, variableUnits);
    for (double[] recourse : point.recourse()) {
      size = Math.max(size, size(recourse, point.design().length, variableUnits));
    }
    rounding = UNSEEN * Tolerances.ROUNDING * size;
    readingUnits = readingUnits();
    peaks = schema.domains().isNone() ? new double[0] : new Representatives(schema).peaks(point);
  }

  /** A disjunction has no formula for its branch, so it takes the units of its owner's methods. */
  private Interval[] readingUnits() {
    Map<String, Interval> byName = new HashMap<>();
    for (int s = 0; !schema.readings().isEmpty() && s < schema.statements().size(); s++) {
      if (units.largest()[s] > 0) {
        String name = schema.statements().get(s).call();
        Interval range = new Interval(units.smallest()[s], units.largest()[s]);
        byName.merge(name, range, Interval::span);
        byName.put(owner(name), range.span(byName.getOrDefault(owner(name), range)));
      }
    }
    Interval any = new Interval(smallest, largest);
    Interval[] ranges = new Interval[schema.readings().size()];
    for (int r = 0; r < ranges.length; r++) {
      String name = schema.readings().get(r).call();
      ranges[r] = byName.getOrDefault(name, byName.getOrDefault(owner(name), any));
    }
    return ranges;
  }

  /**
   * A method whose result so far has depended on the tolerance of a large unit, beyond both
   * rounding and what the unit 1 would forgive; null if there is none.
   */
  public @Nullable String forgiven() {
    return forgiven;
  }

  @Override
  public boolean holds(int statement, double[] values, double[] sample) {
    Schema.Statement spec = schema.statements().get(statement);
    boolean relative = spec.kind() != Schema.Statement.Kind.PLAIN;
    prepare(statement, spec.uncertain() || relative);
    boolean holds = check.holds(statement, values, sample);
    if (!tolerance.isDoubtful()) {
      return holds;
    }
    Formula formula = instance.indicator().formula(statement, sample);
    return settle(
        statement, spec.name(), relative, values, evaluation -> evaluation.holds(formula));
  }

  @Override
  public double objective(double[] values, double[] sample) {
    int place = schema.statements().size();
    prepare(place, sample.length > 0);
    double objective = check.objective(values, sample);
    if (!tolerance.isDoubtful()) {
      return objective;
    }
    Term term = instance.indicator().objective(sample);
    return settle(
        place,
        Objects.requireNonNull(schema.objective()).name(),
        false,
        values,
        evaluation -> evaluation.value(term));
  }

  @Override
  public Object branch(int reading, double[] values, double[] sample) {
    Interval range = readingUnits[reading];
    tolerance.reset(Tolerances.CHECK * range.lower(), Tolerances.CHECK * range.upper());
    Object branch = check.branch(reading, values, sample);
    if (tolerance.isDoubtful() && Branches.missesOne(branch)) {
      tolerance.reset(Tolerances.CHECK * range.upper(), 0);
      return check.branch(reading, values, sample);
    }
    return branch;
  }

  private void prepare(int place, boolean uncertain) {
    boolean seen = units.largest()[place] > 0;
    double low = seen ? units.smallest()[place] : smallest;
    double high = seen ? units.largest()[place] : largest;
    tolerance.reset(
        uncertain ? Tolerances.SIMPLEX * low : strict(low),
        ((uncertain ? UNSEEN : 1) * Tolerances.CHECK + rounding) * high);
  }

  /**
   * A relative comparison is judged against its own terms too, or a small state could stand still
   * within the tolerance.
   */
  private <T> T settle(
      int place, String name, boolean relative, double[] values, Function<Evaluation, T> result) {
    Substitution substitution = scaling.substitution(space, place);

    ToDoubleFunction<Term> allowed =
        term -> {
          double unit = substitution.unitOf(term);
          return relative
              ? Math.min(
                  Tolerances.CHECK * unit,
                  Math.max(Tolerances.LINEAR * unit, ofOwnTerms(term, values)))
              : Tolerances.CHECK * unit;
        };
    T found = result.apply(new Evaluation(values, allowed));
    if (forgiven == null
        && !found.equals(
            result.apply(
                new Evaluation(
                    values,
                    term ->
                        Math.min(
                            allowed.applyAsDouble(term), strict(substitution.unitOf(term))))))) {
      forgiven = name;
    }
    return found;
  }

  /** Where a curve passes through zero, a solver's error is still that of its larger values. */
  private double ofOwnTerms(Term term, double[] values) {
    double atPeaks = Evaluation.at(peaks).size(term);
    return Math.max(
        Tolerances.DIFFERENTIAL * Evaluation.at(values).size(term),
        Double.isNaN(atPeaks) ? 0 : Tolerances.CHECK * atPeaks);
  }

  /** The check's tolerance in this unit, but in a large one little more than an exact LP leaves. */
  private static double strict(double unit) {
    return Math.min(Tolerances.CHECK * unit, Math.max(Tolerances.CHECK, Tolerances.SIMPLEX * unit));
  }

  private static double size(double[] values, int first, double[] units) {
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      size = Math.max(size, Math.abs(values[i]) / units[first + i]);
    }
    return size;
  }

  private static String owner(String method) {
    return method.substring(0, method.lastIndexOf('.') + 1);
  }
}
