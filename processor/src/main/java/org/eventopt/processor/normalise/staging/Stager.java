package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.EffectAnalysis;
import org.eventopt.processor.normalise.bindingtime.ShortCircuitAnalysis;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.ComponentRead;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Cast;
import org.eventopt.processor.syntax.Expr.Conditional;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.InstanceOf;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Length;
import org.eventopt.processor.syntax.Expr.NewArray;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.Expr.Unary;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.eventopt.processor.syntax.Type;

/**
 * Stages a specialization: it gives code that computes data as Java does, and builds a symbol for
 * each dynamic value. With a variable {@code flow}:
 *
 * <pre>{@code
 * flow <= 2 * capacity
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * model.lineFlow.symbol(line).atMost(Term.of(2 * line.capacity))
 * }</pre>
 *
 * <p>The invariant is this: for any values of the variables, a symbol evaluates to what Java would
 * compute for the expression that it stands for, in exact arithmetic. It holds for a variable's own
 * symbol and for lifted data. Each other kind of node has a class that keeps it, or refuses the
 * node: {@link OperatorStager}, {@link JdkCallStager}, {@link LogicCallStager}, {@link
 * RecordStager} and {@link CaseSplit} for expressions, and {@link IfConversion} for statements.
 *
 * <p>Some expressions need statements to build their symbol. Those are <em>hoisted</em>: put just
 * before the statement that the expression is part of.
 */
public final class Stager extends Residualizer {
  private final MethodWorklist worklist;
  private final boolean insideIndicator;
  private final Map<Local, Local> symbolLocals = new HashMap<>();
  private final Set<Local> unscoped = new HashSet<>();
  private final OperatorStager operators;
  private IfConversion ifConversion;
  private List<Stmt> hoisted = new ArrayList<>();

  /** Helpers become methods of {@code worklist}, which is the indicator form. */
  public Stager(
      Specialization specialization,
      InstanceFields fields,
      MethodWorklist worklist,
      boolean insideIndicator) {
    super(specialization, fields);
    this.worklist = worklist;
    this.insideIndicator = insideIndicator;
    operators = new OperatorStager(this);
    ifConversion = new IfConversion(this);
  }

  private Routine generate(String name) {
    Routine routine = specialization.routine();
    if (specialization.recursesOnVariables()) {
      throw Message.RECURSION.at(routine.position()).exception();
    }
    EffectAnalysis.requireNoLog(specialization);
    EffectAnalysis.requireNoWrite(specialization);
    List<Stmt> body = ifConversion.body();
    return method(
        name,
        specialization.hasDynamicResult()
            ? SymbolKind.symbolType(routine.result(), routine.position())
            : routine.result(),
        body,
        Spi.SAMPLE);
  }

  @Override
  protected Expr call(Specialization callee, List<Expr> operands, Position position) {
    String name =
        worklist.method(
            callee,
            callee.routine().name(),
            given -> new Stager(callee, fields, worklist, true).generate(given));
    List<Expr> arguments =
        Syntax.concat(arguments(callee, operands, position), List.of(Spi.SAMPLE.read()));
    return insideIndicator
        ? TreeMaker.call(Type.OBJECT, Spi.THIS, name, arguments)
        : TreeMaker.call(Type.OBJECT, Spi.INDICATOR.read(), name, arguments);
  }

  /** The operands of a call, each as a symbol if the callee's parameter is dynamic. */
  public List<Expr> arguments(Specialization callee, List<Expr> operands, Position position) {
    List<Expr> arguments = new ArrayList<>();
    for (Local parameter : callee.routine().parameters()) {
      Expr operand = operands.get(arguments.size());
      arguments.add(
          callee.isDynamic(parameter)
              ? symbol(operand, parameter.type(), position)
              : expression(operand));
    }
    return arguments;
  }

  @Override
  protected Expr variable(Expr read) {
    if (read instanceof Index element) {
      return element(element);
    }
    Field field = (Field) read;
    return TreeMaker.call(
        fields.slots(field), "symbol", expression(Objects.requireNonNull(field.target())));
  }

