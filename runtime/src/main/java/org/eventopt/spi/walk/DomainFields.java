package org.eventopt.spi.walk;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.annotations.Scheme;
import org.eventopt.internal.domain.FreeDerivatives;
import org.eventopt.internal.domain.Profile;
import org.eventopt.internal.domain.Transcription;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Gives slots to the fields that have to do with a domain, and variables to their values at each
 * point.
 */
final class DomainFields {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Walk walk;
  private final Numbering numbering;
  private final Statements statements;
  private final List<Mesh> meshes = new ArrayList<>();
  private final List<FreeDerivatives.Free> free = new ArrayList<>();
  private final Map<Numbering.Stage, List<Domains.Curve>> curves =
      new EnumMap<>(Numbering.Stage.class);
  private final Map<Numbering.Stage, List<Domains.Auxiliary>> auxiliaries =
      new EnumMap<>(Numbering.Stage.class);

  /** For each field with values of its own, the curve of each slot. */
  private final Map<Slots<?, ?>, List<Domains.Curve>> curvesOf = new HashMap<>();

  /** A derived field's slots, with the name and the source's slot of each. */
  private record Derived<V, S>(Slots<V, S> slots, List<String> names, IntList sources) {}

  DomainFields(Walk walk, Numbering numbering, Statements statements) {
    this.walk = walk;
    this.numbering = numbering;
    this.statements = statements;
  }

  Grid grid(int... domains) {
    return new Grid(Arrays.stream(domains).mapToObj(meshes::get).toList());
  }

  Domains domains() {
    return meshes.isEmpty()
        ? Domains.NONE
        : new Domains(
            List.copyOf(meshes),
            stage(Numbering.Stage.DESIGN),
            stage(Numbering.Stage.RECOURSE),
            stage(Numbering.Stage.SAMPLE).curves());
  }

  List<FreeDerivatives.Free> free() {
    return free;
  }

  <V, S> Slots<V, S> domain(Field field, Mesh mesh) {
    List<?> owners = walk.owners(field.getDeclaringClass());
    if (owners.size() != 1) {
      throw new ModelException(
          "The domain '"
              + mesh.name()
              + "' has "
              + owners.size()
              + " owners, since the root reaches so many objects of the class "
              + field.getDeclaringClass().getSimpleName()
              + ".\nDeclare it in one object, such as the root, and let the others read it through a reference.");
    }
    meshes.add(mesh);
    Slots<V, S> slots = new Slots<>(field, grid(mesh.number()), Profile.coordinate(mesh));
    slots.add(owners.get(0), 0.0, mesh.name(), walk, name -> 0);
    return slots;
  }

  /**
   * A variable or an uncertain series. Its values stand owner by owner, and within one point by
   * point.
   */
  <V, S> Slots<V, S> function(Link link, Numbering.Stage stage, Grid grid, double min, double max) {
    Field field = link.field();
    Class<?> type = Slots.scalar(field.getType());
    List<Domains.Curve> bySlot = new ArrayList<>();
    IntList numbers = new IntList();
    IntBinaryOperator number =
        (slot, point) -> numbers.get(slot) + point * bySlot.get(slot).stride();
    Slots<V, S> slots =
        new Slots<>(
            field,
            grid,
            stage == Numbering.Stage.SAMPLE
                ? Profile.columns(grid, number)
                : Profile.variables(grid, number));
    curvesOf.put(slots, bySlot);
    int width = slots.width();
    for (Object owner : walk.owners(field.getDeclaringClass())) {
      String stem = walk.name(owner) + "." + field.getName();
      List<String> names = new ArrayList<>();
      slots.add(
          owner,
          link.read(owner),
          stem,
          walk,
          name -> {
            names.add(name);
            return bySlot.size() + width * (names.size() - 1);
          });
      double count = grid.count() * names.size() * width;
      String what = stem + " at " + (long) grid.count() + " points";
      Heap.requireForPoints(numbering.variableCount() + count, "The model, with " + what + ",");
      numbering.requireRoom(stage, count, what);

      for (int i = 0; i < names.size(); i++) {
        Domains.Curve curve =
            new Domains.Curve(
                names.get(i), type, grid, numbering.size(stage) + i * width, names.size() * width);
        curves.computeIfAbsent(stage, unused -> new ArrayList<>()).add(curve);
        for (int constant = 0; constant < width; constant++) {
          bySlot.add(curve);
          numbers.add(numbering.start(stage) + curve.first() + constant);
        }
      }
      for (int point = 0; !names.isEmpty() && point < grid.size(); point++) {
        String suffix = suffix(grid.point(point));
        names.forEach(name -> numbering.add(stage, type, name + suffix, min, max));
      }
    }
    return slots;
  }

  /** A method as the source of derived fields. Its calls are numbered from the first on. */
  Slots<Double, Term> method(Class<?> type, String name, int first, Grid grid) {
    Heap.requireForPoints(
        grid.count(),
        "The method "
            + type.getSimpleName()
            + "."
            + name
            + "() at "
            + (long) grid.count()
            + " points");
    Slots<Double, Term> slots = new Slots<>(double.class, type, name, grid, Profile.method(first));
    List<?> owners = walk.owners(type);
    IntStream.range(0, owners.size())
        .forEach(i -> slots.add(owners.get(i), 0.0, name, walk, unused -> i));
    return slots;
  }

