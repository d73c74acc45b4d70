package org.eventopt.internal.scaling;

import java.util.List;
import java.util.function.IntFunction;
import org.eventopt.spi.form.BigMRows;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.HullRows;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * A model whose generated forms are seen through a {@link Rewrite}. The check and the fields stay
 * the user's.
 */
final class RewrittenInstance implements Instance {
  private final Instance original;
  private final Schema schema;
  private final IntFunction<Rewrite> rewrites;
  private final double lossFactor;
  private final List<Formula> added;
  private final int own;

  /**
   * @param rewrites makes one for a statement, or for the objective after the original's last
   * @param added the formulas of the statements that the schema has after the original's
   */
  RewrittenInstance(
      Instance original,
      Schema schema,
      IntFunction<Rewrite> rewrites,
      double lossFactor,
      List<Formula> added) {
    this.original = original;
    this.schema = schema;
    this.rewrites = rewrites;
    this.lossFactor = lossFactor;
    this.added = added;
    own = original.schema().statements().size();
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
        return statement < own
            ? rewrites.apply(statement).of(form.formula(statement, sample))
            : added.get(statement - own);
      }

      @Override
      public Term objective(double[] sample) {
        return rewrites.apply(own).of(form.objective(sample).merged()).times(lossFactor);
      }
    };
  }

  @Override
  public BigMForm bigM() {
    BigMForm form = original.bigM();
    return new BigMForm() {
      @Override
      public void oneSided(int statement, double[] sample, BigMRows rows, int on) {
        if (statement < own) {
          form.oneSided(statement, sample, new RewrittenBigM(rows, rewrites.apply(statement)), on);
        } else {
          rows.relax(on, added.get(statement - own));
        }
      }

      @Override
      public int twoSided(int statement, double[] sample, BigMRows rows) {
        return statement < own
            ? form.twoSided(statement, sample, new RewrittenBigM(rows, rewrites.apply(statement)))
            : rows.decide(added.get(statement - own));
      }
    };
  }

  @Override
  public HullForm hull() {
    HullForm form = original.hull();
    return (statement, sample, rows, on) -> {
      if (statement < own) {
        form.write(statement, sample, new RewrittenHull(rows, rewrites.apply(statement)), on);
      } else {
        rows.perspective(on, added.get(statement - own));
      }
    };
  }

  @Override
  public Check check(Tolerance tolerance) {
    return original.check(tolerance);
  }

  @Override
  public Fields fields() {
    return original.fields();
  }

  private record RewrittenBigM(BigMRows rows, Rewrite rewrite) implements BigMRows {
    @Override
    public void relax(int on, Formula formula) {
      rows.relax(on, rewrite.of(formula));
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
          choice.add(rewrite.of(formula));
        }

        @Override
        public void close() {
          choice.close();
        }
      };
    }

    @Override
    public int decide(Formula formula) {
      return rows.decide(rewrite.of(formula));
    }

    @Override
    public int countReaches(int count, List<Integer> literals) {
      return rows.countReaches(count, literals);
    }
  }

  private record RewrittenHull(HullRows rows, Rewrite rewrite) implements HullRows {
    @Override
    public void perspective(Branch on, Formula formula) {
      rows.perspective(on, rewrite.of(formula));
    }

    @Override
    public Disaggregation atLeast(Branch parent, int count) {
      return rows.atLeast(parent, count);
    }
  }
}
