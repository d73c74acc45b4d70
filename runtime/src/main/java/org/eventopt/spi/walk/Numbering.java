package org.eventopt.spi.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.ModelException;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Schema;

/**
 * Numbers the variables of the design, then those of one sample's recourse, and a sample's columns.
 */
final class Numbering {
  private static final int MAX_VARIABLES = 1_000_000;

  /** Where a value stands. */
  enum Stage {
    DESIGN,
    RECOURSE,
    SAMPLE
  }

  private final List<Schema.Variable> design = new ArrayList<>();
  private final List<Schema.Variable> recourse = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final List<Fields.Decision> decisions = new ArrayList<>();

  /** Adds one scalar, and returns its number: that of its first variable, or its column. */
  int add(Stage stage, Class<?> type, String name, double min, double max) {
    int number = start(stage) + size(stage);
    if (stage == Stage.SAMPLE) {
      columns.add(name);
      return number;
    }
    requireRoom(stage, 1, name);
    List<Schema.Variable> variables = stage == Stage.DESIGN ? design : recourse;
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        String constant = name + "=" + ((Enum<?>) constants[i]).name();
        variables.add(new Schema.Variable(constant, 0, 1, true, i == 0 ? constants.length : 0));
      }
    } else if (type == boolean.class) {
      variables.add(new Schema.Variable(name, 0, 1, true, 0));
    } else if (type == int.class || type == long.class) {
      variables.add(new Schema.Variable(name, Math.ceil(min) + 0.0, Math.floor(max), true, 0));
    } else {
      variables.add(new Schema.Variable(name, min, max, false, 0));
    }
    if (stage == Stage.DESIGN) {
      decisions.add(new Fields.Decision(name, type, number));
    }
    return number;
  }

  /** Refuses so many more values if they would pass the limit. */
  void requireRoom(Stage stage, double more, String name) {
    if (size(stage) + more > MAX_VARIABLES) {
      throw new ModelException(
          "The model has more than "
              + MAX_VARIABLES
              + " variables, the limit, at "
              + name
              + ".\nUse smaller arrays, or fewer objects or points.");
    }
  }

  /** The number of the stage's first value. */
  int start(Stage stage) {
    return stage == Stage.RECOURSE ? design.size() : 0;
  }

  int size(Stage stage) {
    return switch (stage) {
      case DESIGN -> design.size();
      case RECOURSE -> recourse.size();
      case SAMPLE -> columns.size();
    };
  }

  int variableCount() {
    return design.size() + recourse.size();
  }

  List<Schema.Variable> design() {
    return List.copyOf(design);
  }

  List<Schema.Variable> recourse() {
    return List.copyOf(recourse);
  }

  List<String> columnsFrom(int first) {
    return List.copyOf(columns.subList(first, columns.size()));
  }

  /** A field may hide one of its superclass, so a name that repeats gets a number. */
  List<Fields.Decision> decisions() {
    Map<String, Integer> seen = new HashMap<>();
    List<Fields.Decision> distinct = new ArrayList<>();
    for (Fields.Decision decision : decisions) {
      int count = seen.merge(decision.name(), 1, Integer::sum);
      distinct.add(
          count == 1
              ? decision
              : new Fields.Decision(
                  decision.name() + "#" + count, decision.type(), decision.variable()));
    }
    return distinct;
  }
}
