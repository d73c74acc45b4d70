package org.eventopt.internal.scaling;

import java.util.List;
import org.eventopt.internal.logic.Space;
import org.eventopt.spi.form.BigMRows;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.HullRows;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** A model whose generated forms are seen through a {@link Scaling}. */
final class ScaledInstance implements Instance {
  private final Instance original;
  private final Scaling scaling;
  private final Schema schema;
  private final Space space;

  ScaledInstance(Instance original, Scaling scaling) {
    this.original = original;
    this.scaling = scaling;
    schema = scale(original.schema(), scaling.axes());
    space = new Space(schema);
  }

  static Schema scale(Schema s, Axes axes) {
    return new Schema(
        axes.scale(s.design(), 0),
        axes.scale(s.recourse(), s.design().size()),
        s.parameters(),
        s.statements(),
        s.events(),
        s.groups(),
        s.readings(),
        s.objective());
  }

  /** A substitution for one formula of a statement, or of the objective after the last. */
  Substitution substitution(int statement) {
    return new Substitution(scaling.axes(), space, scaling.rowUnits().shared()[statement]);
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public IndicatorForm indicator() {
    IndicatorForm form = original.indicator();
    return new IndicatorForm() {
      @Override
      public Formula formula(int statement, double[] sample) {
        return substitution(statement).of(form.formula(statement, sample));
      }

      @Override
      public Term objective(double[] sample) {
        return substitution(schema.statements().size())
            .of(form.objective(sample).merged())
            .times(1 / scaling.lossUnit());
      }
    };
  }

  @Override
  public BigMForm bigM() {
    BigMForm form = original.bigM();
    return new BigMForm() {
      @Override
      public void oneSided(int statement, double[] sample, BigMRows rows, int on) {
        form.oneSided(statement, sample, new ScaledBigMRows(rows, substitution(statement)), on);
      }

      @Override
      public int twoSided(int statement, double[] sample, BigMRows rows) {
        return form.twoSided(statement, sample, new ScaledBigMRows(rows, substitution(statement)));
      }
    };
  }

  @Override
  public HullForm hull() {
    HullForm form = original.hull();
    return (statement, sample, rows, on) ->
        form.write(statement, sample, new ScaledHullRows(rows, substitution(statement)), on);
  }

  /** The check stays in the user's units. */
  @Override
  public Check check(Tolerance tolerance) {
    return original.check(tolerance);
  }

  @Override
  public Fields fields() {
    return original.fields();
  }

  private record ScaledBigMRows(BigMRows rows, Substitution substitution) implements BigMRows {
    @Override
    public void relax(int on, Formula formula) {
      rows.relax(on, substitution.of(formula));
    }

    @Override
    public Alternatives atLeast(int on, int count) {
      Alternatives choice = rows.atLeast(on, count);
      return new Alternatives() {
        @Override
        public int next() {
          return choice.next();
        }

        @Override
        public void add(Formula formula) {
          choice.add(substitution.of(formula));
        }

        @Override
        public void close() {
          choice.close();
        }
      };
    }

    @Override
    public int decide(Formula formula) {
      return rows.decide(substitution.of(formula));
    }

    @Override
    public int countReaches(int count, List<Integer> literals) {
      return rows.countReaches(count, literals);
    }
  }

  private record ScaledHullRows(HullRows rows, Substitution substitution) implements HullRows {
    @Override
    public void perspective(Branch on, Formula formula) {
      rows.perspective(on, substitution.of(formula));
    }

    @Override
    public Disaggregation atLeast(Branch parent, int count) {
      return rows.atLeast(parent, count);
    }
  }
}
