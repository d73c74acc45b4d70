package org.eventopt.internal.decomposition.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.internal.logic.Block;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.logic.Switches;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.numerics.ExtendedReals;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Flattens blocks into scenarios, and finds the structures that they have in common. */
public final class ScenarioReader {
  private final Data data;
  private final boolean relaxes;
  private final boolean hasSwitches;

  /** For each statement that reads no uncertain field, its rows once the switches are in them. */
  private final @Nullable Node[] certain;

  private final Map<Integer, List<RecourseStructure>> structures;
  private final List<Row> rows = new ArrayList<>();
  private final List<RecourseStructure.Count> counts = new ArrayList<>();
  private int[] disjunctOfRow = new int[16];
  private int[] countOfDisjunct = new int[16];
  private int disjuncts;
  private boolean linear;
  private @Nullable RecourseStructure last;
  private SideLayout layout = SideLayout.NO_ROWS;

  public ScenarioReader(Data data) {
    this(data, false);
  }

  /** A reader that relaxes leaves out the constraints' choices, and the recourse's integrality. */
  public ScenarioReader(Data data, boolean relaxes) {
    this(data, relaxes, new HashMap<>());
  }

  private ScenarioReader(
      Data data, boolean relaxes, Map<Integer, List<RecourseStructure>> structures) {
    this.structures = structures;
    this.relaxes = relaxes;
    this.data = data;
    hasSwitches = Switches.exist(new Space(data.schema()), data.designSize());
    certain = new Node[data.schema().statements().size()];
  }

  /** A reader for another thread, whose samples share their structures with this one's. */
  public ScenarioReader fork() {
    return new ScenarioReader(data, relaxes, structures);
  }

  public int structureCount() {
    return structures.size();
  }

  public void forgetStructures() {
    structures.clear();
  }

  /** The scenario, or null if the block has no duals: it is nonlinear, or has many integers. */
  public @Nullable Scenario read(Block lowered, int index) {
    Block block = hasSwitches ? switched(lowered) : lowered;
    flatten(block);
    Space space = Auxiliaries.relaxed(block);
    int designSize = data.designSize();
    if (relaxes) {
      space = space.copy();
      for (int v = designSize; v < space.size(); v++) {
        space.setInteger(v, false);
      }
    }
    List<Node> steps = IntegerDisjunctions.of(space, designSize);
    if (!linear || steps == null) {
      return null;
    }
    steps.forEach(step -> add(step, RecourseStructure.ROOT));
    double[] cost = new double[space.size() - designSize];
    Term loss = block.loss();
    Term designLoss = Term.of(loss.constant());
    double leastCost = 0;
    for (int i = 0; i < loss.size(); i++) {
      if (loss.variableAt(i) < designSize) {
        designLoss = designLoss.plus(loss.coefficientAt(i), Term.variable(loss.variableAt(i)));
      } else {
        int v = loss.variableAt(i);
        double price = loss.coefficientAt(i);
        cost[v - designSize] += price;
        leastCost =
            ExtendedReals.lowerSum(
                leastCost,
                ExtendedReals.times(
                    price, price > 0 ? block.space().lower(v) : block.space().upper(v)));
      }
    }
    double[] sides = new double[rows.size()];
    for (int r = 0; r < sides.length; r++) {
      sides[r] = rows.get(r).upper();
    }
    RecourseStructure structure =
        new RecourseStructure(
            designSize,
            space,
            rows.toArray(new Row[0]),
            Arrays.copyOf(disjunctOfRow, sides.length),
            Arrays.copyOf(countOfDisjunct, disjuncts),
            List.copyOf(counts),
            cost);
    last = last != null && last.sameAs(structure) ? last : intern(structure);
    layout = layout.holding(sides);
    boolean isFree = designLoss.isConstant() && designLoss.constant() == 0;
    return new Scenario(
        index,
        last,
        layout,
        layout.own(sides),
        isFree ? Term.ZERO : designLoss.merged(),
        leastCost);
  }

