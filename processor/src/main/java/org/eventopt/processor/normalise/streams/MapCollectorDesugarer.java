package org.eventopt.processor.normalise.streams;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.ComponentRead;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.If;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Stmt.Throw;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Desugars {@code toMap}, and {@code groupingBy} with a sum or a count. It takes the terminal call,
 * and gives a routine's body that fills the map in the stream's order, or nothing for a collector
 * that it does not know.
 *
 * <p>Where a variable decides an item's group, or whether it has one, the map is the runtime's
 * {@code GroupSums}, which knows when each key is present.
 */
final class MapCollectorDesugarer {
  private final Specialization specialization;
  private final Expr stream;
  private final Call collector;
  private final List<Expr> arguments;
  private final StreamFusion fusion;
  private final LambdaInliner lambdas;
  private final Position position;
  private final Local map;
  private final List<Type> types;

  MapCollectorDesugarer(Specialization specialization, Call call, Expr stream, Call collector) {
    this.specialization = specialization;
    this.stream = stream;
    this.collector = collector;
    arguments = collector.arguments();
    fusion = new StreamFusion(specialization);
    lambdas = new LambdaInliner(specialization.routine());
    position = call.position();
    types =
        call.type() instanceof Type.Declared declared
            ? declared.arguments().stream().map(JdkTypes::upperBound).toList()
            : List.of();
    map = new Local(collector.name().equals("groupingBy") ? "sums" : "map", call.type());
  }

  /** {@code toMap(key, value)}, with or without a merge function and a supplier. */
  List<Stmt> entries() {
    if (types.size() != 2) {
      return List.of();
    }
    Local key = new Local("key", types.get(0));
    Local value = new Local("value", types.get(1).unboxed());
    Stmt duplicate =
        arguments.size() > 2
            ? put(
                key,
                lambdas.apply(
                    arguments.get(2),
                    List.of(onMap(value.type(), "get", key.read()), value.read()),
                    value.type(),
                    collector))
            : new Throw(
                TreeMaker.create(
                    Type.named("java.lang", "IllegalStateException"),
                    new Literal(Type.STRING, "Duplicate key")),
                position);
    return fill(
        empty(arguments.size() > 3 ? arguments.get(3) : null),
        (item, itsKey) ->
            List.of(
                new Declare(key, itsKey, position),
                new Declare(
                    value,
                    lambdas.apply(arguments.get(1), List.of(item), value.type(), collector),
                    position),
                new If(
                    TreeMaker.call(
                        Type.BOOLEAN,
                        groupSums(
                            Type.named("java.util", "Set").with(types.subList(0, 1)),
                            "keys",
                            map.read()),
                        "contains",
                        List.of(key.read())),
                    List.of(duplicate),
                    List.of(put(key, value.read())))));
  }

  /** {@code groupingBy(key, summingDouble(value))} and the like, with or without a supplier. */
  List<Stmt> groups(boolean filtered) {
    if (types.size() != 2
        || arguments.size() < 2
        || !(arguments.get(arguments.size() - 1) instanceof Call downstream
            && downstream.method().display().matches("Collectors\\.(summing.*|counting)"))) {
      return List.of();
    }
    Local key = new Local("key", types.get(0));
    Type number = types.get(1).unboxed();
    Function<Expr, Expr> summand =
        item ->
            downstream.arguments().isEmpty()
                ? TreeMaker.cast(number, TreeMaker.literal(1))
                : lambdas.apply(downstream.arguments().get(0), List.of(item), number, downstream);
    Expr empty = empty(arguments.size() > 2 ? arguments.get(1) : null);
    if (!filtered && !hasVariableKeys()) {
      Expr before =
          onMap(number, "getOrDefault", key.read(), TreeMaker.cast(number, TreeMaker.literal(0)));
      return fill(
          empty,
          (item, group) ->
              List.of(
                  new Declare(key, group, position),
                  put(key, TreeMaker.arithmetic(before, "+", summand.apply(item)))));
    }
    // The order in which keys first appear would depend on the variables.
    if (!empty.type().simpleName().matches("(Hash|Enum|Tree)Map")) {
      return List.of();
    }
    specialization.carriers().noteVariableKeys(map.type());
    return fill(
        groupSums(map.type(), "start", empty),
        (item, group) ->
            List.of(
                new Declare(key, group, position),
                new Evaluate(
                    groupSums(
                        Type.VOID,
                        "add",
                        map.read(),
                        key.read(),
                        TreeMaker.cast(number, summand.apply(item))))));
  }

  /**
   * Whether the key function reads a variable, or is applied to objects that a variable chooses.
   */
  private boolean hasVariableKeys() {
    Type element = JdkTypes.element(stream.type());
    if (specialization.carriers().isRecord(element) && arguments.get(0) instanceof Lambda lambda) {
      ComponentRead read = lambda.expression().map(ComponentRead::of).orElse(null);
      if (read != null && read.record() instanceof Read) {
        return specialization.carriers().isDynamic(element, read.name());
      }
    }
    return specialization.isDynamic(arguments.get(0))
        || (specialization.isDynamic(stream) && SymbolKind.of(element) == SymbolKind.SELECTION);
  }

  private List<Stmt> fill(Expr start, BiFunction<Expr, Expr, List<Stmt>> step) {
    return fusion.around(
        position,
        List.of(new Declare(map, start, position)),
        stream,
        fusion.applying(arguments.get(0), types.get(0), collector, step),
        List.of(new Return(map.read(), position)));
  }

  private Expr empty(@Nullable Expr supplier) {
    if (supplier == null) {
      return TreeMaker.create(Type.named("java.util", "HashMap").with(types));
    }
    if (supplier instanceof Lambda lambda
        && lambda.expression().orElse(null) instanceof Call maker
        && maker.method().isConstructor()
        && maker.method().owner() instanceof Type.Declared kind
        && maker.method().isPlatform()) {
      return new Call(kind.with(types), maker.method(), null, maker.arguments(), position);
    }
    throw Message.STREAM.at(position, collector.name()).exception();
  }

  private Stmt put(Local key, Expr value) {
    return new Evaluate(onMap(value.type(), "put", key.read(), value));
  }

  private Expr onMap(Type result, String method, Expr... operands) {
    return new Call(
        result,
        MethodRef.open(map.type().erased(), method),
        map.read(),
        List.of(operands),
        position);
  }

  private Expr groupSums(Type result, String method, Expr... operands) {
    return new Call(
        result, MethodRef.open(Spi.GROUP_SUMS, method), null, List.of(operands), position);
  }
}