  private Expr element(Index element) {
    return new Index(
        element.type(),
        expression(element.array()),
        index(element.index(), element.position()),
        element.position());
  }

  /** An index, size or key, which must be data. */
  Expr index(Expr index, Position position) {
    if (specialization.isDynamic(index)) {
      throw Message.INDEX.at(position, specialization.describe(index)).exception();
    }
    return expression(index);
  }

  /** The divisor of an integer division, which must be data. */
  Expr divisor(Expr divisor, Position position) {
    if (specialization.isDynamic(divisor)) {
      throw Message.DIVISION.at(position, specialization.describe(divisor)).exception();
    }
    return expression(divisor);
  }

  @Override
  Local local(Local local, Position position) {
    if (!specialization.isDynamic(local)) {
      return super.local(local, position);
    }
    return symbolLocals.computeIfAbsent(
        local,
        unused ->
            new Local(
                local.name(), named(SymbolKind.symbolType(local.type(), position), position)));
  }

  @Override
  public List<Stmt> statement(Stmt stmt) {
    return hoisting(() -> ifConversion.statement(stmt));
  }

  /** A statement with no condition on variables, whose parts are generated in turn. */
  List<Stmt> plainStatement(Stmt stmt) {
    return super.statement(stmt);
  }

  @Override
  public List<Stmt> hoisting(Supplier<List<Stmt>> statements) {
    List<Stmt> outer = hoisted;
    hoisted = new ArrayList<>();
    List<Stmt> own = statements.get();
    List<Stmt> all = Syntax.concat(hoisted, own);
    hoisted = outer;
    return all;
  }

  /** Runs a statement before the one that is being generated. */
  void hoist(Stmt stmt) {
    hoisted.add(stmt);
  }

  /** Declares a local before the statement that is being generated. */
  public Local hoist(String name, Type type, Expr value) {
    Local local = new Local(name, type);
    hoist(TreeMaker.declare(local, value));
    return local;
  }

  /** Declares the pattern variables of a dynamic expression, which would lose their scope in it. */
  void declarePatterns(Expr expr) {
    if (expr instanceof InstanceOf test && test.binding() != null && unscoped.add(test.binding())) {
      hoist(TreeMaker.declare(local(test.binding(), test.position()), Expr.NULL));
    }
    if (expr instanceof Lambda lambda
        && Syntax.freeLocals(lambda.body()).stream().anyMatch(unscoped::contains)
        && !specialization.isDynamic(lambda)) {
      throw Message.UNSUPPORTED
          .at(lambda.position(), "A lambda that captures a pattern variable")
          .exception();
    }
    if (!(expr instanceof Lambda) || specialization.isDynamic(expr)) {
      Syntax.operands(expr).forEach(this::declarePatterns);
    }
  }

  @Override
  public Expr expression(Expr expr) {
    if (expr instanceof Read read) {
      return specialization.isDynamic(read)
          ? local(read.local(), specialization.routine().position()).read()
          : read;
    }
    ComponentRead component = specialization.carried(expr);
    if (component != null) {
      return RecordStager.read(expr, component, this);
    }
    if (!specialization.isDynamic(expr)) {
      return data(expr);
    }
    Expr selector = specialization.selector(expr);
    if (selector != null) {
      return CaseSplit.stage(expr, selector, this);
    }
    if (expr instanceof Unary unary) {
      return operators.unary(unary);
    } else if (expr instanceof Binary binary) {
      return operators.binary(binary);
    } else if (expr instanceof Conditional choice) {
      return operators.conditional(choice);
    } else if (expr instanceof Cast cast) {
      OperatorStager.requireWidening(cast.operand(), cast.type(), cast.position(), specialization);
      return symbol(cast.operand(), cast.type(), cast.position());
    } else if (expr instanceof Index element) {
      return element(element);
    } else if (expr instanceof NewArray array) {
      array.sizes().forEach(size -> index(size, array.position()));
      List<Expr> elements =
          array.elements().stream()
              .map(e -> symbol(e, JdkTypes.element(array.type()), array.position()))
              .toList();
      return new NewArray(
          SymbolKind.symbolType(array.type(), array.position()).erased(),
          List.of(),
          elements,
          array.position());
    } else if (expr instanceof Call call && RecordStager.makes(call)) {
      return RecordStager.create(call, this);
    } else if (expr instanceof Call call && specialization.callee(call) == null) {
      return Intrinsics.isLogic(call)
          ? LogicCallStager.stage(call, this)
          : new JdkCallStager(this, call).stage(true);
    } else if (expr instanceof Assign assign) {
      throw Message.NESTED_ASSIGNMENT.at(assign.position()).exception();
    } else if (expr instanceof Lambda lambda) {
      throw Message.UNSUPPORTED
          .at(lambda.position(), "A function that depends on a variable and is passed on")
          .exception();
    } else if (expr instanceof InstanceOf
        || expr instanceof Length
        || (expr instanceof Field field && field.field().use() == null)) {
      throw Message.CONTAINER
          .at(Syntax.position(expr, specialization.routine().position()))
          .exception();
    }
    return super.expression(expr);
  }

