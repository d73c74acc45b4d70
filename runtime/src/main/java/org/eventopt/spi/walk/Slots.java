package org.eventopt.spi.walk;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.internal.domain.Cursor;
import org.eventopt.internal.domain.Profile;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Selection;
import org.eventopt.spi.symbolic.Symbols;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of one annotated field stand, for each of its owners: among the variables, or
 * among the columns of a sample. A path is the indexes into an array field. A field that has to do
 * with a domain numbers its slots by itself, and its {@link Profile} gives their values at the
 * thread's current point.
 *
 * @param <V> the field's type, boxed
 * @param <S> the same with {@link Term}, {@link Formula} or {@link Selection} for each scalar
 */
public final class Slots<V, S> {
  private final Class<?> fieldType;
  private final Class<?> owners;
  private final String member;
  private final Grid grid;
  private final @Nullable Profile profile;
  private final Object[] constants;
  private final IdentityHashMap<Object, Cell> cells = new IdentityHashMap<>();
  private volatile @Nullable Copy<V> latest;

  /**
   * A scalar, an array of scalars, which stand in a row from {@code first}, or an array of rows.
   */
  private record Cell(int first, int length, List<Cell> rows, Object symbol) {}

  /** A value, and the numbers from which it was read. */
  @SuppressWarnings({
    "ArrayRecordComponent",
    "ReferenceEquality"
  }) // Cells are compared by identity.
  private record Copy<V>(Cell cell, int from, double[] numbers, V value) {
    boolean isOf(Cell other, double[] values) {
      return cell == other
          && Arrays.equals(numbers, 0, numbers.length, values, from, from + numbers.length);
    }
  }

  Slots(Field field, Grid grid, @Nullable Profile profile) {
    this(field.getType(), field.getDeclaringClass(), field.getName(), grid, profile);
  }

  Slots(Class<?> fieldType, Class<?> owners, String member, Grid grid, @Nullable Profile profile) {
    this.fieldType = fieldType;
    this.owners = owners;
    this.member = member;
    this.grid = grid;
    this.profile = profile;
    Class<?> scalar = scalar(fieldType);
    constants = scalar.isEnum() ? scalar.getEnumConstants() : new Object[0];
  }

  static Class<?> scalar(Class<?> type) {
    return type.isArray() ? scalar(type.getComponentType()) : type;
  }

  /**
   * Gives an owner's value its slots. The allocator takes a scalar's name and returns its first.
   */
  void add(
      Object owner,
      @Nullable Object value,
      String name,
      Walk walk,
      Function<String, Integer> allocator) {
    cells.put(owner, allocate(fieldType, value, name, walk, allocator));
  }

