package org.eventopt.spi.form;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The combinations of the points of some domains, numbered with the last domain fastest. */
public record Grid(List<Mesh> meshes) implements Serializable {
  /** That of no domain, which has one point. */
  public static final Grid NONE = new Grid(List.of());

  /** One point of a grid. */
  public record Point(Grid grid, int number) implements Serializable {
    public static final Point NOWHERE = new Point(NONE, 0);

    /** Its place on one of the grid's meshes. */
    public int index(Mesh mesh) {
      int rest = number;
      for (int d = grid.meshes.size() - 1; grid.meshes.get(d).number() != mesh.number(); d--) {
        rest /= grid.meshes.get(d).size();
      }
      return rest % mesh.size();
    }

    /** Its number on a grid whose domains are among its own. */
    public int on(Grid other) {
      return other.number(this::index);
    }

    /** What it counts in an integral. */
    public double weight() {
      double weight = 1;
      for (Mesh mesh : grid.meshes) {
        weight *= mesh.weight(index(mesh));
      }
      return weight;
    }

    /** By the names of the domains, in their order. */
    public Map<String, Double> coordinates() {
      Map<String, Double> coordinates = new LinkedHashMap<>();
      grid.meshes.forEach(mesh -> coordinates.put(mesh.name(), mesh.point(index(mesh))));
      return coordinates;
    }

    /** Such as {@code x=0, y=0.5}. */
    public String label() {
      return grid.meshes.size() == 1
          ? grid.meshes.get(0).label(number)
          : grid.meshes.stream()
              .map(mesh -> mesh.label(index(mesh)))
              .collect(Collectors.joining(", "));
    }

    /** What follows the name of a method that is applied here. */
    public String suffix() {
      return grid.isNone() ? "" : " at " + label();
    }
  }

  public boolean isNone() {
    return meshes.isEmpty();
  }

  /** The number of points, which may be too large for an int. */
  public double count() {
    double count = 1;
    for (Mesh mesh : meshes) {
      count *= mesh.size();
    }
    return count;
  }

  public int size() {
    return (int) count();
  }

  /** What the weights of all points sum to. */
  public double volume() {
    return meshes.stream().mapToDouble(Mesh::length).reduce(1, (a, b) -> a * b);
  }

  public Point point(int number) {
    return isNone() ? Point.NOWHERE : new Point(this, number);
  }

  /** The number of the point with these places on the meshes. */
  public int number(ToIntFunction<Mesh> index) {
    int number = 0;
    for (int d = 0; d < meshes.size(); d++) {
      number = number * meshes.get(d).size() + index.applyAsInt(meshes.get(d));
    }
    return number;
  }

  public Grid and(Grid other) {
    return new Grid(Stream.concat(meshes.stream(), other.meshes.stream()).distinct().toList());
  }

  public Grid without(Grid other) {
    return new Grid(meshes.stream().filter(mesh -> !other.meshes.contains(mesh)).toList());
  }

  /** Its values as an array with a dimension for each domain. The type is that of one value. */
  public Object array(Class<?> type, IntFunction<Object> value) {
    return isNone() ? value.apply(0) : array(type, value, 0, 0);
  }

  private Object array(Class<?> type, IntFunction<Object> value, int depth, int outer) {
    Class<?> component = type;
    for (int d = depth + 1; d < meshes.size(); d++) {
      component = component.arrayType();
    }
    int size = meshes.get(depth).size();
    Object array = Array.newInstance(component, size);
    for (int k = 0; k < size; k++) {
      Array.set(
          array,
          k,
          depth + 1 == meshes.size()
              ? value.apply(outer * size + k)
              : array(type, value, depth + 1, outer * size + k));
    }
    return array;
  }
}
