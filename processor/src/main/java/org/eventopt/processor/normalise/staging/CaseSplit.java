package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.InstanceOf;
import org.eventopt.processor.syntax.Identifiers;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Rewriter;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Stages an expression that needs the actual object behind a selection, such as a call on an enum
 * variable. It takes the expression and the selection in it, and gives a loop that evaluates it for
 * each possible value. Partial evaluators know this as bounded static variation, or "the trick".
 *
 * <pre>{@code
 * rate(mode)
 * }</pre>
 *
 * <p>becomes, in short,
 *
 * <pre>{@code
 * for (Object option : selection.values()) results.add(Term.of(rate((Mode) option)));
 * selection.term(results)
 * }</pre>
 *
 * <p>Inside the loop the value is data, so any Java may use it. Exactly one of a selection's values
 * holds, and the joined symbol is the result for that one.
 */
final class CaseSplit {
  private CaseSplit() {}

  static Expr stage(Expr expr, Expr selector, Stager stager) {
    Position position = Syntax.position(expr, stager.specialization().routine().position());
    SymbolKind kind = SymbolKind.of(expr.type());
    if (expr instanceof Call call
        && call.type().equals(Type.VOID)
        && !selector.equals(call.target())) {
      throw Message.LOG
          .at(position, call.method().display(), stager.specialization().describe(call))
          .exception();
    }
    if (kind == SymbolKind.CONTAINER
        || kind == SymbolKind.NONE
        || (expr instanceof InstanceOf test && test.binding() != null)) {
      throw (expr.type().equals(Type.VOID) ? Message.EFFECT : Message.CONTAINER)
          .at(position)
          .exception();
    }
    stager.specialization().carriers().noteChosen(expr.type());
    Type symbol = SymbolKind.symbolType(expr.type(), position);
    Local selection = stager.hoist("selection", Spi.SELECTION, stager.expression(selector));
    Local results = stager.hoist("results", TreeMaker.listOf(symbol), TreeMaker.newList(symbol));
    Local option = new Local("option", Type.OBJECT);
    Local value =
        new Local(
            Identifiers.lower(selector.type().simpleName()),
            stager.named(selector.type(), position));
    Expr forValue =
        new Rewriter() {
          @Override
          public Expr expression(Expr part) {
            return part.equals(selector) ? value.read() : parts(part);
          }
        }.expression(expr);
    List<Stmt> body =
        new ArrayList<>(
            List.of(TreeMaker.declare(value, TreeMaker.cast(value.type(), option.read()))));
    body.addAll(
        stager.hoisting(
            () -> List.of(TreeMaker.run(results.read(), "add", stager.symbol(forValue)))));
    stager.hoist(new ForEach(option, TreeMaker.call(selection.read(), "values"), body, position));
    return TreeMaker.call(selection.read(), kind.name().toLowerCase(Locale.ROOT), results.read());
  }
}
