package org.eventopt.internal.solve.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.Requirement;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.scaling.ScaledCheck;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.solve.FullModel;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;

/** Tries the values in the user's objects, as one sample in which every event must hold. */
public final class PointCheck {
  private final Problem problem;
  private final Options options;
  private final Schema schema;
  private final double[] values;
  private final double[] sample;
  private final Scaling scaling;

  public PointCheck(Problem original, Options options) {
    this.options = options;
    Instance instance = original.data().instance();
    schema = instance.schema();
    int variables = schema.design().size() + schema.recourse().size();
    double[] fields = instance.fields().values();
    values = Arrays.copyOf(fields, variables);
    sample = Arrays.copyOfRange(fields, variables, fields.length);
    List<Samples> sources = new ArrayList<>();
    int column = 0;
    for (Schema.Parameter parameter : schema.parameters()) {
      int next = column + parameter.columns().size();
      sources.add(Samples.of(new double[][] {Arrays.copyOfRange(sample, column, next)}));
      column = next;
    }
    Requirement always =
        new Requirement(
            Collections.nCopies(original.eventCount(), 1.0), original.requirement().counts());
    problem = new Problem(new Data(instance, sources), always, new Cvar(0), Map.of());
    scaling = new Scaler(problem).first();
  }

  public boolean isWithinBounds() {
    return outOfBounds().isEmpty();
  }

  /** The variables that are out of bounds, and the methods whose being false matters. */
  public List<String> broken() {
    List<String> broken = outOfBounds();
    Map<Integer, List<String>> byGroup = new TreeMap<>();
    Instance.Check check =
        new ScaledCheck(
            problem.data().instance(), scaling, new Assignment(values, new double[0][]));
    for (int s = 0; s < schema.statements().size(); s++) {
      Schema.Statement statement = schema.statements().get(s);
      if (!check.holds(s, values, sample)) {
        byGroup
            .computeIfAbsent(statement.group(), unused -> new ArrayList<>())
            .add(statement.name());
      }
    }
    broken.addAll(byGroup.getOrDefault(Schema.Statement.ALWAYS, List.of()));
    for (int g = 0; g < schema.groups().size(); g++) {
      List<String> members = byGroup.getOrDefault(g, List.of());
      if (problem.data().members(g).length - members.size()
          < problem.requirement().counts().get(g)) {
        broken.addAll(members.isEmpty() ? List.of(schema.groups().get(g).name()) : members);
      }
    }
    return broken;
  }

  /** Whether a reformulation's rows are feasible with the declared variables fixed at the point. */
  public boolean rowsAccept(Method method) {
    Problem scaled = problem.with(scaling.scale(problem.data()));
    double[] point = scaling.scale(values);
    Space declared = new Space(scaled.data().schema());
    DeterministicEquivalent equivalent = FullModel.equivalent(scaled, method, options.twoSided());
    Gdp gdp =
        equivalent.write(
            new PropagatedBounds(declared, List.of(declared)), new int[] {0}, () -> false);
    Program program = FullModel.reformulate(Objects.requireNonNull(gdp), method, options);
    int designSize = schema.design().size();
    for (int v = 0; v < values.length; v++) {
      program.setBounds(
          v < designSize ? v : equivalent.recourseStart(0) + v - designSize, point[v], point[v]);
    }
    program.setObjective(Term.ZERO);
    return PolishingSolver.solve(
            Backends.choose(options.solver()),
            program,
            Request.until(Deadline.after(options.seconds())))
        .hasPoint();
  }

  private List<String> outOfBounds() {
    List<Schema.Variable> variables = schema.variables();
    List<String> names = new ArrayList<>();
    for (int v = 0; v < values.length; v++) {
      Schema.Variable variable = variables.get(v);
      boolean chosen =
          variable.oneOf() == 0 || Arrays.stream(values, v, v + variable.oneOf()).sum() == 1;
      if (!(chosen && values[v] >= variable.min() && values[v] <= variable.max())) {
        names.add(variable.name());
      }
    }
    return names;
  }
}
