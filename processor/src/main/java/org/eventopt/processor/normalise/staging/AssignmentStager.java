package org.eventopt.processor.normalise.staging;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.normalise.bindingtime.EffectAnalysis;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.Mutation;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Stages the statements that are expressions: assignments, and calls made for their effect. It
 * takes one such statement and its guard, and gives the same statement on symbols.
 *
 * <p>An assignment to a local ignores the guard, since {@link IfConversion} merges locals after the
 * if. An array's elements are not merged there, so a store carries its guard with it:
 *
 * <pre>{@code
 * if (g) a[i] = v;    becomes  a[i] = Symbols.choose(g, v, a[i]);
 * if (g) sum += v;    becomes  sum = sum.plusIf(g, v);
 * }</pre>
 *
 * <p>Both leave the old value where the guard is false. The second serves a local too, if it is all
 * that the if does, and keeps a long sum flat. The index must be data, so that it is known which
 * element changes.
 */
final class AssignmentStager {
  private final Stager stager;
  private final Specialization specialization;
  private final @Nullable Expr guard;

  /** The guard tells when the statement runs, and is null if it always does. */
  AssignmentStager(Stager stager, @Nullable Expr guard) {
    this.stager = stager;
    this.guard = guard;
    specialization = stager.specialization();
  }

  List<Stmt> evaluate(Expr expr) {
    if (expr instanceof Assign assign && specialization.isDynamic(assign)) {
      return assign(assign);
    }
    if (expr instanceof Call call && Intrinsics.isGroupSums(call, "add")) {
      return List.of(new Evaluate(addToGroup(call)));
    }
    if (expr instanceof Call call
        && specialization.isDynamic(call)
        && specialization.callee(call) == null
        && Mutation.of(call).isPresent()) {
      return List.of(new Evaluate(new JdkCallStager(stager, call).stage(false)));
    }
    return List.of(new Evaluate(stager.expression(expr)));
  }

  private Expr addToGroup(Call add) {
    Expr key = add.arguments().get(1);
    return TreeMaker.call(
        Spi.GROUP_SUMS,
        "addIf",
        guard == null ? TreeMaker.constant(Spi.FORMULA, "TRUE") : guard,
        stager.expression(add.arguments().get(0)),
        specialization.isDynamic(key) && SymbolKind.of(key.type()) == SymbolKind.SELECTION
            ? stager.expression(key)
            : TreeMaker.call(Spi.SELECTION, "of", stager.index(key, add.position())),
        stager.symbol(add.arguments().get(2)));
  }

  /** {@code if (guard) sum += step} as one flat sum, if the statement has that form. */
  Optional<Stmt> accumulate(Stmt stmt) {
    if (!(stmt instanceof Evaluate run
        && run.expression() instanceof Assign assign
        && assign.target() instanceof Read
        && assign.type().isNumber())) {
      return Optional.empty();
    }
    Expr value = value(assign);
    if (!(value instanceof Binary sum
        && sum.operator().matches("[+-]")
        && sum.left().equals(assign.target())
        && EffectAnalysis.isPure(value, specialization))) {
      return Optional.empty();
    }
    Expr step = stager.symbol(sum.right(), Type.DOUBLE, assign.position());
    Expr total = stager.expression(assign.target());
    return Optional.of(
        TreeMaker.assign(
            total,
            TreeMaker.call(
                total,
                "plusIf",
                Objects.requireNonNull(guard),
                sum.operator().equals("-") ? TreeMaker.call(step, "negate") : step)));
  }

  private List<Stmt> assign(Assign assign) {
    if (!(assign.target() instanceof Index element)) {
      return List.of(
          TreeMaker.assign(
              stager.expression(assign.target()),
              stager.symbol(value(assign), assign.type(), assign.position())));
    }
    if (specialization.isDynamic(element.index())) {
      throw Message.INDEX
          .at(assign.position(), specialization.describe(element.index()))
          .exception();
    }
    if (!specialization.isDynamic(element.array())
        || (guard != null && SymbolKind.of(element.type()) == SymbolKind.CONTAINER)) {
      throw Message.CONTAINER.at(assign.position()).exception();
    }
    if (guard != null) {
      specialization.carriers().noteChosen(element.type());
    }
    Expr index = element.index();
    if (!(index instanceof Read || index instanceof Literal)) {
      index = stager.hoist("index", Type.INT, stager.expression(index)).read();
    }
    Index place = new Index(element.type(), element.array(), index, element.position());
    Assign same = new Assign(place, assign.operator(), assign.value(), false, assign.position());
    Expr target = stager.expression(place);
    Expr assigned = value(same);
    if (guard != null && assign.operator().equals("+")) {
      return List.of(
          TreeMaker.assign(
              target,
              TreeMaker.call(
                  target,
                  "plusIf",
                  guard,
                  stager.symbol(assign.value(), Type.DOUBLE, assign.position()))));
    }
    Expr value = stager.symbol(assigned, assign.type(), assign.position());
    return List.of(
        TreeMaker.assign(
            target,
            guard == null ? value : TreeMaker.call(Spi.SYMBOLS, "choose", guard, value, target)));
  }

  /** The value that is assigned, with a compound operator spelled out. */
  private Expr value(Assign assign) {
    if (assign.operator().isEmpty()) {
      return assign.value();
    }
    Type type = assign.type().unboxed();
    if (type.isNumber() && assign.value().type().isFloating() && !type.isFloating()) {
      throw Message.CAST
          .at(assign.position(), type.simpleName(), specialization.describe(assign))
          .exception();
    }
    return new Binary(type, assign.operator(), assign.target(), assign.value(), assign.position());
  }
}
