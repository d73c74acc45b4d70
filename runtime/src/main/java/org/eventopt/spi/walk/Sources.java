package org.eventopt.spi.walk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eventopt.ModelBuilder;
import org.eventopt.ModelException;
import org.eventopt.Solution;
import org.eventopt.spi.symbolic.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * What the processor saw of a model's classes. Classes go by their binary names.
 *
 * @param lookup the generated code's own access
 * @param entities the classes that declare an annotated member, and the root
 * @param subclasses the named classes below those
 * @param methods the names of the overridable methods that the model calls
 */
public record Sources(
    MethodHandles.Lookup lookup,
    Set<String> entities,
    Set<String> subclasses,
    Set<String> methods) {

  private static final ClassValue<Boolean> ANNOTATED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          // The annotations have CLASS retention, so only the class file shows them.
          String file = "/" + type.getName().replace('.', '/') + ".class";
          try (InputStream in = type.getResourceAsStream(file)) {
            String text =
                in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return Stream.of(
                    "Variable",
                    "Recourse",
                    "InfiniteParam",
                    "Constraint",
                    "Disjunction",
                    "Event",
                    "Derivative",
                    "Integral",
                    "AtStart",
                    "AtEnd")
                .anyMatch(name -> text.contains("Lorg/eventopt/annotations/" + name + ";"));
          } catch (IOException unreadable) {
            return false;
          }
        }
      };

  /**
   * Whether the walk stops at an object of this class: the JDK's, a lambda, or the library's own.
   */
  static boolean isOpaque(Class<?> type) {
    return Symbols.isPlatform(type)
        || type.isSynthetic()
        || Set.of("org.eventopt", "org.eventopt.spi").contains(type.getPackageName())
        || type.getPackageName().startsWith("org.eventopt.spi.")
        || type.getPackageName().startsWith("org.eventopt.internal.")
        || Solution.class.isAssignableFrom(type)
        || ModelBuilder.class.isAssignableFrom(type);
  }

  /** Whether a value declared with this type is meant to be an entity. */
  boolean isEntityType(Class<?> type) {
    if (Symbols.isPlatform(type)) {
      return false;
    }
    return entityOf(type) != null
        || Stream.concat(entities.stream(), subclasses.stream())
            .anyMatch(name -> isSubclass(name, type));
  }

  private boolean isSubclass(String name, Class<?> type) {
    try {
      return type.isAssignableFrom(
          Class.forName(name, false, lookup.lookupClass().getClassLoader()));
    } catch (ClassNotFoundException e) {
      throw Member.unreachable(name, "class", e);
    }
  }

  /** The nearest entity class that the type is or extends, or null. */
  @Nullable Class<?> entityOf(Class<?> type) {
    return lineage(type).stream()
        .filter(t -> entities.contains(t.getName()))
        .findFirst()
        .orElse(null);
  }

  /** Refuses a class of which the generated code would miss or misread a part. */
  void requireSeen(Class<?> type) {
    Class<?> entity = entityOf(type);
    Set<Class<?>> seen = new HashSet<>();
    for (Class<?> ancestor : lineage(type)) {
      if (subclasses.contains(ancestor.getName()) || entities.contains(ancestor.getName())) {
        seen.addAll(lineage(ancestor));
      }
    }
    for (Class<?> ancestor : lineage(type)) {
      if (seen.contains(ancestor)) {
        continue;
      }
      if (ANNOTATED.get(ancestor)) {
        throw new ModelException(
            ancestor.getName()
                + " has model annotations, but the processor did not find it from the root.\n"
                + "Compile it together with the root, and hold it in a field of its own type or"
                + " of a supertype other than Object.");
      }
      if (entity != null) {
        requireNoOverride(ancestor, entity);
      }
    }
  }

  private void requireNoOverride(Class<?> type, Class<?> entity) {
    for (Method method : type.getDeclaredMethods()) {
      if (methods.contains(method.getName()) && !Modifier.isAbstract(method.getModifiers())) {
        throw Dispatch.unseen(type, entity.getSimpleName(), method.getName());
      }
    }
  }

  /** The type and its supertypes outside the JDK, nearest first. */
  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      if (lineage.get(i).getSuperclass() != null) {
        lineage.add(lineage.get(i).getSuperclass());
      }
      lineage.addAll(List.of(lineage.get(i).getInterfaces()));
    }
    lineage.removeIf(Symbols::isPlatform);
    return lineage;
  }
}
