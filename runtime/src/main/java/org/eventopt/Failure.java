package org.eventopt;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A sample, or a point of one, at which an event does not hold, at the recourse that the solution
 * reports.
 */
public final class Failure {
  private final int sample;
  private final Map<String, Double> point;
  private final List<String> methods;

  Failure(int sample, List<String> methods) {
    this(sample, methods, Map.of());
  }

  private Failure(int sample, List<String> methods, Map<String, Double> point) {
    this.point = Collections.unmodifiableMap(point);
    this.sample = sample;
    this.methods = List.copyOf(methods);
  }

  Failure at(Map<String, Double> coordinates) {
    return new Failure(sample, methods, coordinates);
  }

  /** The sample's index, from 0. */
  public int sample() {
    return sample;
  }

  /**
   * Where it fails, by the names of the event's domains; empty if it has none. Along a domain of
   * {@code throughout}, this is the first such point.
   */
  public Map<String, Double> point() {
    return point;
  }

  /** The event's methods that return false, such as {@code Line[3].withinCapacity()}. */
  public List<String> methods() {
    return methods;
  }

  @Override
  public String toString() {
    return "sample "
        + sample
        + (point.isEmpty()
            ? ""
            : " at "
                + point.entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")))
        + ": "
        + String.join(", ", methods);
  }
}
