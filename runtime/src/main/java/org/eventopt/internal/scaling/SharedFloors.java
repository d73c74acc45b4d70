package org.eventopt.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Interval;
import org.eventopt.internal.expression.Ranges;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.Floors;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Makes a design variable of each rounded value that is the same in all samples, such as the trucks
 * {@code Math.ceil(stock / 24)} in a sampled cost. Otherwise each sample would get an integer of
 * its own for it, and have no duals.
 *
 * <p>The variable t is tied by {@code floor(u) = t}, in a constraint of the design. So the model
 * keeps its points, but for those within the margin below a step.
 */
public final class SharedFloors {
  private final Data original;

  /** Each floor by its key, in the order of their variables. */
  private final Map<Object, Atom.Floor> floors;

  private SharedFloors(Data original, Map<Object, Atom.Floor> floors) {
    this.original = original;
    this.floors = floors;
  }

  static SharedFloors none(Data scaled) {
    return new SharedFloors(scaled, Map.of());
  }

  /** Those that the first and the last sample have in common. Any other stays with its sample. */
  static SharedFloors of(Data scaled) {
    if (scaled.count() < 2) {
      return none(scaled);
    }
    Map<Object, Atom.Floor> floors = floorsIn(scaled, 0);
    floors.keySet().retainAll(floorsIn(scaled, scaled.count() - 1).keySet());
    return new SharedFloors(scaled, floors);
  }

  private static Map<Object, Atom.Floor> floorsIn(Data scaled, int sample) {
    Map<Object, Atom.Floor> found = new LinkedHashMap<>();
    Rewrite reader =
        new FloorRewrite(
            scaled.designSize(),
            0,
            (floor, key) -> {
              found.putIfAbsent(key, floor);
              return Term.of(floor);
            });
    Instance.IndicatorForm form = scaled.instance().indicator();
    for (int s = 0; s < scaled.schema().statements().size(); s++) {
      if (BlockReader.isSampled(scaled.schema().statements().get(s))) {
        reader.of(form.formula(s, scaled.sample(sample)));
      }
    }
    if (scaled.hasSampledObjective()) {
      reader.of(form.objective(scaled.sample(sample)));
    }
    return found;
  }

  /** The model with each floor of a fixed design as a number. */
  static Data fixed(Data scaled, double[] design) {
    IntFunction<Rewrite> rewrites =
        statement ->
            new FloorRewrite(design.length, 0, (floor, key) -> Term.of(valueAt(floor, design)));
    return scaled.with(
        new RewrittenInstance(scaled.instance(), scaled.schema(), rewrites, 1, List.of()));
  }

  private static double valueAt(Atom.Floor floor, double[] design) {
    return Evaluation.at(design).value(Term.of(floor)) + 0.0;
  }

  /** The model with the new variables after those of the design. */
  public Data lifted() {
    if (floors.isEmpty()) {
      return original;
    }
    Schema s = original.schema();
    Ranges ranges = new Ranges(new Space(s));
    List<Schema.Variable> design = new ArrayList<>(s.design());
    List<Schema.Statement> statements = new ArrayList<>(s.statements());
    List<Formula> ties = new ArrayList<>();
    Map<Object, Term> variables = new HashMap<>();
    floors.forEach(
        (key, floor) -> {
          Term whole = Term.variable(design.size());
          Interval range = ranges.of(floor);
          variables.put(key, whole);
          design.add(new Schema.Variable("a rounded value", range.lower(), range.upper(), true, 0));
          statements.add(
              new Schema.Statement(
                  "the rounding of a value",
                  Schema.Statement.ALWAYS,
                  false,
                  false,
                  Schema.Statement.Kind.PLAIN,
                  Grid.Point.NOWHERE));
          ties.add(Floors.atLeast(floor, whole).and(Floors.atMost(floor, whole)));
        });
    Schema schema = s.with(design, s.recourse(), statements);
    IntFunction<Rewrite> rewrites =
        statement ->
            new FloorRewrite(
                original.designSize(), floors.size(), (floor, key) -> variables.get(key));
    return original.with(new RewrittenInstance(original.instance(), schema, rewrites, 1, ties));
  }

  /** An assignment of the model as one of the lifted model. */
  public Assignment lift(Assignment assignment) {
    double[] design = assignment.design();
    return new Assignment(
        DoubleStream.concat(
                Arrays.stream(design),
                floors.values().stream().mapToDouble(floor -> valueAt(floor, design)))
            .toArray(),
        assignment.recourse());
  }

  /** An answer to the lifted model as one to the model. */
  public Answer project(Answer answer) {
    Assignment assignment = answer.assignment();
    return assignment == null || floors.isEmpty()
        ? answer
        : new Answer(
            answer.method(),
            answer.status(),
            new Assignment(
                Arrays.copyOf(assignment.design(), original.designSize()), assignment.recourse()),
            answer.loss(),
            answer.bound(),
            answer.counters());
  }
}
