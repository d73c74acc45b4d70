package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Stages the methods of the JDK that may take dynamic values. It takes one call, and gives the same
 * computation on symbols, or refuses it.
 *
 * <pre>{@code
 * Math.clamp(x, lo, hi)   becomes  x.max(lo).min(hi)
 * Math.log1p(x)           becomes  x.plus(1).log()
 * list.add(x)             stays, on a list of terms
 * }</pre>
 *
 * <p>A function is replaced by an identity of real arithmetic. A container's method stays valid on
 * symbols if it never looks at an element's value, and its index or key is data. So {@code get} and
 * {@code put} are accepted, and {@code contains} and {@code sort} are not.
 */
final class JdkCallStager {
  private static final String READS =
      "get|getOrDefault|getFirst|getLast|values|entrySet|getValue|iterator|next|subList|clone";
  private static final String WRITES = "add|addAll|set|put|putAll|putIfAbsent|clear|merge";

  private final Stager stager;
  private final Call call;
  private final List<Expr> operands;

  JdkCallStager(Stager stager, Call call) {
    this.stager = stager;
    this.call = call;
    operands = call.operands();
  }

  /** The staged call. A write is accepted only where its result is not used. */
  Expr stage(boolean resultUsed) {
    String name = call.method().isPlatform() ? call.method().display() : "";
    if (Intrinsics.isArithmetic(call)
        && operands.stream()
            .allMatch(
                o ->
                    o.type().unboxed() instanceof Type.Primitive
                        || o.type().is("java.lang.Number"))) {
      return function();
    }
    if (Intrinsics.isGroupSums(call, "start")) {
      Type.Declared sums = (Type.Declared) SymbolKind.symbolType(call.type(), call.position());
      return TreeMaker.create(
          Spi.GROUP_SUMS.with(sums.arguments().subList(0, 1)),
          stager.symbol(operands.get(0), call.type(), call.position()));
    }
    if (name.equals("Objects.requireNonNull")) {
      return stager.expression(operands.get(0));
    }
    if (name.matches("List.of|Arrays.asList")) {
      Type element = JdkTypes.element(call.type());
      boolean spread =
          operands.size() == 1 && operands.get(0).type().equals(new Type.Array(element));
      MethodRef method =
          new MethodRef(
              call.method().owner(),
              "",
              call.name(),
              List.of(),
              List.of(SymbolKind.symbolType(element, call.position())),
              MethodRef.Kind.PLAIN,
              false,
              Set.of(),
              null);
      return new Call(
          Type.OBJECT,
          method,
          null,
          operands.stream()
              .map(o -> spread ? stager.symbol(o) : stager.symbol(o, element, call.position()))
              .toList(),
          call.position());
    }
    if (name.matches("new ArrayList|new LinkedList|List.copyOf|Collections.unmodifiableList")
        && SymbolKind.of(operands.get(0).type()) == SymbolKind.CONTAINER) {
      return TreeMaker.create(
          Type.named("java.util", "ArrayList")
              .with(List.of(SymbolKind.symbolType(JdkTypes.element(call.type()), call.position()))),
          stager.expression(operands.get(0)));
    }
    if (name.matches("Arrays.copyOf(Range)?")
        && call.type().scalar().isNumber()
        && JdkTypes.element(call.type()) instanceof Type.Primitive) {
      return TreeMaker.call(Spi.SYMBOLS, "padded", rebuilt(-1));
    }
    if (name.equals("Arrays.fill")) {
      return rebuilt(operands.size() - 1);
    }
    if (name.equals("System.arraycopy")) {
      return TreeMaker.call(
          Type.VOID,
          call.method().owner(),
          "arraycopy",
          IntStream.range(0, operands.size())
              .mapToObj(
                  i -> i == 0 || i == 2 ? stager.symbol(operands.get(i)) : key(operands.get(i)))
              .toList());
    }
    if (!name.isEmpty()
        && call.target() != null
        && SymbolKind.of(call.target().type()) == SymbolKind.CONTAINER) {
      return onContainer(resultUsed);
    }
    throw exception();
  }

  private Expr onContainer(boolean resultUsed) {
    String name = call.name();
    if (stager.specialization().hasVariableKeys(operands.get(0))
        && name.matches("containsKey|size|isEmpty|keySet|values|entrySet")) {
      return onGroups();
    }
    boolean dynamic = stager.specialization().isDynamic(operands.get(0));
    if (name.equals("getOrDefault")) {
      Expr target = stager.symbol(operands.get(0));
      return TreeMaker.call(
          target,
          name,
          key(operands.get(1)),
          stager.symbol(operands.get(2), call.type(), call.position()));
    }
    if (name.matches(READS)) {
      return rebuilt(-1);
    }
    if (name.matches("merge|put|putIfAbsent")) {
      // A key that a variable decides is the cause to name.
      key(operands.get(1));
    }
    if (!dynamic || resultUsed || !name.matches(WRITES)) {
      throw exception();
    }
    if (name.equals("merge")) {
      return merge();
    }
    return rebuilt(name.equals("clear") ? -1 : operands.size() - 1);
  }

  /** The desugarer has removed each view of the map that a loop or stream runs over. */
  private Expr onGroups() {
    Expr map = stager.expression(operands.get(0));
    Expr count = TreeMaker.call(Spi.GROUP_SUMS, "count", map);
    return switch (call.name()) {
      case "containsKey" -> TreeMaker.call(Spi.GROUP_SUMS, "has", map, key(operands.get(1)));
      case "size" -> count;
      case "isEmpty" -> TreeMaker.call(count, "equalTo", TreeMaker.constant(Spi.TERM, "ZERO"));
      default -> throw Message.CONTAINER.at(call.position()).exception();
    };
  }

