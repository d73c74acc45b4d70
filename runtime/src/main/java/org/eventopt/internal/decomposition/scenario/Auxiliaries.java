package org.eventopt.internal.decomposition.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.logic.Space;

/**
 * Takes a sample's block, and drops what its auxiliary variables do not need, so that the sample
 * has duals and shares its structure. An auxiliary stands for an expression f, and the rows tie it
 * to f on each side that matters. So they imply the user's comparison whatever its own range is.
 *
 * <ul>
 *   <li>A binary that is no longer a literal of any choice becomes continuous. The design's
 *       switches then hold it at 0 or 1 on those sides.
 *   <li>A continuous one, as for {@code max(0, stock - demand)}, has a range that depends on the
 *       sample. It keeps only its sign, unless a choice needs the range for an M.
 * </ul>
 */
final class Auxiliaries {
  private final BitSet literals = new BitSet();
  private final BitSet inChoices = new BitSet();

  private Auxiliaries() {}

  /** The block's space, relaxed. The auxiliaries that all samples share keep their ranges. */
  static Space relaxed(Block block) {
    Space space = block.space();
    if (space.size() == space.declared()) {
      return space;
    }
    Auxiliaries uses = new Auxiliaries();
    List<Node> nodes = new ArrayList<>(block.statements());
    nodes.add(block.definitions());
    nodes.forEach(node -> uses.note(node, false));
    Space relaxed = space.copy();
    for (int v = space.declared(); v < space.size(); v++) {
      if (space.isInteger(v)) {
        relaxed.setInteger(v, uses.literals.get(v) || space.isRounded(v));
      } else if (v >= block.shared() && !uses.inChoices.get(v)) {
        relaxed.setBounds(
            v,
            space.lower(v) >= 0 ? 0 : Double.NEGATIVE_INFINITY,
            space.lower(v) < 0 && space.upper(v) <= 0 ? 0 : Double.POSITIVE_INFINITY);
      }
    }
    return relaxed;
  }

  private void note(Node node, boolean inChoice) {
    if (node instanceof Node.Literal literal) {
      literals.set(literal.variable());
    } else if (node instanceof Node.Count count) {
      count.children().forEach(child -> note(child, inChoice || !count.isConjunction()));
    } else if (inChoice) {
      for (int v : ((Node.Leaf) node).row().variables()) {
        inChoices.set(v);
      }
    }
  }
}
