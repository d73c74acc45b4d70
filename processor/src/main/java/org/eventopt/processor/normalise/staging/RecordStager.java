package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.Carriers;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.ComponentRead;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Stages a record whose components depend on variables. A real record cannot hold symbols, so the
 * runtime's {@code Components} stands in for it.
 *
 * <pre>{@code
 * new Flow(line, 2 * x)   becomes  Components.of("line amount", line, x.times(2))
 * flow.amount()           becomes  Components.get(flow, "amount", ...)
 * }</pre>
 *
 * <p>That is the same record only if its constructor does nothing but store, and if no code takes
 * it for an object of another type. {@link Carriers} tells which components are symbols.
 */
final class RecordStager {
  private RecordStager() {}

  /** Whether the call makes a record. */
  static boolean makes(Call call) {
    return call.method().isConstructor()
        && call.type() instanceof Type.Declared type
        && !type.components().isEmpty();
  }

  static Expr create(Call call, Stager stager) {
    if (call.method().kind() != MethodRef.Kind.CANONICAL) {
      throw Message.RECORD
          .at(
              call.position(),
              call.type().simpleName(),
              "is made by a constructor with code of its own")
          .exception();
    }
    stager.named(call.type(), call.position());
    Carriers carriers = stager.specialization().carriers();
    List<String> names = ((Type.Declared) call.type()).components();
    List<Expr> arguments =
        new ArrayList<>(List.of(new Literal(Type.STRING, String.join(" ", names))));
    for (int c = 0; c < names.size(); c++) {
      if (stager.specialization().isDynamic(call.arguments().get(c))) {
        carriers.noteDynamic(call.type(), names.get(c));
      }
    }
    for (int c = 0; c < names.size(); c++) {
      Expr argument = call.arguments().get(c);
      String declared = call.method().parameters().get(c);
      Expr staged;
      if (carriers.isDynamic(call.type(), names.get(c))) {
        staged = stager.symbol(argument);
      } else if (declared.matches("boolean|char|byte|short|int|long|float|double")) {
        staged = TreeMaker.cast(new Type.Primitive(declared), stager.expression(argument));
      } else {
        staged =
            argument instanceof Lambda
                ? TreeMaker.cast(argument.type(), stager.expression(argument))
                : stager.expression(argument);
      }
      // A lone array would be taken for the whole list of arguments.
      arguments.add(names.size() == 1 ? TreeMaker.cast(Type.OBJECT, staged) : staged);
    }
    return TreeMaker.call(Spi.SELECTION, Spi.COMPONENTS, "of", arguments);
  }

  static Expr read(Expr expr, ComponentRead read, Stager stager) {
    Specialization specialization = stager.specialization();
    Type type = read.record().type();
    if (specialization.carriers().isChosen(type)) {
      specialization.carriers().noteChosen(expr.type());
    }
    Local option = new Local("option", Type.OBJECT);
    Expr real = TreeMaker.cast(type, option.read());
    Expr ofReal =
        new Rewriter() {
          @Override
          public Expr expression(Expr target) {
            return real;
          }
        }.parts(expr);
    boolean dynamic = specialization.isDynamic(expr);
    Type result =
        dynamic
            ? SymbolKind.symbolType(expr.type(), read.position())
            : stager.named(expr.type(), read.position()).boxed();
    Expr reader =
        new Lambda(
            Type.OBJECT,
            List.of(option),
            false,
            result,
            List.of(
                TreeMaker.returning(dynamic ? stager.symbol(ofReal) : stager.expression(ofReal))),
            read.position());
    MethodRef get =
        new MethodRef(
            Spi.COMPONENTS,
            "",
            "get",
            List.of(),
            List.of(result),
            MethodRef.Kind.PLAIN,
            false,
            Set.of(),
            null);
    Expr value =
        new Call(
            result,
            get,
            null,
            List.of(
                stager.expression(read.record()), new Literal(Type.STRING, read.name()), reader),
            read.position());
    return !dynamic && expr.type() instanceof Type.Primitive
        ? TreeMaker.cast(expr.type(), value)
        : value;
  }

  /** Refuses to let such a record, alone or in a container, pass for a value of another type. */
  static void requireOwnType(
      Expr expr, Type type, Position position, Specialization specialization) {
    Type own = SymbolKind.leaf(expr.type());
    if (specialization.carriers().isRecord(own)
        && !own.erased().equals(SymbolKind.leaf(type).erased())) {
      throw Message.RECORD
          .at(position, own.simpleName(), "is used as a " + SymbolKind.leaf(type).simpleName())
          .exception();
    }
  }
}
