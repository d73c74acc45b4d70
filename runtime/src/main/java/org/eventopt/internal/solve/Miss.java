package org.eventopt.internal.solve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Schema;

/**
 * A sample, or a cell of one, in which an event fails.
 *
 * @param groups those of the event in which too few owners hold
 * @param statements their methods that return false
 */
public record Miss(int sample, int cell, List<Integer> groups, List<Integer> statements) {
  /** The points of the event's span at which it fails. */
  public IntStream points(Schema schema) {
    return groups.stream().mapToInt(g -> schema.groups().get(g).point());
  }

  /** The first of those. */
  public Grid.Point point(Schema schema) {
    return schema
        .events()
        .get(schema.groups().get(groups.get(0)).event())
        .span()
        .point(points(schema).min().orElseThrow());
  }

  /** The names of the methods, each once. */
  public List<String> methods(Schema schema) {
    Stream<String> calls = statements.stream().map(s -> schema.statements().get(s).call());
    return (schema.domains().isNone() ? calls : calls.distinct()).toList();
  }
}