  private Expr data(Expr expr) {
    if (Specialization.isNullTest(expr)
        && specialization.carriers().haveVariableKeys()
        && Syntax.operands(expr).stream()
            .anyMatch(o -> o.type().isNumber() && specialization.isDynamic(o))) {
      throw Message.ABSENT
          .at(Syntax.position(expr, specialization.routine().position()))
          .exception();
    }
    if (expr instanceof InstanceOf test
        && test.binding() != null
        && unscoped.contains(test.binding())) {
      Local match = new Local("match", test.tested());
      Expr found =
          new InstanceOf(expression(test.operand()), test.tested(), match, test.position());
      Expr value = new Conditional(test.tested(), found, match.read(), Expr.NULL, test.position());
      return TreeMaker.test(
          new Assign(test.binding().read(), "", value, false, test.position()), "!=", Expr.NULL);
    }
    if (expr instanceof Lambda) {
      IfConversion outer = ifConversion;
      ifConversion = new IfConversion(this);
      Expr lambda = super.expression(expr);
      ifConversion = outer;
      return lambda;
    }
    List<Expr> operands = Syntax.operands(expr);
    boolean logic = expr instanceof Binary binary && binary.operator().matches("&&|\\|\\|");
    if ((logic || expr instanceof Conditional)
        && operands.stream()
            .skip(1)
            .flatMap(o -> Syntax.expressions(o).stream())
            .anyMatch(this::needsStatements)) {
      return operators.skipping(expr);
    }
    return super.expression(expr);
  }

  /** Whether data holds a dynamic part whose staging may hoist, as the argument of a helper can. */
  private boolean needsStatements(Expr part) {
    return specialization.isDynamic(part)
        && (specialization.selector(part) != null
            || ShortCircuitAnalysis.isConnective(part)
            || part instanceof Conditional
            || part instanceof Call);
  }

  /** The expression as a symbol of its own type, be it dynamic or data. */
  public Expr symbol(Expr expr) {
    return symbol(expr, expr.type(), Syntax.position(expr, specialization.routine().position()));
  }

  /** The expression as a symbol for a value of the given type, be it dynamic or data. */
  Expr symbol(Expr expr, Type type, Position where) {
    Position position =
        where.equals(Position.NONE)
            ? Syntax.position(expr, specialization.routine().position())
            : where;
    Type symbol = SymbolKind.symbolType(type, position);
    SymbolKind kind = SymbolKind.of(type);
    if (specialization.isDynamic(expr)) {
      RecordStager.requireOwnType(expr, type, position, specialization);
      Expr staged = expression(expr);
      Type own = SymbolKind.symbolType(expr.type(), position);
      if (SymbolKind.of(expr.type()) != kind
          || !SymbolKind.leaf(own).equals(SymbolKind.leaf(symbol))) {
        throw Message.CONTAINER.at(position).exception();
      }
      return staged;
    }
    return Lifting.lift(expr, type, position, this);
  }
}
