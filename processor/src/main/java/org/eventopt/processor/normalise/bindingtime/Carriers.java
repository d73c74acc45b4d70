package org.eventopt.processor.normalise.bindingtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eventopt.processor.syntax.Type;

/**
 * The types that one model uses to carry what depends on variables: records with such components,
 * and maps whose keys a variable decides. Any other record or map keeps its plain meaning, under
 * which more Java is accepted.
 *
 * <p>Staging comes upon these facts one by one, and each may change binding times anywhere. So the
 * passes start again whenever one is new. Facts on records are only ever added, and so are those on
 * maps while the records stay, which ends that.
 */
public final class Carriers {
  private final Map<Type, Set<String>> dynamicComponents = new HashMap<>();
  private final Set<Type> chosen = new HashSet<>();
  private final Set<List<Type>> maps = new HashSet<>();
  private boolean recordsGrown;
  private boolean mapsGrown;

  /** Starts without any fact. */
  public Carriers() {}

  /** Whether a fact has been added since this was last asked. */
  public boolean haveGrown() {
    boolean grown = recordsGrown || mapsGrown;
    if (recordsGrown) {
      // A key that was read from a record may have turned out to be data.
      maps.clear();
    }
    recordsGrown = false;
    mapsGrown = false;
    return grown;
  }

  /** Whether a record of this type is somewhere made from a dynamic value. */
  public boolean isRecord(Type type) {
    return dynamicComponents.containsKey(type.erased());
  }

  /**
   * Whether a component may be dynamic: by its own value, or because a variable chooses among such
   * records.
   */
  public boolean isDynamic(Type record, String component) {
    return isChosen(record)
        || dynamicComponents.getOrDefault(record.erased(), Set.of()).contains(component);
  }

  public boolean isChosen(Type record) {
    return chosen.contains(record.erased());
  }

  public void noteDynamic(Type record, String component) {
    recordsGrown |=
        dynamicComponents
            .computeIfAbsent(record.erased(), unused -> new HashSet<>())
            .add(component);
  }

  /** Notes that a variable chooses among values of this type. */
  public void noteChosen(Type type) {
    recordsGrown |= chosen.add(type.erased()) && isRecord(type);
  }

  /** Notes a type of map whose keys a variable decides. */
  public void noteVariableKeys(Type map) {
    mapsGrown |= maps.add(arguments(map));
  }

  boolean hasVariableKeys(Type type) {
    return !maps.isEmpty() && type.simpleName().endsWith("Map") && maps.contains(arguments(type));
  }

  /** Whether any map has such keys. */
  public boolean haveVariableKeys() {
    return !maps.isEmpty();
  }

  private static List<Type> arguments(Type map) {
    return map instanceof Type.Declared declared
        ? declared.arguments().stream().map(Type::erased).toList()
        : List.of();
  }
}
