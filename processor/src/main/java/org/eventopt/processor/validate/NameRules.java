package org.eventopt.processor.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.eventopt.processor.diagnostic.ErrorLog;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.AnnotatedMember;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.SourceModel;

/** Checks that every public name is legal and free. Nothing is renamed silently. */
final class NameRules {
  private static final List<String> CLASSES =
      List.of("Model", "Solution", "Instance", "Indicator", "Check", "BigM", "Hull");

  private final ValidModel model;
  private final ErrorLog errors;
  private final Map<String, String> constants = new HashMap<>();
  private final Map<String, String> sourceMethods = new HashMap<>();
  private final Map<String, String> accessors = new HashMap<>();

  NameRules(ValidModel model, ErrorLog errors) {
    this.model = model;
    this.errors = errors;
  }

  void check() {
    classes(model.source());
    model
        .source()
        .taken()
        .solutionSignatures()
        .forEach(signature -> accessors.put(signature, "a method of every solution"));
    for (AnnotatedMember member :
        model.all(
            MemberAnnotation.Kind.VARIABLE,
            MemberAnnotation.Kind.RECOURSE,
            MemberAnnotation.Kind.DOMAIN,
            MemberAnnotation.Kind.DERIVATIVE,
            MemberAnnotation.Kind.INTEGRAL,
            MemberAnnotation.Kind.AT_START,
            MemberAnnotation.Kind.AT_END,
            MemberAnnotation.Kind.DISJUNCTION)) {
      if (isLegal(member.publicName(), member.publicName(), member.position())) {
        for (ValidModel.Accessor accessor : model.accessors(member)) {
          if (!claim(accessors, accessor.signature(), member)) {
            break;
          }
        }
      }
    }
    for (AnnotatedMember parameter : model.all(MemberAnnotation.Kind.INFINITE_PARAM)) {
      if (isLegal(parameter.publicName(), parameter.publicName(), parameter.position())) {
        claim(sourceMethods, Identifiers.lower(parameter.publicName()), parameter);
      }
    }
    for (AnnotatedMember method : model.all(MemberAnnotation.Kind.EVENT)) {
      ValidModel.constant(method).ifPresent(constant -> claim(constants, constant, method));
    }
    for (AnnotatedMember domain : model.all(MemberAnnotation.Kind.DOMAIN)) {
      if (errors.isEmpty()) {
        claim(constants, Identifiers.constant(domain.publicName()), domain);
      }
    }
    for (ValidModel.EventGroup event : model.events()) {
      AnnotatedMember first = event.methods().get(0);
      if (isLegal(event.constant(), event.name(), first.position())) {
        claim(constants, event.constant(), first);
      }
    }
  }

  private void classes(SourceModel source) {
    if (isLegal(source.name() + "Model", source.name(), source.position())) {
      CLASSES.stream()
          .map(suffix -> source.name() + suffix)
          .filter(source.taken().classes()::contains)
          .findFirst()
          .ifPresent(
              name ->
                  errors.add(
                      Message.CLASH.at(
                          source.position(), name, "a class in this package", "@Model")));
    }
  }

  private boolean isLegal(String generated, String written, Position position) {
    boolean legal = SourceVersion.isIdentifier(generated) && !SourceVersion.isKeyword(generated);
    if (!legal) {
      errors.add(Message.NAME.at(position, written));
    }
    return legal;
  }

  private boolean claim(Map<String, String> holders, String name, AnnotatedMember member) {
    String holder = holders.putIfAbsent(name, member.display());
    if (holder != null) {
      errors.add(Message.CLASH.at(member.position(), name, holder, member.annotation().kind()));
    }
    return holder == null;
  }
}
