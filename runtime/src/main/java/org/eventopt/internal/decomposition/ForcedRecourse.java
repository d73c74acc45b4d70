package org.eventopt.internal.decomposition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.simulation.Simulation;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The recourse of a sample in which there is nothing to choose: the model has none, or its
 * equations determine all of it. Such a sample needs no solver. All is in scaled units.
 */
final class ForcedRecourse {
  private final Problem problem;
  private final Instance instance;
  private final Schema schema;
  private final double[] design;
  private final double slack;
  private @Nullable Simulation simulation;

  /** A row may be missed by the slack. */
  ForcedRecourse(Problem problem, double[] design, double slack) {
    this.problem = problem;
    this.design = design;
    this.slack = slack;
    instance = problem.data().instance();
    schema = instance.schema();
    simulation =
        schema.domains().recourse().curves().isEmpty() ? null : Simulation.ofRecourse(instance);
  }

  /** The design and then the recourse; null if a solver has to find that. */
  double @Nullable [] values(double[] sample) {
    double[] values = Arrays.copyOf(design, design.length + schema.recourse().size());
    if (schema.recourse().isEmpty()) {
      return values;
    } else if (simulation == null) {
      return null;
    }
    for (int j = 0; j < schema.recourse().size(); j++) {
      values[design.length + j] =
          Math.max(schema.recourse().get(j).min(), Math.min(schema.recourse().get(j).max(), 0));
    }
    Simulation.Outcome outcome = simulation.run(values, sample);
    if (!outcome.isForced()) {
      // The next sample will leave a choice too, as a rule.
      simulation = outcome.failure() == null ? null : simulation;
      return null;
    }
    return values;
  }

  boolean meetsConstraints(double[] values, double[] sample) {
    Evaluation evaluation = new Evaluation(values, term -> slack);
    return IntStream.range(0, schema.recourse().size())
            .allMatch(
                j ->
                    values[design.length + j] >= schema.recourse().get(j).min() - slack
                        && values[design.length + j] <= schema.recourse().get(j).max() + slack)
        && IntStream.range(0, schema.statements().size())
            .filter(
                s ->
                    schema.statements().get(s).sampled()
                        && schema.statements().get(s).group() == Schema.Statement.ALWAYS)
            .allMatch(s -> evaluation.holds(instance.indicator().formula(s, sample)))
        && Double.isFinite(loss(values, sample));
  }

  boolean holds(int event, double[] values, double[] sample) {
    Evaluation evaluation = new Evaluation(values, term -> slack);
    return Arrays.stream(problem.groups(event))
        .allMatch(
            g ->
                Arrays.stream(problem.data().members(g))
                        .filter(s -> evaluation.holds(instance.indicator().formula(s, sample)))
                        .count()
                    >= problem.requirement().counts().get(g));
  }

  double loss(double[] values, double[] sample) {
    return problem.data().hasSampledObjective()
        ? problem.sign() * Evaluation.at(values).value(instance.indicator().objective(sample))
        : 0;
  }
}
