package org.eventopt.processor.normalise.ir;

import java.util.List;
import java.util.Optional;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Index;
import org.jspecify.annotations.Nullable;

/**
 * A change to an array, a collection or another object of the JDK.
 *
 * @param value what is stored, where that is known
 * @param isStore whether it changes one element of an array or one sum of a grouping, which can be
 *     done under a guard
 */
public record Mutation(Expr container, @Nullable Expr value, boolean isStore, Position position) {
  private static final String INSERTIONS = "add|addAll|set|put|putAll|putIfAbsent";
  private static final String OTHERS =
      "merge|compute\\w*|remove\\w*|retainAll|replace\\w*|clear|sort|poll\\w*|push|pop|offer\\w*|addFirst|addLast|next|previous|setValue";
  private static final String STATEFUL =
      "(\\w*Random\\w*|Scanner)\\.next\\w*|String(Builder|Buffer)\\.(append|insert)|Atomic\\w+\\.(set|\\w+And\\w+)";
  private static final String STATICS =
      "fill|sort|setAll|parallelSort|reverse|shuffle|swap|addAll|rotate";

  public static boolean isInsertion(Call call) {
    return isOnContainer(call) && call.name().matches(INSERTIONS) && !call.arguments().isEmpty();
  }

  private static boolean isOnContainer(Call call) {
    return call.target() != null
        && call.method().isPlatform()
        && SymbolKind.of(call.target().type()) == SymbolKind.CONTAINER;
  }

  /** The change that this one node makes through an assignment or the JDK. */
  public static Optional<Mutation> of(Expr expr) {
    if (expr instanceof Assign assign && assign.target() instanceof Index element) {
      return Optional.of(new Mutation(element.array(), assign.value(), true, assign.position()));
    }
    if (!(expr instanceof Call call) || call.operands().isEmpty()) {
      return Optional.empty();
    }
    List<Expr> operands = call.operands();
    Expr last = operands.get(operands.size() - 1);
    if (Intrinsics.isGroupSums(call, "add")) {
      return Optional.of(new Mutation(operands.get(0), last, true, call.position()));
    }
    if (isOnContainer(call) && call.name().matches(INSERTIONS + "|" + OTHERS)) {
      Expr value = isInsertion(call) ? last : null;
      return Optional.of(
          new Mutation(
              operands.get(0),
              call.name().equals("merge") ? operands.get(2) : value,
              false,
              call.position()));
    }
    if (call.target() != null
        && call.method().isPlatform()
        && call.method().display().matches(STATEFUL)) {
      return Optional.of(new Mutation(operands.get(0), null, false, call.position()));
    }
    if (call.method().owner().is("java.util.Arrays", "java.util.Collections")
        && call.name().matches(STATICS)) {
      return Optional.of(
          new Mutation(operands.get(0), operands.size() > 1 ? last : null, false, call.position()));
    }
    return call.method().owner().is("java.lang.System") && call.name().equals("arraycopy")
        ? Optional.of(new Mutation(operands.get(2), operands.get(0), false, call.position()))
        : Optional.empty();
  }
}
