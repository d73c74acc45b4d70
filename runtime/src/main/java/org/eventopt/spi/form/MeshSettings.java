package org.eventopt.spi.form;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventopt.annotations.Scheme;
import org.eventopt.internal.numerics.Heap;

/**
 * What a builder has set in place of the annotations, by the number of the domain. Nobody writes to
 * the arrays.
 *
 * @param counts so many equally spaced points
 * @param points points of the user's own, which a domain has in place of a count
 */
public record MeshSettings(
    Map<Integer, Integer> counts, Map<Integer, double[]> points, Map<Integer, Scheme> schemes)
    implements Serializable {
  public static final MeshSettings NONE = new MeshSettings(Map.of(), Map.of(), Map.of());

  public MeshSettings withCount(int domain, int count) {
    Map<Integer, double[]> others = new HashMap<>(points);
    others.remove(domain);
    return new MeshSettings(put(counts, domain, count), others, schemes);
  }

  public MeshSettings withPoints(int domain, double[] own) {
    return new MeshSettings(counts, put(points, domain, own), schemes);
  }

  public MeshSettings withScheme(int domain, Scheme scheme) {
    return new MeshSettings(counts, points, put(schemes, domain, scheme));
  }

  /** The mesh of a domain whose annotation has these values. */
  public Mesh mesh(int domain, String name, double min, double max, int count, String scheme) {
    Scheme chosen = schemes.getOrDefault(domain, Scheme.valueOf(scheme));
    double[] ends = points.get(domain);
    int steps = (ends != null ? ends.length : counts.getOrDefault(domain, count)) - 1;
    Heap.requireForPoints(
        (chosen == Scheme.RADAU ? 3.0 : 1.0) * steps,
        "The domain '" + name + "' with " + (steps + 1) + " points");
    if (ends == null) {
      // In this form, a point such as 0.3 is the double that a user would write for it.
      ends =
          IntStream.rangeClosed(0, steps)
              .mapToDouble(
                  k -> k == 0 ? min : k == steps ? max : (min * (steps - k) + max * k) / steps)
              .toArray();
    }
    return new Mesh(domain, name, chosen, ends);
  }

  private static <V> Map<Integer, V> put(Map<Integer, V> map, int key, V value) {
    Map<Integer, V> copy = new HashMap<>(map);
    copy.put(key, value);
    return copy;
  }
}
