package org.eventopt.processor.syntax;

import java.util.List;
import java.util.Set;
import org.eventopt.processor.diagnostic.Position;
import org.jspecify.annotations.Nullable;

/**
 * An annotated field or method.
 *
 * @param owner the declaring class, with a wildcard for each type parameter
 * @param type the field's type, or the method's result
 * @param annotations its annotations, with {@code @Sampled} last
 * @param inherited the annotations of the method that this one overrides
 * @param mentions the keys of the annotated fields that a method reads, or of a derived field's
 *     source
 * @param entry for a method without parameters, a routine that calls it on its one parameter
 */
public record AnnotatedMember(
    Type.Declared owner,
    String name,
    Type type,
    List<MemberAnnotation> annotations,
    List<MemberAnnotation> inherited,
    Set<Trait> traits,
    Set<Use> uses,
    List<String> mentions,
    @Nullable Routine entry,
    Position position) {

  /** What else is known of a member. */
  public enum Trait {
    STATIC,
    FINAL,
    METHOD,
    /** A field that the compiler replaces by its value. */
    CONSTANT,
    /** Its type is an enum without constants, or an array of one. */
    EMPTY_ENUM,
    /** The root is of the declaring class. */
    OF_ROOT,
    /** No other object of the declaring class can be reached, by the fields' types. */
    ONLY_OF_ROOT
  }

  public MemberAnnotation annotation() {
    return annotations.get(0);
  }

  public boolean is(MemberAnnotation.Kind... kinds) {
    return List.of(kinds).contains(annotation().kind());
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The name of its accessor or builder method, or of its event. */
  public String publicName() {
    return annotation().name().isEmpty() ? name : annotation().name();
  }

  /** What tells it from every other member of the model. */
  public String key() {
    return owner.qualifiedName() + "." + name + (has(Trait.METHOD) ? "()" : "");
  }

  public boolean isDerived() {
    return annotation().kind().isDerived();
  }

  public String display() {
    return owner.simpleName() + "." + name;
  }
}
