package org.eventopt.processor.normalise.ir;

import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Spi;

/** The library methods whose meaning the compiler knows, so that it needs no source for them. */
public final class Intrinsics {
  private static final String NUMBERS = "(Math|StrictMath|Double|Integer|Long|Boolean|Number)\\.";
  private static final String ARITHMETIC =
      NUMBERS
          + "(abs|min|max|clamp|exp|log|sin|cos|tanh|toRadians|toDegrees|sqrt|pow|sum|log10|log1p|expm1|hypot|fma|floor|ceil|round|floorDiv|floorMod|ceilDiv|(add|subtract|multiply|toInt)Exact|logical(And|Or|Xor)|valueOf|(double|int|long|boolean)Value)";

  private Intrinsics() {}

  /** Whether the call is of a function of the JDK on numbers or booleans that symbols also have. */
  public static boolean isArithmetic(Call call) {
    return call.method().isPlatform() && call.method().display().matches(ARITHMETIC);
  }

  /** Whether the call is of a method of the class {@code Logic}. */
  public static boolean isLogic(Call call) {
    return call.method().owner().is("org.eventopt.annotations.Logic");
  }

  /** Whether it is {@code Logic.atleast}, {@code atmost} or {@code exactly}. */
  public static boolean isCount(Call call) {
    return isLogic(call) && !call.name().equals("implies");
  }

  /** Whether it is a count in the form with an iterable and a predicate. */
  public static boolean isOverItems(Call call) {
    return isCount(call) && call.arguments().size() == 3;
  }

  /** Whether the expression is a call of {@code Math.floor}, {@code ceil} or {@code round}. */
  public static boolean isRounding(Expr expr) {
    return expr instanceof Call call
        && isArithmetic(call)
        && call.name().matches("floor|ceil|round");
  }

  /** Whether the expression is a call of the given method of the runtime's {@code GroupSums}. */
  public static boolean isGroupSums(Expr expr, String method) {
    return expr instanceof Call call
        && call.method().owner().equals(Spi.GROUP_SUMS)
        && call.name().equals(method);
  }
}
