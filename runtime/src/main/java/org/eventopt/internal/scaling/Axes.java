package org.eventopt.internal.scaling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.form.Schema;

/**
 * An origin and a unit for each variable: the user's value is {@code origin + unit * scaled}. An
 * integer has the unit 1 and a whole origin. Nobody writes to the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
record Axes(double[] origins, double[] units) implements Serializable {
  /** A variable is shifted if its values gather so many times their spread away from zero. */
  private static final double FAR = 0x1p10;

  /** A bound within so many spreads of the centre serves as the origin. */
  private static final double NEAR = 16;

  /** The axes that suit what the survey has seen. */
  static Axes of(Survey survey) {
    int count = survey.variableCount();
    double[] origins = new double[count];
    double[] sizes = Sizes.around(survey, origins);
    double[] start = new double[count];
    Arrays.setAll(start, v -> Math.max(survey.lower(v), Math.min(survey.upper(v), 0)));
    // An inexact centre looks like a tight cluster. So a shifted variable gets a unit finer than
    // the user's only on evidence that needs no centre: its bounds, or the samples' spread.
    double[] least = Sizes.from(survey, start, survey.spreads());
    Arrays.setAll(least, v -> Math.min(1, least[v]));
    double[] unshifted = sizes;
    if (IntStream.range(0, count).anyMatch(v -> unshifted[v] > FAR * least[v])) {
      Centre centre = new Centre(survey, start, Sizes.around(survey, start));
      double[] radii = centre.radii();
      Arrays.setAll(
          origins, v -> origin(survey, v, centre.point()[v], Math.max(radii[v], least[v])));
      sizes = Sizes.around(survey, origins);
    }
    double[] units = new double[count];
    for (int v = 0; v < count; v++) {
      double size = origins[v] == 0 ? sizes[v] : Math.max(sizes[v], least[v]);
      units[v] =
          survey.isInteger(v)
              ? 1
              : Math.max(Units.ofVariable(size, survey.isCurved(v)), Units.finestNear(origins[v]));
    }
    return new Axes(
        survey.representatives().spread(origins), survey.representatives().spread(units));
  }

  private static double origin(Survey survey, int v, double centre, double radius) {
    if (!(Math.abs(centre) > FAR * radius && Math.abs(centre) < Tolerances.INFINITE)) {
      return 0;
    }
    for (double bound : new double[] {survey.lower(v), survey.upper(v)}) {
      if (Math.abs(bound - centre) <= NEAR * radius) {
        return bound;
      }
    }
    double step = Units.powerOfTwo(radius);
    return step * Math.rint(centre / step);
  }

  boolean isPlain(int variable) {
    return origins[variable] == 0 && units[variable] == 1;
  }

  boolean isPlain() {
    return IntStream.range(0, units.length).allMatch(this::isPlain);
  }

  double toScaled(int variable, double value) {
    return (value - origins[variable]) / units[variable];
  }

  double toUser(int variable, double value) {
    return origins[variable] + units[variable] * value;
  }

  boolean sameAs(Axes other) {
    return Arrays.equals(origins, other.origins) && Arrays.equals(units, other.units);
  }

  /** The schema with its bounds in scaled units. */
  Schema scale(Schema s) {
    return s.with(scale(s.design(), 0), scale(s.recourse(), s.design().size()), s.statements());
  }

  /** The variables, from the given number on, with their bounds in scaled units. */
  private List<Schema.Variable> scale(List<Schema.Variable> variables, int first) {
    List<Schema.Variable> scaled = new ArrayList<>();
    for (Schema.Variable variable : variables) {
      int v = first + scaled.size();
      scaled.add(
          new Schema.Variable(
              variable.name(),
              bound(v, variable.min()),
              bound(v, variable.max()),
              variable.integer(),
              variable.oneOf()));
    }
    return scaled;
  }

  /** A bound that stands for none, such as 1e30, stays one in any unit. */
  private double bound(int variable, double value) {
    return Math.abs(value) < Tolerances.INFINITE ? toScaled(variable, value) : value;
  }
}
