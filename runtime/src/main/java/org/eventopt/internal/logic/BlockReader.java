package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eventopt.ModelException;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * Runs the indicator form of a model and lowers what it returns. What reads no uncertain field is
 * lowered once, and the same nodes stand in every sample's block. Threads may share a reader.
 */
public final class BlockReader {
  private static final double[] NO_SAMPLE = {};

  private final Instance instance;
  private final Schema schema;
  private final Block design;
  private final Block common;

  public BlockReader(Instance instance) {
    this.instance = instance;
    this.schema = instance.schema();
    List<Node> none = Collections.nCopies(schema.statements().size(), Node.TRUE);
    Space declared = new Space(schema);
    Schema.Objective objective = schema.objective();
    design =
        extend(
            new Block(declared, none, oneOf(schema.design(), 0), Term.ZERO, declared.size()),
            statement -> !isSampled(statement),
            objective != null && !objective.sampled(),
            NO_SAMPLE,
            -1);
    // Bounds from constraints on the design keep a function's argument within its domain.
    Space narrowed = design.space().copy();
    boolean feasible = Propagation.narrow(narrowed, design.always(schema));
    Space base = feasible ? narrowed.declaredOnly() : declared;
    // So do the bounds that constraints give the recourse, and every M of a cut comes from those.
    Block loose = common(base);
    Space tight = loose.space().copy();
    boolean possible = Propagation.narrow(tight, loose.always(schema));
    tight.adopt(base, schema.design().size());
    Space bounds = tight.declaredOnly();
    common = possible && !bounds.sameAs(base) ? common(bounds) : loose;
  }

  private Block common(Space space) {
    List<Node> none = Collections.nCopies(schema.statements().size(), Node.TRUE);
    return extend(
        new Block(
            space, none, oneOf(schema.recourse(), schema.design().size()), Term.ZERO, space.size()),
        statement -> isSampled(statement) && !statement.uncertain(),
        false,
        NO_SAMPLE,
        -1);
  }

  /** Whether the statement belongs in the samples' blocks, as an event's always does. */
  public static boolean isSampled(Schema.Statement statement) {
    return statement.sampled() || statement.group() != Schema.Statement.ALWAYS;
  }

  public Block design() {
    return design;
  }

  /** The block of a sample, whose index is only for messages. */
  public Block sample(double[] values, int index) {
    Schema.Objective objective = schema.objective();
    return extend(
        common,
        statement -> isSampled(statement) && statement.uncertain(),
        objective != null && objective.sampled(),
        values,
        index);
  }

  /** Lowers a part of a method that has been read before, and adds to its definitions. */
  public static Node lower(Formula formula, Space space, boolean always, List<Node> definitions) {
    NnfLowering lowering = new NnfLowering(space);
    Node node = lowering.lower(formula, true, always);
    definitions.add(lowering.definitions());
    return node;
  }

  /** Lowers the objective, which has been read before, to a linear loss and its definitions. */
  public static Term loss(Instance instance, double[] sample, Space space, List<Node> definitions) {
    Term term = instance.indicator().objective(sample);
    boolean maximize = Objects.requireNonNull(instance.schema().objective()).maximize();
    NnfLowering lowering = new NnfLowering(space);
    Term loss = lowering.upperEstimate(maximize ? term.negate() : term, definitions);
    definitions.add(lowering.definitions());
    return loss;
  }

  /** The rows that give each enum variable exactly one constant. */
  public static Node oneOf(List<Schema.Variable> variables, int first) {
    List<Node> rows = new ArrayList<>();
    for (int v = 0; v < variables.size(); v++) {
      Term sum = Term.ZERO;
      for (int constant = 0; constant < variables.get(v).oneOf(); constant++) {
        sum = sum.plus(Term.variable(first + v + constant));
      }
      if (!sum.isConstant()) {
        rows.add(new Node.Leaf(Row.equalTo(sum, 1)));
      }
    }
    return Node.all(rows);
  }

  private Block extend(
      Block base,
      Predicate<Schema.Statement> chosen,
      boolean withLoss,
      double[] sample,
      int index) {
    Space space = base.space().copy();
    List<Node> statements = new ArrayList<>(base.statements());
    List<Node> definitions = new ArrayList<>();
    definitions.add(base.definitions());
    Term loss = Term.ZERO;
    String name = "";
    try {
      for (int s = 0; s < statements.size(); s++) {
        Schema.Statement statement = schema.statements().get(s);
        if (chosen.test(statement)) {
          name = statement.name();
          boolean always = statement.group() == Schema.Statement.ALWAYS;
          Formula formula = reachable(instance.indicator().formula(s, sample));
          statements.set(s, lower(formula, space, always, definitions));
        }
      }
      Schema.Objective objective = schema.objective();
      if (withLoss && objective != null) {
        name = objective.name();
        loss = loss(instance, sample, space, definitions);
      }
    } catch (ModelException e) {
      throw e;
    } catch (UnusableFormula e) {
      throw explain(instance, new Label(name, index), e);
    } catch (RuntimeException e) {
      throw new ModelException(
          new Label(name, index)
              + " threw "
              + e
              + " while the model was built.\nThe code on"
              + " both sides of a choice between variables is run, so each must work on the data.",
          e);
    } catch (StackOverflowError e) {
      throw explain(
          instance, new Label(name, index), UnusableFormula.tooDeep(NnfLowering.MAX_DEPTH));
    }
    return new Block(space, statements, Node.all(definitions), loss, base.space().size());
  }

  @SuppressWarnings("ReferenceEquality") // It equals FALSE in all else.
  private static Formula reachable(Formula method) {
    if (method == Formula.BEYOND_REACH) {
      throw UnusableFormula.notFinite();
    }
    return method;
  }

  /** The refusal of a model that has overflowed the stack before any method was lowered. */
  public static ModelException tooDeep(Instance instance) {
    return explain(instance, Label.of("A method"), UnusableFormula.tooDeep(NnfLowering.MAX_DEPTH));
  }

  private static ModelException explain(Instance instance, Label method, UnusableFormula cause) {
    String message = method + " " + cause.getMessage() + ".";
    if (!cause.isNotFinite()) {
      return new ModelException(
          message + "\nKeep the intermediate values in variables, tied by a constraint for each.");
    }
    List<String> fields = instance.fields().nonFinite();
    return new ModelException(
        message
            + (fields.isEmpty()
                ? "\nLook for a division by zero, or a logarithm or root of a negative number."
                : " These fields are not finite: "
                    + String.join(", ", fields.subList(0, Math.min(10, fields.size())))
                    + ".\nGive them finite values. An infinite one can only be a limit that always holds."));
  }
}
