package org.eventopt.processor.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Turns javac's types into ones that source code in the root's package can spell. */
final class TypeReader {
  private static final int MAX_CAPTURE_DEPTH = 4;

  private final TypedSources sources;
  private final PackageElement home;

  TypeReader(TypedSources sources, PackageElement home) {
    this.sources = sources;
    this.home = home;
  }

  Type read(@Nullable TypeMirror type, Position position) {
    return type == null ? Type.OBJECT : read(type, position, 0);
  }

  private Type read(TypeMirror type, Position position, int captures) {
    return switch (type.getKind()) {
      case ERROR -> throw Message.BODY.at(position, "cannot find the type " + type).exception();
      case ARRAY -> new Type.Array(read(((ArrayType) type).getComponentType(), position, captures));
      case DECLARED -> declared((DeclaredType) type, position, captures);
      case INTERSECTION ->
          ((IntersectionType) type)
              .getBounds().stream()
                  .map(bound -> read(sources.types.erasure(bound), position, captures))
                  .filter(bound -> !bound.equals(Type.OBJECT))
                  .findFirst()
                  .orElse(Type.OBJECT);
      case TYPEVAR -> variable((TypeVariable) type, position, captures);
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        TypeMirror bound =
            wildcard.getSuperBound() != null
                ? wildcard.getSuperBound()
                : wildcard.getExtendsBound();
        yield bound == null ? Type.OBJECT : read(bound, position, captures);
      }
      default ->
          type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID
              ? new Type.Primitive(type.getKind().name().toLowerCase(Locale.ROOT))
              : Type.OBJECT;
    };
  }

  private Type variable(TypeVariable variable, Position position, int captures) {
    if (!isCaptured(variable)) {
      return new Type.TypeVar(
          variable.asElement().getSimpleName().toString(),
          read(sources.types.erasure(variable), position));
    }
    return captures > MAX_CAPTURE_DEPTH
        ? Type.OBJECT
        : read(variable.getUpperBound(), position, captures + 1);
  }

  private static boolean isCaptured(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        && !SourceVersion.isIdentifier(((TypeVariable) type).asElement().getSimpleName());
  }

  private Type declared(DeclaredType type, Position position, int captures) {
    TypeElement element = (TypeElement) type.asElement();
    if (Nesting.isConstantBody(element)) {
      return read(element.getSuperclass(), position, captures);
    }
    boolean insideGeneric =
        type.getEnclosingType() instanceof DeclaredType outer
            && !outer.getTypeArguments().isEmpty();
    return raw(element)
        .with(
            insideGeneric
                ? List.of()
                : type.getTypeArguments().stream()
                    .map(a -> argument(a, position, captures))
                    .toList());
  }

  private Type argument(TypeMirror type, Position position, int captures) {
    Type bound = read(type, position, captures);
    if (type.getKind() == TypeKind.WILDCARD) {
      return new Type.Wildcard(bound, ((WildcardType) type).getSuperBound() == null);
    }
    if (isCaptured(type) && ((TypeVariable) type).getLowerBound().getKind() != TypeKind.NULL) {
      return new Type.Wildcard(
          read(((TypeVariable) type).getLowerBound(), position, captures + 1), false);
    }
    return isCaptured(type) || type.getKind() == TypeKind.INTERSECTION
        ? new Type.Wildcard(bound, true)
        : bound;
  }

  Type.Declared raw(TypeElement element) {
    List<String> names = new ArrayList<>();
    boolean visible = Nesting.isNamed(element) && !Nesting.isConstantBody(element);
    for (Element part = element; part instanceof TypeElement; part = part.getEnclosingElement()) {
      names.add(0, part.getSimpleName().isEmpty() ? "Anonymous" : part.getSimpleName().toString());
      visible &= isAccessible(part);
    }
    String packageName = sources.elements.getPackageOf(element).getQualifiedName().toString();
    return new Type.Declared(
        packageName,
        List.copyOf(names),
        List.of(),
        element.getKind() == ElementKind.ENUM,
        element.getRecordComponents().stream()
            .map(component -> component.getSimpleName().toString())
            .toList(),
        visible);
  }

  /** The class with a wildcard for each of its type parameters. */
  Type.Declared unbounded(TypeElement element) {
    return raw(element)
        .with(
            Collections.nCopies(
                element.getTypeParameters().size(), new Type.Wildcard(Type.OBJECT, true)));
  }

  /** Whether the modifiers of a class or member let the root's package use it. */
  boolean isAccessible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && sources.elements.getPackageOf(element).equals(home));
  }

  /** The type parameters in scope in a method: its own, and those of the objects around it. */
  List<Type.Parameter> parameters(ExecutableElement method) {
    Map<String, Type.Parameter> found = new LinkedHashMap<>();
    for (Element scope = method;
        scope instanceof Parameterizable generic;
        scope = scope.getEnclosingElement()) {
      for (TypeParameterElement parameter : generic.getTypeParameters()) {
        String name = parameter.getSimpleName().toString();
        List<Type> bounds =
            parameter.getBounds().stream().map(b -> read(b, sources.position(method))).toList();
        found.putIfAbsent(name, new Type.Parameter(name, bounds));
      }
      if (scope.getModifiers().contains(Modifier.STATIC)) {
        break;
      }
    }
    return List.copyOf(found.values());
  }

  /** The erasure's name as {@code Class.getTypeName()} gives it. */
  String binaryName(TypeMirror type) {
    TypeMirror erased = sources.types.erasure(type);
    if (erased instanceof ArrayType array) {
      return binaryName(array.getComponentType()) + "[]";
    }
    return erased.getKind().isPrimitive()
        ? erased.getKind().name().toLowerCase(Locale.ROOT)
        : sources.types.asElement(erased) instanceof TypeElement element
            ? sources.binaryName(element)
            : erased.toString();
  }
}
