package org.eventopt.internal.gdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Writes eq. 9 of the paper: the design, a recourse for each sample, a binary for each event and
 * sample, and a row that limits each event's failures.
 */
public final class DeterministicEquivalent {
  private static final double[] NO_SAMPLE = {};

  /** The size of the whole is judged from so many samples. */
  private static final int FIRST_SAMPLES = 16;

  private final Problem problem;
  private final Data data;
  private final Schema schema;
  private final Program program;
  private final Form form;
  private final boolean twoSided;
  private final @Nullable SharedConditions shared;
  private final Disjunct root = new Disjunct(Disjunct.ALWAYS, Label.of("root"));
  private final List<Integer> recourseStarts = new ArrayList<>();

  /** An assembly into an empty program, to which the form's sink writes as well. */
  public DeterministicEquivalent(Problem problem, Program program, Form form, boolean twoSided) {
    this.problem = problem;
    this.data = problem.data();
    this.schema = data.schema();
    this.program = program;
    this.form = form;
    this.twoSided = twoSided;
    shared = form.usesSwitches() ? new SharedConditions(data.designSize()) : null;
  }

  /**
   * Writes the design and the given samples, which must be all if the objective is sampled. The
   * design's variables come first, in their order. Returns null if the caller wants to stop.
   */
  public @Nullable Gdp write(PropagatedBounds bounds, int[] samples, BooleanSupplier stop) {
    design(bounds.design());
    List<EventRows> events = new ArrayList<>();
    for (int e = 0; e < problem.eventCount(); e++) {
      events.add(
          problem.approximated().get(e) == Approximation.CVAR
              ? new CvarRows(problem, e, program)
              : new ChanceRows(problem, e, program, form, twoSided));
    }
    int designRows = program.rows().size();
    Term[] losses = new Term[samples.length];
    for (int i = 0; i < samples.length; i++) {
      if (stop.getAsBoolean()) {
        return null;
      }
      Form.Site site = sample(bounds.samples().get(i), data.sample(samples[i]), samples[i]);
      for (EventRows event : events) {
        event.add(samples[i], site);
      }
      losses[i] = data.hasSampledObjective() ? loss(site) : Term.ZERO;
      form.flush(root);
      if (i + 1 == FIRST_SAMPLES) {
        requireRoom(designRows, (double) samples.length / FIRST_SAMPLES);
      }
    }
    events.forEach(EventRows::close);
    if (data.hasSampledObjective() && samples.length > 0) {
      RiskObjective.write(program, problem.measure(), losses, data.weights());
    }
    return new Gdp(program, root);
  }

  /**
   * What one sample has written: its loss, and the sum of the shares for which its open events
   * hold.
   */
  public record Single(Term loss, Term held) {}

  /**
   * Writes one sample alone, in which the required events must hold and the open ones may. It sets
   * no objective.
   */
  public Single single(Space space, double[] sample, BitSet required, BitSet open) {
    declare(schema.design(), space, 0, -1);
    Form.Site site = sample(space, sample, -1);
    Term held = Term.ZERO;
    for (int e = 0; e < problem.eventCount(); e++) {
      for (int cell = 0; cell < problem.cells(e); cell++) {
        if (required.get(e)) {
          ChanceRows.require(problem, e, cell, form, site, root);
        } else if (open.get(e)) {
          held =
              held.plus(
                  problem.cellWeight(e, cell) / problem.cells(e),
                  Term.variable(ChanceRows.binary(problem, e, cell, form, site)));
        }
      }
    }

    // The objective must have a value at the recourse, so its definitions hold in any case.
    Term loss = data.hasSampledObjective() ? loss(site) : Term.ZERO;
    form.flush(root);
    return new Single(loss, held.merged());
  }

  public double[] design(double[] values) {
    return Arrays.copyOf(values, data.designSize());
  }

  /** The first recourse variable of the i-th sample that was written. */
  public int recourseStart(int i) {
    return recourseStarts.get(i);
  }

  /** The recourse of the i-th sample that was written. */
  public double[] recourse(double[] values, int i) {
    int start = recourseStart(i);
    return Arrays.copyOfRange(values, start, start + data.recourseSize());
  }

  /** Scales up what the first samples took. */
  private void requireRoom(int designRows, double factor) {
    List<Row> rows = new ArrayList<>(program.rows().subList(designRows, program.rows().size()));
    root.forEach(disjunct -> rows.addAll(disjunct.rows()));
    Heap.requireForProgram(
        factor * rows.size(),
        factor * (program.variableCount() - recourseStart(0)),
        factor * rows.stream().mapToDouble(row -> row.variables().length).sum());
  }

  private void design(Space bounds) {
    Space space = bounds.copy();
    declare(schema.design(), space, 0, -1);
    int[] places =
        IntStream.range(0, space.declared()).map(v -> v < data.designSize() ? v : -1).toArray();
    Form.Site site =
        new Form.Site(new BlockWriter(program, space, places, -1, shared), NO_SAMPLE, root);
    site.writer().require(BlockReader.oneOf(schema.design(), 0), root);
    constraints(site, false);
    if (schema.objective() != null && !data.hasSampledObjective()) {
      program.setObjective(loss(site));
    }
    form.flush(root);
  }

  private Form.Site sample(Space bounds, double[] values, int sample) {
    Space space = bounds.copy();
    int designSize = data.designSize();
    int start = program.variableCount();
    recourseStarts.add(start);
    declare(schema.recourse(), space, designSize, sample);
    int[] places = new int[space.declared()];
    Arrays.setAll(places, v -> v < designSize ? v : start + v - designSize);
    Form.Site site =
        new Form.Site(new BlockWriter(program, space, places, sample, shared), values, root);
    site.writer().require(BlockReader.oneOf(schema.recourse(), designSize), root);
    constraints(site, true);
    return site;
  }

  private void declare(List<Schema.Variable> variables, Space space, int first, int sample) {
    for (int i = 0; i < variables.size(); i++) {
      int v = first + i;
      Label label = new Label(variables.get(i).name(), sample);
      program.addVariable(space.lower(v), space.upper(v), space.isInteger(v), label);
    }
  }

  private void constraints(Form.Site site, boolean sampled) {
    for (int s = 0; s < schema.statements().size(); s++) {
      Schema.Statement statement = schema.statements().get(s);
      if (statement.group() != Schema.Statement.ALWAYS || statement.sampled() != sampled) {
        continue;
      }
      site.writer().name(statement.name());
      if (twoSided && hasChoice(s, site)) {
        program.addRow(Row.atLeast(Term.variable(form.decide(s, site)), 1), site.writer().label());
      } else {
        form.write(s, site, root);
      }
    }
  }

  private boolean hasChoice(int statement, Form.Site site) {
    Formula formula = data.instance().indicator().formula(statement, site.sample());
    return !(formula instanceof Formula.Comparison comparison && comparison.term().isLinear())
        && !BlockReader.lower(formula, site.writer().space().copy(), true, new ArrayList<>())
            .isPlain();
  }

  private Term loss(Form.Site site) {
    BlockWriter writer = site.writer();
    writer.name(Objects.requireNonNull(schema.objective()).name());
    List<Node> definitions = new ArrayList<>();
    Term loss = BlockReader.loss(data.instance(), site.sample(), writer.space(), definitions);
    writer.require(Node.all(definitions), root);
    return writer.place(loss);
  }
}
