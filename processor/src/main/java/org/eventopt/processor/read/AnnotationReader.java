package org.eventopt.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eventopt.processor.syntax.MemberAnnotation;
import org.eventopt.processor.syntax.Use;
import org.jspecify.annotations.Nullable;

/** Reads EventOpt's annotations. */
final class AnnotationReader {
  static final String MODEL = "org.eventopt.annotations.Model";

  private AnnotationReader() {}

  /** The annotations of a member, with {@code @Sampled} last. */
  static List<MemberAnnotation> of(Element element) {
    List<MemberAnnotation> annotations = new ArrayList<>();
    if (!element.getAnnotationMirrors().isEmpty()) {
      boolean sampled = values(element, MemberAnnotation.Kind.SAMPLED.qualifiedName()).isPresent();
      MemberAnnotation.Kind other =
          sampled ? MemberAnnotation.Kind.DOMAIN : MemberAnnotation.Kind.INFINITE_PARAM;
      for (MemberAnnotation.Kind kind : MemberAnnotation.Kind.values()) {
        if (kind != other && kind != MemberAnnotation.Kind.INTEGRAND) {
          values(element, kind.qualifiedName())
              .ifPresent(values -> annotations.add(new MemberAnnotation(kind, values)));
        }
      }
    }
    return annotations;
  }

  /** The values that the source gives an annotation, if the element has it. */
  static Optional<Map<String, Object>> values(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (((TypeElement) mirror.getAnnotationType().asElement())
          .getQualifiedName()
          .contentEquals(annotation)) {
        Map<String, Object> values = new TreeMap<>();
        mirror
            .getElementValues()
            .forEach((key, value) -> values.put(key.getSimpleName().toString(), plain(value)));
        return Optional.of(values);
      }
    }
    return Optional.empty();
  }

  /** An array as a list, and an enum's constant as its name. */
  private static Object plain(AnnotationValue value) {
    if (value.getValue() instanceof List<?> values) {
      return values.stream().map(each -> plain((AnnotationValue) each)).toList();
    }
    return value.getValue() instanceof Element constant
        ? constant.getSimpleName().toString()
        : value.getValue();
  }

  static boolean isRoot(Element type) {
    return values(type, MODEL).isPresent();
  }

  /** What reading this field touches, or null if it is data. */
  static @Nullable Use use(Element field) {
    List<MemberAnnotation> annotations = of(field);
    if (annotations.isEmpty()) {
      return null;
    }
    return switch (annotations.get(0).kind()) {
      case VARIABLE -> Use.DESIGN;
      case RECOURSE -> Use.RECOURSE;
      case INFINITE_PARAM -> Use.PARAMETER;
      case DOMAIN -> Use.DOMAIN;
      case DERIVATIVE, INTEGRAL, AT_START, AT_END -> Use.DERIVED;
      default -> null;
    };
  }

  /** How {@link AnnotatedMember#key()} spells a field. */
  static String key(Element field) {
    return Nesting.owner(field).getQualifiedName() + "." + field.getSimpleName();
  }
}
