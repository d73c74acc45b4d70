package org.eventopt.processor.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventopt.processor.diagnostic.CompileError;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Spelling;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.Use;

/**
 * Works out what each member depends on, and checks what its annotation says of domains. A domain's
 * number is its place among the model's members.
 */
public final class Dependences {
  private final List<AnnotatedMember> members;
  private final List<String> domains;
  private final Map<String, AnnotatedMember> mentionable = new HashMap<>();
  private final Map<String, Dependence> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  /** The derived fields, each after its source. */
  private final List<AnnotatedMember> derived = new ArrayList<>();

  Dependences(List<AnnotatedMember> members) {
    this.members = members;
    domains =
        members.stream()
            .filter(m -> m.is(MemberAnnotation.Kind.DOMAIN))
            .map(AnnotatedMember::publicName)
            .toList();
    members.stream()
        .filter(m -> !m.has(AnnotatedMember.Trait.METHOD) || m.is(MemberAnnotation.Kind.INTEGRAND))
        .forEach(m -> mentionable.put(m.key(), m));
  }

  /** Reports each fault once, however many members it reaches. */
  void check(ErrorLog errors) {
    Set<CompileError> found = new LinkedHashSet<>();
    for (AnnotatedMember member : members) {
      try {
        open.clear();
        Dependence its = of(member);
        if (member.is(MemberAnnotation.Kind.MINIMIZE, MemberAnnotation.Kind.MAXIMIZE)
            && !its.domains().isEmpty()) {
          AnnotatedMember culprit =
              read(member)
                  .filter(field -> !of(field).domains().isEmpty())
                  .findFirst()
                  .orElseThrow();
          found.add(
              Message.OBJECTIVE_POINT.at(
                  member.position(), member.name(), names(of(culprit).domains()), culprit.name()));
        }
      } catch (CompileException exception) {
        found.add(exception.error());
      }
    }
    found.forEach(errors::add);
  }

  public Dependence of(AnnotatedMember member) {
    Dependence found = known.get(member.key());
    if (found == null) {
      if (!open.add(member.key()) && member.isDerived()) {
        throw DerivedRules.refusal(
            member,
            "computed, since it depends on itself",
            "Make it a variable, and tie it by a @Constraint");
      }
      found = member.isDerived() ? derive(member) : declared(member);
      known.put(member.key(), found);
    }
    return found;
  }

  List<AnnotatedMember> derivedFields() {
    return derived;
  }

  /** The field or the method that a derived field is computed from. */
  public AnnotatedMember source(AnnotatedMember field) {
    return read(field)
        .findFirst()
        .orElseThrow(
            () ->
                DerivedRules.refusal(
                    field, "of a field that is compiled elsewhere", "Compile both together"));
  }

  /** The domains that an integral is over, or the one of any other derived field. */
  public List<Integer> along(AnnotatedMember field) {
    AnnotatedMember source = source(field);
    List<Integer> own = of(source).domains();
    if (own.isEmpty()) {
      throw DerivedRules.refusal(
          field,
          "of '" + source.name() + "', which is over no domain",
          source.has(AnnotatedMember.Trait.METHOD)
              ? "Let it read a field that is"
              : "Give that field an 'over'");
    }
    boolean integral = field.is(MemberAnnotation.Kind.INTEGRAL);
    List<String> names =
        integral
            ? field.annotation().texts("over")
            : Stream.of(field.annotation().text("by")).filter(by -> !by.isEmpty()).toList();
    if (names.isEmpty() && !integral && own.size() > 1) {
      throw DerivedRules.refusal(
          field,
          "computed without a 'by', since '" + source.name() + "' is over " + names(own),
          "Say by which, as in by = \"" + domains.get(own.get(0)) + "\"");
    }
    return names.isEmpty() ? own : among(own, field, names, "'" + source.name() + "'");
  }

  /** Whether a method reads the same value of an integral at several points. */
  public boolean isShared(AnnotatedMember integral) {
    return members.stream()
        .anyMatch(
            m ->
                m.has(AnnotatedMember.Trait.METHOD)
                    && m.mentions().contains(integral.key())
                    && !of(integral).domains().containsAll(of(m).domains()));
  }

  /**
   * The numbers of the domains that a member names, which must be among those of something else.
   */
  List<Integer> among(List<Integer> own, AnnotatedMember member, List<String> names, String other) {
    List<Integer> numbers = numbers(member, names);
    for (int domain : numbers) {
      if (!own.contains(domain)) {
        throw Message.NOT_OVER
            .at(
                member.position(),
                member.name(),
                domains.get(domain),
                ", on which " + other + " does not depend",
                own.isEmpty() ? "Remove it" : "Choose among " + names(own))
            .exception();
      }
    }
    return numbers;
  }

  private List<Integer> numbers(AnnotatedMember member, List<String> names) {
    for (String name : names) {
      if (!domains.contains(name)) {
        throw Message.NO_DOMAIN
            .at(member.position(), member.name(), name, Spelling.suggestion(name, domains))
            .exception();
      } else if (Collections.frequency(names, name) > 1) {
        throw Message.NOT_OVER
            .at(member.position(), member.name(), name, " twice", "Name it once")
            .exception();
      }
    }
    return names.stream().map(domains::indexOf).toList();
  }

  private Dependence declared(AnnotatedMember member) {
    List<Integer> over =
        numbers(
            member,
            member.is(MemberAnnotation.Kind.DOMAIN)
                ? List.of(member.publicName())
                : member.annotation().texts("over"));
    boolean recourse =
        member.is(MemberAnnotation.Kind.RECOURSE) || member.uses().contains(Use.RECOURSE);
    boolean uncertain =
        member.is(MemberAnnotation.Kind.INFINITE_PARAM) || member.uses().contains(Use.PARAMETER);
    Dependence own =
        new Dependence(
            over,
            recourse || member.is(MemberAnnotation.Kind.VARIABLE),
            recourse || uncertain,
            uncertain,
            false,
            member.has(AnnotatedMember.Trait.METHOD));
    return read(member).map(this::of).reduce(own, Dependence::and);
  }

  private Dependence derive(AnnotatedMember field) {
    AnnotatedMember source = source(field);
    DerivedRules.check(field, source);
    List<Integer> along = along(field);
    derived.add(field);
    return field.is(MemberAnnotation.Kind.DERIVATIVE)
        ? of(source).and(new Dependence(List.of(), true, false, false, true, false))
        : of(source).without(along);
  }

  private Stream<AnnotatedMember> read(AnnotatedMember member) {
    return member.mentions().stream().map(mentionable::get).filter(Objects::nonNull);
  }

  private String names(List<Integer> numbers) {
    return numbers.stream().map(domains::get).collect(Collectors.joining(" and "));
  }
}
