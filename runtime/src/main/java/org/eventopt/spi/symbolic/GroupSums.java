package org.eventopt.spi.symbolic;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eventopt.ModelException;
import org.eventopt.internal.results.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What {@code groupingBy} with a sum gives where variables decide the groups. A key is present only
 * where some item has it, so each possible key has a formula for that, beside its sum.
 *
 * <p>The static methods serve the check too, whose maps are Java's own.
 *
 * @param <K> the key, which is data
 */
public final class GroupSums<K> extends AbstractMap<K, Term> {
  private final Map<K, Term> sums;
  private final Map<K, Formula> present = new HashMap<>();

  /** Takes an empty map, whose order the keys then have. */
  public GroupSums(Map<K, Term> empty) {
    sums = empty;
  }

  /** Marks the check's map as one whose keys depend on variables. */
  public static <M> M start(M empty) {
    return empty;
  }

  public static <K> void add(Map<K, Double> sums, K key, double value) {
    sums.merge(key, value, Double::sum);
  }

  public static <K> void add(Map<K, Integer> sums, K key, int value) {
    sums.merge(key, value, Integer::sum);
  }

  public static <K> void add(Map<K, Long> sums, K key, long value) {
    sums.merge(key, value, Long::sum);
  }

  /** Where the guard holds, adds the value to the group that the key selects. */
  @SuppressWarnings("unchecked") // The selection is among keys.
  public static <K> void addIf(Formula guard, Map<K, Term> map, Selection key, Term value) {
    GroupSums<K> groups = (GroupSums<K>) map;
    for (Object option : key.values()) {
      Formula when = guard.and(key.is(option));
      if (!when.isFalse()) {
        K group = (K) Objects.requireNonNull(option, "element cannot be mapped to a null key");
        groups.sums.put(group, groups.sums.getOrDefault(group, Term.ZERO).plusIf(when, value));
        groups.present.merge(group, when, Formula::or);
      }
    }
  }

  /** The keys that may be present. */
  @SuppressWarnings("unchecked") // It is the same map.
  public static <K> Set<K> keys(Map<K, ?> map) {
    return map instanceof GroupSums<?> groups ? (Set<K>) groups.sums.keySet() : map.keySet();
  }

  /** {@code map.containsKey(key)}. */
  public static Formula has(Map<?, ?> map, Object key) {
    return map instanceof GroupSums<?> groups
        ? groups.present.getOrDefault(key, Formula.FALSE)
        : Formula.of(map.containsKey(key));
  }

  /** {@code map.size()}. */
  public static Term count(Map<?, ?> map) {
    return Symbols.tally(keys(map).stream().map(key -> has(map, key)).toList());
  }

  /**
   * The sum, which is zero where the key is absent. Java would give null there, so the check throws
   * if a design relies on that.
   */
  @Override
  public @Nullable Term get(@Nullable Object key) {
    Term sum = sums.get(key);
    return sum == null ? null : sum.merged();
  }

  @Override
  public Term getOrDefault(@Nullable Object key, Term otherwise) {
    Term sum = get(key);
    return sum == null
        ? otherwise
        : sum.plusIf(present.getOrDefault(key, Formula.FALSE).not(), otherwise);
  }

  @Override
  public Term put(K key, Term value) {
    throw unsupported();
  }

  /** Every other method of a map starts from this one. */
  @Override
  public Set<Entry<K, Term>> entrySet() {
    throw unsupported();
  }

  private static ModelException unsupported() {
    return new ModelException(
        "A map from groupingBy, whose keys depend on variables, is copied, changed or passed on.\nRead it with getOrDefault, containsKey or size, or loop or stream over it directly.");
  }
}
