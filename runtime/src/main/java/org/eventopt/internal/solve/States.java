package org.eventopt.internal.solve;

import org.eventopt.internal.model.Problem;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A design whose functions follow from its controls.
 *
 * @param failure why the equations could not be solved, in which case the design is the given one
 */
@SuppressWarnings("ArrayRecordComponent")
record States(double[] design, @Nullable String failure) {
  /**
   * A design that meets its constraints stays as it is: solving again could only amplify its last
   * digits.
   */
  static States follow(Problem problem, Scaling scaling, double[] given) {
    if (problem.data().schema().domains().isNone()
        || FixedDesign.objection(problem, scaling, given) == null) {
      return new States(given, null);
    }
    double[] design = given.clone();
    String failure =
        Simulation.ofDesign(problem.data().instance()).run(design, new double[0]).failure();
    return new States(failure == null ? design : given, failure);
  }
}
