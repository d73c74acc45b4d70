package org.eventopt.internal.scaling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.spi.symbolic.Term;

/**
 * Chooses the scalings of one model: the first from its numbers alone, and others from what a solve
 * under that one has shown. Threads may share it.
 */
public final class Scaler {
  /** A value of more units than this leaves too few digits for the tolerances. */
  private static final double OUTSIZED = 0x1p22;

  /** It is widened to so many units and no fewer, since the model has small numbers too. */
  private static final double WIDENED = 0x1p17;

  /** A closer look makes each unit at most so many times finer. */
  private static final double ZOOM = 0x1p12;

  /** No cost becomes larger than this for the sake of a small objective. */
  private static final double LARGEST_COST = 0x1p32;

  /** A loss that is so many times smaller than at the origins has lost too many digits. */
  private static final double CANCELLING = 0x1p20;

  private final Problem problem;
  private final Survey survey;
  private final Scaling first;

  /** Surveys a problem. Its requirement and its measure play no part. */
  public Scaler(Problem problem) {
    this.problem = problem;
    try {
      survey = new Survey(problem.data());
      first = on(Axes.of(survey), Double.POSITIVE_INFINITY);
    } catch (StackOverflowError e) {
      throw BlockReader.tooDeep(problem.data().instance());
    }
  }

  public Scaling first() {
    return first;
  }

  public boolean hasObjective() {
    return !survey.objectives().isEmpty();
  }

  public boolean isLinear() {
    return survey.isLinear();
  }

  /**
   * Whether the loss is only what is left of a far larger value at the scaling's origins. A solver
   * then tells designs apart by the last digits of that value.
   */
  public boolean cancels(Scaling scaling, double loss) {
    double size = Math.max(Math.abs(loss), Units.SMALL * scaling.lossUnit());
    Substitution substitution = substitution(scaling.axes());
    for (Term objective : survey.objectives()) {
      if (Math.abs(substitution.of(objective).constant()) > CANCELLING * size) {
        return true;
      }
    }
    return false;
  }

  /** Larger units for the variables that are outsized at a point; the same scaling if none is. */
  public Scaling widenedTo(Scaling scaling, Assignment point) {
    double[] reach = new double[survey.variableCount()];
    double[] origins = scaling.axes().origins();
    extend(reach, origins, 0, point.design());
    for (double[] recourse : point.recourse()) {
      extend(reach, origins, point.design().length, recourse);
    }
    return widened(scaling, reach);
  }

  /** Larger units if some limit allows outsized values, for every variable that could follow it. */
  public Scaling widenedToLimits(Scaling scaling) {
    double[] origins = scaling.axes().origins();
    double[] units = scaling.axes().units();
    double[] reach = survey.representatives().spread(Sizes.reach(survey, origins));
    double most =
        IntStream.range(0, units.length)
            .filter(v -> !survey.isInteger(v))
            .mapToDouble(v -> reach[v] / units[v])
            .max()
            .orElse(0);
    Arrays.setAll(reach, v -> Math.min(most * units[v], survey.extent(v, origins[v])));
    return widened(scaling, reach);
  }

  /**
   * Origins at a point, with finer units, and a unit to suit the loss there.
   *
   * @param deep whether a unit may become finer than the user's own
   */
  public Scaling zoomedTo(Scaling scaling, Assignment point, double loss, boolean deep) {
    double[] origins = scaling.axes().origins().clone();
    double[] units = scaling.axes().units().clone();
    for (int v = 0; v < units.length; v++) {
      if (!survey.isBinary(v)) {
        double[] values = values(point, v).sorted().toArray();
        double centre = Sizes.share(values, 0.5);
        double spread = Sizes.share(values, 1) - Sizes.share(values, 0);
        double finest = Math.max(Units.finestNear(centre), Units.finestNear(spread));
        double unit =
            Math.min(
                units[v],
                Math.max(
                    finest,
                    Math.max(
                        deep && units[v] <= 1 && !survey.isInteger(v) ? 0 : 1, units[v] / ZOOM)));
        if (unit < units[v] || Math.abs(centre - origins[v]) > Math.max(spread, 64 * unit)) {
          origins[v] = unit * Math.rint(centre / unit);
          units[v] = survey.isInteger(v) ? 1 : Math.max(unit, Units.finestNear(centre));
        }
      }
    }
    return on(new Axes(origins, units), Math.abs(loss));
  }

  /** Raises the reach of the variables from the first on to their values' distances. */
  private static void extend(double[] reach, double[] origins, int first, double[] values) {
    for (int i = 0; i < values.length; i++) {
      reach[first + i] = Math.max(reach[first + i], Math.abs(values[i] - origins[first + i]));
    }
  }

  private Scaling widened(Scaling scaling, double[] reach) {
    double[] units = scaling.axes().units().clone();
    for (int v = 0; v < units.length; v++) {
      if (!survey.isInteger(v) && reach[v] > OUTSIZED * units[v]) {
        units[v] =
            survey.isCurved(v)
                ? Math.max(units[v], Units.ofVariable(reach[v], true))
                : Units.powerOfTwo(reach[v] / WIDENED);
      }
    }
    Axes axes = new Axes(scaling.axes().origins(), units);
    return axes.sameAs(scaling.axes()) ? scaling : on(axes, Double.POSITIVE_INFINITY);
  }

  /** The scaling on these axes, for a loss of at most this size. */
  private Scaling on(Axes axes, double loss) {
    Substitution substitution = substitution(axes);
    DoubleSummaryStatistics costs = costs(substitution);
    double unit = 1;
    if (costs.getCount() > 0) {
      double enough =
          Math.max(Math.max(loss, Math.min(1, costs.getMin())), costs.getMax() / LARGEST_COST);
      unit = Math.min(Units.ofObjective(costs.getMin(), costs.getMax()), Units.powerOfTwo(enough));
    }
    return new Scaling(axes, unit, RowUnits.of(survey, problem, substitution), survey.hasFloors());
  }

  private Substitution substitution(Axes axes) {
    return new Substitution(
        axes, new Space(axes.scale(problem.data().schema())), Substitution.OWN_UNIT);
  }

  /** The sizes of the objective's coefficients on the scaled variables. */
  private DoubleSummaryStatistics costs(Substitution substitution) {
    return survey.objectives().stream()
        .map(substitution::of)
        .flatMapToDouble(
            term ->
                IntStream.range(0, term.size()).mapToDouble(i -> Math.abs(term.coefficientAt(i))))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static DoubleStream values(Assignment point, int variable) {
    int j = variable - point.design().length;
    return j < 0
        ? DoubleStream.of(point.design()[variable])
        : Arrays.stream(point.recourse()).mapToDouble(recourse -> recourse[j]);
  }
}
