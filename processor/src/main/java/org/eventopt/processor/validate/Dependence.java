package org.eventopt.processor.validate;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the value of a member depends on, itself or through the fields that it reads.
 *
 * @param domains by their numbers, in the order of an accessor's dimensions
 * @param varies whether it depends on any variable
 * @param sampled whether it depends on recourse or on an uncertain field
 * @param uncertain whether it depends on an uncertain field
 * @param differential whether it reads a derivative
 * @param runsCode whether it is a method, or is derived from one
 */
public record Dependence(
    List<Integer> domains,
    boolean varies,
    boolean sampled,
    boolean uncertain,
    boolean differential,
    boolean runsCode) {
  static final Dependence NONE = new Dependence(List.of(), false, false, false, false, false);

  /** What depends on both. The one with more domains gives their order. */
  Dependence and(Dependence other) {
    Stream<List<Integer>> both =
        domains.size() >= other.domains.size()
            ? Stream.of(domains, other.domains)
            : Stream.of(other.domains, domains);
    return new Dependence(
        both.flatMap(List::stream).distinct().toList(),
        varies || other.varies,
        sampled || other.sampled,
        uncertain || other.uncertain,
        differential || other.differential,
        runsCode || other.runsCode);
  }

  Dependence without(List<Integer> removed) {
    return new Dependence(
        domains.stream().filter(domain -> !removed.contains(domain)).toList(),
        varies,
        sampled,
        uncertain,
        differential,
        runsCode);
  }
}
