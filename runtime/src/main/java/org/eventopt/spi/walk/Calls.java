package org.eventopt.spi.walk;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.EventOptException;
import org.eventopt.ModelException;

/** Numbers the pairs of a method and an owner: the statements of a schema, or its readings. */
public final class Calls {
  private final List<Call> calls = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();

  private record Call(int method, Object owner, String name) {}

  private record Method(Class<?> type, String name, IdentityHashMap<Object, Integer> numbers) {}

  Calls() {}

  /** Adds the next method on each of its owners, and returns the names of those calls. */
  List<String> add(Walk walk, Class<?> type, String method) {
    IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    List<String> names = new ArrayList<>();
    for (Object owner : walk.owners(type)) {
      String name = walk.name(owner) + "." + method + "()";
      numbers.put(owner, calls.size());
      calls.add(new Call(methods.size(), owner, name));
      names.add(name);
    }
    methods.add(new Method(type, method, numbers));
    return names;
  }

  int size() {
    return calls.size();
  }

  /** The index of the call's method, in the order in which the methods were added. */
  public int method(int call) {
    return calls.get(call).method();
  }

  public Object owner(int call) {
    return calls.get(call).owner();
  }

  /** The number of one method's call on one owner. */
  public int find(int method, Object owner) {
    Method found = methods.get(method);
    Integer number = found.numbers().get(owner);
    if (number == null) {
      throw Layout.stranger(owner, found.type(), found.name());
    }
    return number;
  }

  /** Names the call in which the user's code threw. */
  public RuntimeException failure(int call, RuntimeException cause) {
    return failure(calls.get(call).name(), cause);
  }

  /** Names the method in which the user's code threw. The library's own exceptions pass. */
  public static RuntimeException failure(String name, RuntimeException cause) {
    if (cause instanceof EventOptException) {
      return cause;
    }
    return new ModelException(
        name
            + " threw "
            + cause
            + "\nMend the method or its data. Each branch that a variable"
            + " could choose is run.",
        cause);
  }
}
