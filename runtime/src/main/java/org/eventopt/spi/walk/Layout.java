package org.eventopt.spi.walk;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.internal.domain.AppliedFunctions;
import org.eventopt.internal.domain.Transcription;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.form.MeshSettings;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Walks a root, and collects its schema as generated code declares the annotated members. All
 * design fields are declared before any recourse field. Once the schema is built, threads may share
 * it.
 */
public final class Layout implements Fields {
  private final Sources sources;
  private final Object root;
  private final Walk walk;
  private final Numbering numbering = new Numbering();
  private final Statements statements;
  private final DomainFields domainFields;
  private final List<Schema.Parameter> parameters = new ArrayList<>();
  private final List<FieldWriter> writers = new ArrayList<>();
  private final List<Slotted> slotted = new ArrayList<>();
  private final Set<Field> annotated = new HashSet<>();
  private final Calls integrands = new Calls();
  private final List<Function<Grid, Slots<Double, Term>>> methods = new ArrayList<>();

  /** A field with values of its own, the first of which has this number. */
  private record Slotted(Link link, Numbering.Stage stage, int first, Grid grid) {}

  public Layout(Object root, Sources sources, LabelMember... labels) {
    this.sources = sources;
    this.root = root;
    walk = new Walk(root, sources, new Labels(List.of(labels), sources.lookup()));
    statements = new Statements(walk);
    domainFields = new DomainFields(walk, numbering, statements);
  }

  /** Refuses a null root at once, rather than at the solve. */
  public static <T> T requireRoot(@Nullable T root) {
    if (root == null) {
      throw new ModelException("The root of the model is null.\nPass the object that holds it.");
    }
    return root;
  }

  /** The domains are declared first, in the order of their numbers. */
  public <V, S> Slots<V, S> domain(Class<?> type, String field, Mesh mesh) {
    return domainFields.domain(link(type, field).field(), mesh);
  }

  public Grid grid(int... domains) {
    return domainFields.grid(domains);
  }

  public <V, S> Slots<V, S> design(
      Class<?> type, String field, double min, double max, int... over) {
    Link link = link(type, field);
    Slots<V, S> slots = slots(link, Numbering.Stage.DESIGN, min, max, over);
    if (over.length == 0) {
      writers.add(new FieldWriter(link, slots, walk.owners(type)));
    }
    return slots;
  }

  public <V, S> Slots<V, S> recourse(
      Class<?> type, String field, double min, double max, int... over) {
    return slots(link(type, field), Numbering.Stage.RECOURSE, min, max, over);
  }

  public <V, S> Slots<V, S> derivative(
      Class<?> type, String field, Slots<?, ?> source, boolean sampled, int order, int by) {
    return domainFields.derivative(
        link(type, field).field(), source, sampled, order, grid(by).meshes().get(0));
  }

  public <V, S> Slots<V, S> integral(
      Class<?> type, String field, Slots<?, ?> source, boolean varies, int... over) {
    return domainFields.integral(link(type, field).field(), source, varies, grid(over));
  }

  public <V, S> Slots<V, S> sharedIntegral(
      Class<?> type,
      String field,
      Slots<?, ?> source,
      boolean sampled,
      boolean uncertain,
      int... over) {
    return domainFields.sharedIntegral(
        link(type, field).field(), source, sampled, uncertain, grid(over));
  }

  public <V, S> Slots<V, S> end(
      Class<?> type, String field, Slots<?, ?> source, boolean last, int by) {
    return domainFields.end(link(type, field).field(), source, last, grid(by).meshes().get(0));
  }

  /** Adds a method that a derived field names. */
  public void integrand(Class<?> type, String method) {
    int first = integrands.size();
    integrands.add(walk, type, method);
    methods.add(grid -> domainFields.method(type, method, first, grid));
  }

  /** Such a method as a source. */
  public Slots<Double, Term> method(int integrand, Grid grid) {
    return methods.get(integrand).apply(grid);
  }

