package org.eventopt.internal.domain;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eventopt.ModelException;
import org.eventopt.internal.expression.Occurrences;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;

/**
 * Finds a condition or a cost that rests on a free derivative alone, and so would do nothing or
 * have no bound.
 *
 * <p>A limit that holds at every point only loses its edge, which is harmless. So a method is
 * compared with itself one point further in: what it says more of the derivative on the edge is a
 * condition, and an equation that it has in both places ties the derivative to the model.
 */
public final class FreeDerivatives {
  /** The variable of a derivative on an edge of the mesh, where its scheme defines none. */
  public record Free(int variable, Mesh mesh, int order, Grid.Point point) {}

  /** How many comparisons read a variable, and whether an equation is among them. */
  private record Uses(int count, boolean equated) {
    static final Uses NONE = new Uses(0, false);

    Uses plus(Uses other) {
      return new Uses(count + other.count, equated || other.equated);
    }
  }

  private final Transcription model;
  private final Schema schema;
  private final double[] sample;
  private final Map<Integer, Free> free = new HashMap<>();
  private final Map<Integer, String> reliedOnBy = new TreeMap<>();
  private final BitSet tied = new BitSet();

  FreeDerivatives(Transcription model, List<Free> all, double[] sample) {
    this.model = model;
    this.sample = sample;
    schema = model.schema();
    all.forEach(each -> free.put(each.variable(), each));
  }

  void requireTied() {
    if (free.isEmpty()) {
      return;
    }
    for (int s = 0; s < schema.statements().size(); s++) {
      if (schema.statements().get(s).kind() != Schema.Statement.Kind.PLAIN) {
        read(s);
      }
    }
    Schema.Objective objective = schema.objective();
    if (objective != null) {
      Occurrences.in(model.objective(sample).merged()).variables().stream()
          .filter(free::containsKey)
          .forEach(v -> reliedOnBy.putIfAbsent(v, objective.name()));
    }
    reliedOnBy.forEach(
        (variable, method) -> {
          if (!tied.get(variable)) {
            throw refusal(Objects.requireNonNull(free.get(variable)), method);
          }
        });
  }

  private void read(int s) {
    Schema.Statement statement = schema.statements().get(s);
    Grid.Point point = statement.point();
    uses(model.formula(s, sample))
        .forEach(
            (variable, here) -> {
              Free derivative = Objects.requireNonNull(free.get(variable));
              Mesh mesh = derivative.mesh();
              boolean onEdge =
                  point.grid().meshes().contains(mesh)
                      && point.index(mesh) == derivative.point().index(mesh);
              Uses inside =
                  onEdge
                      ? uses(model.formulaBeside(s, mesh, sample)).getOrDefault(variable, Uses.NONE)
                      : Uses.NONE;
              if (here.count() > inside.count()) {
                reliedOnBy.putIfAbsent(variable, statement.call());
              }
              if (here.equated()
                  && inside.equated()
                  && statement.group() == Schema.Statement.ALWAYS) {
                tied.set(variable);
              }
            });
  }

  private Map<Integer, Uses> uses(Formula formula) {
    Map<Integer, Uses> uses = new HashMap<>();
    for (Formula.Comparison comparison : Occurrences.in(formula).comparisons()) {
      Uses one = new Uses(1, comparison.relation() == Formula.Relation.EQUAL);
      Occurrences.in(comparison.term()).variables().stream()
          .filter(free::containsKey)
          .forEach(v -> uses.merge(v, one, Uses::plus));
    }
    return uses;
  }

  private ModelException refusal(Free derivative, String method) {
    Mesh mesh = derivative.mesh();
    return new ModelException(
        method
            + " rests on "
            + schema.variables().get(derivative.variable()).name()
            + ", which is free: "
            + (derivative.order() == 2
                ? "an edge has no second difference"
                : "Scheme." + mesh.scheme() + " defines no derivative there")
            + ", and no equation of the model gives it a value.\n"
            + (derivative.order() == 2
                ? "Keep the first derivative in a variable, and take its derivative under Scheme.TRAPEZOID; or leave that point out."
                : "Give the domain '"
                    + mesh.name()
                    + "' Scheme.TRAPEZOID, which has a derivative at every point."));
  }
}
