package org.eventopt.processor.normalise.bindingtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventopt.processor.diagnostic.Position;
import org.eventopt.processor.normalise.ir.ComponentRead;
import org.eventopt.processor.normalise.ir.Intrinsics;
import org.eventopt.processor.normalise.ir.JdkTypes;
import org.eventopt.processor.normalise.ir.Mutation;
import org.eventopt.processor.normalise.ir.SymbolKind;
import org.eventopt.processor.normalise.simplify.Simplifier;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Binary;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Field;
import org.eventopt.processor.syntax.Expr.Index;
import org.eventopt.processor.syntax.Expr.InstanceOf;
import org.eventopt.processor.syntax.Expr.Invoke;
import org.eventopt.processor.syntax.Expr.Lambda;
import org.eventopt.processor.syntax.Expr.Length;
import org.eventopt.processor.syntax.Expr.Literal;
import org.eventopt.processor.syntax.Expr.Read;
import org.eventopt.processor.syntax.JumpLabel;
import org.eventopt.processor.syntax.Local;
import org.eventopt.processor.syntax.MethodRef;
import org.eventopt.processor.syntax.Routine;
import org.eventopt.processor.syntax.Spi;
import org.eventopt.processor.syntax.Stmt;
import org.eventopt.processor.syntax.Stmt.Evaluate;
import org.eventopt.processor.syntax.Syntax;
import org.eventopt.processor.syntax.Type;
import org.eventopt.processor.syntax.Use;
import org.jspecify.annotations.Nullable;

/**
 * A routine for one pattern of data and dynamic arguments, with the binding time of each of its
 * values. A helper {@code cost(double x)} that is called both on a number and on a variable has two
 * specializations, and becomes two generated methods.
 *
 * <p>It stores which locals are dynamic. An expression is dynamic if it reads a variable or a
 * dynamic local, or calls a specialization whose result is dynamic. The size and keys of a
 * container are data whatever it holds, so they can bound a loop.
 *
 * <p>{@link BindingTimeAnalysis} records the facts through the {@code mark} methods, which other
 * packages cannot call.
 */
public final class Specialization {
  private static final Set<String> STRUCTURE =
      Set.of("size", "isEmpty", "containsKey", "keySet", "getKey", "hasNext");

  private final Specializer specializer;
  private final Routine routine;
  private final Set<Local> dynamicLocals = new HashSet<>();
  private final Set<JumpLabel> guardedBlocks = new HashSet<>();
  private final Set<Local> changedParameters = new HashSet<>();

  /** Whether each expression asked about so far is dynamic. */
  private final IdentityHashMap<Expr, Boolean> cache = new IdentityHashMap<>();

  private List<Stmt> body;
  private AliasAnalysis aliases;
  private boolean guardedReturn;
  private boolean dynamicResult;
  private boolean recursive;

  Specialization(Specializer specializer, Routine routine, List<Boolean> dynamic) {
    this.specializer = specializer;
    this.routine = routine;
    body = Simplifier.apply(routine.body());
    aliases = new AliasAnalysis(body, specializer::routine);
    for (int i = 0; i < dynamic.size(); i++) {
      if (dynamic.get(i)) {
        dynamicLocals.add(routine.parameters().get(i));
      }
    }
  }

  /** The routine as it was read. Its body is out of date: use {@link #body()}. */
  public Routine routine() {
    return routine;
  }

  /** The routine's statements, simplified and with their dynamic streams desugared. */
  public List<Stmt> body() {
    return body;
  }

  /** Whether the value that the routine returns depends on a variable. */
  public boolean hasDynamicResult() {
    return dynamicResult;
  }

  /** Whether a variable decides if some return is taken. */
  public boolean hasGuardedReturn() {
    return guardedReturn;
  }

  /** Whether a variable decides if some jump leaves this block. */
  public boolean isGuarded(JumpLabel block) {
    return guardedBlocks.contains(block);
  }

  /** Whether the routine calls itself, directly or not, while it has a dynamic local or result. */
  public boolean recursesOnVariables() {
    return recursive && (dynamicResult || !dynamicLocals.isEmpty());
  }

  /** The parameters whose array or collection the routine changes. */
  public Set<Local> changedParameters() {
    return Collections.unmodifiableSet(changedParameters);
  }

  /** What may hold the array or collection that an expression gives. */
  public Holders holders(Expr container) {
    return aliases.holders(container);
  }

  /** The source of what a call runs, if there is one. */
  public @Nullable Routine calledRoutine(Expr expr) {
    return specializer.routine(expr);
  }

