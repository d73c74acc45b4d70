package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.ShortCircuitAnalysis;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.Comparisons;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Conditional;
import org.eventopt.processor.syntax.Expr.Unary;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.If;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Stages Java's operators. It takes an operator with a dynamic operand, and gives the call of the
 * symbol's method with the same meaning.
 *
 * <pre>{@code
 * 2 * x + y    becomes  x.times(2).plus(y)
 * x != y       becomes  x.equalTo(y).not()
 * p ? x : y    becomes  p.choose(x, y)
 * }</pre>
 *
 * <p>Terms are real numbers, so integer division and the remainder become floors, and need a
 * divisor of data. Shifts, bit operators and narrowing casts are refused. {@code &&}, {@code ||}
 * and {@code ?:} build all their operands, which is valid since those have no effects. Where the
 * data may settle the first operand and a later one may throw, the generated code skips it as Java
 * would.
 */
final class OperatorStager {
  private static final Map<String, String> ARITHMETIC =
      Map.of("+", "plus", "-", "minus", "*", "times", "/", "dividedBy");

  private static final List<String> WIDTHS =
      List.of("byte", "short", "int", "long", "float", "double");

  private final Stager stager;
  private final Specialization specialization;

  OperatorStager(Stager stager) {
    this.stager = stager;
    specialization = stager.specialization();
  }

  Expr unary(Unary unary) {
    Expr operand = stager.expression(unary.operand());
    return switch (unary.operator()) {
      case "!" -> TreeMaker.call(operand, "not");
      case "-" -> TreeMaker.call(operand, "negate");
      case "+" -> operand;
      default ->
          throw Message.OPERATOR
              .at(unary.position(), unary.operator(), specialization.describe(unary))
              .exception();
    };
  }

  Expr binary(Binary binary) {
    String operator = binary.operator();
    Type left = binary.left().type();
    Type right = binary.right().type();
    boolean identity =
        operator.matches("[=!]=")
            && !(left instanceof Type.Primitive)
            && !(right instanceof Type.Primitive);
    if (left.isBoolean() && right.isBoolean()) {
      return logic(binary);
    }
    if (identity
        && SymbolKind.of(left) == SymbolKind.SELECTION
        && SymbolKind.of(right) == SymbolKind.SELECTION) {
      return negatedIf(operator, identity(binary));
    }
    if (!identity && left.isNumber() && right.isNumber() && Comparisons.isComparison(operator)) {
      return negatedIf(
          operator,
          TreeMaker.call(term(binary.left()), Comparisons.method(operator), term(binary.right())));
    }
    if (operator.matches("[/%]") && binary.type().isNumber() && !binary.type().isFloating()) {
      return TreeMaker.call(
          term(binary.left()),
          operator.equals("/") ? "quotient" : "remainder",
          stager.divisor(binary.right(), binary.position()));
    }
    if (!binary.type().isNumber() || !ARITHMETIC.containsKey(operator)) {
      throw Message.OPERATOR
          .at(
              binary.position(),
              operator + (identity ? " on objects" : ""),
              specialization.describe(binary))
          .exception();
    }

    boolean swap = operator.matches("[+*]") && !specialization.isDynamic(binary.left());
    Expr receiver = term(swap ? binary.right() : binary.left());
    return TreeMaker.call(
        receiver,
        ARITHMETIC.get(operator),
        stager.expression(swap ? binary.left() : binary.right()));
  }

  private Expr term(Expr number) {
    return stager.symbol(number, Type.DOUBLE, Position.NONE);
  }

  private static Expr negatedIf(String operator, Expr formula) {
    return operator.equals("!=") ? TreeMaker.call(formula, "not") : formula;
  }

  private Expr identity(Binary test) {
    boolean swap = !specialization.isDynamic(test.left());
    Expr other = swap ? test.left() : test.right();
    return TreeMaker.call(
        stager.expression(swap ? test.right() : test.left()),
        specialization.isDynamic(other) ? "sameAs" : "is",
        stager.expression(other));
  }

  private Expr logic(Binary binary) {
    String operator = binary.operator();
    Expr left = binary.left();
    Expr right = binary.right();
    String name = Map.of('&', "and", '|', "or", '=', "iff").getOrDefault(operator.charAt(0), "xor");
    if (!operator.matches("&&|\\|\\|")) {
      return TreeMaker.call(stager.symbol(left), name, stager.symbol(right));
    }
    boolean and = operator.equals("&&");
    if (left instanceof Binary first
        && first.operator().equals(operator)
        && specialization.isDynamic(left)
        && !specialization.isDynamic(leftmost(first))) {
      // (data && a) && b as data && (a && b), which keeps Java's own short circuit.
      return logic(
          (Binary)
              TreeMaker.test(
                  first.left(), operator, TreeMaker.test(first.right(), operator, right)));
    }
    if (!specialization.isDynamic(left)) {
      return conditional(
          new Conditional(
              Type.BOOLEAN,
              left,
              and ? right : Expr.TRUE,
              and ? Expr.FALSE : right,
              binary.position()));
    }
    Expr first = stager.expression(left);
    if (!ShortCircuitAnalysis.mayFold(left, specialization)
        || !ShortCircuitAnalysis.mayThrow(right, specialization)) {
      return TreeMaker.call(first, name, stager.symbol(right));
    }
    Local result = stager.hoist(and ? "both" : "either", Spi.FORMULA, first);
    List<Stmt> second =
        stager.hoisting(
            () ->
                List.of(
                    TreeMaker.assign(
                        result.read(), TreeMaker.call(result.read(), name, stager.symbol(right)))));
    stager.hoist(
        TreeMaker.when(
            TreeMaker.not(TreeMaker.call(result.read(), and ? "isFalse" : "isTrue")), second));
    return result.read();
  }

