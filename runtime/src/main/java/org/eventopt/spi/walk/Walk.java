package org.eventopt.spi.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.eventopt.ModelException;
import org.eventopt.spi.symbolic.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * The objects reachable from a root, once each by identity: breadth first, fields as declared,
 * superclass first. An array, collection or map stands for its elements, and is no level of its
 * own.
 */
final class Walk {
  private static final int MAX_CONTAINER_DEPTH = 200;

  private final Sources sources;
  private final Labels labels;
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Holder>> holders = new IdentityHashMap<>();
  private final Map<Class<?>, List<Link>> links = new HashMap<>();
  private final Map<Class<?>, Boolean> opaque = new HashMap<>();
  private final Map<Link, Boolean> holdsEntities = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** An object's name, its label, and the hash-ordered field that it was found through. */
  private record Place(String name, @Nullable String label, @Nullable String hashedBy) {}

  /** A field of one object. */
  private record Holder(Object owner, Link link) {}

  Walk(Object root, Sources sources, Labels labels) {
    this.sources = sources;
    this.labels = labels;
    places.put(root, place(root, kind(root), null));
    objects.add(root);
    for (int i = 0; i < objects.size(); i++) {
      Object owner = objects.get(i);
      for (Link link : links(owner.getClass())) {
        Object value = link.field().getType().isPrimitive() ? null : link.read(owner);
        if (value != null) {
          visit(value, new Holder(owner, link), hashedBy(owner), 0);
        }
      }
    }
  }

  /** The objects of a class, which must differ in their names. */
  <T> List<T> owners(Class<T> type) {
    List<T> owners = objects.stream().filter(type::isInstance).map(type::cast).toList();
    Set<String> names = new HashSet<>();
    for (T owner : owners) {
      if (label(owner) != null && !names.add(name(owner))) {
        throw new ModelException(
            "Two objects are called "
                + name(owner)
                + ", since both have the label '"
                + label(owner)
                + "'.\nGive each a label of its own; a @Label method can join several fields.");
      }
    }
    return owners;
  }

  @Nullable String label(Object object) {
    return Objects.requireNonNull(places.get(object)).label();
  }

  String name(Object object) {
    return Objects.requireNonNull(places.get(object)).name();
  }

  @Nullable String hashedBy(Object object) {
    return Objects.requireNonNull(places.get(object)).hashedBy();
  }

  /** The names of the fields through which an array was reached, once for each time. */
  List<String> holders(Object array) {
    return holders.getOrDefault(array, List.of()).stream().map(this::name).toList();
  }

  List<Link> links(Class<?> type) {
    return links.computeIfAbsent(
        type,
        unused -> {
          sources.requireSeen(type);
          return Link.of(type, sources.lookup());
        });
  }

  private String name(Holder holder) {
    return name(holder.owner()) + "." + holder.link().field().getName();
  }

  private void visit(Object value, Holder holder, @Nullable String hashedBy, int depth) {
    Collection<?> elements = elements(value);
    if (elements != null || value.getClass().isArray()) {
      List<Holder> known = holders.computeIfAbsent(value, unused -> new ArrayList<>(1));
      known.add(holder);
      if (elements != null && known.size() == 1) {
        boolean hashed = hashedBy == null && isHashed(value, elements);
        visitAll(elements, holder, hashed ? name(holder) : hashedBy, depth + 1);
      }
      // A collection's own fields are its implementation, unless it is an entity too.
      if (value.getClass().isArray()
          || Symbols.isPlatform(value.getClass())
          || sources.entityOf(value.getClass()) == null) {
        return;
      }
    }
    if (!opaque.computeIfAbsent(value.getClass(), Sources::isOpaque)
        && !places.containsKey(value)) {
      String kind = kind(value);
      places.put(
          value,
          place(value, kind + "[" + (counts.merge(kind, 1, Integer::sum) - 1) + "]", hashedBy));
      objects.add(value);
    }
  }

  private void visitAll(
      Collection<?> elements, Holder holder, @Nullable String hashedBy, int depth) {
    if (depth > MAX_CONTAINER_DEPTH) {
      throw new ModelException(
          name(holder)
              + " nests collections more than "
              + MAX_CONTAINER_DEPTH
              + " deep.\n"
              + "Keep that data out of the model's classes.");
    }
    int index = 0;
    for (Object element : elements) {
      if (element != null) {
        visit(element, holder, hashedBy, depth);
      } else if (holdsEntities.computeIfAbsent(
          holder.link(), link -> link.holdsEntities(sources))) {
        throw new ModelException(
            name(holder)
                + " holds a null entity, at position "
                + index
                + ".\n"
                + "Put an object there, or leave the element out.");
      }
      index++;
    }
  }

  static @Nullable Collection<?> elements(Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (value instanceof Map.Entry<?, ?> entry && Symbols.isPlatform(value.getClass())) {
      return Collections.singletonList(entry.getValue());
    }
    return value instanceof Collection<?> collection ? collection : null;
  }

  private static boolean isHashed(Object container, Collection<?> elements) {
    return elements.size() > 1
        && !(container instanceof EnumMap
            || container instanceof List
            || container instanceof Queue)
        && !elements.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  private Place place(Object object, String numbered, @Nullable String hashedBy) {
    String label = labels.of(object, numbered);
    return new Place(label == null ? numbered : kind(object) + "[" + label + "]", label, hashedBy);
  }

  /** The simple name of the object's class, or of the one that an anonymous class extends. */
  String kind(Object object) {
    Class<?> type = object.getClass();
    return (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
  }

  /** The names of the fields that hold NaN or an infinity, less those that the test excludes. */
  List<String> nonFiniteFields(Predicate<Link> excluded) {
    List<String> names = new ArrayList<>();
    for (Object owner : objects) {
      for (Link link : links(owner.getClass())) {
        if (!excluded.test(link) && isNonFinite(link.read(owner), 0)) {
          names.add(name(new Holder(owner, link)));
        }
      }
    }
    return names;
  }

  private static boolean isNonFinite(@Nullable Object value, int depth) {
    if (value instanceof Double || value instanceof Float) {
      return !Double.isFinite(((Number) value).doubleValue());
    }
    if (value instanceof double[] numbers) {
      return !Arrays.stream(numbers).allMatch(Double::isFinite);
    }
    Collection<?> elements = value == null || depth > 8 ? null : elements(value);
    return elements != null && elements.stream().anyMatch(e -> isNonFinite(e, depth + 1));
  }
}
