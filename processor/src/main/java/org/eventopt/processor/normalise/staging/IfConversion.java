package org.eventopt.processor.normalise.staging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.bindingtime.EffectAnalysis;
import org.eventopt.processor.normalise.bindingtime.ShortCircuitAnalysis;
import org.eventopt.processor.normalise.bindingtime.Specialization;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Assign;
import org.eventopt.processor.syntax.JumpLabel;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Break;
import org.eventopt.processor.syntax.Stmt.Declare;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Stmt.ForEach;
import org.eventopt.processor.syntax.Stmt.If;
import org.eventopt.processor.syntax.Stmt.Labeled;
import org.eventopt.processor.syntax.Stmt.Loop;
import org.eventopt.processor.syntax.Stmt.Return;
import org.eventopt.processor.syntax.Stmt.Throw;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.TreeMaker;
import org.jspecify.annotations.Nullable;

/**
 * Stages the statements of one routine, turning control flow on variables into data flow
 * (if-conversion, or predication). The solver has yet to choose the branch, so both run, each from
 * the same values, and each local that they assign becomes a choice between its two results.
 *
 * <pre>{@code
 * if (x > 5) c = a; else c = b;
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * Formula condition = x.above(Term.of(5));
 * Term cBefore = c;
 * c = a;
 * Term cThen = c;
 * c = cBefore;
 * c = b;
 * c = Symbols.choose(condition, cThen, c);
 * }</pre>
 *
 * <p>For any values of the variables, the choice evaluates to the result of the branch that Java
 * would take. The other branch leaves no trace, because {@link EffectAnalysis} allows a branch no
 * lasting effect but assignments, which are merged here or, for array elements, by {@link
 * AssignmentStager}. A return or break under a guard goes to {@link GuardedJumps}. An if on data
 * stays an if.
 */
final class IfConversion {
  private final Stager stager;
  private final Specialization specialization;
  private final GuardedJumps exits = new GuardedJumps();
  private GuardedJumps.@Nullable Target returns;
  private boolean dynamicResult;

  /**
   * Whether the innermost if around the statement, or a return before it, depends on a variable.
   */
  private boolean underVariable;

  IfConversion(Stager stager) {
    this.stager = stager;
    specialization = stager.specialization();
  }

  List<Stmt> body() {
    Routine routine = specialization.routine();
    dynamicResult = specialization.hasDynamicResult();
    if (!specialization.hasGuardedReturn()) {
      return stager.statements(specialization.body());
    }
    if (specialization.mutations(specialization.body()).stream()
        .anyMatch(
            m ->
                !m.isStore()
                    && !Collections.disjoint(
                        specialization.changedParameters(),
                        specialization.holders(m.container()).locals()))) {
      throw Message.EFFECT.at(routine.position()).exception();
    }
    List<Stmt> staged = new ArrayList<>();
    List<Local> result =
        dynamicResult
            ? List.of(scalar(new Local("result", routine.result()), routine.position()))
            : List.of();
    GuardedJumps.Target target = GuardedJumps.target(new JumpLabel("end"), result, staged);
    returns = target;
    staged.addAll(exits.inside(target, () -> stager.statements(specialization.body())));
    if (Syntax.completes(staged) && dynamicResult) {
      staged.add(
          TreeMaker.returning(TreeMaker.call(target.anyChain().read(), "orElse", Expr.NULL)));
    }
    return staged;
  }

  private Local scalar(Local local, Position position) {
    if (SymbolKind.of(local.type()) == SymbolKind.CONTAINER) {
      throw Message.CONTAINER.at(position).exception();
    }
    specialization.carriers().noteChosen(local.type());
    return specialization.isDynamic(local)
        ? stager.local(local, position)
        : new Local(local.name(), SymbolKind.symbolType(local.type(), position));
  }

  List<Stmt> statement(Stmt stmt) {
    Expr own = Syntax.ownExpression(stmt);
    if (own != null && specialization.isDynamic(own)) {
      stager.declarePatterns(own);
      EffectAnalysis.requireOrder(own, stmt instanceof Evaluate, specialization);
    }
    if (stmt instanceof Declare declare && specialization.isDynamic(declare.local())) {
      Expr value =
          declare.value() == null
              ? Expr.NULL
              : stager.symbol(declare.value(), declare.local().type(), declare.position());
      return List.of(TreeMaker.declare(stager.local(declare.local(), declare.position()), value));
    } else if (stmt instanceof Evaluate run) {
      return new AssignmentStager(stager, guard()).evaluate(run.expression());
    } else if (stmt instanceof If test) {
      return specialization.isDynamic(test.condition())
          ? branch(test)
          : under(false, () -> stager.plainStatement(test));
    } else if (stmt instanceof ForEach || stmt instanceof Loop) {
      return new LoopResidualizer(stager)
          .generate(
              stmt,
              () ->
                  stager.statements(
                      stmt instanceof Loop loop ? loop.body() : ((ForEach) stmt).body()));
    } else if (stmt instanceof Labeled block && specialization.isGuarded(block.label())) {
      return block(block);
    } else if (stmt instanceof Break jump) {
      GuardedJumps.Target target = exits.find(jump.label());
      return target == null || exits.within(target).isEmpty()
          ? List.of(jump)
          : exits.jump(target, UnaryOperator.identity(), jump);
    } else if (stmt instanceof Return result) {
      return result(result);
    } else if (stmt instanceof Throw failure
        && (underVariable || specialization.isDynamic(failure.exception()))) {
      throw Message.THROW.at(failure.position()).exception();
    }
    return stager.plainStatement(stmt);
  }

