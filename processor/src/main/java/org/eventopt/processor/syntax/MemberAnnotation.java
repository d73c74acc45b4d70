package org.eventopt.processor.syntax;

import java.util.Map;

/** One of EventOpt's annotations on a member, with the values that the source gives it. */
public record MemberAnnotation(Kind kind, Map<String, Object> values) {
  /** The annotations that stand on members. */
  public enum Kind {
    VARIABLE("Variable"),
    RECOURSE("Recourse"),
    INFINITE_PARAM("InfiniteParam"),
    SAMPLED("Sampled"),
    CONSTRAINT("Constraint"),
    DISJUNCTION("Disjunction"),
    EVENT("Event"),
    MINIMIZE("Minimize"),
    MAXIMIZE("Maximize"),
    LABEL("Label");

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
    return values.get("name") instanceof String name ? name : "";
  }
}
