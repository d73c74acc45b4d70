package org.eventopt.internal.nlp.interior;

/** A primal and dual point of a {@link StandardForm}, with what the functions give there. */
final class Iterate {
  /** The variables, and then the slacks. */
  final double[] values;

  /** The multipliers of the rows, and those of the lower and upper limits, which are positive. */
  final double[] multipliers;

  final double[] lowerDuals;
  final double[] upperDuals;

  /** By how much each row's equation is missed. */
  final double[] residuals;

  final double[] gradient;
  final double[] jacobian;
  private double objective;
  private double infeasibility;

  Iterate(StandardForm form) {
    values = new double[form.size];
    multipliers = new double[form.rows];
    lowerDuals = new double[form.size];
    upperDuals = new double[form.size];
    residuals = new double[form.rows];
    gradient = new double[form.size];
    jacobian = new double[form.nlp.jacobian().size()];
  }

  double objective() {
    return objective;
  }

  /** The sum of the residuals' sizes. */
  double infeasibility() {
    return infeasibility;
  }

  /** Takes the objective, once the residuals have been filled in. */
  void settle(double value) {
    objective = value;
    infeasibility = 0;
    for (double residual : residuals) {
      infeasibility += Math.abs(residual);
    }
  }
}
