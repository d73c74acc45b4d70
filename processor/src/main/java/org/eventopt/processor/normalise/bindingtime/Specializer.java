package org.eventopt.processor.normalise.bindingtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.processor.diagnostic.CompileException;
import org.eventopt.processor.diagnostic.Message;
import org.eventopt.processor.syntax.Expr;
import org.eventopt.processor.syntax.Expr.Call;
import org.eventopt.processor.syntax.Expr.Invoke;
import org.eventopt.processor.syntax.Routine;
import org.jspecify.annotations.Nullable;

/**
 * Makes the specializations of one model's routines. It takes a routine and which of its arguments
 * are dynamic, analyses it the first time that it meets this pattern, and remembers the result: the
 * analysis is polyvariant.
 *
 * <p>A recursive call gets the specialization that is still being analysed, whose facts may be
 * incomplete. That one is marked as recursive, and staging refuses it if it has a dynamic local or
 * result.
 */
public final class Specializer {
  private static final int MAX_REPEATS = 8;
  private static final int MAX_CALL_DEPTH = 100;

  private final Map<String, Routine> routines;
  private final Desugarer desugarer;
  private final Carriers carriers;
  private final IdentityHashMap<Routine, Map<List<Boolean>, Specialization>> specializer =
      new IdentityHashMap<>();
  private final Deque<Specialization> open = new ArrayDeque<>();

  public Specializer(Map<String, Routine> routines, Desugarer desugarer, Carriers carriers) {
    this.routines = routines;
    this.desugarer = desugarer;
    this.carriers = carriers;
  }

  Carriers carriers() {
    return carriers;
  }

  /** The source of what a call runs, if there is one. */
  @Nullable Routine routine(Expr expr) {
    if (expr instanceof Call call && call.method().body() != null) {
      return routines.get(call.method().body());
    }
    return expr instanceof Invoke invoke ? invoke.routine() : null;
  }

  /** The specialization for these binding times: true for each argument that is dynamic. */
  public Specialization get(Routine routine, List<Boolean> dynamic) {
    Map<List<Boolean>, Specialization> known =
        specializer.computeIfAbsent(routine, unused -> new HashMap<>());
    Specialization specialization = known.get(dynamic);
    if (specialization != null) {
      if (open.contains(specialization)) {
        specialization.markRecursive();
      }
      return specialization;
    }
    // A routine that passes a lambda to itself is copied for each call, so it is never met again.
    if (open.stream().filter(other -> other.routine().position().equals(routine.position())).count()
        > MAX_REPEATS) {
      throw Message.RECURSION.at(routine.position()).exception();
    }
    if (open.size() == MAX_CALL_DEPTH) {
      throw Message.TOO_DEEP.at(routine.position()).exception();
    }
    specialization = new Specialization(this, routine, dynamic);
    known.put(dynamic, specialization);
    open.push(specialization);
    try {
      new BindingTimeAnalysis(specialization, desugarer).solve();
    } catch (CompileException exception) {
      known.remove(dynamic);
      throw exception;
    } finally {
      open.pop();
    }
    return specialization;
  }
}
