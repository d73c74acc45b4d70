package org.eventopt.spi.walk;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eventopt.ModelException;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Walks a root, and collects its schema as generated code declares the annotated members. All
 * design fields are declared before any recourse field. Once the schema is built, threads may share
 * it.
 */
public final class Layout implements Fields {
  private static final int MAX_VARIABLES = 1_000_000;

  private final Sources sources;
  private final Object root;
  private final Walk walk;
  private final List<Schema.Variable> design = new ArrayList<>();
  private final List<Schema.Variable> recourse = new ArrayList<>();
  private final List<Schema.Parameter> parameters = new ArrayList<>();
  private final List<Schema.Statement> statementSpecs = new ArrayList<>();
  private final List<Schema.Reading> readingSpecs = new ArrayList<>();
  private final List<Schema.EventSpec> events = new ArrayList<>();
  private final List<Schema.Group> groups = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private final List<FieldWriter> writers = new ArrayList<>();
  private final List<Link> slotted = new ArrayList<>();
  private final Set<Field> annotated = new HashSet<>();
  private final Calls statements = new Calls();
  private final Calls readings = new Calls();
  private int columns;

  public Layout(Object root, Sources sources, LabelMember... labels) {
    this.sources = sources;
    this.root = root;
    walk = new Walk(root, sources, new Labels(List.of(labels), sources.lookup()));
  }

  /** Refuses a null root at once, rather than at the solve. */
  public static <T> T requireRoot(@Nullable T root) {
    if (root == null) {
      throw new ModelException("The root of the model is null.\nPass the object that holds it.");
    }
    return root;
  }

  public <V, S> Slots<V, S> design(Class<?> type, String field, double min, double max) {
    Link link = link(type, field);
    Slots<V, S> slots =
        slots(
            link,
            name -> {
              int variable = allocate(design, link, name, min, max);
              decisions.add(new Decision(name, Slots.scalar(link.field().getType()), variable));
              return variable;
            });
    writers.add(new FieldWriter(link, slots, walk.owners(type)));
    return slots;
  }

  public <V, S> Slots<V, S> recourse(Class<?> type, String field, double min, double max) {
    Link link = link(type, field);
    return slots(link, name -> design.size() + allocate(recourse, link, name, min, max));
  }

  public <V, S> Slots<V, S> parameter(
      Class<?> type, String field, String name, int count, long seed, double min, double max) {
    Link link = link(type, field);
    List<String> names = new ArrayList<>();
    Slots<V, S> slots =
        slots(
            link,
            column -> {
              names.add(column);
              return columns++;
            });
    List<String> hashed =
        walk.owners(type).stream().map(walk::hashedBy).filter(Objects::nonNull).toList();
    parameters.add(
        new Schema.Parameter(
            name,
            List.copyOf(names),
            Slots.scalar(link.field().getType()),
            labels(link, names),
            hashed.size() > 1 ? hashed.get(0) : null,
            count,
            seed,
            min,
            max));
    return slots;
  }

  private List<String> labels(Link link, List<String> columnNames) {
    List<?> owners = walk.owners(link.field().getDeclaringClass());
    if (owners.stream().allMatch(owner -> walk.label(owner) == null)) {
      return List.of();
    }
    List<String> labels = new ArrayList<>();
    for (Object owner : owners) {
      String label = walk.label(owner);
      String stem = walk.name(owner) + "." + link.field().getName();
      int first = labels.size();
      int end = first;
      while (end < columnNames.size() && columnNames.get(end).startsWith(stem)) {
        end++;
      }
      for (String column : columnNames.subList(first, end)) {
        labels.add(
            label == null
                ? ""
                : end == first + 1 ? label : label + column.substring(stem.length()));
      }
    }
    return List.copyOf(labels);
  }

  /** Adds a method that always holds. */
  public void constraint(Class<?> type, String method, boolean sampled, boolean uncertain) {
    addStatements(type, method, Schema.Statement.ALWAYS, sampled, uncertain);
  }

  public void event(String name, double alpha) {
    events.add(new Schema.EventSpec(name, alpha));
  }

  /** Adds a method of the event with the given index, as the next group. */
  public void eventMethod(
      Class<?> type, String method, boolean sampled, boolean uncertain, int event, int atleast) {
    addStatements(type, method, groups.size(), sampled, uncertain);
    groups.add(new Schema.Group(type.getSimpleName() + "." + method, event, atleast));
  }

