package org.eventopt.processor.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Spelling;
import org.eventopt.processor.syntax.MemberAnnotation;

/** Finds the member that a derived field names in its {@code of}. */
final class SourceLookup {
  private SourceLookup() {}

  /** An annotated field of its class or a superclass, or else a method without parameters. */
  static Element find(Element derived, TypedSources sources) {
    MemberAnnotation annotation = AnnotationReader.of(derived).get(0);
    Map<String, Element> fields = new LinkedHashMap<>();
    Map<String, Element> methods = new LinkedHashMap<>();
    for (Element type = Nesting.owner(derived);
        type instanceof TypeElement owner;
        type = sources.types.asElement(owner.getSuperclass())) {
      for (Element member : owner.getEnclosedElements()) {
        if (member instanceof VariableElement
            && AnnotationReader.use(member) != null
            && !member.equals(derived)) {
          fields.putIfAbsent(member.getSimpleName().toString(), member);
        }
      }
    }
    for (Element field : List.copyOf(fields.values())) {
      fields.putIfAbsent(AnnotationReader.of(field).get(0).name(), field);
    }
    fields.remove("");
    for (Element member : sources.elements.getAllMembers(Nesting.owner(derived))) {
      if (member instanceof ExecutableElement method
          && method.getKind() == ElementKind.METHOD
          && method.getParameters().isEmpty()
          && !method.getModifiers().contains(Modifier.STATIC)
          && sources.hasSource(method)) {
        methods.putIfAbsent(method.getSimpleName().toString(), method);
      }
    }

    String name = annotation.text("of");
    Element found = fields.containsKey(name) ? fields.get(name) : methods.get(name);
    if (found == null) {
      List<String> names =
          Stream.concat(fields.keySet().stream(), methods.keySet().stream()).toList();
      throw Message.NO_SOURCE
          .at(
              sources.position(Objects.requireNonNull(sources.declaration(derived))),
              derived.getSimpleName(),
              name,
              Spelling.suggestion(name, names))
          .exception();
    }
    return found;
  }
}