  private static Expr leftmost(Binary chain) {
    return chain.left() instanceof Binary inner && inner.operator().equals(chain.operator())
        ? leftmost(inner)
        : chain.left();
  }

  Expr conditional(Conditional choice) {
    Type type = choice.type();
    Position position = choice.position();
    Local result = new Local("chosen", SymbolKind.symbolType(type, position));
    Function<Expr, List<Stmt>> branch =
        value ->
            stager.hoisting(
                () ->
                    List.of(TreeMaker.assign(result.read(), stager.symbol(value, type, position))));
    boolean guarded = specialization.isDynamic(choice.condition());
    if (guarded && SymbolKind.of(type) == SymbolKind.CONTAINER) {
      throw Message.CONTAINER.at(position).exception();
    }
    if (guarded) {
      specialization.carriers().noteChosen(type);
    }
    Expr condition = stager.expression(choice.condition());
    List<Stmt> then = branch.apply(choice.then());
    List<Stmt> otherwise = branch.apply(choice.otherwise());
    boolean simple = then.size() == 1 && otherwise.size() == 1;
    if (!guarded && simple) {
      return new Conditional(result.type(), condition, value(then), value(otherwise), position);
    }
    boolean lazy =
        ShortCircuitAnalysis.mayFold(choice.condition(), specialization)
            && ShortCircuitAnalysis.mayThrow(
                List.of(new Evaluate(choice.then()), new Evaluate(choice.otherwise())),
                specialization);
    if (guarded && simple && !lazy) {
      return choose(condition, value(then), value(otherwise), type);
    }
    stager.hoist(TreeMaker.declare(result, Expr.NULL));
    if (!guarded) {
      stager.hoist(new If(condition, then, otherwise));
      return result.read();
    }
    Expr test = stager.hoist("condition", Spi.FORMULA, condition).read();
    stager.hoist(TreeMaker.when(TreeMaker.not(TreeMaker.call(test, "isFalse")), then));
    Local first = stager.hoist("then", result.type(), result.read());
    stager.hoist(TreeMaker.when(TreeMaker.not(TreeMaker.call(test, "isTrue")), otherwise));
    return TreeMaker.call(Spi.SYMBOLS, "choose", test, first.read(), result.read());
  }

  /**
   * A {@code &&}, {@code ||} or {@code ?:} of data as an if, so that what it skips is not hoisted.
   */
  Expr skipping(Expr expr) {
    List<Expr> operands = new ArrayList<>(Syntax.operands(expr));
    if (expr instanceof Binary logic) {
      boolean and = logic.operator().equals("&&");
      operands.add(and ? 2 : 1, and ? Expr.FALSE : Expr.TRUE);
    }
    Expr condition = stager.expression(operands.get(0));
    Local result = new Local("chosen", stager.named(expr.type(), Position.NONE));
    Function<Expr, List<Stmt>> branch =
        value ->
            stager.hoisting(
                () -> List.of(TreeMaker.assign(result.read(), stager.expression(value))));
    stager.hoist(TreeMaker.declare(result, null));
    stager.hoist(new If(condition, branch.apply(operands.get(1)), branch.apply(operands.get(2))));
    return result.read();
  }

  private static Expr choose(Expr condition, Expr then, Expr otherwise, Type type) {
    return SymbolKind.of(type) == SymbolKind.SELECTION
        ? TreeMaker.call(Spi.SYMBOLS, "choose", condition, then, otherwise)
        : TreeMaker.call(condition, "choose", then, otherwise);
  }

  private static Expr value(List<Stmt> assignment) {
    return ((Assign) ((Evaluate) assignment.get(0)).expression()).value();
  }

  /**
   * Refuses a conversion that could change a dynamic number. A long may become an int, as a count
   * does, and so may a rounded double.
   */
  static void requireWidening(
      Expr value, Type to, Position position, Specialization specialization) {
    int from =
        WIDTHS.indexOf(
            value.type().is("java.lang.Number") ? "double" : value.type().unboxed().simpleName());
    String target = to.unboxed().simpleName();
    boolean whole = WIDTHS.indexOf("long") == from || Intrinsics.isRounding(value);
    if (to.isNumber() && WIDTHS.indexOf(target) < from && !(whole && target.matches("int|long"))) {
      throw Message.CAST.at(position, target, specialization.describe(value)).exception();
    }
  }
}
