package org.eventopt.internal.solve.diagnosis;

import java.util.BitSet;
import java.util.List;
import org.eventopt.spi.form.BigMRows;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** A model without its objective, in which only some statements can be false. */
final class StatementSubset implements Instance, Instance.IndicatorForm, Instance.BigMForm {
  private final Instance whole;
  private final BitSet kept;
  private final Schema schema;

  StatementSubset(Instance whole, BitSet kept) {
    this.whole = whole;
    this.kept = kept;
    Schema s = whole.schema();
    schema =
        new Schema(
            s.design(),
            s.recourse(),
            s.parameters(),
            s.statements(),
            s.events(),
            s.groups(),
            List.of(),
            null,
            s.domains());
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public IndicatorForm indicator() {
    return this;
  }

  @Override
  public BigMForm bigM() {
    return this;
  }

  @Override
  public HullForm hull() {
    return (statement, sample, rows, on) -> rows.perspective(on, formula(statement, sample));
  }

  @Override
  public Check check(Tolerance tolerance) {
    Check check = whole.check(tolerance);
    return new Check() {
      @Override
      public boolean holds(int statement, double[] values, double[] sample) {
        return !kept.get(statement) || check.holds(statement, values, sample);
      }

      @Override
      public double objective(double[] values, double[] sample) {
        return 0;
      }

      @Override
      public Object branch(int reading, double[] values, double[] sample) {
        return check.branch(reading, values, sample);
      }
    };
  }

  @Override
  public Fields fields() {
    return whole.fields();
  }

  @Override
  public Formula formula(int statement, double[] sample) {
    return kept.get(statement) ? whole.indicator().formula(statement, sample) : Formula.TRUE;
  }

  @Override
  public void oneSided(int statement, double[] sample, BigMRows rows, int on) {
    rows.relax(on, formula(statement, sample));
  }

  @Override
  public int twoSided(int statement, double[] sample, BigMRows rows) {
    return rows.decide(formula(statement, sample));
  }

  @Override
  public Term objective(double[] sample) {
    return Term.ZERO;
  }
}
