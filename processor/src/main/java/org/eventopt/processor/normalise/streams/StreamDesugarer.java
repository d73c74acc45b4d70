package org.eventopt.processor.normalise.streams;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Cast;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Removes the streams and lambdas that involve a variable. It takes a specialization, and gives its
 * body with loops and plain calls in their place, which the later passes understand.
 *
 * <pre>{@code
 * return pumps.stream().anyMatch(p -> p.flow >= 2);
 * }</pre>
 *
 * <p>becomes the call of a new routine with this body:
 *
 * <pre>{@code
 * for (Pump p : pumps) if (p.flow >= 2) return true;
 * return false;
 * }</pre>
 *
 * <p>The loop visits the elements of a sequential stream in the same order, and stops at the same
 * one. A local that names a lambda or a stream gives way to its value, if neither it nor what it
 * captures is ever assigned. {@code Double.compare(a, b) < 0} becomes {@code a < b}, which differs
 * only for NaN and the sign of zero, and a solver has neither. An operation with no rule here stays
 * in place, and staging refuses it by name.
 */
public final class StreamDesugarer extends Rewriter {
  private final Specialization specialization;
  private final LambdaInliner lambdas;
  private boolean changed;

  private StreamDesugarer(Specialization specialization) {
    this.specialization = specialization;
    lambdas = new LambdaInliner(specialization.routine());
  }

  /** The specialization's body after one round of rewriting, or nothing if it needs none. */
  public static Optional<List<Stmt>> desugar(Specialization specialization) {
    StreamDesugarer desugarer = new StreamDesugarer(specialization);
    List<Stmt> body = desugarer.statements(specialization.body());
    return desugarer.changed ? Optional.of(body) : Optional.empty();
  }

  @Override
  public List<Stmt> statements(List<Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Declare declare
          && declare.value() != null
          && isInlined(declare.local(), declare.value())) {
        changed = true;
        Rewriter inline = Rewriter.substituting(Map.of(declare.local(), declare.value()));
        return Syntax.concat(
            statements.subList(0, i),
            inline.statements(statements.subList(i + 1, statements.size())));
      }
    }
    return super.statements(statements);
  }

  /** Whether a local that names a lambda or a stream can give way to its value. */
  private boolean isInlined(Local local, Expr value) {
    boolean function = value instanceof Lambda && !local.type().is("java.util.Comparator");
    if (!function && !(JdkTypes.isStream(local.type()) && specialization.isDynamic(value))) {
      return false;
    }
    List<Local> inputs =
        Syntax.concat(Syntax.freeLocals(List.of(new Evaluate(value))), List.of(local));
    return Syntax.expressions(specialization.body()).stream()
        .noneMatch(
            e ->
                e instanceof Assign assign
                    && assign.target() instanceof Read read
                    && inputs.contains(read.local()));
  }

  @Override
  public List<Stmt> statement(Stmt stmt) {
    if (stmt instanceof Evaluate run
        && run.expression() instanceof Call call
        && call.name().matches("forEach(Ordered)?")
        && call.method().isPlatform()
        && specialization.isDynamic(call)) {
      changed = true;
      return new ForEachDesugarer(specialization, call).forEach();
    }
    if (stmt instanceof Evaluate run
        && run.expression() instanceof Call call
        && call.method().display().equals("Arrays.setAll")
        && specialization.isDynamic(call)) {
      changed = true;
      return new ForEachDesugarer(specialization, call).setAll();
    }
    Optional<List<Stmt>> loop = VariableKeyDesugarer.desugar(stmt, specialization);
    changed |= loop.isPresent();
    return loop.orElseGet(() -> super.statement(stmt));
  }

  @Override
  public Expr expression(Expr expr) {
    Optional<Expr> desugared = rewrite(expr);
    changed |= desugared.isPresent();
    return desugared.orElseGet(() -> parts(expr));
  }

  private Optional<Expr> rewrite(Expr expr) {
    if (expr instanceof Call call
        && call.target() instanceof Lambda lambda
        && call.method().kind() == MethodRef.Kind.FUNCTION) {
      Expr result = lambdas.invoke(lambda, call.arguments());
      return Optional.of(
          call.type() instanceof Type.TypeVar
              ? new Cast(call.type(), result, call.position())
              : result);
    }
    if (expr instanceof Binary test
        && test.left() instanceof Call compare
        && compare.method().isPlatform()
        && compare.method().display().matches("(Double|Integer|Long)\\.compare(To)?")
        && test.type().isBoolean()
        && test.right().equals(TreeMaker.literal(0))
        && specialization.isDynamic(compare)) {
      Type type = compare.method().owner().unboxed();
      List<Expr> sides =
          compare.operands().stream().map(side -> TreeMaker.cast(type, side)).toList();
      return Optional.of(
          new Binary(Type.BOOLEAN, test.operator(), sides.get(0), sides.get(1), test.position()));
    }
    Routine routine = specialization.calledRoutine(expr);
    // Through a getter, each read of an element would copy the whole array.
    if (routine != null
        && expr instanceof Call call
        && call.operands().size() == 1
        && routine.body().size() == 1
        && routine.body().get(0) instanceof Return only
        && only.value() instanceof Field field
        && field.field().use() != null
        && field.type() instanceof Type.Array
        && field.type().equals(call.type())
        && routine.parameters().get(0).read().equals(field.target())) {
      return Optional.of(
          new Field(field.type(), field.field(), call.operands().get(0), call.position()));
    }
    if (routine != null
        && Syntax.operands(expr).stream().anyMatch(Lambda.class::isInstance)
        && specialization.callee(expr) != null) {
      return Optional.of(lambdas.specialize(expr, routine));
    }
    if (!(expr instanceof Call call) || !specialization.isDynamic(call)) {
      return Optional.empty();
    }
    if (Intrinsics.isOverItems(call)
        && !(call.arguments().get(2) instanceof Lambda test && test.expression().isPresent())) {
      Local item = new Local("item", JdkTypes.element(call.arguments().get(1).type()));
      Expr function = call.arguments().get(2);
      Expr holds = lambdas.apply(function, List.of(item.read()), Type.BOOLEAN, call);
      Expr test =
          new Lambda(
              function.type(),
              List.of(item),
              false,
              Type.BOOLEAN,
              List.of(TreeMaker.returning(holds)),
              call.position());
      return Optional.of(
          new Call(
              call.type(),
              MethodRef.open(call.method().owner(), call.name()),
              null,
              List.of(call.arguments().get(0), call.arguments().get(1), test),
              call.position()));
    }
    return new TerminalDesugarer(specialization, call).value();
  }
}
