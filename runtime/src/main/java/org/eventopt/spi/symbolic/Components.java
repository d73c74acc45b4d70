package org.eventopt.spi.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's records, made while some of its components depend on variables. It stands among
 * the values of a {@link Selection}, beside real records of data.
 */
public final class Components {
  private final Map<String, @Nullable Object> values = new HashMap<>();

  private Components() {}

  /**
   * A record of the given components, each a symbol or data. Their names are separated by spaces.
   */
  public static Selection of(String names, @Nullable Object... components) {
    Components record = new Components();
    String[] each = names.split(" ", -1);
    for (int c = 0; c < components.length; c++) {
      record.values.put(each[c], components[c]);
    }
    return Selection.of(record);
  }

  /**
   * One component of whichever record the selection is. The function reads it from a real record.
   */
  @SuppressWarnings("unchecked") // All records of one class hold the same kind of value there.
  public static <T> @Nullable T get(
      Selection record, String name, Function<Object, @Nullable T> ofData) {
    List<@Nullable T> results = new ArrayList<>();

    for (Object option : record.values()) {
      if (option != null) {
        results.add(
            option instanceof Components own ? (T) own.values.get(name) : ofData.apply(option));
      }
    }
    if (results.size() != record.values().size()) {
      throw new NullPointerException("The record whose " + name + " is read may be null");
    } else if (results.stream().allMatch(result -> same(result, results.get(0)))) {
      return results.get(0);
    } else if (results.stream().allMatch(Term.class::isInstance)) {
      return (T) record.term((List<Term>) results);
    } else if (results.stream().allMatch(Formula.class::isInstance)) {
      return (T) record.formula((List<Formula>) results);
    } else if (results.stream().allMatch(Selection.class::isInstance)) {
      return (T) record.selection((List<Selection>) results);
    }
    throw new ModelException(
        "A variable decides which record's '"
            + name
            + "' is read, and so which array or collection that is.\nChoose between the elements instead.");
  }

  @SuppressWarnings("ReferenceEquality") // Symbols are compared by identity.
  private static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b;
  }
}
