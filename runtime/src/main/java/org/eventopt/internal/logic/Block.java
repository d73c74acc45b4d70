package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eventopt.internal.model.Problem;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;

/**
 * The lowered methods of the design, or of one sample. Copy the space before changing it.
 *
 * @param statements by their index in the schema; TRUE for those of the other kind of block
 * @param definitions what ties the auxiliaries and the enum variables down, and always holds
 * @param loss linear: the objective, negated if it is maximised, or zero in the other kind of block
 * @param shared so many variables, the first, have the same range in every sample
 */
public record Block(Space space, List<Node> statements, Node definitions, Term loss, int shared) {
  /** All that must hold whether or not any event does. */
  public Node always(Schema schema) {
    List<Node> parts = new ArrayList<>(List.of(definitions));
    for (int s = 0; s < statements.size(); s++) {
      if (schema.statements().get(s).group() == Schema.Statement.ALWAYS) {
        parts.add(statements.get(s));
      }
    }
    return Node.all(parts);
  }

  /** The logic of an event in one cell, eq. 16 of the paper. */
  public Node event(Problem problem, int event, int cell) {
    List<Node> parts = new ArrayList<>();
    for (int g : problem.data().groups(event, cell)) {
      List<Node> members =
          Arrays.stream(problem.data().members(g)).mapToObj(statements::get).toList();
      parts.add(Node.atLeast(problem.requirement().counts().get(g), members));
    }
    return Node.all(parts);
  }
}