  public Carriers carriers() {
    return specializer.carriers();
  }

  /** Whether the expression is a record that may hold dynamic components. */
  public boolean isCarrier(Expr expr) {
    return carriers().isRecord(expr.type()) && isDynamic(expr);
  }

  /** The expression as the read of a component of such a record, or null if it is none. */
  public @Nullable ComponentRead carried(Expr expr) {
    ComponentRead read = ComponentRead.of(expr);
    return read != null && isCarrier(read.record()) ? read : null;
  }

  /** Whether the expression is a map of which variables may decide the keys. */
  public boolean hasVariableKeys(Expr expr) {
    return carriers().hasVariableKeys(expr.type()) && isDynamic(expr);
  }

  /** Analyses another routine with the same parameters, each with the binding time it has here. */
  public Specialization withSameArguments(Routine other) {
    return specializer.get(other, routine.parameters().stream().map(this::isDynamic).toList());
  }

  /** Makes the local of a loop that a later pass adds. It is dynamic if the loop's items are. */
  public Local newLoopItem(String name, Type type, Expr items) {
    Local item = new Local(name, type);
    if (isDynamic(items)) {
      dynamicLocals.add(item);
    }
    return item;
  }

  public boolean isDynamic(Local local) {
    return dynamicLocals.contains(local);
  }

  /** Whether the expression depends on a variable. */
  public boolean isDynamic(Expr expr) {
    Boolean dynamic = cache.get(expr);
    if (dynamic == null) {
      dynamic = decide(expr);
      cache.put(expr, dynamic);
    }
    return dynamic;
  }

  private boolean decide(Expr expr) {
    if (expr instanceof Read read) {
      return isDynamic(read.local());
    }
    if (expr instanceof Field field && Use.isVariable(field.field().use())) {
      return true;
    }
    ComponentRead component = carried(expr);
    if (component != null) {
      return carriers().isDynamic(component.record().type(), component.name());
    }
    if (Intrinsics.isGroupSums(expr, "start") || Intrinsics.isGroupSums(expr, "keys")) {
      return Intrinsics.isGroupSums(expr, "start");
    }
    Specialization callee = callee(expr);
    if (callee != null) {
      boolean changesDynamic =
          callee.changedParameters().stream().anyMatch(callee::isDynamic)
              && expr.type().equals(Type.VOID);
      return callee.hasDynamicResult() || changesDynamic || selector(expr) != null;
    }
    if (asksForStructure(expr) && !hasVariableKeys(Syntax.operands(expr).get(0))) {
      return selector(expr) != null
          || Syntax.operands(expr).stream().skip(1).anyMatch(this::isDynamic);
    }
    if (isNullTest(expr)) {
      return Syntax.operands(expr).stream()
          .anyMatch(o -> isSelection(o) || (isDynamic(o) && selector(o) != null));
    }
    return Syntax.operands(expr).stream().anyMatch(this::isDynamic);
  }

  /** Whether this asks for the size or keys of a container, which are data whatever it holds. */
  private static boolean asksForStructure(Expr expr) {
    return expr instanceof Length
        || (expr instanceof Call size
            && size.method().owner().equals(Spi.SYMBOLS)
            && size.name().equals("size"))
        || (expr instanceof Call call
            && call.target() != null
            && SymbolKind.of(call.target().type()) == SymbolKind.CONTAINER
            && STRUCTURE.contains(call.name()));
  }

  public static boolean isNullTest(Expr expr) {
    return expr instanceof Binary test
        && test.operator().matches("[=!]=")
        && Stream.of(test.left(), test.right())
            .anyMatch(o -> o instanceof Literal literal && literal.value() == null);
  }

  boolean isSelection(Expr expr) {
    return isDynamic(expr)
        && SymbolKind.of(expr.type()) == SymbolKind.SELECTION
        && !(expr instanceof Lambda);
  }

  /** The specialization that a call runs, or null if the call stays as it is. */
  public @Nullable Specialization callee(Expr expr) {
    Routine target = specializer.routine(expr);
    if (target == null) {
      return null;
    }
    List<Expr> operands = Syntax.operands(expr);
    List<Boolean> dynamic = new ArrayList<>(operands.stream().map(this::isDynamic).toList());
    if (expr instanceof Call call) {
      // A helper of data is simply called for each value that a selection can have.
      if (call.method().uses().isEmpty()
          && operands.stream().allMatch(o -> !isDynamic(o) || (isSelection(o) && !isCarrier(o)))) {
        return null;
      }
      if (call.target() != null && !isCarrier(call.target())) {
        dynamic.set(0, false);
      }
    }
    return specializer.get(target, dynamic);
  }

