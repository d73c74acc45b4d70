package org.eventopt.processor.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method, or with the name {@code new} a constructor.
 *
 * @param parameters the erased types of the parameters, by their binary names
 * @param hidden whether generated code cannot call it by name
 * @param body the key of the routine that a call runs, or null if there is no source to follow
 */
public record MethodRef(
    Type owner,
    String binaryOwner,
    String name,
    List<String> parameters,
    List<Type> typeArguments,
    Kind kind,
    boolean hidden,
    Set<Use> uses,
    @Nullable String body) {

  /** How a method is called. */
  public enum Kind {
    PLAIN,
    /** Through {@code super}. */
    SUPER,
    /** As the one abstract method of a functional interface. */
    FUNCTION,
    /** As a record's implicit constructor, which only stores its arguments. */
    CANONICAL
  }

  /** A method that anyone may call, and that touches nothing of the model. */
  public static MethodRef open(Type owner, String name) {
    return new MethodRef(owner, "", name, List.of(), List.of(), Kind.PLAIN, false, Set.of(), null);
  }

  public boolean isConstructor() {
    return name.equals("new");
  }

  public boolean isPlatform() {
    return owner instanceof Type.Declared declared && declared.packageName().startsWith("java.");
  }

  /** The method as a message names it. */
  public String display() {
    return isConstructor() ? "new " + owner.simpleName() : owner.simpleName() + "." + name;
  }
}
