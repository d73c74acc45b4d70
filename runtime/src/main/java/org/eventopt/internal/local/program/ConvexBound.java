package org.eventopt.internal.local.program;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.expression.Tangent;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Term;

/**
 * A proved bound from a local optimum's multipliers y. At a feasible point, {@code L = f + sum of y
 * (g - side)} is at most f. If L is convex on the box, it is at least its tangent there, whose
 * least value is easy. Rows that would make L nonconvex are left out, and that costs nothing where
 * they do not bind.
 */
public final class ConvexBound {
  /**
   * Rounding leaves the tangent a slope, which would ruin the bound along a variable without
   * limits. It counts as flat if it gains nothing that matters over so many times the variable's
   * size.
   */
  private static final double REACH = 1e3;

  private ConvexBound() {}

  /**
   * The better of that and the objective's range, given a candidate whose selection only relaxes.
   */
  public static double of(Restrictions restrictions, Candidate relaxed) {
    LogicProgram program = restrictions.program();
    VariableBounds box = program.box();
    double range = new Ranges(box).of(program.objective()).lower();
    if (!relaxed.isFeasible() || !Curvature.of(program.objective(), box).fits(Curvature.CONVEX)) {
      return range;
    }
    Program given = program.variables();
    IntToDoubleFunction x =
        v -> Math.max(box.lower(v), Math.min(box.upper(v), relaxed.point().values()[v]));
    Term tangent = Term.ZERO.plus(Tangent.at(program.objective(), x));
    Choices choices = restrictions.choices();
    BitSet imposed = choices.imposed(relaxed.waived());
    for (int node = 0; node >= 0; node = imposed.nextSetBit(node + 1)) {
      if (choices.row(node) >= 0) {
        Row row = choices.rows().get(choices.row(node));
        double y = restrictions.multiplier(relaxed, choices.row(node));
        double side = y > 0 ? row.upper() : row.lower();
        if (y != 0
            && Double.isFinite(side)
            && Curvature.of(row.body().times(y), box).fits(Curvature.CONVEX)) {
          tangent = tangent.plus(y, Tangent.at(row.body(), x).minus(side));
        }
      }
    }
    return Terms.isFinite(tangent)
        ? Math.max(
            range,
            least(
                tangent.merged(),
                x,
                box,
                given,
                relaxed.point().objective() - program.objective().constant()))
        : range;
  }

  private static double least(
      Term tangent,
      IntToDoubleFunction x,
      VariableBounds box,
      VariableBounds given,
      double objective) {
    double near = tangent.constant();
    double doubt = 0;
    double far = 0;
    for (int i = 0; i < tangent.size(); i++) {
      int v = tangent.variableAt(i);
      double slope = tangent.coefficientAt(i);
      double at = x.applyAsDouble(v);
      double distance =
          Math.max(
              0,
              slope > 0
                  ? at - Math.max(box.lower(v), given.lower(v))
                  : Math.min(box.upper(v), given.upper(v)) - at);
      double reach = REACH * Math.max(1, Math.abs(at));
      near += slope * at - (distance > reach ? 0 : Math.abs(slope) * distance);
      doubt += distance > reach ? Math.abs(slope) * reach : 0;
      far += distance > reach ? Math.abs(slope) * distance : 0;
    }
    return near - (doubt <= Tolerances.LEAST_GAP * Math.max(1, Math.abs(objective)) ? doubt : far);
  }
}