  /** The selection for each of whose values this expression must be evaluated, if there is one. */
  public @Nullable Expr selector(Expr expr) {
    if (callee(expr) != null) {
      return expr instanceof Call call
              && call.target() != null
              && isDynamic(call.target())
              && !isCarrier(call.target())
          ? call.target()
          : null;
    }
    if (!(expr instanceof Field
            || expr instanceof Index
            || expr instanceof Length
            || expr instanceof Call
            || expr instanceof InstanceOf)
        || carried(expr) != null
        || (expr instanceof Call call && takesSymbols(call))) {
      return null;
    }
    for (Expr operand : Syntax.operands(expr)) {
      Expr found = selectorIn(operand);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether the call takes its dynamic operands as they are, rather than one value at a time. */
  private boolean takesSymbols(Call call) {
    if (Intrinsics.isLogic(call)
        || JdkTypes.isStream(call.type())
        || call.method().owner().equals(Spi.GROUP_SUMS)
        || (call.method().kind() == MethodRef.Kind.CANONICAL && carriers().isRecord(call.type()))) {
      return true;
    }
    if (call.target() != null && JdkTypes.isStream(call.target().type())) {
      return true;
    }
    boolean stores =
        Mutation.of(call).filter(m -> m.value() != null && isDynamic(m.container())).isPresent();
    return call.method().isPlatform()
        && (stores
            || Intrinsics.isArithmetic(call)
            || call.method().display().matches("Objects.requireNonNull|List.of|Arrays.asList"));
  }

  private @Nullable Expr selectorIn(Expr operand) {
    if (!isDynamic(operand) || operand instanceof Lambda) {
      return null;
    }
    if (SymbolKind.of(operand.type()) == SymbolKind.CONTAINER) {
      return selector(operand);
    }
    return Syntax.expressions(operand).stream()
        .filter(
            part ->
                isSelection(part)
                    && !isCarrier(part)
                    && Syntax.freeLocals(List.of(new Evaluate(operand)))
                        .containsAll(Syntax.freeLocals(List.of(new Evaluate(part)))))
        .findFirst()
        .orElse(null);
  }

  /** The changes to arrays and collections that the statements make, through helpers too. */
  public List<Mutation> mutations(List<Stmt> statements) {
    List<Mutation> mutations = new ArrayList<>();
    for (Expr expr : Syntax.expressions(statements)) {
      Mutation.of(expr).ifPresent(mutations::add);
      Specialization callee = callee(expr);
      for (int i = 0; callee != null && i < callee.routine().parameters().size(); i++) {
        if (callee.changedParameters().contains(callee.routine().parameters().get(i))) {
          Position position =
              expr instanceof Call call ? call.position() : ((Invoke) expr).position();
          mutations.add(new Mutation(Syntax.operands(expr).get(i), null, false, position));
        }
      }
    }
    return mutations;
  }

  /** Names what a dynamic expression depends on, for a message. */
  public String describe(Expr expr) {
    List<Expr> parts = Syntax.expressions(expr);
    for (Expr part : parts) {
      if (part instanceof Field field && Use.isVariable(field.field().use())) {
        return "the variable '" + field.field().name() + "'";
      }
    }
    return parts.stream()
        .filter(part -> part instanceof Read && isDynamic(part))
        .map(part -> "'" + ((Read) part).local().name() + "', which depends on a variable")
        .findFirst()
        .orElse("a value that depends on a variable");
  }

  // What the analysis records. A method with a boolean result tells whether the fact is new.

  boolean markDynamic(Local local) {
    boolean added = dynamicLocals.add(local);
    if (added) {
      clearCache();
    }
    return added;
  }

  boolean markGuarded(JumpLabel block) {
    return guardedBlocks.add(block);
  }

  boolean markChanged(Local parameter) {
    return changedParameters.add(parameter);
  }

  boolean markReturn(boolean guarded, boolean dynamic) {
    boolean added = (guarded && !guardedReturn) || (dynamic && !dynamicResult);
    guardedReturn |= guarded;
    dynamicResult |= dynamic;
    return added;
  }

  void markRecursive() {
    recursive = true;
  }

  void replaceBody(List<Stmt> equivalent) {
    body = equivalent;
    aliases = new AliasAnalysis(equivalent, specializer::routine);
  }

  void clearCache() {
    cache.clear();
  }
}
