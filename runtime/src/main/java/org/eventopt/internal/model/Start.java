package org.eventopt.internal.model;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.internal.domain.Interpolation;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;

/** The design from which a solve begins. */
public sealed interface Start extends Serializable {
  /** Whatever the user's objects hold when the solve reads them. */
  record FromFields() implements Start {}

  /**
   * Values for variables that are known by name, since the objects may have changed since.
   *
   * @param assignment its recourse has no rows if there is none
   */
  record Named(List<String> names, Assignment assignment, Domains.Stage functions)
      implements Start {
    public static Named of(Schema schema, Assignment assignment) {
      return new Named(
          schema.design().stream().map(Schema.Variable::name).toList(),
          assignment,
          schema.domains().design());
    }

    /**
     * The values in the schema's order, each moved into its range. A new variable is as near zero
     * as it can be. A function is carried to the points of the schema.
     */
    public double[] designFor(Schema schema) {
      Map<String, Deque<Double>> values = new HashMap<>();
      for (int v = 0; v < names.size(); v++) {
        values
            .computeIfAbsent(names.get(v), unused -> new ArrayDeque<>())
            .add(assignment.design()[v]);
      }
      double[] design = new double[schema.design().size()];
      for (int v = 0; v < design.length; v++) {
        Schema.Variable variable = schema.design().get(v);
        Double known = values.getOrDefault(variable.name(), new ArrayDeque<>()).poll();
        design[v] = known == null ? 0 : known;
      }
      Interpolation.HELD.carry(
          functions, assignment.design(), schema.domains().design(), design, (then, now) -> true);
      for (int v = 0; v < design.length; v++) {
        Schema.Variable variable = schema.design().get(v);
        design[v] =
            Math.max(
                variable.min(),
                Math.min(variable.max(), Double.isFinite(design[v]) ? design[v] : 0));
      }
      for (int v = 0; v < design.length; v++) {
        int constants = schema.design().get(v).oneOf();
        if (constants > 0 && Arrays.stream(design, v, v + constants).sum() == 0) {
          design[v] = 1;
        }
      }
      return design;
    }
  }

  /** The start with its values, read from the instance if need be. */
  default Named in(Instance instance) {
    return this instanceof Named named
        ? named
        : Named.of(
            instance.schema(),
            new Assignment(
                Arrays.copyOf(instance.fields().values(), instance.schema().design().size()),
                new double[0][]));
  }
}