  /** Adds a disjunction whose branch the solution reports. */
  public void reading(Class<?> type, String method, boolean sampled) {
    readings
        .add(walk, type, method)
        .forEach(name -> readingSpecs.add(new Schema.Reading(name, sampled)));
  }

  public Calls statements() {
    return statements;
  }

  public Calls readings() {
    return readings;
  }

  public Schema schema(Schema.@Nullable Objective objective) {
    return new Schema(
        List.copyOf(design),
        List.copyOf(recourse),
        List.copyOf(parameters),
        List.copyOf(statementSpecs),
        List.copyOf(events),
        List.copyOf(groups),
        List.copyOf(readingSpecs),
        objective);
  }

  @Override
  public String rootName() {
    return walk.kind(root);
  }

  /** A field may hide one of its superclass, so a name that repeats gets a number. */
  @Override
  public List<Decision> decisions() {
    Map<String, Integer> seen = new HashMap<>();
    List<Decision> distinct = new ArrayList<>();
    for (Decision decision : decisions) {
      int count = seen.merge(decision.name(), 1, Integer::sum);
      distinct.add(
          count == 1
              ? decision
              : new Decision(decision.name() + "#" + count, decision.type(), decision.variable()));
    }
    return distinct;
  }

  @Override
  public List<String> nonFinite() {
    return walk.nonFiniteFields(link -> annotated.contains(link.field()));
  }

  @Override
  public double[] values() {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Link link : slotted) {
      for (Object owner : walk.owners(link.field().getDeclaringClass())) {
        Slots.flatten(link.field().getType(), link.read(owner), values);
      }
    }
    return values.build().toArray();
  }

  @Override
  public void apply(IntToDoubleFunction values) {
    writers.forEach(writer -> writer.write(values, sources.lookup()));
  }

  private void addStatements(
      Class<?> type, String method, int group, boolean sampled, boolean uncertain) {
    for (String name : statements.add(walk, type, method)) {
      statementSpecs.add(new Schema.Statement(name, group, sampled, uncertain));
    }
  }

  private Link link(Class<?> type, String name) {
    for (Link link : walk.links(type)) {
      if (link.field().getDeclaringClass() == type && link.field().getName().equals(name)) {
        annotated.add(link.field());
        return link;
      }
    }
    throw Member.unreachable(type.getName(), name, new NoSuchFieldException(name));
  }

  private <V, S> Slots<V, S> slots(Link link, Function<String, Integer> allocator) {
    Field field = link.field();
    Slots<V, S> slots = new Slots<>(field);
    slotted.add(link);
    for (Object owner : walk.owners(field.getDeclaringClass())) {
      slots.add(owner, link.read(owner), walk.name(owner) + "." + field.getName(), walk, allocator);
    }
    return slots;
  }

  /** Adds the variables of one scalar, and returns the index of the first. */
  private static int allocate(
      List<Schema.Variable> variables, Link link, String name, double min, double max) {
    int first = variables.size();
    if (first >= MAX_VARIABLES) {
      throw new ModelException(
          "The model has more than "
              + MAX_VARIABLES
              + " variables, the limit, at "
              + name
              + ".\nUse smaller arrays, or fewer objects.");
    }
    Class<?> type = Slots.scalar(link.field().getType());
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        String constant = name + "=" + ((Enum<?>) constants[i]).name();
        variables.add(new Schema.Variable(constant, 0, 1, true, i == 0 ? constants.length : 0));
      }
    } else if (type == boolean.class) {
      variables.add(new Schema.Variable(name, 0, 1, true, 0));
    } else if (type == int.class || type == long.class) {
      variables.add(new Schema.Variable(name, Math.ceil(min) + 0.0, Math.floor(max), true, 0));
    } else {
      variables.add(new Schema.Variable(name, min, max, false, 0));
    }
    return first;
  }

  static ModelException stranger(@Nullable Object owner, Class<?> type, String member) {
    String name = type.getSimpleName();
    return new ModelException(
        name
            + "."
            + member
            + " was asked of "
            + (owner == null ? "null" : "an object that is not part of the model")
            + ".\nUse a "
            + name
            + " that the root reaches through fields, arrays, collections or map values.");
  }
}