  /** {@code map.merge(key, value, operator)} with an operator that adds, or takes an extreme. */
  private Expr merge() {
    Expr body =
        operands.get(3) instanceof Lambda lambda
            ? lambda
                .expression()
                .filter(
                    e ->
                        Set.copyOf(Syntax.operands(e))
                            .equals(
                                Set.copyOf(lambda.parameters().stream().map(Local::read).toList())))
                .orElse(null)
            : null;
    String name = body instanceof Binary sum && sum.operator().equals("+") ? "sum" : "";
    name = body instanceof Call known && known.method().isPlatform() ? known.name() : name;
    if (!name.matches("sum|min|max") || !call.type().isNumber()) {
      throw exception();
    }
    List<Local> pair = List.of(new Local("a", Spi.TERM), new Local("b", Spi.TERM));
    Expr combined =
        TreeMaker.call(pair.get(0).read(), name.replace("sum", "plus"), pair.get(1).read());
    Expr operator =
        new Lambda(
            Type.OBJECT,
            pair,
            false,
            Spi.TERM,
            List.of(TreeMaker.returning(combined)),
            call.position());
    return TreeMaker.call(
        stager.expression(operands.get(0)),
        "merge",
        key(operands.get(1)),
        stager.symbol(operands.get(2)),
        operator);
  }

  /** The same call on a dynamic container, with the operand at {@code value} as a symbol. */
  private Expr rebuilt(int value) {
    List<Expr> staged = new ArrayList<>(List.of(stager.expression(operands.get(0))));
    for (int i = 1; i < operands.size(); i++) {
      Type type =
          call.name().endsWith("All")
              ? operands.get(i).type()
              : JdkTypes.element(operands.get(0).type());
      staged.add(
          i == value
              ? stager.symbol(operands.get(i), type, call.position())
              : key(operands.get(i)));
    }
    return call.target() == null
        ? TreeMaker.call(Type.OBJECT, call.method().owner(), call.name(), staged)
        : TreeMaker.call(Type.OBJECT, staged.get(0), call.name(), staged.subList(1, staged.size()));
  }

  private Expr key(Expr key) {
    return stager.index(key, call.position());
  }

  private Expr function() {
    if (call.name().matches("floorDiv|floorMod|ceilDiv")) {
      return TreeMaker.call(
          stager.symbol(operands.get(0)),
          call.name(),
          stager.divisor(operands.get(1), call.position()));
    }
    List<Expr> args = operands.stream().map(stager::symbol).toList();
    Expr first = args.get(0);
    Expr last = args.get(args.size() - 1);
    Expr two = TreeMaker.literal(2);
    return switch (call.name()) {
      case "abs", "exp", "log", "sin", "cos", "tanh", "sqrt", "floor", "ceil", "round" ->
          TreeMaker.call(first, call.name());
      case "min", "max" -> TreeMaker.call(first, call.name(), last);
      case "clamp" -> TreeMaker.call(TreeMaker.call(first, "max", args.get(1)), "min", last);
      case "pow" -> {
        if (operands.stream().allMatch(stager.specialization()::isDynamic)) {
          throw Message.POWER.at(call.position()).exception();
        }
        yield TreeMaker.call(first, "pow", last);
      }
      case "sum", "addExact" -> TreeMaker.call(first, "plus", last);
      case "subtractExact" -> TreeMaker.call(first, "minus", last);
      case "multiplyExact" -> TreeMaker.call(first, "times", last);
      case "fma" -> TreeMaker.call(TreeMaker.call(first, "times", args.get(1)), "plus", last);
      case "log10" ->
          TreeMaker.call(
              TreeMaker.call(first, "log"),
              "dividedBy",
              TreeMaker.call(Type.named("java.lang", "Math"), "log", TreeMaker.literal(10)));
      case "toRadians", "toDegrees" ->
          TreeMaker.call(
              first,
              "times",
              TreeMaker.call(Type.named("java.lang", "Math"), call.name(), TreeMaker.literal(1)));
      case "log1p" -> TreeMaker.call(TreeMaker.call(first, "plus", TreeMaker.literal(1)), "log");
      case "expm1" -> TreeMaker.call(TreeMaker.call(first, "exp"), "minus", TreeMaker.literal(1));
      case "hypot" ->
          TreeMaker.call(
              TreeMaker.call(
                  TreeMaker.call(first, "pow", two), "plus", TreeMaker.call(last, "pow", two)),
              "sqrt");
      case "logicalAnd", "logicalOr", "logicalXor" ->
          TreeMaker.call(first, Identifiers.lower(call.name().replace("logical", "")), last);
      default -> {
        OperatorStager.requireWidening(
            operands.get(0), call.type(), call.position(), stager.specialization());
        yield first;
      }
    };
  }

  CompileException exception() {
    Call culprit = call;
    // Name the first operation of a pipeline that could not be desugared.
    while (culprit.target() instanceof Call upstream
        && SymbolKind.of(upstream.type()) == SymbolKind.NONE
        && stager.specialization().isDynamic(upstream)
        && (culprit.position().equals(Position.NONE) || !JdkTypes.isStream(upstream.type()))) {
      culprit = upstream;
    }
    if (JdkTypes.isStream(culprit.type())
        || (culprit.target() != null && JdkTypes.isStream(culprit.target().type()))) {
      return Message.STREAM.at(culprit.position(), culprit.name()).exception();
    }
    Expr dynamic =
        operands.stream().filter(stager.specialization()::isDynamic).findFirst().orElse(call);
    return Message.CALL
        .at(call.position(), call.method().display(), stager.specialization().describe(dynamic))
        .exception();
  }
}
