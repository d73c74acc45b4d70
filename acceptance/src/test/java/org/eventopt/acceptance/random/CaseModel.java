package org.eventopt.acceptance.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eventopt.EventKey;
import org.eventopt.EventMethod;
import org.eventopt.ModelBuilder;
import org.eventopt.Samples;
import org.eventopt.Solution;
import org.eventopt.spi.Plan;
import org.eventopt.spi.Result;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.form.Tolerance;

/**
 * The builder of a written case. An annotation's bounds are constants, so this one puts the case's
 * own into the generated schema. It also drops the events that have no owner.
 */
final class CaseModel extends ModelBuilder<CaseModel, CaseModel.Solved> {
  static final EventKey<CaseModel> FIRST = event(0, "first");
  static final EventMethod<CaseModel> MEMBER = eventMethod(0, "Member.holds");

  private CaseModel(Plan<Solved> plan) {
    super(plan);
  }

  static CaseModel of(Written written, boolean sampledCost, Samples samples) {
    Supplier<Instance> walk =
        () ->
            new Bounded(
                sampledCost
                    ? new SampleGainInstance(new SampleGain(written))
                    : new DesignCostInstance(new DesignCost(written)),
                written.columns,
                written.members.isEmpty() ? 0 : written.second.isEmpty() ? 1 : 2);
    return new CaseModel(
        Plan.of(Plan.VERSION, walk, (instance, result) -> new Solved(result)).source(samples));
  }

  @Override
  protected CaseModel with(Plan<Solved> plan) {
    return new CaseModel(plan);
  }

  static final class Solved extends Solution<CaseModel> {
    Solved(Result result) {
      super(result);
    }

    @Override
    public void apply() {
      throw new UnsupportedOperationException();
    }
  }

  private record Bounded(Instance generated, List<Case.Column> columns, int events)
      implements Instance {
    @Override
    public Schema schema() {
      Schema s = generated.schema();
      List<Schema.Variable> variables = new ArrayList<>();
      for (Schema.Variable variable : s.variables()) {
        Case.Column column = columns.get(variables.size());
        variables.add(
            new Schema.Variable(variable.name(), column.min(), column.max(), column.integer(), 0));
      }
      int size = s.design().size();
      return new Schema(
          variables.subList(0, size),
          variables.subList(size, variables.size()),
          s.parameters(),
          s.statements(),
          s.events().subList(0, events),
          s.groups().subList(0, events),
          s.readings(),
          s.objective(),
          s.domains());
    }

    @Override
    public IndicatorForm indicator() {
      return generated.indicator();
    }

    @Override
    public BigMForm bigM() {
      return generated.bigM();
    }

    @Override
    public HullForm hull() {
      return generated.hull();
    }

    @Override
    public Check check(Tolerance tolerance) {
      return generated.check(tolerance);
    }

    @Override
    public Fields fields() {
      return generated.fields();
    }
  }
}
