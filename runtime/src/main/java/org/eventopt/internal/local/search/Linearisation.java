package org.eventopt.internal.local.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.expression.Elementary;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Tangent;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/**
 * Linear stand-ins for smooth terms, in a master program. A convex atom gets a variable that lies
 * above its tangents at all points so far, which is an outer approximation (Duran and Grossmann
 * 1986), and a tighter one than tangents of the whole sum. Any other atom is replaced by its
 * tangent at the centre, which bounds nothing.
 */
final class Linearisation {
  /** An atom whose argument has a known range starts with tangents at so many steps across it. */
  private static final int GRID = 6;

  /** It gets more at these shares of that range from the centre, on both sides. */
  private static final double[] AROUND = {-0.12, -0.08, -0.04, -0.02, 0.02, 0.04, 0.08, 0.12};

  private static final double STEEPEST = 1e6;
  private static final Label LABEL = Label.of("a tangent");

  private final Program master;
  private final VariableBounds box;
  private final List<double[]> points;
  private final double[] centre;

  Linearisation(Program master, VariableBounds box, List<double[]> points, double[] centre) {
    this.master = master;
    this.box = box;
    this.points = points;
    this.centre = centre;
  }

  /** A linear term that can take the value of the given one, or less, if that is convex. */
  Term below(Term term) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      double coefficient = term.coefficientAt(i);
      if (atom == null) {
        sum = sum.plus(coefficient, Term.variable(term.variableAt(i)));
      } else {
        Term part = Term.of(atom).times(coefficient).merged();
        sum =
            sum.plus(
                Curvature.of(part, box) == Curvature.CONVEX
                    ? envelope(part, atom)
                    : atCentre(part));
      }
    }
    return sum.merged();
  }

  /** The tangent at the centre. Where that is too steep for a solver, it is zero. */
  Term atCentre(Term term) {
    Term tangent = tangent(term, centre);
    return isUsable(tangent) ? tangent : Term.ZERO;
  }

  private Term envelope(Term convex, Atom atom) {
    Interval range = new Ranges(box).of(convex);
    Term above =
        Term.variable(
            master.addContinuous(
                Math.abs(range.lower()) < Tolerances.WIDE
                    ? range.lower()
                    : Double.NEGATIVE_INFINITY,
                Math.abs(range.upper()) < Tolerances.WIDE
                    ? range.upper()
                    : Double.POSITIVE_INFINITY,
                LABEL));
    List<Term> tangents = new ArrayList<>();
    Term argument = atom.operands().get(0);
    if (argument.isLinear()) {
      Elementary function = Elementary.of(atom);
      double exponent = Elementary.exponent(atom);
      for (double u : places(argument)) {
        double value = function.value(u, exponent);
        tangents.add(
            Term.of(value)
                .plus(function.slope(u, exponent, value), argument.minus(u))
                .times(convex.coefficientAt(0))
                .merged());
      }
    } else {
      points.forEach(point -> tangents.add(tangent(convex, point)));
    }
    // A solver takes a tiny coefficient for zero, and the row might then cut into the function.
    tangents.stream()
        .filter(
            tangent ->
                isUsable(tangent)
                    && IntStream.range(0, tangent.size())
                        .allMatch(i -> Math.abs(tangent.coefficientAt(i)) > Tolerances.NONLINEAR))
        .forEach(tangent -> master.addRow(Row.atMost(tangent.minus(above), 0), LABEL));
    return above;
  }

  /** The values of a linear argument at the points and on the grid, without near repeats. */
  private double[] places(Term argument) {
    Interval range = new Ranges(box).of(argument);
    double width = range.upper() - range.lower();
    double middle = Terms.value(argument, inside(centre));
    DoubleStream grid =
        width < STEEPEST
            ? DoubleStream.concat(
                IntStream.rangeClosed(0, GRID)
                    .mapToDouble(step -> range.lower() + width * step / GRID),
                Arrays.stream(AROUND)
                    .map(share -> middle + share * width)
                    .filter(u -> u > range.lower() && u < range.upper()))
            : DoubleStream.empty();
    double[] all =
        DoubleStream.concat(
                grid, points.stream().mapToDouble(point -> Terms.value(argument, inside(point))))
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] - all[i - 1] > Tolerances.LINEAR * Math.abs(all[i]))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private Term tangent(Term term, double[] point) {
    return Tangent.at(term, inside(point));
  }

  private IntToDoubleFunction inside(double[] point) {
    return v -> Math.max(box.lower(v), Math.min(box.upper(v), point[v]));
  }

  private static boolean isUsable(Term tangent) {
    return Math.abs(tangent.constant()) < Tolerances.WIDE
        && IntStream.range(0, tangent.size())
            .allMatch(i -> Math.abs(tangent.coefficientAt(i)) <= STEEPEST);
  }
}
