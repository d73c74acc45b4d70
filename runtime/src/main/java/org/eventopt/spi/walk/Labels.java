package org.eventopt.spi.walk;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/** Reads the labels of a model's objects. */
final class Labels {
  private final List<LabelMember> declared;
  private final MethodHandles.Lookup lookup;
  private final Map<Class<?>, Optional<LabelMember>> nearest = new HashMap<>();
  private final Map<LabelMember, Member> members = new HashMap<>();

  Labels(List<LabelMember> declared, MethodHandles.Lookup lookup) {
    this.declared = declared;
    this.lookup = lookup;
  }

  /** The object's label, or null if its class has none. A message calls it by the given name. */
  @Nullable String of(Object object, String name) {
    LabelMember label =
        declared.isEmpty()
            ? null
            : nearest.computeIfAbsent(object.getClass(), this::find).orElse(null);
    if (label == null) {
      return null;
    }
    String where = name + "." + label.member() + (label.isMethod() ? "()" : "");
    Object value;
    String text;
    try {
      value = members.computeIfAbsent(label, this::member).get(object);
      text = Objects.toString(value, "");
    } catch (RuntimeException e) {
      throw new ModelException("The label " + where + " threw " + e + ".\nMend it or its data.", e);
    }
    if (text == null || text.isBlank()) {
      throw new ModelException(
          "The label " + where + " is null or blank.\nGive every such object a label.");
    } else if (text.equals(
        value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()))) {
      throw new ModelException(
          "The label "
              + where
              + " has no toString(), so it would change from run to run.\nPut @Label on a String, a number or an enum.");
    }
    return text.strip();
  }

  /** A subclass's label takes the place of one that it inherits. */
  private Optional<LabelMember> find(Class<?> type) {
    return declared.stream()
        .filter(label -> label.type().isAssignableFrom(type))
        .reduce((a, b) -> a.type().isAssignableFrom(b.type()) ? b : a);
  }

  private Member member(LabelMember label) {
    return label.isMethod()
        ? Member.method(lookup, label.type().getName(), label.member(), true)
        : Member.field(lookup, label.type().getName(), label.member());
  }
}
