package org.eventopt.internal.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.VerifiedSolution;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Schema;

/**
 * What one solution has over its domains: the variables, the uncertain series, and where each event
 * fails.
 */
public final class Functions {
  /** One curve in every sample, or in the design if it is not sampled. */
  public record Function(Domains.Curve curve, boolean sampled, IntFunction<double[]> row) {
    /** A Double, a Long, a Boolean, or the name of an enum's constant. */
    public Object value(double[] values, int point) {
      return new Fields.Decision(curve.name(), curve.type(), curve.place(point)).valueIn(values);
    }

    /** Its values in a sample, with an enum's constants by their ordinals. */
    public double[] numbers(int sample) {
      double[] values = row.apply(sample);
      return IntStream.range(0, curve.grid().size())
          .mapToDouble(
              point -> {
                int first = curve.place(point);
                return curve.type().isEnum()
                    ? IntStream.range(0, curve.width())
                        .mapToDouble(c -> c * Math.rint(values[first + c]))
                        .sum()
                    : values[first];
              })
          .toArray();
    }
  }

  private final Problem problem;
  private final Schema schema;
  private final VerifiedSolution verified;

  /** The run must have values. */
  public Functions(Run run) {
    problem = run.problem();
    schema = problem.data().schema();
    verified = run.design();
  }

  public List<Function> all() {
    Assignment assignment = verified.assignment();
    Domains domains = schema.domains();
    return Stream.of(
            domains.design().curves().stream()
                .map(curve -> new Function(curve, false, k -> assignment.design())),
            domains.recourse().curves().stream()
                .map(curve -> new Function(curve, true, k -> assignment.recourse()[k])),
            domains.series().stream()
                .map(curve -> new Function(curve, true, problem.data()::sample)))
        .flatMap(functions -> functions)
        .toList();
  }

  /** Each sample's probability. The array is shared. */
  public double[] weights() {
    return problem.data().weights();
  }

  /** The events that are over the domains of a grid, and no others. */
  public int[] events(Grid grid) {
    return IntStream.range(0, problem.eventCount())
        .filter(
            e ->
                Set.copyOf(schema.events().get(e).span().meshes())
                    .equals(Set.copyOf(grid.meshes())))
        .toArray();
  }

  public String name(int event) {
    return schema.events().get(event).name();
  }

  /** For each sample, the points of a grid at which such an event's logic is false. */
  public BitSet[] failures(int event, Grid grid) {
    BitSet[] failures = new BitSet[problem.data().count()];
    Arrays.setAll(failures, k -> new BitSet());
    Grid span = schema.events().get(event).span();
    verified
        .failures(event)
        .forEach(
            miss ->
                miss.points(schema)
                    .forEach(point -> failures[miss.sample()].set(span.point(point).on(grid))));
    return failures;
  }
}
