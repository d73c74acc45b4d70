package org.eventopt.internal.solve.diagnosis;

import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.model.FormulaInstance;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** A model without its objective, in which only some statements can be false. */
final class StatementSubset implements FormulaInstance {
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
  public Term objective(double[] sample) {
    return Term.ZERO;
  }
}