  <V, S> Slots<V, S> derivative(
      Field field, Slots<?, ?> source, boolean sampled, int order, Mesh mesh) {
    requireDifferences(field, order, mesh);
    Grid grid = source.grid();
    Map<Integer, Integer> variables = new HashMap<>();
    Derived<V, S> derived =
        derive(
            field,
            source,
            grid,
            values ->
                values.derivative(
                    grid,
                    mesh,
                    order,
                    (slot, point) -> variables.getOrDefault(slot * grid.size() + point, -1)));
    boolean byRows = order == 1 && mesh.scheme() == Scheme.TRAPEZOID;
    Profile step = source.profile().renumbered(derived.sources()::get).step(mesh);
    for (int slot = 0; slot < derived.names().size(); slot++) {
      String name = derived.names().get(slot);
      Domains.Curve of =
          Objects.requireNonNull(curvesOf.get(source)).get(derived.sources().get(slot));
      for (int number = 0; number < grid.size(); number++) {
        Grid.Point point = grid.point(number);
        if (mesh.derivative(order, point.index(mesh)) != null) {
          continue;
        }
        int variable = auxiliary(sampled, name, of, point);
        variables.put(slot * grid.size() + number, variable);
        if (!byRows) {
          free.add(new FreeDerivatives.Free(variable, mesh, order, point));
        } else if (point.index(mesh) > 0) {
          statements.define(
              "the step of " + name,
              point,
              sampled,
              false,
              new Transcription.Definition(step, derived.slots().profile().meanOfStep(mesh), slot));
        }
      }
    }
    return derived.slots();
  }

  /**
   * An integral that stands in its readers as the sum that it is, which keeps a convex one convex.
   */
  <V, S> Slots<V, S> integral(Field field, Slots<?, ?> source, boolean varies, Grid over) {
    Grid rest = source.grid().without(over);
    return this.<V, S>derive(
            field,
            source,
            rest,
            values -> varies ? sum(values, over) : sum(values, over).remembered(rest))
        .slots();
  }

  /**
   * One that is read at many points, and so has a variable: each would otherwise repeat the whole
   * sum.
   */
  <V, S> Slots<V, S> sharedIntegral(
      Field field, Slots<?, ?> source, boolean sampled, boolean uncertain, Grid over) {
    Grid rest = source.grid().without(over);
    IntList variables = new IntList();
    Profile own =
        Profile.variables(rest, (slot, point) -> variables.get(slot * rest.size() + point));
    Derived<V, S> derived = derive(field, source, rest, unused -> own);
    Profile sum = sum(source.profile().renumbered(derived.sources()::get), over);
    for (int slot = 0; slot < derived.names().size(); slot++) {
      String name = derived.names().get(slot);
      for (int point = 0; point < rest.size(); point++) {
        variables.add(auxiliary(sampled, name, null, rest.point(point)));
        statements.define(
            "the integral " + name,
            rest.point(point),
            sampled,
            uncertain,
            new Transcription.Definition(own, sum, slot));
      }
    }
    return derived.slots();
  }

  <V, S> Slots<V, S> end(Field field, Slots<?, ?> source, boolean last, Mesh mesh) {
    return this.<V, S>derive(
            field,
            source,
            source.grid().without(grid(mesh.number())),
            values -> values.fixedAt(mesh, last ? mesh.size() - 1 : 0))
        .slots();
  }

  /** The field takes its shape from the source, so an array need not be allocated. */
  private <V, S> Derived<V, S> derive(
      Field field, Slots<?, ?> source, Grid grid, UnaryOperator<Profile> derivation) {
    IntList sources = new IntList();
    List<String> names = new ArrayList<>();
    Slots<V, S> slots =
        new Slots<>(field, grid, derivation.apply(source.profile().renumbered(sources::get)));
    for (Object owner : walk.owners(field.getDeclaringClass())) {
      PrimitiveIterator.OfInt scalars = Arrays.stream(source.scalars(owner)).iterator();
      slots.add(
          owner,
          source.value(slot -> 0, owner),
          walk.name(owner) + "." + field.getName(),
          walk,
          name -> {
            names.add(name);
            int first = scalars.nextInt();
            IntStream.range(first, first + slots.width()).forEach(sources::add);
            return sources.size() - slots.width();
          });
    }
    return new Derived<>(slots, names, sources);
  }

  private int auxiliary(
      boolean sampled, String stem, Domains.@Nullable Curve of, Grid.Point point) {
    Numbering.Stage stage = sampled ? Numbering.Stage.RECOURSE : Numbering.Stage.DESIGN;
    String name = stem + suffix(point);
    auxiliaries
        .computeIfAbsent(stage, unused -> new ArrayList<>())
        .add(new Domains.Auxiliary(name, stem, numbering.size(stage), of, point.number()));
    return numbering.add(stage, double.class, name, -ANY, ANY);
  }

  private Domains.Stage stage(Numbering.Stage stage) {
    return new Domains.Stage(
        List.copyOf(curves.getOrDefault(stage, List.of())),
        List.copyOf(auxiliaries.getOrDefault(stage, List.of())));
  }

  private static Profile sum(Profile values, Grid over) {
    Profile sum = values;
    for (Mesh mesh : over.meshes()) {
      sum = sum.integral(mesh);
    }
    return sum;
  }

  private static String suffix(Grid.Point point) {
    return point.grid().isNone() ? "" : "(" + point.label() + ")";
  }

  private static void requireDifferences(Field field, int order, Mesh mesh) {
    String what =
        field.getDeclaringClass().getSimpleName()
            + "."
            + field.getName()
            + " is a second derivative by '"
            + mesh.name()
            + "', ";
    if (order == 2 && mesh.scheme() == Scheme.RADAU) {
      throw new ModelException(
          what
              + "which Scheme.RADAU does not have.\nUse another scheme, or keep the first derivative in a variable.");
    } else if (order == 2 && mesh.size() < 3) {
      throw new ModelException(
          what + "which has only " + mesh.size() + " points.\nGive it at least 3.");
    }
  }
}
