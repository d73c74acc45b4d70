package org.eventopt.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/** Independent laws side by side, none of which is itself a product. */
public record ProductLaw(List<Law> parts) implements Law {
  public static Law of(List<Law> parts) {
    if (parts.isEmpty()) {
      throw new ModelException("A product of distributions has no parts.\nGive at least one.");
    }
    return new ProductLaw(parts.stream().flatMap(part -> factors(part).stream()).toList());
  }

  static List<Law> factors(Law law) {
    return law instanceof ProductLaw product ? product.parts : List.of(law);
  }

  @Override
  public int dimension() {
    return parts.stream().mapToInt(Law::dimension).sum();
  }

  @Override
  public List<String> headings() {
    return ColumnNames.sideBySide(
        parts.stream().map(Law::headings).toList(),
        parts.stream().mapToInt(Law::dimension).toArray());
  }

  @Override
  public int inputs() {
    return parts.stream().anyMatch(part -> part.inputs() == UNKNOWN)
        ? UNKNOWN
        : parts.stream().mapToInt(Law::inputs).sum();
  }

  @Override
  public void draw(RandomGenerator random, double[] into, int at) {
    int next = at;
    for (Law part : parts) {
      part.draw(random, into, next);
      next += part.dimension();
    }
  }

  @Override
  public @Nullable Density density() {
    List<Density> densities = new ArrayList<>();
    for (Law part : parts) {
      Density density = part.density();
      if (density == null) {
        return null;
      }
      densities.add(density);
    }
    return (values, at) -> {
      double sum = 0;
      for (int p = 0, next = at; p < parts.size(); next += parts.get(p++).dimension()) {
        sum += densities.get(p).log(values, next);
      }
      return sum;
    };
  }
}