  private Cell allocate(
      Class<?> type,
      @Nullable Object value,
      String name,
      Walk walk,
      Function<String, Integer> allocator) {
    if (!type.isArray()) {
      int first = allocator.apply(name);
      return new Cell(first, 0, List.of(), symbolAt(type, first));
    }
    if (value == null) {
      throw new ModelException(
          name + " is null, so its size is unknown.\nGive it an array of the size you need.");
    }
    int length = Array.getLength(value);
    List<String> holders = walk.holders(value);
    if (holders.size() > 1 && length > 0) {
      throw new ModelException(
          name
              + " is one array that is held twice, by "
              + holders.get(0)
              + " and "
              + holders.get(1)
              + ".\nGive each an array of its own, and share the owner instead.");
    }
    Class<?> component = type.getComponentType();
    Object[] symbols = (Object[]) Array.newInstance(Symbols.typeOf(component), length);
    List<Cell> rows = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      rows.add(allocate(component, Array.get(value, i), name + "[" + i + "]", walk, allocator));
      symbols[i] = rows.get(i).symbol();
    }
    return new Cell(
        length == 0 ? 0 : rows.get(0).first(),
        length,
        component.isArray() ? rows : List.of(),
        symbols);
  }

  private Object symbolAt(Class<?> type, int first) {
    if (type.isEnum()) {
      return Selection.variable(constants, first);
    }
    return type == boolean.class ? Formula.flag(first) : Term.variable(first);
  }

  /** Appends a field's value as the numbers of its slots. */
  static void flatten(Class<?> type, @Nullable Object value, DoubleStream.Builder slots) {
    if (type.isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        flatten(type.getComponentType(), Array.get(value, i), slots);
      }
    } else if (value instanceof Number number) {
      slots.add(number.doubleValue());
    } else {
      for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[] {true}) {
        slots.add(constant.equals(value) ? 1 : 0);
      }
    }
  }

  /** The owner's variables. An array is shared, and must not be changed. */
  @SuppressWarnings("unchecked")
  public S symbol(Object owner) {
    Cell cell = cell(owner);
    if (profile == null) {
      return (S) cell.symbol();
    }
    Cursor cursor = Cursor.current();
    return (S)
        (fieldType.isArray()
            ? cursor.once(cell.symbol(), grid, () -> symbolsOf(fieldType, cell, cursor))
            : symbolsOf(fieldType, cell, cursor));
  }

  private Object symbolsOf(Class<?> type, Cell cell, Cursor cursor) {
    if (!type.isArray()) {
      Term term = profile().at(cell.first(), cursor);
      return type.isEnum() || type == boolean.class
          ? symbolAt(type, term.variableAt(0))
          : term.merged();
    }
    Class<?> component = type.getComponentType();
    Object[] symbols = (Object[]) Array.newInstance(Symbols.typeOf(component), cell.length());
    Arrays.setAll(
        symbols,
        i ->
            symbolsOf(
                component,
                component.isArray()
                    ? cell.rows().get(i)
                    : new Cell(cell.first() + i * width(), 0, List.of(), cell.symbol()),
                cursor));
    return symbols;
  }

  /** The points of a domain's own field. */
  public double[] points() {
    return grid.meshes().get(0).points();
  }

  /** The owner's values, with a dimension for each domain. The field must run no method. */
  public Object function(IntToDoubleFunction values, double[] sample, Object owner) {
    return grid.array(
        fieldType,
        point -> {
          Cursor cursor =
              new Cursor(
                  grid.point(point),
                  sample,
                  values,
                  call -> {
                    throw new IllegalStateException(member + " runs a method.");
                  });
          return read(fieldType, cell(owner), slot -> profile().at(slot, cursor).constant() + 0.0);
        });
  }

  Grid grid() {
    return grid;
  }

  Profile profile() {
    return Objects.requireNonNull(profile);
  }

  Class<?> owners() {
    return owners;
  }

  String member() {
    return member;
  }

  /** The slots of the owner's scalars, in their order. */
  int[] scalars(Object owner) {
    IntStream.Builder slots = IntStream.builder();
    collect(fieldType, cell(owner), slots);
    return slots.build().toArray();
  }

  private void collect(Class<?> type, Cell cell, IntStream.Builder slots) {
    if (type.isArray() && type.getComponentType().isArray()) {
      cell.rows().forEach(row -> collect(type.getComponentType(), row, slots));
    } else {
      IntStream.range(0, type.isArray() ? cell.length() : 1)
          .forEach(i -> slots.add(cell.first() + i * width()));
    }
  }

  private double at(double[] values, int slot) {
    return profile == null ? values[slot] : profile.at(slot, Cursor.current()).constant();
  }

  /** The length of the owner's array, or of the row at the path. */
  public int length(Object owner, int... path) {
    return descend(owner, path, path.length).length();
  }

  /** The value of a scalar {@code double} field. */
  public double number(double[] values, Object owner) {
    return at(values, cell(owner).first());
  }

  public double number(double[] values, Object owner, int... path) {
    return at(values, slot(owner, path));
  }

  public int integer(double[] values, Object owner, int... path) {
    return (int) Math.round(at(values, slot(owner, path)));
  }

  public long wide(double[] values, Object owner, int... path) {
    return Math.round(at(values, slot(owner, path)));
  }

  public boolean flag(double[] values, Object owner, int... path) {
    return at(values, slot(owner, path)) > 0.5;
  }

  public Object constant(double[] values, Object owner, int... path) {
    return constantAt(slot(owner, path), slot -> at(values, slot));
  }

  /**
   * The owner's whole value, which must not be changed. An inner loop may ask for a whole matrix on
   * every pass, so the last one is kept for as long as its slots hold the same numbers.
   */
  public V value(double[] values, Object owner) {
    Cell cell = cell(owner);
    if (cell.rows().isEmpty() || profile != null) {
      return value(slot -> at(values, slot), owner);
    }
    Copy<V> copy = latest;
    if (copy == null || !copy.isOf(cell, values)) {
      IntSummaryStatistics slots = new IntSummaryStatistics();
      V value =
          value(
              slot -> {
                slots.accept(slot);
                return values[slot];
              },
              owner);
      int from = slots.getCount() == 0 ? 0 : slots.getMin();
      copy =
          new Copy<>(
              cell,
              from,
              Arrays.copyOfRange(values, from, Math.max(from, slots.getMax() + 1)),
              value);
      latest = copy;
    }
    return copy.value();
  }

  /** A copy of the owner's whole value. */
  @SuppressWarnings("unchecked")
  public V value(IntToDoubleFunction values, Object owner) {
    return (V) read(fieldType, cell(owner), values);
  }

  /** A copy of the row at the path. */
  public Object row(double[] values, Object owner, int... path) {
    Class<?> type = fieldType;
    for (int i = 0; i < path.length; i++) {
      type = type.getComponentType();
    }
    return read(type, descend(owner, path, path.length), slot -> at(values, slot));
  }

  private Object read(Class<?> type, Cell cell, IntToDoubleFunction values) {
    if (!type.isArray()) {
      return scalarAt(type, cell.first(), values);
    }
    if (type == double[].class) {
      double[] numbers = new double[cell.length()];
      Arrays.setAll(numbers, i -> values.applyAsDouble(cell.first() + i));
      return numbers;
    }
    Class<?> component = type.getComponentType();
    Object array = Array.newInstance(component, cell.length());
    for (int i = 0; i < cell.length(); i++) {
      Array.set(
          array,
          i,
          component.isArray()
              ? read(component, cell.rows().get(i), values)
              : scalarAt(component, cell.first() + i * width(), values));
    }
    return array;
  }

  private Object scalarAt(Class<?> type, int slot, IntToDoubleFunction values) {
    if (type.isEnum()) {
      return constantAt(slot, values);
    }
    double value = values.applyAsDouble(slot);
    if (type == boolean.class) {
      return value > 0.5;
    }
    if (type == int.class) {
      return (int) Math.round(value);
    }
    if (type == long.class) {
      return Math.round(value);
    }
    return value;
  }

  private Object constantAt(int first, IntToDoubleFunction values) {
    int best = 0;
    for (int i = 0; i < constants.length; i++) {
      if (values.applyAsDouble(first + i) > values.applyAsDouble(first + best)) {
        best = i;
      }
    }
    return constants[best];
  }

  int width() {
    return Math.max(1, constants.length);
  }

  private int slot(Object owner, int[] path) {
    if (path.length == 0) {
      return cell(owner).first();
    }
    Cell row = descend(owner, path, path.length - 1);
    return row.first() + Objects.checkIndex(path[path.length - 1], row.length()) * width();
  }

  private Cell descend(Object owner, int[] path, int depth) {
    Cell cell = cell(owner);
    for (int i = 0; i < depth; i++) {
      cell = cell.rows().get(path[i]);
    }
    return cell;
  }

  private Cell cell(Object owner) {
    Cell cell = cells.get(owner);
    if (cell == null) {
      throw Layout.stranger(owner, owners, member);
    }
    return cell;
  }
}
