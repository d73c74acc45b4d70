package org.eventopt.internal.decomposition.cut;

import java.util.List;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.program.Row;

/**
 * A cut whose right-hand sides come from an LP for each sample: b_k is at most the least {@code a
 * z} over the designs at which the event can hold in sample k. That makes it valid by definition,
 * for any vector a (Luedtke 2014). Only the failure of its event lifts it, and it lifts it whole.
 */
public final class SharedCut extends Cut {
  private final List<Scenario> scenarios;
  private final double[] rhsValues;

  public SharedCut(Row direction, int event, List<Scenario> scenarios, double[] rhsValues) {
    super(direction, new int[] {event}, 1);
    this.scenarios = scenarios;
    this.rhsValues = rhsValues;
  }

  @Override
  public List<Scenario> scenarios() {
    return scenarios;
  }

  @Override
  double[] computeRhsValues() {
    return rhsValues;
  }

  @Override
  public double rhs(Scenario scenario) {
    return rhsValues[scenario.index()];
  }

  @Override
  public double bigM(int i, Scenario scenario) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  double largestBigMSum(Scenario scenario) {
    return 0;
  }
}
