package org.eventopt.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.walk.Layout;

/**
 * Holds each generated form against the user's own methods, run by Java at random points. Numbers
 * are multiples of a half, so arithmetic is exact and ties are common. A root with an uncertain
 * field calls it {@code xi}.
 */
final class Agreement {
  private final Object root;
  private final Instance instance;
  private final Layout layout;
  private final Schema schema;

  /** For each statement, at how many points Java found it true. */
  final int[] trues;

  Agreement(Build build, String name) {
    root =
        Reflect.create(
            build.type(name + "Instance").getDeclaredConstructors()[0].getParameterTypes()[0]);
    instance = (Instance) build.create(name + "Instance", root);
    layout = (Layout) Reflect.get(instance, "layout");
    schema = instance.schema();
    trues = new int[schema.statements().size()];
  }

  Schema schema() {
    return schema;
  }

  void check(Random random, int points) {
    for (int i = 0; i < points; i++) {
      double[] values = draw(random);
      double[] sample =
          schema.parameters().stream()
              .flatMap(p -> p.columns().stream())
              .mapToDouble(c -> random.nextInt(5))
              .toArray();
      List<Object> answers = answers(values, sample);
      // The generated code must not read the fields, so they now hold another point.
      answers(draw(random), Arrays.stream(sample).map(v -> v + 7).toArray());
      for (int statement = 0; statement < trues.length; statement++) {
        boolean expected = (Boolean) answers.get(statement);
        trues[statement] += expected ? 1 : 0;
        assertThat(forms(statement, values, sample))
            .as(
                "check, formula, one-sided, two-sided and hull of %s at %s, %s",
                schema.statements().get(statement).name(),
                Arrays.toString(values),
                Arrays.toString(sample))
            .containsOnly(expected);
      }
      for (int reading = 0; reading < schema.readings().size(); reading++) {
        Object expected = answers.get(answers.size() - schema.readings().size() + reading);
        Object branch = instance.check(new Tolerance()).branch(reading, values, sample);
        assertThat(expected instanceof Boolean ? expected : branch).isEqualTo(expected);
      }
      if (schema.objective() != null) {
        double expected = ((Number) answers.get(trues.length)).doubleValue();
        assertThat(instance.check(new Tolerance()).objective(values, sample))
            .as("checked objective")
            .isCloseTo(expected, within(1e-9));
        assertThat(new Point(values).value(instance.indicator().objective(sample)))
            .as("objective at %s", Arrays.toString(values))
            .isCloseTo(expected, within(1e-9));
      }
    }
  }

  private List<Object> answers(double[] values, double[] sample) {
    layout.apply(slot -> values[slot]);
    if (sample.length > 0) {
      Reflect.set(root, "xi", filled(Reflect.get(root, "xi"), Arrays.stream(sample).iterator()));
    }
    List<Object> answers = new ArrayList<>();
    for (int i = 0; i < trues.length; i++) {
      answers.add(
          Reflect.call(layout.statements().owner(i), method(schema.statements().get(i).name())));
    }
    if (schema.objective() != null) {
      answers.add(Reflect.call(root, method(schema.objective().name())));
    }
    for (int i = 0; i < schema.readings().size(); i++) {
      answers.add(
          Reflect.call(layout.readings().owner(i), method(schema.readings().get(i).name())));
    }
    return answers;
  }

  /** A value of the same type and shape, with the next numbers. */
  private static Object filled(Object old, Iterator<Double> numbers) {
    if (old.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(old); i++) {
        Array.set(old, i, filled(Array.get(old, i), numbers));
      }
      return old;
    }
    return old instanceof Integer ? (Object) numbers.next().intValue() : numbers.next();
  }

  private static String method(String name) {
    return name.substring(name.lastIndexOf('.') + 1, name.length() - 2);
  }

  private List<Boolean> forms(int statement, double[] values, double[] sample) {
    Point point = new Point(values);
    RowLogic oneSided = new RowLogic(point);
    instance.bigM().oneSided(statement, sample, oneSided, 0);
    RowLogic twoSided = new RowLogic(point);
    int literal = instance.bigM().twoSided(statement, sample, twoSided);
    RowLogic hull = new RowLogic(point);
    instance.hull().write(statement, sample, hull, new RowLogic.Disjunct(0));
    return List.of(
        instance.check(new Tolerance()).holds(statement, values, sample),
        point.holds(instance.indicator().formula(statement, sample)),
        oneSided.holds(0),
        twoSided.holds(literal),
        hull.holds(0));
  }

  private double[] draw(Random random) {
    double[] values = new double[schema.design().size()];
    for (int i = 0; i < values.length; i++) {
      Schema.Variable variable = schema.design().get(i);
      if (variable.oneOf() > 0) {
        values[i + random.nextInt(variable.oneOf())] = 1;
        i += variable.oneOf() - 1;
      } else {
        double step = variable.integer() ? 1 : 0.5;
        values[i] =
            variable.min()
                + step * random.nextInt((int) ((variable.max() - variable.min()) / step) + 1);
      }
    }
    return values;
  }
}