  /** An M that depends on the sample would give each a structure of its own, so those stay out. */
  private Block switched(Block block) {
    Switches ofCertain = new Switches(block.space(), data.designSize(), true);
    Switches ofUncertain = new Switches(block.space(), data.designSize(), false);
    List<Node> statements = new ArrayList<>(block.statements());
    for (int s = 0; s < certain.length; s++) {
      Node known = certain[s];
      if (data.schema().statements().get(s).uncertain()) {
        known = ofUncertain.asRows(statements.get(s));
      } else if (known == null) {
        known = ofCertain.asRows(statements.get(s));
        certain[s] = known;
      }
      statements.set(s, known);
    }
    return new Block(
        block.space(),
        statements,
        ofUncertain.asRows(block.definitions()),
        block.loss(),
        block.shared());
  }

  private RecourseStructure intern(RecourseStructure structure) {
    int fingerprint = structure.fingerprint();
    synchronized (structures) {
      List<RecourseStructure> alike =
          structures.computeIfAbsent(fingerprint, unused -> new ArrayList<>(1));
      for (RecourseStructure known : alike) {
        if (known.sameAs(structure)) {
          return known;
        }
      }
      alike.add(structure);
      return structure;
    }
  }

  private void flatten(Block block) {
    Schema schema = data.schema();
    rows.clear();
    counts.clear();
    disjuncts = 0;
    linear = true;
    for (int u = 0; u <= schema.events().size(); u++) {
      addDisjunct(-1);
    }
    add(block.definitions(), RecourseStructure.ROOT);
    for (int s = 0; s < schema.statements().size(); s++) {
      if (schema.statements().get(s).group() == Schema.Statement.ALWAYS) {
        add(block.statements().get(s), RecourseStructure.ROOT);
      }
    }
    for (int g = 0; g < schema.groups().size(); g++) {
      List<Node> members = new ArrayList<>();
      for (int s : data.members(g)) {
        if (!block.statements().get(s).isFalse()) {
          members.add(block.statements().get(s));
        }
      }
      addCount(schema.groups().get(g).event() + 1, ~g, members);
    }
  }

  private void add(Node node, int disjunct) {
    if (node instanceof Node.Count count) {
      if (count.isConjunction()) {
        count.children().forEach(child -> add(child, disjunct));
      } else if (!relaxes || disjunct != RecourseStructure.ROOT || count.isFalse()) {
        addCount(disjunct, count.required(), count.children());
      }
    } else if (node instanceof Node.Literal literal) {
      addRow(Row.atMost(literal.term().negate(), -1), disjunct);
    } else {
      Row row = ((Node.Leaf) node).row();
      linear &= row.isLinear();
      if (row.hasLower() && disjunct != RecourseStructure.ROOT) {
        addRow(row.withSides(Double.NEGATIVE_INFINITY, row.upper()), disjunct);
        addRow(Row.atMost(row.body().negate(), -row.lower()), disjunct);
      } else {
        addRow(row, disjunct);
      }
    }
  }

  private void addCount(int parent, int required, List<Node> options) {
    int count = counts.size();
    counts.add(new RecourseStructure.Count(parent, required, options.size()));
    for (Node option : options) {
      add(option, addDisjunct(count));
    }
  }

  private int addDisjunct(int count) {
    if (disjuncts == countOfDisjunct.length) {
      countOfDisjunct = Arrays.copyOf(countOfDisjunct, 2 * disjuncts);
    }
    countOfDisjunct[disjuncts] = count;
    return disjuncts++;
  }

  private void addRow(Row row, int disjunct) {
    if (rows.size() == disjunctOfRow.length) {
      disjunctOfRow = Arrays.copyOf(disjunctOfRow, 2 * rows.size());
    }
    disjunctOfRow[rows.size()] = disjunct;
    rows.add(row);
  }
}
