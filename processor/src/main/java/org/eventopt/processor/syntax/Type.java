package org.eventopt.processor.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A Java type that source code can spell. */
@SuppressWarnings(
    "ClassInitializationDeadlock") // The first phase initialises it before any record.
public sealed interface Type {
  Type VOID = new Primitive("void");
  Type BOOLEAN = new Primitive("boolean");
  Type INT = new Primitive("int");
  Type LONG = new Primitive("long");
  Type DOUBLE = new Primitive("double");
  Declared OBJECT = named("java.lang", "Object");
  Declared STRING = named("java.lang", "String");

  /** A primitive type, or void. */
  record Primitive(String name) implements Type {}

  /** An array type. */
  record Array(Type component) implements Type {}

  /**
   * A class or interface.
   *
   * @param names its simple name, after those of the classes around it
   * @param components the names of a record's components
   * @param visible whether the root's package can name it
   */
  record Declared(
      String packageName,
      List<String> names,
      List<Type> arguments,
      boolean isEnum,
      List<String> components,
      boolean visible)
      implements Type {
    public String qualifiedName() {
      return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", names);
    }

    public Declared with(List<Type> newArguments) {
      return new Declared(packageName, names, newArguments, isEnum, components, visible);
    }
  }

  /** A type variable, with the erasure of its bound. */
  record TypeVar(String name, Type bound) implements Type {}

  /** {@code ? extends bound}, or {@code ? super bound}. */
  record Wildcard(Type bound, boolean upper) implements Type {}

  /** The declaration of a type variable. */
  record Parameter(String name, List<Type> bounds) {}

  static Declared named(String packageName, String... names) {
    return new Declared(packageName, List.of(names), List.of(), false, List.of(), true);
  }

  /** The primitive type of a box, and any other type itself. */
  default Type unboxed() {
    if (this instanceof Wildcard wildcard && wildcard.upper()) {
      return wildcard.bound().unboxed();
    }
    if (this instanceof Declared declared && declared.packageName().equals("java.lang")) {
      return switch (simpleName()) {
        case "Integer" -> INT;
        case "Character" -> new Primitive("char");
        case "Double", "Float", "Long", "Short", "Byte", "Boolean" ->
            new Primitive(simpleName().toLowerCase(Locale.ROOT));
        default -> this;
      };
    }
    return this;
  }

  default Type boxed() {
    if (!(this instanceof Primitive primitive)) {
      return this;
    }
    String name = primitive.name();
    return named(
        "java.lang",
        switch (name) {
          case "int" -> "Integer";
          case "char" -> "Character";
          default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        });
  }

  default Type erased() {
    if (this instanceof Array array) {
      return new Array(array.component().erased());
    }
    if (this instanceof Wildcard wildcard) {
      return wildcard.upper() ? wildcard.bound().erased() : OBJECT;
    }
    if (this instanceof TypeVar variable) {
      return variable.bound();
    }
    return this instanceof Declared declared ? declared.with(List.of()) : this;
  }

  /** The type of an array's innermost elements, and any other type itself. */
  default Type scalar() {
    return this instanceof Array array ? array.component().scalar() : this;
  }

  default boolean isBoolean() {
    return unboxed().equals(BOOLEAN);
  }

  default boolean isNumber() {
    return unboxed() instanceof Primitive && !isBoolean() && !equals(VOID);
  }

  default boolean isFloating() {
    return unboxed().equals(DOUBLE) || unboxed().equals(new Primitive("float"));
  }

  default boolean isEnum() {
    return this instanceof Declared declared && declared.isEnum();
  }

  /** Whether this is one of the classes with the given qualified names. */
  default boolean is(String... qualifiedNames) {
    return this instanceof Declared declared
        && List.of(qualifiedNames).contains(declared.qualifiedName());
  }

  default String simpleName() {
    if (this instanceof Declared declared) {
      return declared.names().get(declared.names().size() - 1);
    }
    if (this instanceof Array array) {
      return array.component().simpleName() + "[]";
    }
    return this instanceof Primitive primitive ? primitive.name() : erased().simpleName();
  }

  /** A part of this type that the root's package cannot name. */
  default Optional<Type> invisiblePart() {
    if (this instanceof Declared declared) {
      return declared.visible()
          ? declared.arguments().stream().flatMap(a -> a.invisiblePart().stream()).findFirst()
          : Optional.of(this);
    }
    if (this instanceof Wildcard wildcard) {
      return wildcard.bound().invisiblePart();
    }
    return this instanceof Array ? scalar().invisiblePart() : Optional.empty();
  }
}
