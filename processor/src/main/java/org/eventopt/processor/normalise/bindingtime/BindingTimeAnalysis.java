package org.eventopt.processor.normalise.bindingtime;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.Mutation;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.NewArray;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.JumpLabel;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Break;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Stmt.If;
import org.eventopt.processor.syntax.Stmt.Labeled;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.Type;

/**
 * Finds what in a routine depends on variables. It takes a specialization in which only parameters
 * are marked, and marks the least set of locals that satisfies these rules:
 *
 * <ul>
 *   <li>A local that is given a dynamic value is dynamic.
 *   <li>A local that is assigned under a guard, and outlives it, is dynamic. So is the result, if a
 *       return stands under a guard.
 *   <li>If a container is given a dynamic element, every local that may hold it is dynamic.
 * </ul>
 *
 * <pre>{@code
 * double limit = 2 * capacity;   // data
 * double fee = 0;                // dynamic, since the variable flow decides its value
 * if (flow > limit) fee = 5;
 * }</pre>
 *
 * <p>A value can come to depend on a variable only by being computed from one or chosen by one, and
 * the rules cover both. So what stays unmarked is the same in every solution, and generated code
 * may compute it in plain Java. Marks are only ever added, and a body has finitely many locals, so
 * repeating the rules reaches a fixed point. The {@link Desugarer} then gets its turn, and if it
 * changes the body the rules run again.
 */
final class BindingTimeAnalysis {
  private final Specialization specialization;
  private final Desugarer desugarer;
  private boolean changed;

  BindingTimeAnalysis(Specialization specialization, Desugarer desugarer) {
    this.specialization = specialization;
    this.desugarer = desugarer;
  }

  void solve() {
    do {
      changed = false;
      specialization.clearCache();
      statements(specialization.body(), List.of());
      Syntax.expressions(specialization.body()).forEach(this::expression);
      specialization.mutations(specialization.body()).forEach(this::mutation);
      if (specialization.hasGuardedReturn()) {
        specialization.changedParameters().forEach(this::makeDynamic);
      }
      if (!changed) {
        Optional<List<Stmt>> desugared = desugarer.desugar(specialization);
        desugared.ifPresent(specialization::replaceBody);
        changed = desugared.isPresent();
      }
    } while (changed);
  }

  /** {@code around} holds the blocks and guarded ifs around the statements, outermost first. */
  private void statements(List<Stmt> statements, List<Stmt> around) {
    for (Stmt stmt : statements) {
      boolean guarded = isGuard(stmt);
      if (stmt instanceof Declare declare && declare.value() != null) {
        flow(declare.value(), declare.local());
      } else if (stmt instanceof ForEach loop && specialization.isDynamic(loop.items())) {
        makeDynamic(loop.item());
      } else if (stmt instanceof Break jump && isGuardedWithin(jump.label(), around)) {
        changed |= specialization.markGuarded(jump.label());
      } else if (stmt instanceof Return result) {
        result(result, around.stream().anyMatch(this::isGuard));
      }
      List<Stmt> inner =
          guarded || stmt instanceof Labeled ? Syntax.concat(around, List.of(stmt)) : around;
      for (List<Stmt> block : Syntax.blocks(stmt)) {
        statements(block, inner);
        if (guarded) {
          makeOutlivingDynamic(block);
        }
      }
    }
  }

  private boolean isGuard(Stmt stmt) {
    return (stmt instanceof If test && specialization.isDynamic(test.condition()))
        || (stmt instanceof Labeled block && specialization.isGuarded(block.label()));
  }

  private boolean isGuardedWithin(JumpLabel label, List<Stmt> around) {
    for (int i = around.size() - 1;
        !(around.get(i) instanceof Labeled block && block.label().equals(label));
        i--) {
      if (isGuard(around.get(i))) {
        return true;
      }
    }
    return false;
  }

  private void result(Return result, boolean guarded) {
    boolean dynamic =
        result.value() != null && (guarded || specialization.isDynamic(result.value()));
    changed |= specialization.markReturn(guarded, dynamic);
  }

  private void makeOutlivingDynamic(List<Stmt> block) {
    Syntax.assigned(block).forEach(this::makeDynamic);
    Set<Local> declared = Syntax.declared(block);
    for (Mutation mutation : specialization.mutations(block)) {
      Set<Local> holders = specialization.holders(mutation.container()).locals();
      if (mutation.isStore() && !declared.containsAll(holders)) {
        holders.forEach(this::makeDynamic);
      }
    }
  }

  private void expression(Expr expr) {
    if (expr instanceof Assign assign && assign.target() instanceof Read read) {
      flow(assign.value(), read.local());
    }
    if (expr instanceof Call call
        && Intrinsics.isOverItems(call)
        && specialization.isDynamic(call.arguments().get(1))
        && call.arguments().get(2) instanceof Lambda test) {
      makeDynamic(test.parameters().get(0));
    }
    if (expr instanceof NewArray array && specialization.isDynamic(array)) {
      array.elements().forEach(this::keepShared);
    }
    if (expr instanceof Call call
        && call.method().kind() == MethodRef.Kind.CANONICAL
        && specialization.isCarrier(call)) {
      List<String> components = ((Type.Declared) call.type()).components();
      IntStream.range(0, components.size())
          .filter(c -> specialization.carriers().isDynamic(call.type(), components.get(c)))
          .forEach(c -> keepShared(call.arguments().get(c)));
    }
    Specialization callee = specialization.callee(expr);
    for (int i = 0; callee != null && i < callee.routine().parameters().size(); i++) {
      Local parameter = callee.routine().parameters().get(i);
      if (callee.isDynamic(parameter) && callee.changedParameters().contains(parameter)) {
        specialization.holders(Syntax.operands(expr).get(i)).locals().forEach(this::makeDynamic);
      }
    }
  }

  private void mutation(Mutation mutation) {
    Set<Local> holders = specialization.holders(mutation.container()).locals();
    for (Local holder : holders) {
      changed |=
          specialization.routine().parameters().contains(holder)
              && specialization.markChanged(holder);
    }
    Expr value = mutation.value();
    if ((value != null && specialization.isDynamic(value))
        || specialization.isDynamic(mutation.container())) {
      holders.forEach(this::makeDynamic);
      if (value != null) {
        keepShared(value);
      }
    }
  }

  private void flow(Expr value, Local local) {
    if (specialization.isDynamic(value)) {
      makeDynamic(local);
    } else if (specialization.isDynamic(local)) {
      keepShared(value);
    }
  }

  /** Lifting a container of data copies it, so one that changes must be dynamic from the start. */
  private void keepShared(Expr value) {
    if (SymbolKind.of(value.type()) == SymbolKind.CONTAINER && !specialization.isDynamic(value)) {
      Set<Local> holders = specialization.holders(value).locals();
      if (specialization.mutations(specialization.body()).stream()
          .anyMatch(
              m ->
                  !Collections.disjoint(holders, specialization.holders(m.container()).locals()))) {
        holders.forEach(this::makeDynamic);
      }
    }
  }

  private void makeDynamic(Local local) {
    changed |= specialization.markDynamic(local);
  }
}
