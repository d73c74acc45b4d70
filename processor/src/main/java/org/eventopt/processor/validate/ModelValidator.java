package org.eventopt.processor.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;
import org.eventopt.processor.syntax.Type;

/** Checks a model's annotations, and joins its event methods. */
public final class ModelValidator {
  private ModelValidator() {}

  /** The model, which is valid only if no error is added. */
  public static ValidModel validate(SourceModel source, ErrorLog errors) {
    source.members().forEach(member -> MemberRules.check(member, source).ifPresent(errors::add));
    List<AnnotatedMember> members =
        source.members().stream().filter(member -> member.inherited().isEmpty()).toList();
    Dependences dependences = new Dependences(members);
    if (errors.isEmpty()) {
      dependences.check(errors);
    }
    if (!errors.isEmpty()) {
      return new ValidModel(source, members, List.of(), dependences);
    }

    ValidModel model =
        new ValidModel(source, members, events(members, dependences, errors), dependences);
    List<AnnotatedMember> objectives =
        model.all(MemberAnnotation.Kind.MINIMIZE, MemberAnnotation.Kind.MAXIMIZE);
    if (objectives.size() > 1) {
      errors.add(
          Message.TWO_OBJECTIVES.at(
              objectives.get(1).position(), objectives.get(1).name(), objectives.get(0).name()));
    }
    Map<Type, AnnotatedMember> labels = new HashMap<>();
    for (AnnotatedMember label : model.all(MemberAnnotation.Kind.LABEL)) {
      AnnotatedMember first = labels.putIfAbsent(label.owner(), label);
      if (first != null && !first.name().equals(label.name())) {
        errors.add(Message.TWO_LABELS.at(label.position(), label.name(), first.name()));
      }
    }
    new NameRules(model, errors).check();
    return model;
  }

  private static List<ValidModel.EventGroup> events(
      List<AnnotatedMember> members, Dependences dependences, ErrorLog errors) {
    Map<Object, List<AnnotatedMember>> joined = new LinkedHashMap<>();
    for (AnnotatedMember member : members) {
      if (member.is(MemberAnnotation.Kind.EVENT)) {
        Object key =
            member.annotation().name().isEmpty() ? member.position() : member.annotation().name();
        joined.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
      }
    }
    List<ValidModel.EventGroup> events = new ArrayList<>();
    for (List<AnnotatedMember> methods : joined.values()) {
      String name = methods.get(0).publicName();
      List<AnnotatedMember> stating = methods.stream().filter(ModelValidator::statesAlpha).toList();
      if (stating.isEmpty()) {
        errors.add(Message.NO_ALPHA.at(methods.get(0).position(), name, suggestion(members)));
        continue;
      }
      double alpha = alpha(stating.get(0));
      stating.stream()
          .filter(method -> alpha(method) != alpha)
          .findFirst()
          .ifPresent(
              method ->
                  errors.add(Message.TWO_ALPHAS.at(method.position(), name, alpha, alpha(method))));
      List<Integer> span =
          methods.stream().map(dependences::of).reduce(Dependence.NONE, Dependence::and).domains();
      events.add(
          new ValidModel.EventGroup(
              name, alpha, methods, span, throughout(methods, span, dependences, errors)));
    }
    return events;
  }

  private static List<Integer> throughout(
      List<AnnotatedMember> methods, List<Integer> span, Dependences dependences, ErrorLog errors) {
    List<Integer> stated = List.of();
    for (AnnotatedMember method : methods) {
      try {
        List<Integer> own =
            dependences.among(span, method, method.annotation().texts("throughout"), "the event");
        if (!stated.isEmpty() && !own.isEmpty() && !Set.copyOf(own).equals(Set.copyOf(stated))) {
          errors.add(Message.TWO_THROUGHOUTS.at(method.position(), method.publicName()));
        }
        stated = own.isEmpty() ? stated : own;
      } catch (CompileException exception) {
        errors.add(exception.error());
      }
    }
    return stated;
  }

  /** An event without a level is often a misspelt part of another. */
  private static String suggestion(List<AnnotatedMember> members) {
    String names =
        members.stream()
            .filter(member -> statesAlpha(member) && !member.annotation().name().isEmpty())
            .map(member -> '"' + member.annotation().name() + '"')
            .distinct()
            .collect(Collectors.joining(" or "));
    return names.isEmpty() ? "" : "; or did you mean name = " + names;
  }

  private static boolean statesAlpha(AnnotatedMember member) {
    return member.annotation().values().containsKey("alpha");
  }

  private static double alpha(AnnotatedMember method) {
    return method.annotation().number("alpha", 0).doubleValue();
  }
}
