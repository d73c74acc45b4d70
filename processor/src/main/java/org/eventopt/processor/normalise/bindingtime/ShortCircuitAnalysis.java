package org.eventopt.processor.normalise.bindingtime;

import java.util.List;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Conditional;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Invoke;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Expr.Unary;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Stmt.If;
import org.eventopt.processor.syntax.Stmt.Loop;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Stmt.Throw;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.syntax.Use;

/**
 * Tells where staged code must keep Java's short circuit. It takes a condition and the code that
 * this guards, and answers whether the data may settle the condition and whether the code may
 * throw.
 *
 * <pre>{@code
 * open || next == null || next.flow <= 5
 * }</pre>
 *
 * <p>With a variable {@code open}, staging would build all three operands. But where {@code next}
 * is null, the or of the first two <em>folds</em> to the constant true, and Java never reads {@code
 * next.flow}. If a condition may fold and what follows may throw, generated code tests for the
 * constant first. A needless test changes no result.
 */
public final class ShortCircuitAnalysis {
  private ShortCircuitAnalysis() {}

  /** Whether a dynamic condition can turn out to be a constant. */
  public static boolean mayFold(Expr condition, Specialization specialization) {
    if (!specialization.isDynamic(condition) || condition instanceof Read) {
      return true;
    }
    if (isConnective(condition)) {
      return Syntax.operands(condition).stream()
          .anyMatch(operand -> mayFold(operand, specialization));
    }
    Specialization callee = specialization.callee(condition);
    if (callee != null) {
      return !(callee.body().size() == 1
              && callee.body().get(0) instanceof Return only
              && only.value() != null)
          || mayFold(only.value(), callee);
    }
    return !readsVariable(condition);
  }

  private static boolean readsVariable(Expr expr) {
    return (expr instanceof Field field && Use.isVariable(field.field().use()))
        || (!(expr instanceof Conditional || expr instanceof Call || expr instanceof Invoke)
            && Syntax.operands(expr).stream().anyMatch(ShortCircuitAnalysis::readsVariable));
  }

  /** Whether a condition holds a test of data, rather than folding by a coincidence of numbers. */
  public static boolean testsData(Expr condition, Specialization specialization) {
    if (!specialization.isDynamic(condition)) {
      return !(condition instanceof Literal);
    }
    if (isConnective(condition)) {
      return Syntax.operands(condition).stream()
          .anyMatch(operand -> testsData(operand, specialization));
    }
    Specialization callee = specialization.callee(condition);
    return callee != null
        && callee.body().stream()
            .anyMatch(
                s ->
                    (s instanceof If test && testsData(test.condition(), callee))
                        || (s instanceof Return r
                            && r.value() != null
                            && testsData(r.value(), callee)));
  }

  /** Whether this is an operator on booleans. */
  public static boolean isConnective(Expr expr) {
    return (expr instanceof Unary || expr instanceof Binary || expr instanceof Conditional)
        && Syntax.operands(expr).stream().allMatch(operand -> operand.type().isBoolean());
  }

  public static boolean mayThrow(Expr expr, Specialization specialization) {
    return mayThrow(List.of(new Evaluate(expr)), specialization);
  }

  public static boolean mayThrow(List<Stmt> statements, Specialization specialization) {
    return Syntax.statements(statements).stream()
            .anyMatch(s -> s instanceof Throw || s instanceof ForEach || s instanceof Loop)
        || Syntax.expressions(statements).stream()
            .anyMatch(expr -> isPartial(expr, specialization));
  }

  private static boolean isPartial(Expr expr, Specialization specialization) {
    if (expr instanceof Field field) {
      List<Local> parameters = specialization.routine().parameters();
      return field.target() != null
          && !(field.target() instanceof Read read
              && parameters.size() == 1
              && read.local().equals(parameters.get(0))
              && specialization.routine().name().startsWith(read.local().name()));
    }
    if (expr instanceof Read) {
      return !(expr.type() instanceof Type.Primitive)
          && expr.type().unboxed() instanceof Type.Primitive;
    }
    return !(expr instanceof Literal
        || expr instanceof Unary
        || expr instanceof Conditional
        || expr instanceof Assign
        || (expr instanceof Binary binary
            && !(binary.operator().matches("[/%]") && !binary.type().isFloating())));
  }
}
