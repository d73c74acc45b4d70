package org.eventopt.processor.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.syntax.Type;

/** Reads the annotated members that one root reaches, and the bodies that they run. */
final class ModelReader {
  private final TypedSources sources;
  private final OverrideResolver overrides;
  private final TypeElement root;
  private final ReachableClasses reach;
  private final TypeReader types;
  private final List<TypeElement> entities;
  private final RoutineReader routines;

  ModelReader(TypedSources sources, TypeElement root) {
    this.sources = sources;
    this.root = root;
    ReachableClasses reached = new ReachableClasses(sources, root.asType());
    reach = reached;
    overrides =
        new OverrideResolver(
            sources,
            type -> reached.classes().contains(type) || !isOfAnotherModel(type, reached, sources));
    types = new TypeReader(sources, sources.elements.getPackageOf(root));
    List<TypeElement> found =
        reach.classes().stream()
            .filter(type -> type.equals(root) || !annotated(type).isEmpty())
            .toList();
    entities = found;
    routines =
        new RoutineReader(
            sources,
            types,
            overrides,
            type -> found.stream().anyMatch(entity -> sources.isSubclass(type, entity)));
  }

  SourceModel read(ErrorLog errors) {
    Position position = sources.position(root);
    if (root.getKind() == ElementKind.ENUM || root.getKind() == ElementKind.ANNOTATION_TYPE) {
      errors.add(Message.ROOT.at(position, root.getSimpleName()));
    }
    List<AnnotatedMember> members = new ArrayList<>();
    for (TypeElement entity : entities) {
      if (!sources.hasSource(entity)) {
        errors.add(Message.SOURCE.at(position, entity));
      } else if (!types.raw(entity).visible()) {
        errors.add(Message.ACCESS.at(sources.position(entity), types.raw(entity).qualifiedName()));
      } else {
        annotated(entity).forEach(member -> read(member, members, errors));
      }
    }
    Map<String, Routine> bodies = routines.readAll(errors);
    Object name =
        AnnotationReader.values(root, AnnotationReader.MODEL)
            .orElseThrow()
            .getOrDefault("name", "");
    return new SourceModel(
        types.unbounded(root),
        name.equals("") ? root.getSimpleName().toString() : name.toString(),
        root.getModifiers().contains(Modifier.PUBLIC),
        members,
        bodies,
        seen(),
        taken(),
        position);
  }

  /** The top-level classes of the entities and of the bodies that were read. */
  List<String> classes() {
    return Stream.concat(entities.stream(), routines.owners().stream())
        .map(types::raw)
        .map(type -> Type.named(type.packageName(), type.names().get(0)).qualifiedName())
        .distinct()
        .toList();
  }

  private static boolean isOfAnotherModel(
      TypeElement type, ReachableClasses reach, TypedSources sources) {
    return sources.classes().stream()
        .filter(other -> sources.isSubclass(type, other) && !reach.classes().contains(other))
        .anyMatch(other -> AnnotationReader.isRoot(other) || !annotated(other).isEmpty());
  }

  private static List<? extends Element> annotated(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> !AnnotationReader.of(member).isEmpty())
        .toList();
  }

  private void read(Element member, List<AnnotatedMember> members, ErrorLog errors) {
    TypeElement owner = Nesting.owner(member);
    MemberAnnotation.Kind kind = AnnotationReader.of(member).get(0).kind();
    boolean objective =
        kind == MemberAnnotation.Kind.MINIMIZE || kind == MemberAnnotation.Kind.MAXIMIZE;
    // A model that is a part of another keeps its objective for when it is solved alone.
    if (!sources.hasSource(member)
        || (objective && AnnotationReader.isRoot(owner) && !sources.isSubclass(root, owner))) {
      return;
    }
    try {
      MemberReader reader = new MemberReader(routines, overrides, reach, root);
      List<String> source = List.of();
      if (kind.isDerived()) {
        Element of = SourceLookup.find(member, sources);
        source = List.of(AnnotationReader.key(of));
        if (of instanceof ExecutableElement) {
          AnnotatedMember integrand = reader.integrand(of, owner);
          source = List.of(integrand.key());
          if (members.stream()
              .noneMatch(
                  m -> m.is(MemberAnnotation.Kind.INTEGRAND) && m.key().equals(integrand.key()))) {
            members.add(integrand);
          }
        }
      }
      members.add(reader.read(member, owner, source));
    } catch (CompileException exception) {
      errors.add(exception.error());
    }
  }

  private SourceModel.SeenSources seen() {
    List<String> subclasses =
        entities.stream()
            .flatMap(entity -> overrides.subclasses(entity).stream())
            .filter(type -> reach.classes().contains(type) && !entities.contains(type))
            .map(sources::binaryName)
            .distinct()
            .toList();
    return new SourceModel.SeenSources(
        entities.stream().map(sources::binaryName).toList(), subclasses, routines.overridable());
  }

  private SourceModel.ReservedNames taken() {
    Set<String> classes = new HashSet<>();
    PackageElement home = sources.elements.getPackageOf(root);
    for (TypeElement type : sources.classes()) {
      if (home.equals(type.getEnclosingElement())) {
        classes.add(type.getSimpleName().toString());
      }
    }
    return new SourceModel.ReservedNames(solutionSignatures(), classes);
  }

  private Set<String> solutionSignatures() {
    Set<String> signatures = new HashSet<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(
            sources.elements.getAllMembers(
                sources.elements.getTypeElement("org.eventopt.Solution")))) {
      Stream<String> parameters =
          method.getParameters().stream().map(p -> sources.types.erasure(p.asType()).toString());
      if (method.getModifiers().contains(Modifier.PUBLIC)
          || method.getModifiers().contains(Modifier.PROTECTED)) {
        signatures.add(
            method.getSimpleName() + parameters.collect(Collectors.joining(",", "(", ")")));
      }
    }
    return signatures;
  }
}
