package org.eventopt.processor.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.syntax.FieldRef;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Reads every body that one model's methods may run, and names the members that they use. */
final class RoutineReader {
  final TypedSources sources;
  final TypeReader types;

  private final OverrideResolver overrides;
  private final EscapeAnalysis escapes;
  private final CallGraph graph;
  private final Predicate<TypeElement> isEntity;
  private final Map<String, Routine> routines = new TreeMap<>();
  private final Set<String> requested = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Set<TypeElement> owners = new LinkedHashSet<>();
  private final Set<String> overridable = new TreeSet<>();

  RoutineReader(
      TypedSources sources,
      TypeReader types,
      OverrideResolver overrides,
      Predicate<TypeElement> isEntity) {
    this.sources = sources;
    this.types = types;
    this.overrides = overrides;
    this.isEntity = isEntity;
    escapes = new EscapeAnalysis(sources);
    graph = new CallGraph(sources, overrides, escapes);
  }

  /** Reads the bodies that have been asked for, and those that they ask for. */
  Map<String, Routine> readAll(ErrorLog errors) {
    while (!pending.isEmpty()) {
      try {
        pending.remove().run();
      } catch (CompileException exception) {
        errors.add(exception.error());
      }
    }
    return routines;
  }

  /** The names of the overridable methods that the bodies call. */
  List<String> overridable() {
    return List.copyOf(overridable);
  }

  /** The classes whose methods the model calls. */
  Set<TypeElement> owners() {
    return owners;
  }

  FieldRef field(VariableElement field) {
    TypeElement owner = Nesting.owner(field);
    Type.Declared type = types.raw(owner);
    boolean hidden = !types.isAccessible(field) || !type.visible();
    return new FieldRef(
        type,
        sources.binaryName(owner),
        field.getSimpleName().toString(),
        hidden,
        AnnotationReader.use(field));
  }

  MethodRef method(CallSite site, List<Type> typeArguments) {
    ExecutableElement method = site.method();
    Type.Declared owner = types.raw(site.owner());
    boolean inherited = method.getModifiers().contains(Modifier.PUBLIC) && site.virtual();
    boolean hidden =
        site.viaSuper()
            || !types.isAccessible(method)
            || (!owner.visible() && !inherited)
            || method.getThrownTypes().stream().anyMatch(this::isChecked);
    MethodRef.Kind kind =
        escapes.isFunctionCall(site) ? MethodRef.Kind.FUNCTION : MethodRef.Kind.PLAIN;
    if (!owner.components().isEmpty()
        && site.name().equals("new")
        && sources.elements.getOrigin(method) == Elements.Origin.MANDATED) {
      kind = MethodRef.Kind.CANONICAL;
    }
    return new MethodRef(
        owner,
        sources.binaryName(site.owner()),
        site.name(),
        method.getParameters().stream()
            .map(parameter -> types.binaryName(parameter.asType()))
            .toList(),
        typeArguments,
        site.viaSuper() ? MethodRef.Kind.SUPER : kind,
        hidden,
        graph.uses(site),
        body(site));
  }

  /** The keys of the annotated fields that a call mentions. */
  List<String> mentions(CallSite site) {
    return graph.fields(site);
  }

  private boolean isChecked(TypeMirror thrown) {
    return thrown.getKind() == TypeKind.DECLARED
        && !sources.isA(thrown, "java.lang.RuntimeException")
        && !sources.isA(thrown, "java.lang.Error");
  }

  private @Nullable String body(CallSite site) {
    ExecutableElement method = site.method();
    if (!sources.hasSource(method)
        || method.getKind() != ElementKind.METHOD
        || method.getModifiers().contains(Modifier.NATIVE)) {
      return null;
    }
    owners.add(site.owner());
    String key = sources.binaryName(site.owner()) + "." + method;
    if (!site.virtual()) {
      return request(key, () -> new BodyReader(this, method).routine());
    }
    overridable.add(site.name());
    Map<ExecutableElement, List<TypeElement>> bodies = overrides.bodies(method, site.receiver());
    // The walk refuses an entity whose class overrides the method unseen, so one body needs no
    // test.
    boolean closed =
        isEntity.test(site.receiver()) || site.receiver().getModifiers().contains(Modifier.FINAL);
    if (closed && bodies.keySet().equals(Set.of(method))) {
      return request(key, () -> new BodyReader(this, method).routine());
    }
    return request(
        key + " on " + sources.binaryName(site.receiver()),
        () -> Devirtualizer.of(this, site, bodies));
  }

  private String request(String key, Supplier<Routine> reader) {
    if (requested.add(key)) {
      pending.add(() -> routines.put(key, reader.get()));
    }
    return key;
  }
}
