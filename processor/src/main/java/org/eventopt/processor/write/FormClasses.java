package org.eventopt.processor.write;

import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.eventopt.processor.normalise.ir.StagedModel;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/** The classes that hold the model's methods: one for each transform, and the check. */
final class FormClasses {
  private FormClasses() {}

  static TypeSpec.Builder indicator(StagedModel staged) {
    StagedModel.IndicatorCode code = staged.indicator();
    return new FormClass(
            staged.model().source(),
            "Indicator",
            "IndicatorForm",
            "The model's methods as terms and trees of disjunctions.",
            FormClass.Uses.NOTHING)
        .dispatch("formula", Spi.FORMULA, "statement", List.of(Spi.SAMPLE), code.formulas())
        .objective(
            staged.model(),
            Spi.TERM,
            List.of(Spi.SAMPLE),
            code.objective(),
            TreeMaker.constant(Spi.TERM, "ZERO"))
        .integrands(List.of(Spi.SAMPLE), code.integrands())
        .with(code.methods());
  }

  static TypeSpec.Builder check(StagedModel staged) {
    StagedModel.CheckCode code = staged.check();
    List<Local> numbers = List.of(Spi.VALUES, Spi.SAMPLE);
    return new FormClass(
            staged.model().source(),
            "Check",
            "Check",
            "The model's methods on numbers, with a tolerance where a variable is compared.",
            FormClass.Uses.TOLERANCE)
        .dispatch("holds", Type.BOOLEAN, "statement", numbers, code.holds())
        .objective(staged.model(), Type.DOUBLE, numbers, code.objective(), TreeMaker.literal(0))
        .integrands(numbers, code.integrands())
        .dispatch(
            "branch",
            Type.OBJECT,
            "reading",
            numbers,
            staged.branchQueries().stream().map(StagedModel.BranchQuery::code).toList())
        .with(code.methods(), Modifier.PRIVATE);
  }

  static TypeSpec.Builder bigM(StagedModel staged) {
    StagedModel.BigMCode code = staged.bigM();
    return new FormClass(
            staged.model().source(),
            "BigM",
            "BigMForm",
            "The model's methods as big-M rows, one-sided and two-sided.",
            FormClass.Uses.INDICATOR)
        .dispatch(
            "oneSided",
            Type.VOID,
            "statement",
            List.of(Spi.SAMPLE, Spi.BIG_M_ROWS, Spi.BIG_M_ON),
            code.oneSided())
        .dispatch(
            "twoSided", Type.INT, "statement", List.of(Spi.SAMPLE, Spi.BIG_M_ROWS), code.twoSided())
        .with(code.methods(), Modifier.PRIVATE);
  }

  static TypeSpec.Builder hull(StagedModel staged) {
    StagedModel.HullCode code = staged.hull();
    return new FormClass(
            staged.model().source(),
            "Hull",
            "HullForm",
            "The model's methods as the rows of the hull reformulation.",
            FormClass.Uses.INDICATOR)
        .dispatch(
            "write",
            Type.VOID,
            "statement",
            List.of(Spi.SAMPLE, Spi.HULL_ROWS, Spi.HULL_ON),
            code.rows())
        .with(code.methods(), Modifier.PRIVATE);
  }
}
