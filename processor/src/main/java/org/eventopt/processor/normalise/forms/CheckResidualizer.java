package org.eventopt.processor.normalise.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.Comparisons;
import org.eventopt.processor.normalise.staging.InstanceFields;
import org.eventopt.processor.normalise.staging.MethodWorklist;
import org.eventopt.processor.normalise.staging.Residualizer;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Generates the check. It takes a specialization, and gives the user's code on plain numbers, with
 * each variable read from a solution.
 *
 * <pre>{@code
 * flow <= limit   becomes   tolerance.atMost(model.lineFlow.number(values, line), limit)
 * }</pre>
 *
 * <p>The control flow is Java's own, and neither symbols nor skeletons take part, so the check does
 * not share a mistake of staging or of a reformulation. It differs from the simplified and
 * desugared method only by the tolerance that a solver's numbers need: in a dynamic comparison of
 * floating-point values, in a root or power of a value just below zero, and in rounding a value
 * just short of a step.
 */
class CheckResidualizer extends Residualizer {
  private final MethodWorklist worklist;

  CheckResidualizer(Specialization specialization, InstanceFields fields, MethodWorklist worklist) {
    super(specialization, fields);
    this.worklist = worklist;
  }

  @Override
  protected Expr call(Specialization callee, List<Expr> operands, Position position) {
    String name =
        worklist.method(
            callee,
            callee.routine().name(),
            given -> {
              CheckResidualizer checker = new CheckResidualizer(callee, fields, worklist);
              return checker.method(
                  given,
                  callee.routine().result(),
                  checker.statements(callee.body()),
                  Spi.VALUES,
                  Spi.SAMPLE);
            });
    return TreeMaker.call(
        Type.OBJECT,
        Spi.THIS,
        name,
        Syntax.concat(expressions(operands), List.of(Spi.VALUES.read(), Spi.SAMPLE.read())));
  }

  @Override
  protected Expr variable(Expr read) {
    return read(Objects.requireNonNull(Path.of(read)), read.type(), Spi.VALUES);
  }

  @Override
  public Expr expression(Expr expr) {
    if (expr instanceof Binary test
        && Comparisons.isComparison(test.operator())
        && specialization.isDynamic(test)
        && (test.left().type().isFloating() || test.right().type().isFloating())) {
      Expr holds =
          TreeMaker.call(
              Spi.TOLERANCE.read(),
              Comparisons.method(test.operator()),
              expression(test.left()),
              expression(test.right()));
      return test.operator().equals("!=") ? TreeMaker.not(holds) : holds;
    }
    if (expr instanceof Call call
        && call.method().isPlatform()
        && call.method().display().matches("(Strict)?Math\\.(sqrt|pow|floor|ceil|round)")
        && specialization.isDynamic(call)) {
      return TreeMaker.call(
          Type.DOUBLE, Spi.TOLERANCE.read(), call.name(), expressions(call.arguments()));
    }
    return super.expression(expr);
  }
}
