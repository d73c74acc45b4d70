package org.eventopt.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.syntax.Use;

/** Reads one annotated field or method. */
final class MemberReader {
  private final RoutineReader routines;
  private final TypedSources sources;
  private final TypeReader types;
  private final OverrideResolver overrides;
  private final ReachableClasses reach;
  private final TypeElement root;

  MemberReader(
      RoutineReader routines,
      OverrideResolver overrides,
      ReachableClasses reach,
      TypeElement root) {
    this.routines = routines;
    this.overrides = overrides;
    this.reach = reach;
    this.root = root;
    sources = routines.sources;
    types = routines.types;
  }

  /** A field or a method with its own annotations. A derived field mentions its source. */
  AnnotatedMember read(Element member, TypeElement owner, List<String> source) {
    return read(member, owner, AnnotationReader.of(member), source);
  }

  /** A method that a derived field of the owner names. */
  AnnotatedMember integrand(Element method, TypeElement owner) {
    return read(
        method,
        owner,
        List.of(new MemberAnnotation(MemberAnnotation.Kind.INTEGRAND, Map.of())),
        List.of());
  }

  private AnnotatedMember read(
      Element member, TypeElement owner, List<MemberAnnotation> annotations, List<String> source) {
    TreePath path = Objects.requireNonNull(sources.declaration(member));
    Position position = sources.position(path);
    ModifiersTree modifiers =
        path.getLeaf() instanceof MethodTree tree
            ? tree.getModifiers()
            : ((VariableTree) path.getLeaf()).getModifiers();
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      if (String.valueOf(
              sources.trees.getTypeMirror(new TreePath(path, annotation.getAnnotationType())))
          .startsWith("org.eventopt.")) {
        sources.requireCompiles(new TreePath(path, annotation));
      }
    }
    String name = member.getSimpleName().toString();
    Type.Declared ownerType = types.unbounded(owner);
    if (!(member instanceof ExecutableElement method)) {
      Type type = types.read(member.asType(), position);
      return new AnnotatedMember(
          ownerType,
          name,
          type,
          annotations,
          List.of(),
          traits(member),
          Set.of(),
          source,
          null,
          position);
    }
    Type type = types.read(method.getReturnType(), position);
    List<MemberAnnotation> inherited =
        overrides.overridden(method).stream()
            .map(AnnotationReader::of)
            .filter(
                its ->
                    !its.isEmpty() && annotations.get(0).kind() != MemberAnnotation.Kind.INTEGRAND)
            .findFirst()
            .orElse(List.of());
    Routine entry = null;
    Set<Use> uses = Set.of();
    List<String> mentions = List.of();
    if (method.getParameters().isEmpty() && !method.getModifiers().contains(Modifier.STATIC)) {
      CallSite site = new CallSite(method, owner, CallSite.isOverridable(method), false, path);
      MethodRef ref = routines.method(site, List.of());
      mentions = routines.mentions(site);
      Local self = new Local("owner", ownerType);
      Expr call = new Call(type, ref, self.read(), List.of(), position);
      entry =
          new Routine(
              Identifiers.member(ownerType, name),
              List.of(),
              List.of(self),
              type,
              List.of(new Return(call, position)),
              position);
      uses = ref.uses();
    }
    return new AnnotatedMember(
        ownerType,
        name,
        type,
        annotations,
        inherited,
        traits(member),
        uses,
        mentions,
        entry,
        position);
  }

  private Set<AnnotatedMember.Trait> traits(Element member) {
    TypeElement owner = Nesting.owner(member);
    TypeMirror scalar =
        member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
    while (scalar instanceof ArrayType array) {
      scalar = array.getComponentType();
    }
    Element type = sources.types.asElement(scalar);
    Map<AnnotatedMember.Trait, Boolean> traits =
        Map.of(
            AnnotatedMember.Trait.STATIC,
            member.getModifiers().contains(Modifier.STATIC),
            AnnotatedMember.Trait.FINAL,
            member.getModifiers().contains(Modifier.FINAL),
            AnnotatedMember.Trait.METHOD,
            member instanceof ExecutableElement,
            AnnotatedMember.Trait.CONSTANT,
            member instanceof VariableElement field && field.getConstantValue() != null,
            AnnotatedMember.Trait.EMPTY_ENUM,
            type != null
                && type.getKind() == ElementKind.ENUM
                && type.getEnclosedElements().stream()
                    .noneMatch(e -> e.getKind() == ElementKind.ENUM_CONSTANT),
            AnnotatedMember.Trait.OF_ROOT,
            sources.isSubclass(root, owner),
            AnnotatedMember.Trait.ONLY_OF_ROOT,
            sources.isSubclass(root, owner) && !reach.isHeld(owner));
    return traits.keySet().stream().filter(traits::get).collect(Collectors.toSet());
  }
}
