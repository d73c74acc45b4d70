package org.eventopt.processor.normalise.streams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.simplify.Simplifier;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Cast;
import org.eventopt.processor.syntax.Expr.Invoke;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.JumpLabel;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Break;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.Labeled;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Applies lambdas at compile time (beta reduction). It takes a function and its arguments, and
 * gives an expression or statements with no function value in them.
 *
 * <pre>{@code
 * (p -> p.flow * price) applied to pump   becomes   pump.flow * price
 * }</pre>
 *
 * <p>Substitution is valid because the arguments never change while the body runs, Java lets a
 * lambda capture only locals that never change, and locals are known by identity, so no name is
 * captured by mistake. A lambda with statements becomes a routine of its own, and a helper that
 * takes a lambda is copied with the lambda written in. A function whose body is unknown is simply
 * called.
 */
final class LambdaInliner {
  private final Routine routine;

  LambdaInliner(Routine routine) {
    this.routine = routine;
  }

  /** The value of a function that {@code user} is given, on arguments that never change. */
  Expr apply(Expr function, List<Expr> arguments, Type result, Call user) {
    if (function instanceof Call call && call.method().display().equals("Predicate.not")) {
      return TreeMaker.not(apply(call.arguments().get(0), arguments, result, call));
    }
    if (function instanceof Call call
        && call.name().equals("negate")
        && call.method().isPlatform()
        && call.target() != null) {
      return TreeMaker.not(apply(call.target(), arguments, result, user));
    }
    if (function instanceof Call call
        && call.method().isPlatform()
        && call.name().equals("identity")) {
      return arguments.get(0);
    }
    if (!(function instanceof Lambda lambda)) {
      return callStored(function, arguments, result, user);
    }
    if (lambda.expression().isEmpty() || !Syntax.assigned(lambda.body()).isEmpty()) {
      return invoke(lambda, arguments);
    }
    Map<Local, Expr> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(
          lambda.parameters().get(i), as(lambda.parameters().get(i).type(), arguments.get(i)));
    }
    return as(
        lambda.result(),
        Rewriter.substituting(values).expression(lambda.expression().orElseThrow()));
  }

  /** One step of a reduction. */
  List<Stmt> combine(Local total, Expr operator, Expr item, Call user) {
    Local before = new Local("before", total.type());
    Expr after = apply(operator, List.of(before.read(), item), total.type(), user);
    return List.of(TreeMaker.declare(before, total.read()), TreeMaker.assign(total.read(), after));
  }

  /** The statements of a function without a result. */
  List<Stmt> run(Expr function, List<Expr> arguments, Call user) {
    if (function instanceof Lambda lambda) {
      JumpLabel end = new JumpLabel("next");
      Rewriter returnsAsJumps =
          new Rewriter() {
            @Override
            public List<Stmt> statement(Stmt stmt) {
              return stmt instanceof Return ? List.of(new Break(end)) : super.statement(stmt);
            }

            @Override
            public Expr expression(Expr expr) {
              return expr;
            }
          };
      return Simplifier.apply(
          List.of(new Labeled(end, returnsAsJumps.statements(bound(lambda, arguments)))));
    }
    return List.of(new Evaluate(callStored(function, arguments, Type.VOID, user)));
  }

  /** A call of the lambda's body as a routine of its own. */
  Expr invoke(Lambda lambda, List<Expr> arguments) {
    List<Local> parameters =
        Syntax.concat(lambda.parameters(), Syntax.freeLocals(List.of(new Evaluate(lambda))));
    List<Expr> operands = new ArrayList<>();
    for (Local parameter : parameters) {
      operands.add(
          operands.size() < arguments.size()
              ? as(parameter.type(), arguments.get(operands.size()))
              : parameter.read());
    }
    Routine body =
        new Routine(
            routine.name() + "Lambda",
            routine.typeParameters(),
            parameters,
            lambda.result(),
            lambda.body(),
            lambda.position());
    return new Invoke(lambda.result(), body, operands, lambda.position());
  }

  private static List<Stmt> bound(Lambda lambda, List<Expr> arguments) {
    List<Stmt> statements = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Local parameter = lambda.parameters().get(i);
      statements.add(
          new Declare(parameter, as(parameter.type(), arguments.get(i)), lambda.position()));
    }
    return Syntax.concat(statements, lambda.body());
  }

  private static Expr callStored(Expr function, List<Expr> arguments, Type result, Call user) {
    String type = function.type().simpleName();
    String name = type.endsWith("Predicate") ? "test" : "accept";
    if (!type.matches(".*(Predicate|Consumer)")) {
      name =
          result instanceof Type.Primitive primitive
              ? "applyAs" + Identifiers.upper(primitive.name())
              : "apply";
    }
    MethodRef method =
        new MethodRef(
            function.type().erased(),
            "",
            name,
            List.of(),
            List.of(),
            MethodRef.Kind.FUNCTION,
            false,
            user.method().uses(),
            null);
    return new Call(result, method, function, arguments, user.position());
  }

  /**
   * A call of a copy of the callee that has the lambdas written in, and takes what they capture.
   */
  Expr specialize(Expr call, Routine callee) {
    List<Local> parameters = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    Map<Local, Expr> inlined = new HashMap<>();
    List<Expr> operands = Syntax.operands(call);
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Lambda lambda) {
        inlined.put(callee.parameters().get(i), moved(lambda, parameters, arguments));
      } else {
        parameters.add(callee.parameters().get(i));
        arguments.add(operands.get(i));
      }
    }
    Map<String, Type.Parameter> typeParameters = new LinkedHashMap<>();
    Syntax.concat(callee.typeParameters(), routine.typeParameters())
        .forEach(p -> typeParameters.putIfAbsent(p.name(), p));
    List<Stmt> body = Rewriter.substituting(inlined).statements(callee.body());
    Routine copy =
        new Routine(
            callee.name(),
            List.copyOf(typeParameters.values()),
            parameters,
            callee.result(),
            body,
            callee.position());
    return new Invoke(
        call.type(),
        copy,
        arguments,
        call instanceof Call source ? source.position() : ((Invoke) call).position());
  }

  /** The lambda for use in a generic callee, whose values it must cast to the types it knows. */
  private static Lambda moved(Lambda lambda, List<Local> parameters, List<Expr> arguments) {
    Map<Local, Expr> values = new HashMap<>();
    for (Local captured : Syntax.freeLocals(List.of(new Evaluate(lambda)))) {
      Local parameter = new Local(captured.name(), captured.type());
      values.put(captured, parameter.read());
      parameters.add(parameter);
      arguments.add(captured.read());
    }
    List<Local> own = new ArrayList<>();
    for (Local old : lambda.parameters()) {
      Local fresh = new Local(old.name(), old.type());
      boolean plain =
          old.type() instanceof Type.Primitive || Syntax.assigned(lambda.body()).contains(old);
      values.put(old, plain ? fresh.read() : new Cast(old.type(), fresh.read(), lambda.position()));
      own.add(fresh);
    }
    return new Lambda(
        lambda.type(),
        own,
        false,
        lambda.result(),
        Rewriter.substituting(values).statements(lambda.body()),
        lambda.position());
  }

  /**
   * The value with the conversion that Java would make, or that a type variable hides, spelled out.
   */
  private static Expr as(Type type, Expr value) {
    boolean converts = type instanceof Type.Primitive && !type.equals(value.type().unboxed());
    boolean generic = value.type() instanceof Type.TypeVar && !type.equals(value.type());
    return converts || generic ? new Cast(type, value, Position.NONE) : value;
  }
}
