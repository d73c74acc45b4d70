package org.eventopt.processor.syntax;

import java.util.List;
import java.util.Map;

/** One of EventOpt's annotations on a member, with the values that the source gives it. */
public record MemberAnnotation(Kind kind, Map<String, Object> values) {
  /** The annotations that stand on members. */
  public enum Kind {
    VARIABLE("Variable"),
    RECOURSE("Recourse"),
    INFINITE_PARAM("InfiniteParam"),
    SAMPLED("Sampled"),
    DERIVATIVE("Derivative"),
    INTEGRAL("Integral"),
    AT_START("AtStart"),
    AT_END("AtEnd"),
    CONSTRAINT("Constraint"),
    DISJUNCTION("Disjunction"),
    EVENT("Event"),
    MINIMIZE("Minimize"),
    MAXIMIZE("Maximize"),
    LABEL("Label"),

    /** An {@code @InfiniteParam} that is not {@code @Sampled}. */
    DOMAIN("InfiniteParam"),

    /** Stands on a method that a derived field names, in place of an annotation. */
    INTEGRAND("Integral");

    /** The fields that are computed from another member. */
    public boolean isDerived() {
      return this == DERIVATIVE || this == INTEGRAL || this == AT_START || this == AT_END;
    }

    private final String simpleName;

    Kind(String simpleName) {
      this.simpleName = simpleName;
    }

    public String qualifiedName() {
      return "org.eventopt.annotations." + simpleName;
    }

    @Override
    public String toString() {
      return "@" + simpleName;
    }
  }

  public Number number(String element, Number otherwise) {
    return values.get(element) instanceof Number number ? number : otherwise;
  }

  public double min() {
    return number("min", Double.NEGATIVE_INFINITY).doubleValue();
  }

  public double max() {
    return number("max", Double.POSITIVE_INFINITY).doubleValue();
  }

  /** The {@code name} element, which is empty by default. */
  public String name() {
    return text("name");
  }

  /** A string, or the name of an enum's constant; empty by default. */
  public String text(String element) {
    return values.get(element) instanceof String text ? text : "";
  }

  public List<String> texts(String element) {
    return values.get(element) instanceof List<?> texts
        ? texts.stream().map(String::valueOf).toList()
        : List.of();
  }
}
