package org.eventopt.internal.domain;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eventopt.spi.form.BigMRows;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.form.MeshSettings;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * A model at every point of its domains. Each statement is a method of the generated instance at
 * one point, or a definition. Nothing after this knows of time or space.
 */
public final class Transcription implements Instance, Instance.IndicatorForm {
  /** What a statement or a reading runs. */
  public sealed interface Step {}

  /** A call of the generated code, by its number there. */
  public record Call(int number) implements Step {}

  /** Two profiles are equal in a slot. */
  public record Definition(Profile left, Profile right, int slot) implements Step {}

  /** The value of a field. */
  public record Value(Profile profile, int slot) implements Step {}

  private final Instance pointwise;
  private final Function<MeshSettings, Instance> walk;
  private final Schema schema;
  private final IndicatorForm form;
  private final List<Step> statements;
  private final List<Step> readings;
  private final List<FreeDerivatives.Free> free;

  /** The steps are in the order of the schema's statements and readings. */
  public Transcription(
      Instance pointwise,
      Function<MeshSettings, Instance> walk,
      List<Step> statements,
      List<Step> readings,
      List<FreeDerivatives.Free> free) {
    this.pointwise = pointwise;
    this.walk = walk;
    this.statements = statements;
    this.readings = readings;
    this.free = free;
    schema = pointwise.schema();
    form = pointwise.indicator();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Fields fields() {
    return pointwise.fields();
  }

  @Override
  public Instance on(MeshSettings meshes) {
    return walk.apply(meshes).transcribed();
  }

  @Override
  public void inspect(double[] sample) {
    new FreeDerivatives(this, free, sample).requireTied();
  }

  @Override
  public IndicatorForm indicator() {
    return this;
  }

  @Override
  public Formula formula(int statement, double[] sample) {
    return formula(statement, symbols(statement, sample));
  }

  @Override
  public Term objective(double[] sample) {
    return symbols(Grid.Point.NOWHERE, sample).run(() -> form.objective(sample));
  }

  @Override
  public BigMForm bigM() {
    BigMForm generated = pointwise.bigM();
    return new BigMForm() {
      @Override
      public void oneSided(int statement, double[] sample, BigMRows rows, int on) {
        write(
            statement,
            sample,
            call -> generated.oneSided(call, sample, rows, on),
            formula -> rows.relax(on, formula));
      }

      @Override
      public int twoSided(int statement, double[] sample, BigMRows rows) {
        return statements.get(statement) instanceof Call call
            ? symbols(statement, sample).run(() -> generated.twoSided(call.number(), sample, rows))
            : rows.decide(formula(statement, sample));
      }
    };
  }

  @Override
  public HullForm hull() {
    HullForm generated = pointwise.hull();
    return (statement, sample, rows, on) ->
        write(
            statement,
            sample,
            call -> generated.write(call, sample, rows, on),
            formula -> rows.perspective(on, formula));
  }

  @Override
  public Check check(Tolerance tolerance) {
    Check generated = pointwise.check(tolerance);
    return new Check() {
      @Override
      public boolean holds(int statement, double[] values, double[] sample) {
        Cursor cursor = numbers(schema.statements().get(statement).point(), values, sample);
        Step step = statements.get(statement);
        return cursor.run(
            () ->
                step instanceof Definition equal
                    ? tolerance.equalTo(
                        equal.left().at(equal.slot(), cursor).constant(),
                        equal.right().at(equal.slot(), cursor).constant())
                    : generated.holds(((Call) step).number(), values, sample));
      }

      @Override
      public double objective(double[] values, double[] sample) {
        return numbers(Grid.Point.NOWHERE, values, sample)
            .run(() -> generated.objective(values, sample));
      }

      @Override
      public Object branch(int reading, double[] values, double[] sample) {
        Cursor cursor = numbers(schema.readings().get(reading).point(), values, sample);
        Step step = readings.get(reading);
        return cursor.run(
            () ->
                step instanceof Value value
                    ? (Object) value.profile().at(value.slot(), cursor).constant()
                    : generated.branch(((Call) step).number(), values, sample));
      }

      private Cursor numbers(Grid.Point point, double[] values, double[] sample) {
        return new Cursor(
            point, sample, v -> values[v], call -> generated.integrand(call, values, sample));
      }
    };
  }

  /**
   * A statement's formula one point inside an edge, with the derivatives that are free on the edge.
   */
  Formula formulaBeside(int statement, Mesh mesh, double[] sample) {
    return formula(statement, symbols(statement, sample).probe(mesh));
  }

  private Formula formula(int statement, Cursor cursor) {
    Step step = statements.get(statement);
    return cursor.run(
        () ->
            step instanceof Definition equal
                ? equal
                    .left()
                    .at(equal.slot(), cursor)
                    .equalTo(equal.right().at(equal.slot(), cursor))
                : form.formula(((Call) step).number(), cursor.sample()));
  }

  private void write(
      int statement, double[] sample, IntConsumer generated, Consumer<Formula> definition) {
    if (statements.get(statement) instanceof Call call) {
      symbols(statement, sample)
          .run(
              () -> {
                generated.accept(call.number());
                return call;
              });
    } else {
      definition.accept(formula(statement, sample));
    }
  }

  private Cursor symbols(int statement, double[] sample) {
    return symbols(schema.statements().get(statement).point(), sample);
  }

  private Cursor symbols(Grid.Point point, double[] sample) {
    return new Cursor(point, sample, null, call -> form.integrand(call, sample));
  }
}
