package org.eventopt.internal.logic;

import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.form.Schema;

/**
 * Ranges that are next to nothing, as a state has after a tiny step. A solver fixes such a
 * variable, and then finds that it misses the rows that gave the range.
 */
public final class Slivers {
  private Slivers() {}

  /** Widens those among some variables, within their declared bounds. */
  static void widen(Space space, Space declared, int from, int to) {
    for (int v = from; v < to; v++) {
      if (isSliver(space, v, Tolerances.CHECK)) {
        double room = Tolerances.CHECK * size(space, v);
        double min = Math.max(declared.lower(v), space.lower(v) - room);
        double max = Math.min(declared.upper(v), space.upper(v) + room);
        space.setBounds(v, min, max);
      }
    }
  }

  /**
   * Whether nonlinear differential equations give one that is below a solver's tolerance, in the
   * design or the first sample. A global solver then narrows the ranges again by itself, and has
   * been seen to prove what is false.
   */
  public static boolean comeOfNonlinearSteps(Data data) {
    Schema schema = data.schema();
    if (schema.domains().isNone()) {
      return false;
    }
    BlockReader reader = new BlockReader(data.instance());
    for (Block block : List.of(reader.design(), reader.sample(data.sample(0), 0))) {
      boolean curved =
          IntStream.range(0, schema.statements().size())
              .anyMatch(
                  s ->
                      schema.statements().get(s).kind() == Schema.Statement.Kind.DIFFERENTIAL
                          && hasCurvedEquation(block.statements().get(s)));
      Space space = block.space().copy();
      if (curved
          && Propagation.narrow(space, block.always(schema))
          && IntStream.range(0, space.declared())
              .anyMatch(v -> isSliver(space, v, Tolerances.LINEAR))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasCurvedEquation(Node node) {
    return node instanceof Node.Count count
        ? count.children().stream().anyMatch(Slivers::hasCurvedEquation)
        : node instanceof Node.Leaf leaf && leaf.row().hasLower() && !leaf.row().isLinear();
  }

  private static boolean isSliver(Space space, int v, double share) {
    double width = space.upper(v) - space.lower(v);
    return width > Tolerances.ROUNDING * size(space, v) && width < share * size(space, v);
  }

  private static double size(Space space, int v) {
    return Math.max(1, Math.abs(space.lower(v)));
  }
}