  /** When a store into an array happens, or null if it always does. */
  private @Nullable Expr guard() {
    List<GuardedJumps.Region> regions =
        exits.within(specialization.changedParameters().isEmpty() ? returns : null);
    return regions.isEmpty() ? null : GuardedJumps.guard(regions);
  }

  private List<Stmt> under(boolean variable, Supplier<List<Stmt>> code) {
    boolean before = underVariable;
    underVariable = variable;
    List<Stmt> staged = code.get();
    underVariable = before;
    return staged;
  }

  private List<Stmt> result(Return result) {
    Expr value = result.value();
    if (value != null) {
      value =
          dynamicResult
              ? stager.symbol(value, specialization.routine().result(), result.position())
              : stager.expression(value);
    }
    if (returns == null) {
      return List.of(TreeMaker.returning(value));
    }
    Expr chain = returns.anyChain().read();
    if (exits.within(returns).isEmpty()) {
      return List.of(
          TreeMaker.returning(value == null ? null : TreeMaker.call(chain, "orElse", value)));
    }
    Expr given = value == null ? Expr.NULL : value;
    return exits.jump(
        returns,
        unused -> given,
        TreeMaker.returning(value == null ? null : TreeMaker.call(chain, "orElse", Expr.NULL)));
  }

  private List<Local> carried(List<Stmt> statements) {
    return Syntax.assigned(statements).stream()
        .map(local -> scalar(local, assignment(statements, local)))
        .toList();
  }

  private static Position assignment(List<Stmt> statements, Local local) {
    return Syntax.expressions(statements).stream()
        .filter(e -> e instanceof Assign assign && assign.target().equals(local.read()))
        .map(e -> ((Assign) e).position())
        .findFirst()
        .orElseThrow();
  }

  private List<Stmt> block(Labeled block) {
    EffectAnalysis.requireNone(block.body(), specialization);
    List<Stmt> staged = new ArrayList<>();
    List<Local> carried = carried(block.body());
    GuardedJumps.Target target = GuardedJumps.target(block.label(), carried, staged);
    staged.addAll(exits.inside(target, () -> stager.statements(block.body())));
    target
        .chains()
        .forEach(
            (local, chain) -> {
              if (!local.equals(GuardedJumps.NOTHING)) {
                staged.add(
                    TreeMaker.assign(
                        local.read(), TreeMaker.call(chain.read(), "orElse", local.read())));
              }
            });
    return staged;
  }

  private List<Stmt> branch(If test) {
    List<Stmt> whole = List.of(test);
    Syntax.blocks(test).forEach(block -> EffectAnalysis.requireNone(block, specialization));
    boolean mayFold = ShortCircuitAnalysis.mayFold(test.condition(), specialization);
    boolean lazy =
        mayFold
            && ShortCircuitAnalysis.mayThrow(
                Syntax.concat(test.then(), test.otherwise()), specialization);
    Expr condition = stager.expression(test.condition());
    if (!lazy && test.otherwise().isEmpty() && test.then().size() == 1) {
      Optional<Stmt> step = new AssignmentStager(stager, condition).accumulate(test.then().get(0));
      if (step.isPresent()) {
        return List.of(step.orElseThrow());
      }
    }
    Expr guard = stager.hoist("condition", Spi.FORMULA, condition).read();
    List<Local> carried = carried(Syntax.concat(test.then(), test.otherwise()));
    List<Local> before =
        carried.stream()
            .map(local -> stager.hoist(local.name() + "Before", local.type(), local.read()))
            .toList();
    List<Stmt> staged = new ArrayList<>(arm(test.then(), guard, mayFold, lazy));
    List<Local> then = carried;
    if (!test.otherwise().isEmpty()) {
      then = carried.stream().map(local -> new Local(local.name() + "Then", local.type())).toList();
      for (int i = 0; i < carried.size(); i++) {
        staged.add(TreeMaker.declare(then.get(i), carried.get(i).read()));
        staged.add(TreeMaker.assign(carried.get(i).read(), before.get(i).read()));
      }
      staged.addAll(arm(test.otherwise(), TreeMaker.call(guard, "not"), mayFold, lazy));
    }
    for (int i = 0; i < carried.size(); i++) {
      Expr otherwise = (test.otherwise().isEmpty() ? before : carried).get(i).read();
      Expr after =
          Syntax.completes(test.then())
              ? TreeMaker.call(Spi.SYMBOLS, "choose", guard, then.get(i).read(), otherwise)
              : otherwise;
      staged.add(TreeMaker.assign(carried.get(i).read(), after));
    }
    underVariable |= !Syntax.completes(test.then()) || Syntax.returns(whole);
    return staged;
  }

  private List<Stmt> arm(List<Stmt> statements, Expr guard, boolean mayFold, boolean lazy) {
    List<Stmt> staged =
        exits.inside(
            new GuardedJumps.Arm(guard, mayFold, new JumpLabel("branch")),
            () -> under(true, () -> stager.statements(statements)));
    // The test also keeps javac from calling the code after a throw on data unreachable.
    return lazy || !Syntax.completes(staged)
        ? List.of(TreeMaker.when(TreeMaker.not(TreeMaker.call(guard, "isFalse")), staged))
        : staged;
  }
}
