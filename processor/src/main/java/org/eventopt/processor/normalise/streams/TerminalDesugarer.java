package org.eventopt.processor.normalise.streams;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Desugars a stream's terminal operation. It takes the call, and gives the call of a new routine
 * that computes the same value by a loop.
 *
 * <pre>{@code
 * s.sum()          becomes  double sum = 0; for (v : s) sum += v; return sum;
 * s.allMatch(p)    becomes  for (v : s) if (!p(v)) return false; return true;
 * }</pre>
 *
 * <p>These are the definitions of the operations, on an empty stream too; only the rounding of a
 * sum may differ. The loop has a routine of its own because the call may stand in the middle of an
 * expression.
 */
final class TerminalDesugarer {
  private final Specialization specialization;
  private final Call call;
  private final StreamFusion fusion;
  private final LambdaInliner lambdas;
  private final Position position;

  TerminalDesugarer(Specialization specialization, Call call) {
    this.specialization = specialization;
    this.call = call;
    fusion = new StreamFusion(specialization);
    lambdas = new LambdaInliner(specialization.routine());
    position = call.position();
  }

  /** The call of the routine, if this is a terminal operation that can be desugared. */
  Optional<Expr> value() {
    Expr target = call.target();
    List<Stmt> body = List.of();
    String name = call.name();
    if (target instanceof Call optional
        && optional.target() != null
        && JdkTypes.isStream(optional.target().type())
        && name.matches("get(As\\w+)?|orElse|orElseThrow")) {
      body = new OptionalDesugarer(specialization, call).reduced(optional, optional.target());
      name = optional.name();
    }
    if (body.isEmpty()
        && target != null
        && target.type().simpleName().startsWith("Optional")
        && call.method().isPlatform()) {
      body = new OptionalDesugarer(specialization, call).first(target);
    } else if (target != null
        && JdkTypes.isStream(target.type())
        && !position.equals(Position.NONE)) {
      body = terminal(target);
    }
    return body.isEmpty()
        ? Optional.empty()
        : Optional.of(
            specialization.routine().outline(Identifiers.upper(name), call.type(), body, position));
  }

  private List<Stmt> terminal(Expr stream) {
    List<Expr> arguments = call.arguments();
    CollectorDesugarer collectors = new CollectorDesugarer(specialization, call);
    Call collector =
        arguments.size() == 1
                && arguments.get(0) instanceof Call maker
                && maker.method().isPlatform()
            ? maker
            : null;
    String name =
        call.name().equals("collect") && collector != null ? collector.name() : call.name();
    Local total = new Local(name.matches("count.*") ? "count" : "sum", call.type().unboxed());
    return switch (name) {
      case "sum" ->
          fold(
              stream,
              total,
              TreeMaker.literal(0),
              new StreamFusion.Sink("value", item -> List.of(TreeMaker.add(total, item))));
      case "count", "counting" ->
          fold(
              stream,
              total,
              TreeMaker.literal(0),
              new StreamFusion.Sink(
                  "item", item -> List.of(TreeMaker.add(total, TreeMaker.literal(1)))));
      case "summingDouble", "summingInt", "summingLong" ->
          fold(
              stream,
              total,
              TreeMaker.literal(0),
              fusion.applying(
                  Objects.requireNonNull(collector).arguments().get(0),
                  total.type(),
                  collector,
                  (item, value) -> List.of(TreeMaker.add(total, value))));
      case "reduce" ->
          arguments.size() != 2
              ? List.of()
              : fold(
                  stream,
                  total,
                  arguments.get(0),
                  StreamFusion.binding(
                      arguments.get(1),
                      item -> lambdas.combine(total, arguments.get(1), item, call)));
      case "groupingBy" ->
          new MapCollectorDesugarer(specialization, call, stream, Objects.requireNonNull(collector))
              .groups(collectors.isFiltered(stream));
      case "toMap", "toUnmodifiableMap" ->
          collectors.isFiltered(stream)
              ? List.of()
              : new MapCollectorDesugarer(
                      specialization, call, stream, Objects.requireNonNull(collector))
                  .entries();
      case "allMatch" -> match(stream, false, Expr.FALSE);
      case "anyMatch" -> match(stream, true, Expr.TRUE);
      case "noneMatch" -> match(stream, true, Expr.FALSE);
      case "toList", "toUnmodifiableList", "toArray" ->
          collectors.isFiltered(stream) ? List.of() : collectors.gather(stream);
      default -> List.of();
    };
  }

  private List<Stmt> fold(Expr stream, Local total, Expr start, StreamFusion.Sink step) {
    return fusion.around(
        position,
        List.of(new Declare(total, start, position)),
        stream,
        step,
        List.of(new Return(total.read(), position)));
  }

  private List<Stmt> match(Expr stream, boolean stopsOn, Expr result) {
    StreamFusion.Sink stop =
        fusion.applying(
            call.arguments().get(0),
            Type.BOOLEAN,
            call,
            (item, test) ->
                List.of(
                    TreeMaker.when(
                        stopsOn ? test : TreeMaker.not(test), new Return(result, position))));
    return fusion.around(
        position, List.of(), stream, stop, List.of(new Return(TreeMaker.not(result), position)));
  }
}