  public <V, S> Slots<V, S> parameter(
      Class<?> type,
      String field,
      String name,
      int count,
      long seed,
      double min,
      double max,
      int... over) {
    Link link = link(type, field);
    int first = numbering.size(Numbering.Stage.SAMPLE);
    Slots<V, S> slots = slots(link, Numbering.Stage.SAMPLE, min, max, over);
    List<String> names = numbering.columnsFrom(first);
    List<String> hashed =
        walk.owners(type).stream().map(walk::hashedBy).filter(Objects::nonNull).toList();
    parameters.add(
        new Schema.Parameter(
            name,
            names,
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
  public void constraint(
      Class<?> type,
      String method,
      boolean sampled,
      boolean uncertain,
      boolean differential,
      int... over) {
    statements.constraint(type, method, grid(over), sampled, uncertain, differential);
  }

  public void event(String name, double alpha) {
    event(name, alpha, Grid.NONE, Grid.NONE);
  }

  public void event(String name, double alpha, Grid cells, Grid throughout) {
    statements.event(new Schema.EventSpec(name, alpha, cells, throughout));
  }

  /** Adds a method of the event with the given index. */
  public void eventMethod(
      Class<?> type,
      String method,
      boolean sampled,
      boolean uncertain,
      boolean differential,
      int event,
      int atleast) {
    statements.eventMethod(type, method, event, atleast, sampled, uncertain, differential);
  }

  /** Adds a disjunction whose branch the solution reports. */
  public void reading(Class<?> type, String method, boolean sampled, int... over) {
    statements.reading(type, method, grid(over), sampled, Transcription.Call::new);
  }

  /** Adds a field that is derived from a method, after all disjunctions. */
  public void reading(Slots<?, ?> field, boolean sampled) {
    statements.reading(
        field.owners(),
        field.member(),
        field.grid(),
        sampled,
        call -> new Transcription.Value(field.profile(), field.scalars(readings().owner(call))[0]));
  }

  /** The number of one reading method's reading on one owner, at the first point. */
  public int firstReading(int method, Object owner) {
    return statements.firstReading(method, owner);
  }

  public Calls statements() {
    return statements.calls();
  }

  public Calls readings() {
    return statements.readingCalls();
  }

  public Calls integrands() {
    return integrands;
  }

  /** Ends the declarations. */
  public Schema schema(Schema.@Nullable Objective objective) {
    return statements.schema(numbering, parameters, objective, domainFields.domains());
  }

  /** The function walks the root again. */
  public Instance transcribe(Instance pointwise, Function<MeshSettings, Instance> again) {
    return statements.transcribe(pointwise, again, domainFields.free());
  }

  @Override
  public String rootName() {
    return walk.kind(root);
  }

  @Override
  public List<Decision> decisions() {
    return numbering.decisions();
  }

  @Override
  public List<String> nonFinite() {
    return walk.nonFiniteFields(link -> annotated.contains(link.field()));
  }

  @Override
  public double[] values() {
    double[] values = held();
    AppliedFunctions.overlay(root, domainFields.domains().design(), values);
    return values;
  }

  @Override
  public void apply(IntToDoubleFunction values) {
    writers.forEach(writer -> writer.write(values, sources.lookup()));
    Domains.Stage functions = domainFields.domains().design();
    if (!functions.curves().isEmpty()) {
      AppliedFunctions.keep(
          root,
          functions,
          IntStream.range(0, numbering.size(Numbering.Stage.DESIGN)).mapToDouble(values).toArray(),
          held());
    }
  }

  /** What the fields themselves hold. */
  private double[] held() {
    double[] values =
        new double[numbering.variableCount() + numbering.size(Numbering.Stage.SAMPLE)];
    for (Slotted each : slotted) {
      Field field = each.link().field();
      DoubleStream.Builder builder = DoubleStream.builder();
      for (Object owner : walk.owners(field.getDeclaringClass())) {
        for (int point = 0; point < each.grid().size(); point++) {
          Slots.flatten(field.getType(), each.link().read(owner), builder);
        }
      }
      double[] its = builder.build().toArray();
      int start =
          each.stage() == Numbering.Stage.SAMPLE
              ? numbering.variableCount()
              : numbering.start(each.stage());
      System.arraycopy(
          its,
          0,
          values,
          start + each.first(),
          Math.min(its.length, values.length - start - each.first()));
    }
    return values;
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

  private <V, S> Slots<V, S> slots(
      Link link, Numbering.Stage stage, double min, double max, int[] over) {
    slotted.add(new Slotted(link, stage, numbering.size(stage), grid(over)));
    if (over.length > 0) {
      return domainFields.function(link, stage, grid(over), min, max);
    }
    Field field = link.field();
    Slots<V, S> slots = new Slots<>(field, Grid.NONE, null);
    for (Object owner : walk.owners(field.getDeclaringClass())) {
      slots.add(
          owner,
          link.read(owner),
          walk.name(owner) + "." + field.getName(),
          walk,
          name -> numbering.add(stage, Slots.scalar(field.getType()), name, min, max));
    }
    return slots;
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
