package org.eventopt.processor.normalise.streams;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.EffectAnalysis;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Replaces an index or a key that a variable decides by a loop over its possible values, with a
 * guard.
 *
 * <pre>{@code
 * load[shift.ordinal()] += x;    becomes  for (Shift s : Shift.values()) if (shift == s) load[s.ordinal()] += x;
 * for (double v : sums.values()) becomes  for (K k : the possible keys) if (sums.containsKey(k)) ...
 * }</pre>
 */
final class VariableKeyDesugarer {
  private VariableKeyDesugarer() {}

  /** The same statement as a loop, if it is one of those two. */
  static Optional<List<Stmt>> desugar(Stmt stmt, Specialization specialization) {
    if (stmt instanceof Evaluate run
        && run.expression() instanceof Assign assign
        && EffectAnalysis.isPure(assign.target(), specialization)) {
      return chooser(assign.target(), specialization).map(chooser -> store(assign, chooser));
    }
    return stmt instanceof ForEach loop
            && loop.items() instanceof Call view
            && view.target() != null
            && view.name().matches("keySet|values|entrySet")
            && specialization.hasVariableKeys(view.target())
        ? Optional.of(overGroups(loop, view.name(), view.target()))
        : Optional.empty();
  }

  /** The first enum that a variable decides, among the indexes of an element. */
  private static Optional<Expr> chooser(Expr target, Specialization specialization) {
    if (!(target instanceof Index element)) {
      return Optional.empty();
    }
    return Syntax.expressions(element.index()).stream()
        .filter(part -> part.type().isEnum() && specialization.isDynamic(part))
        .findFirst()
        .or(() -> chooser(element.array(), specialization));
  }

  private static List<Stmt> store(Assign assign, Expr chooser) {
    Position position = assign.position();
    Local chosen = new Local("chosen", chooser.type());
    Local constant = new Local(Identifiers.lower(chooser.type().simpleName()), chooser.type());
    Local value =
        new Local("value", assign.operator().isEmpty() ? assign.type() : assign.value().type());
    Expr target =
        new Rewriter() {
          @Override
          public Expr expression(Expr part) {
            return part.equals(chooser) ? constant.read() : parts(part);
          }
        }.expression(assign.target());
    Stmt store = new Evaluate(new Assign(target, assign.operator(), value.read(), false, position));
    Expr constants =
        TreeMaker.call(new Type.Array(chooser.type()), chooser.type(), "values", List.of());
    return List.of(
        new Declare(chosen, chooser, position),
        new Declare(value, assign.value(), position),
        new ForEach(
            constant,
            constants,
            List.of(TreeMaker.when(TreeMaker.test(chosen.read(), "==", constant.read()), store)),
            position));
  }

  private static List<Stmt> overGroups(ForEach loop, String view, Expr map) {
    Position position = loop.position();
    Local sums = new Local("sums", map.type());
    Local key =
        new Local("key", JdkTypes.upperBound(((Type.Declared) map.type()).arguments().get(0)));
    MethodRef get = MethodRef.open(map.type().erased(), "get");
    Expr sum =
        new Call(JdkTypes.element(map.type()), get, sums.read(), List.of(key.read()), position);
    List<Stmt> body =
        view.equals("entrySet")
            ? withoutEntry(loop, key.read(), sum)
            : Syntax.concat(
                List.of(
                    new Declare(loop.item(), view.equals("values") ? sum : key.read(), position)),
                loop.body());
    Expr keys =
        TreeMaker.call(
            Type.named("java.util", "Set").with(List.of(key.type())),
            Spi.GROUP_SUMS,
            "keys",
            List.of(sums.read()));
    Expr present = TreeMaker.call(Type.BOOLEAN, sums.read(), "containsKey", List.of(key.read()));
    return List.of(
        new Declare(sums, map, position),
        new ForEach(key, keys, List.of(TreeMaker.when(present, body)), position));
  }

  private static List<Stmt> withoutEntry(ForEach loop, Expr key, Expr sum) {
    Expr entry = loop.item().read();
    Set<Expr> aliases = new HashSet<>(Set.of(entry));
    return new Rewriter() {
      @Override
      public List<Stmt> statement(Stmt stmt) {
        if (stmt instanceof Declare declare && aliases.contains(declare.value())) {
          aliases.add(declare.local().read());
          return List.of();
        }
        return super.statement(stmt);
      }

      @Override
      public Expr expression(Expr expr) {
        if (expr instanceof Call call
            && call.target() instanceof Read
            && aliases.contains(call.target())
            && call.name().matches("getKey|getValue")) {
          return call.name().equals("getKey") ? key : sum;
        } else if (expr instanceof Read && aliases.contains(expr)) {
          throw Message.CONTAINER.at(loop.position()).exception();
        }
        return parts(expr);
      }
    }.statements(loop.body());
  }
}
