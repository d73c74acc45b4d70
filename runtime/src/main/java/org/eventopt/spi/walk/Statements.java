package org.eventopt.spi.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eventopt.internal.domain.FreeDerivatives;
import org.eventopt.internal.domain.Transcription;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.MeshSettings;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** Collects a model's methods, and applies each on its owners at every point of its grid. */
final class Statements {
  /** One method on all its owners, whose calls are numbered from the first on. */
  private record Method(
      String name,
      List<String> calls,
      int first,
      Grid grid,
      boolean sampled,
      boolean uncertain,
      boolean differential,
      int event,
      int atleast) {}

  private final Walk walk;
  private final Calls calls = new Calls();
  private final Calls readingCalls = new Calls();
  private final List<Method> methods = new ArrayList<>();
  private final List<Schema.EventSpec> events = new ArrayList<>();
  private final List<Schema.Group> groups = new ArrayList<>();
  private final List<Schema.Statement> specs = new ArrayList<>();
  private final List<Transcription.Step> steps = new ArrayList<>();
  private final List<Schema.Reading> readings = new ArrayList<>();
  private final List<Transcription.Step> readingSteps = new ArrayList<>();

  /** For each of the reading calls, its reading at the first point. */
  private final IntList firstReadings = new IntList();

  Statements(Walk walk) {
    this.walk = walk;
  }

  void event(Schema.EventSpec event) {
    events.add(event);
  }

  void constraint(
      Class<?> type,
      String method,
      Grid grid,
      boolean sampled,
      boolean uncertain,
      boolean differential) {
    int first = calls.size();
    methods.add(
        new Method(
            type.getSimpleName() + "." + method,
            calls.add(walk, type, method),
            first,
            grid,
            sampled,
            uncertain,
            differential,
            -1,
            0));
  }

  void eventMethod(
      Class<?> type,
      String method,
      int event,
      int atleast,
      boolean sampled,
      boolean uncertain,
      boolean differential) {
    int first = calls.size();
    String name = type.getSimpleName() + "." + method;
    methods.add(
        new Method(
            name,
            calls.add(walk, type, method),
            first,
            events.get(event).span(),
            sampled,
            uncertain,
            differential,
            event,
            atleast));
    groups.add(new Schema.Group(name, event, atleast, groups.size(), 0));
  }

  void define(
      String name,
      Grid.Point point,
      boolean sampled,
      boolean uncertain,
      Transcription.Definition definition) {
    specs.add(
        new Schema.Statement(
            name + point.suffix(),
            Schema.Statement.ALWAYS,
            sampled,
            uncertain,
            Schema.Statement.Kind.DEFINITION,
            point));
    steps.add(definition);
  }

  /** The function tells what to run for the number of a call. */
  void reading(
      Class<?> type,
      String method,
      Grid grid,
      boolean sampled,
      IntFunction<Transcription.Step> step) {
    for (String name : readingCalls.add(walk, type, method)) {
      requireRoom(readings.size() + grid.count(), grid, name);
      Transcription.Step its = step.apply(firstReadings.size());
      firstReadings.add(readings.size());
      for (int point = 0; point < grid.size(); point++) {
        readings.add(
            new Schema.Reading(name + grid.point(point).suffix(), sampled, grid.point(point)));
        readingSteps.add(its);
      }
    }
  }

  int firstReading(int method, Object owner) {
    return firstReadings.get(readingCalls.find(method, owner));
  }

  Calls calls() {
    return calls;
  }

  Calls readingCalls() {
    return readingCalls;
  }

  /** Applies the methods, once all have been declared. */
  Schema schema(
      Numbering numbering,
      List<Schema.Parameter> parameters,
      Schema.@Nullable Objective objective,
      Domains domains) {
    double count = numbering.variableCount() + specs.size();
    for (Method method : methods) {
      count += method.grid().count() * Math.max(1, method.calls().size());
      requireRoom(count, method.grid(), method.name() + "()");
    }
    int eventMethod = 0;
    for (Method method : methods) {
      apply(method, method.event() < 0 ? Schema.Statement.ALWAYS : eventMethod++);
    }
    return new Schema(
        numbering.design(),
        numbering.recourse(),
        List.copyOf(parameters),
        List.copyOf(specs),
        List.copyOf(events),
        List.copyOf(groups),
        List.copyOf(readings),
        objective,
        domains);
  }

  Instance transcribe(
      Instance pointwise, Function<MeshSettings, Instance> again, List<FreeDerivatives.Free> free) {
    return new Transcription(pointwise, again, steps, readingSteps, free);
  }

  /**
   * An event method has a group of its own at each point, since its owners are counted anew there.
   */
  private void apply(Method method, int firstGroup) {
    Schema.Statement.Kind kind =
        method.differential() ? Schema.Statement.Kind.DIFFERENTIAL : Schema.Statement.Kind.PLAIN;
    for (int number = 0; number < method.grid().size(); number++) {
      Grid.Point point = method.grid().point(number);
      int group = firstGroup;
      if (number > 0 && method.event() >= 0) {
        group = groups.size();
        groups.add(
            new Schema.Group(method.name(), method.event(), method.atleast(), firstGroup, number));
      }
      String suffix = point.suffix();
      for (int call = 0; call < method.calls().size(); call++) {
        specs.add(
            new Schema.Statement(
                method.calls().get(call) + suffix,
                group,
                method.sampled(),
                method.uncertain(),
                kind,
                point));
        steps.add(new Transcription.Call(method.first() + call));
      }
    }
  }

  private static void requireRoom(double count, Grid grid, String name) {
    if (!grid.isNone()) {
      Heap.requireForPoints(
          count, "The model, with " + name + " at " + (long) grid.count() + " points,");
    }
  }
}
