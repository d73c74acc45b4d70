package org.eventopt.processor.normalise.bindingtime;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.normalise.ir.Mutation;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Conditional;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.InstanceOf;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Refuses the side effects under which staged code would mean something else than the user's. It
 * takes parts of a specialization, and either throws an error at the user's line or does nothing.
 *
 * <p>Staged code differs from Java in three ways. It runs many times on the same objects, so it
 * must not write to a field. It runs both branches of a guard, so a branch may only make changes
 * that can be merged afterwards: assignments to locals and to array elements. And it may reorder an
 * expression's operands, so none may change what another reads.
 */
public final class EffectAnalysis {
  private EffectAnalysis() {}

  /** Refuses a write to a field, or to an array or collection that a field holds. */
  public static void requireNoWrite(Specialization specialization) {
    for (Expr expr : Syntax.expressions(specialization.body())) {
      if (expr instanceof Assign assign && assign.target() instanceof Field field) {
        throw Message.WRITE
            .at(assign.position(), "the field '" + field.field().name() + "'")
            .exception();
      }
    }
    for (Mutation mutation : specialization.mutations(specialization.body())) {
      String field = specialization.holders(mutation.container()).field();
      if (field != null) {
        throw Message.WRITE
            .at(mutation.position(), "what the field '" + field + "' holds")
            .exception();
      }
    }
    Syntax.expressions(specialization.body())
        .forEach(expr -> requireNoneInBranches(expr, specialization));
  }

  /**
   * Refuses a call that only hands on what depends on a variable, as a log does. It comes first,
   * since the text for it would draw other errors.
   */
  public static void requireNoLog(Specialization specialization) {
    for (Stmt stmt : Syntax.statements(specialization.body())) {
      if (stmt instanceof Evaluate run
          && run.expression() instanceof Call call
          && Mutation.of(call).isEmpty()
          && specialization.isDynamic(call)
          && !call.method().display().equals("Objects.requireNonNull")
          && (call.arguments().stream().anyMatch(a -> isText(a, specialization))
              || (specialization.callee(call) == null
                  && call.method()
                      .display()
                      .matches("(Print(Stream|Writer)|\\w*Log(ger)?)\\..*")))) {
        throw Message.LOG
            .at(call.position(), call.method().display(), specialization.describe(call))
            .exception();
      }
    }
  }

  private static boolean isText(Expr expr, Specialization specialization) {
    return expr instanceof Binary
        && expr.type().equals(Type.STRING)
        && specialization.isDynamic(expr);
  }

  /** An operand that a variable may skip runs all the same, so it must have no effect. */
  private static void requireNoneInBranches(Expr expr, Specialization specialization) {
    List<Expr> operands = Syntax.operands(expr);
    boolean skips =
        expr instanceof Conditional
            || (expr instanceof Binary logic && logic.operator().matches("&&|\\|\\|"));
    if (skips && specialization.isDynamic(operands.get(0))) {
      for (Expr operand : operands.subList(1, operands.size())) {
        List<Stmt> run = List.of(TreeMaker.returning(operand));
        requireNone(run, specialization);
        assignments(operand)
            .findFirst()
            .ifPresent(
                assign -> {
                  throw Message.NESTED_ASSIGNMENT.at(assign.position()).exception();
                });
      }
    }
  }

  /** Refuses the effects of guarded code that outlive it, other than assignments. */
  public static void requireNone(List<Stmt> guarded, Specialization specialization) {
    Set<Local> declared = Syntax.declared(guarded);
    for (Mutation mutation : specialization.mutations(guarded)) {
      if (!mutation.isStore()
          && !declared.containsAll(specialization.holders(mutation.container()).locals())) {
        throw Message.EFFECT.at(mutation.position()).exception();
      }
    }
    for (Stmt stmt : Syntax.statements(guarded)) {
      if (stmt instanceof Evaluate run
          && run.expression() instanceof Call call
          && Mutation.of(call).isEmpty()
          && specialization.callee(call) == null) {
        throw Message.EFFECT.at(call.position()).exception();
      }
    }
  }

  /**
   * Staging reorders operands, so an assignment among them is refused unless nothing else reads it.
   */
  public static void requireOrder(Expr expr, boolean isStatement, Specialization specialization) {
    List<Expr> all = Syntax.expressions(expr);
    Set<Local> own = Syntax.declared(List.of(new Evaluate(expr)));
    for (Mutation mutation :
        specialization.mutations(
            Syntax.operands(expr).stream().<Stmt>map(Evaluate::new).toList())) {
      boolean inner = mutation.container() instanceof Read read && own.contains(read.local());
      if (!inner && all.stream().filter(mutation.container()::equals).count() > 1) {
        throw Message.NESTED_ASSIGNMENT.at(mutation.position()).exception();
      }
    }
    for (Assign assign :
        assignments(expr).skip(isStatement && expr instanceof Assign ? 1 : 0).toList()) {
      boolean repeated =
          expr instanceof Assign outer
              && outer.target() instanceof Index place
              && Syntax.expressions(place.array()).contains(assign);
      if (repeated
          || !(assign.target() instanceof Read)
          || all.stream().filter(assign.target()::equals).count() > 1) {
        throw Message.NESTED_ASSIGNMENT.at(assign.position()).exception();
      }
    }
  }

  /** The assignments inside an expression, but for those to a lambda's own locals. */
  static Stream<Assign> assignments(Expr expr) {
    Set<Local> declared = Syntax.declared(List.of(new Evaluate(expr)));
    return Syntax.expressions(expr).stream()
        .filter(Assign.class::isInstance)
        .map(Assign.class::cast)
        .filter(
            assign -> !(assign.target() instanceof Read read && declared.contains(read.local())));
  }

  /** Whether an expression can be evaluated twice, or out of its order. */
  public static boolean isPure(Expr expr, Specialization specialization) {
    return assignments(expr).findAny().isEmpty()
        && specialization.mutations(List.of(new Evaluate(expr))).isEmpty()
        && Syntax.expressions(expr).stream()
            .noneMatch(e -> e instanceof InstanceOf test && test.binding() != null);
  }
}
