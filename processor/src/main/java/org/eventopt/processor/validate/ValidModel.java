package org.eventopt.processor.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;

/**
 * A model whose annotations are sound, with its members sorted by their part in it.
 *
 * @param members without the methods that only repeat an inherited annotation
 */
public record ValidModel(
    SourceModel source,
    List<AnnotatedMember> members,
    List<EventGroup> events,
    Dependences dependences) {
  /**
   * The methods that are joined into one event.
   *
   * @param span the domains of any of them
   */
  public record EventGroup(
      String name,
      double alpha,
      List<AnnotatedMember> methods,
      List<Integer> span,
      List<Integer> throughout) {
    public String constant() {
      return Identifiers.constant(name);
    }
  }

  public List<AnnotatedMember> all(MemberAnnotation.Kind... kinds) {
    return members.stream().filter(member -> member.is(kinds)).toList();
  }

  /**
   * The annotated fields, in the order in which they get their slots: all that is of the design
   * first.
   */
  public List<AnnotatedMember> fields() {
    List<AnnotatedMember> derived = dependences.derivedFields();
    return Stream.of(
            all(MemberAnnotation.Kind.DOMAIN).stream(),
            all(MemberAnnotation.Kind.VARIABLE).stream(),
            derived.stream().filter(field -> !dependences.of(field).sampled()),
            all(MemberAnnotation.Kind.RECOURSE).stream(),
            all(MemberAnnotation.Kind.INFINITE_PARAM).stream(),
            derived.stream().filter(field -> dependences.of(field).sampled()))
        .flatMap(fields -> fields)
        .toList();
  }

  public boolean hasDomains() {
    return !all(MemberAnnotation.Kind.DOMAIN).isEmpty();
  }

  /** The derived fields that run a method, whose values the check notes. */
  public List<AnnotatedMember> notedFields() {
    return dependences.derivedFields().stream()
        .filter(field -> dependences.of(field).runsCode())
        .toList();
  }

  /** The methods that are true always or in an event, in the order of the schema's statements. */
  public List<AnnotatedMember> statements() {
    return all(
            MemberAnnotation.Kind.CONSTRAINT,
            MemberAnnotation.Kind.DISJUNCTION,
            MemberAnnotation.Kind.EVENT)
        .stream()
        .filter(m -> m.type().isBoolean())
        .toList();
  }

  public Optional<AnnotatedMember> objective() {
    return all(MemberAnnotation.Kind.MINIMIZE, MemberAnnotation.Kind.MAXIMIZE).stream().findFirst();
  }

  /**
   * The name of the builder's constant for an event method, which the root alone has no use for.
   */
  public static Optional<String> constant(AnnotatedMember method) {
    return method.has(AnnotatedMember.Trait.ONLY_OF_ROOT)
        ? Optional.empty()
        : Optional.of(Identifiers.constant(Identifiers.member(method.owner(), method.name())));
  }

  /** The solution's accessors for a domain, a variable, a derived field or a disjunction. */
  public List<Accessor> accessors(AnnotatedMember member) {
    boolean sampled = dependences.of(member).sampled();
    List<Accessor> accessors = new ArrayList<>();
    if (member.has(AnnotatedMember.Trait.OF_ROOT) || member.is(MemberAnnotation.Kind.DOMAIN)) {
      accessors.add(new Accessor(member, false, sampled));
    }
    if (!member.has(AnnotatedMember.Trait.ONLY_OF_ROOT)
        && !member.is(MemberAnnotation.Kind.DOMAIN)) {
      accessors.add(new Accessor(member, true, sampled));
    }
    return accessors;
  }

  /** One method of the solution. */
  public record Accessor(AnnotatedMember member, boolean takesOwner, boolean takesSample) {
    String signature() {
      Stream<String> parameters =
          Stream.of(takesOwner ? member.owner().qualifiedName() : "", takesSample ? "int" : "");
      return member.publicName()
          + parameters.filter(p -> !p.isEmpty()).collect(Collectors.joining(",", "(", ")"));
    }
  }
}
