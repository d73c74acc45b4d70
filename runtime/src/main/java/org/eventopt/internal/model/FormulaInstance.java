package org.eventopt.internal.model;

import org.eventopt.spi.form.BigMRows;
import org.eventopt.spi.form.Instance;

/** A view of a model that has its formulas alone, from which the other forms are written. */
public interface FormulaInstance extends Instance, Instance.IndicatorForm, Instance.BigMForm {
  @Override
  default IndicatorForm indicator() {
    return this;
  }

  @Override
  default BigMForm bigM() {
    return this;
  }

  @Override
  default HullForm hull() {
    return (statement, sample, rows, on) -> rows.perspective(on, formula(statement, sample));
  }

  @Override
  default void oneSided(int statement, double[] sample, BigMRows rows, int on) {
    rows.relax(on, formula(statement, sample));
  }

  @Override
  default int twoSided(int statement, double[] sample, BigMRows rows) {
    return rows.decide(formula(statement, sample));
  }
}
