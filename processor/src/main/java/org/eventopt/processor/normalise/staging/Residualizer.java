package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Cast;
import org.eventopt.processor.syntax.Expr.DispatchIndex;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.InstanceOf;
import org.eventopt.processor.syntax.Expr.Invoke;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Length;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Expr.NewArray;
import org.eventopt.processor.syntax.Expr.Unsupported;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.syntax.Use;
import org.jspecify.annotations.Nullable;

/**
 * Generates the residual code of one specialization: the Java that a generated class runs in place
 * of the user's method. A subclass says what becomes of variables; this base handles data.
 *
 * <p>Data stays as the user wrote it, and so keeps its meaning, with three exceptions that each
 * give the same value by another route:
 *
 * <ul>
 *   <li>An uncertain field is read from the current sample, and a domain from the current point.
 *   <li>A member that the generated class cannot access is reached through a handle.
 *   <li>A helper that touches the model is called in its generated version.
 * </ul>
 */
public abstract class Residualizer extends Rewriter {
  protected final Specialization specialization;
  protected final InstanceFields fields;

  protected Residualizer(Specialization specialization, InstanceFields fields) {
    this.specialization = specialization;
    this.fields = fields;
  }

  public final Specialization specialization() {
    return specialization;
  }

  /** The call of a helper's generated method. */
  protected abstract Expr call(Specialization callee, List<Expr> operands, Position position);

  /** The read of a variable or of an element of one. */
  protected abstract Expr variable(Expr read);

  /** The local as generated code declares it. */
  Local local(Local local, Position position) {
    named(local.type(), position);
    return local;
  }

  /** The statements, after whatever their expressions need to have run first. */
  public List<Stmt> hoisting(Supplier<List<Stmt>> statements) {
    return statements.get();
  }

  @Override
  public List<Stmt> statement(Stmt stmt) {
    if (stmt instanceof Declare declare) {
      local(declare.local(), declare.position());
    } else if (stmt instanceof ForEach loop) {
      local(loop.item(), loop.position());
    }
    return super.statement(stmt);
  }

  @Override
  public Expr expression(Expr expr) {
    if (expr instanceof Unsupported unsupported) {
      throw unsupported.error().exception();
    }
    Path path = Path.of(expr instanceof Length length ? length.array() : expr);
    if (path != null && expr instanceof Length) {
      return slotCall(path, "length", List.of());
    }
    if (path != null) {
      return Use.isVariable(path.field().field().use())
          ? variable(expr)
          : read(path, expr.type(), Spi.SAMPLE);
    }
    Specialization callee = specialization.callee(expr);
    if (callee != null) {
      return call(
          callee,
          Syntax.operands(expr),
          expr instanceof Call call ? call.position() : ((Invoke) expr).position());
    }
    if (expr instanceof Field field) {
      return field(field);
    } else if (expr instanceof Call call) {
      return plainCall(call);
    } else if (expr instanceof DispatchIndex which) {
      return TreeMaker.call(fields.dispatch(which), "body", expression(which.receiver()));
    } else if (expr instanceof Cast cast) {
      named(cast.type(), cast.position());
    } else if (expr instanceof NewArray array) {
      named(array.type(), array.position());
    } else if (expr instanceof InstanceOf test) {
      named(test.tested(), test.position());
    } else if (expr instanceof Lambda lambda && lambda.explicit()) {
      lambda.parameters().forEach(parameter -> named(parameter.type(), lambda.position()));
    }
    return parts(expr);
  }

  /** An annotated field, and the indexes into it. */
  protected record Path(Field field, List<Expr> indexes) {
    public static @Nullable Path of(Expr expr) {
      if (expr instanceof Index element) {
        Path outer = of(element.array());
        return outer == null
            ? null
            : new Path(outer.field(), Syntax.concat(outer.indexes(), List.of(element.index())));
      }
      return expr instanceof Field field && field.field().use() != null
          ? new Path(field, List.of())
          : null;
    }
  }

  /** Reads a field's value from an array of numbers. */
  protected final Expr read(Path path, Type type, Local numbers) {
    List<Expr> from = List.of(numbers.read());
    if (type instanceof Type.Array) {
      return path.indexes().isEmpty()
          ? slotCall(path, "value", from)
          : TreeMaker.cast(type, slotCall(path, "row", from));
    }
    if (type.isEnum()) {
      return TreeMaker.cast(type, slotCall(path, "constant", from));
    }
    String whole = type.equals(Type.LONG) ? "wide" : "integer";
    return slotCall(path, type.isBoolean() ? "flag" : type.isFloating() ? "number" : whole, from);
  }

  private Expr slotCall(Path path, String method, List<Expr> first) {
    Expr slots = fields.slots(path.field());
    List<Expr> place =
        Syntax.concat(List.of(Objects.requireNonNull(path.field().target())), path.indexes());
    return TreeMaker.call(Type.OBJECT, slots, method, Syntax.concat(first, expressions(place)));
  }

  private Expr field(Field field) {
    Expr target = field.target();
    if (!field.field().hidden()) {
      named(target == null ? Type.OBJECT : target.type().erased(), field.position());
      return parts(field);
    }
    Expr value =
        TreeMaker.call(
            Type.OBJECT,
            fields.handle(field.field()),
            "get",
            expressions(Stream.ofNullable(target).toList()));
    return TreeMaker.cast(named(field.type(), field.position()), value);
  }

  private Expr plainCall(Call call) {
    MethodRef method = call.method();
    boolean writtenIn =
        method.isPlatform()
            && method.kind() != MethodRef.Kind.FUNCTION
            && call.arguments().stream().anyMatch(Lambda.class::isInstance);
    if (!method.uses().isEmpty() && !writtenIn) {
      throw Message.HIDDEN.at(call.position(), method.display()).exception();
    }
    if (!method.hidden()) {
      named(
          call.target() != null
              ? call.target().type().erased()
              : method.isConstructor() ? call.type() : method.owner(),
          call.position());
      return parts(call);
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : call.operands()) {
      operands.add(
          operand instanceof Lambda
              ? TreeMaker.cast(named(operand.type(), call.position()), expression(operand))
              : expression(operand));
    }
    // A lone array or null would be taken for the whole list of arguments.
    if (operands.size() == 1
        && (call.operands().get(0).type() instanceof Type.Array
            || operands.get(0) instanceof Literal)) {
      operands.set(0, TreeMaker.cast(Type.OBJECT, operands.get(0)));
    }
    Expr result = TreeMaker.call(Type.OBJECT, fields.handle(method), "get", operands);
    return call.type().equals(Type.VOID)
        ? result
        : TreeMaker.cast(named(call.type(), call.position()), result);
  }

  /** The type, if generated code can spell it. */
  final Type named(Type type, Position position) {
    Optional<Type> invisible = type.invisiblePart();
    if (invisible.isPresent()) {
      throw Message.ACCESS
          .at(
              position.equals(Position.NONE) ? specialization.routine().position() : position,
              invisible.orElseThrow().simpleName())
          .exception();
    }
    return type;
  }

  /** The specialization as a method, with the given parameters after its own. */
  public final Routine method(String name, Type result, List<Stmt> body, Local... more) {
    Routine routine = specialization.routine();
    List<Local> parameters =
        routine.parameters().stream()
            .map(parameter -> local(parameter, routine.position()))
            .toList();
    routine
        .typeParameters()
        .forEach(
            parameter -> parameter.bounds().forEach(bound -> named(bound, routine.position())));
    return new Routine(
        name,
        routine.typeParameters(),
        Syntax.concat(parameters, List.of(more)),
        named(result, routine.position()),
        body,
        routine.position());
  }
}
