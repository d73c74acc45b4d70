package wrong;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.eventopt.annotations.*;

@Model
class Bodies {
  static class Item implements Comparable<Item> {
    @Variable boolean taken;
    @Variable double amount;
    @Override public int compareTo(Item other) { return amount < other.amount ? -1 : 1; }
  }

  static class Stranger {
    static final Stranger ONE = new Stranger();
    @Variable double far;
  }

  record Pair(double a, double b) { Pair { if (a < 0) throw new IllegalArgumentException(); } }

  interface Shape { double area(); }

  record Square(double area) implements Shape {}

  static final class Box { Box(double side) {} }

  enum Mode { ON, OFF }

  private record Secret(double value) {}

  final List<Item> items = new ArrayList<>();
  final List<Double> log = new ArrayList<>();
  final double[] data = {1, 2};
  final Secret secret = new Secret(1);
  final Predicate<Item> rule = item -> item.taken;
  final DoubleSupplier level = () -> this.x;
  double cache;
  @Variable double x;
  @Variable int n;
  @Variable Mode mode;
  @Variable double[] v = new double[2];

  @Constraint boolean cast() { return (int) x <= 3; } // Cast
  @Constraint boolean narrow() { return (float) x <= 3; } // Cast
  @Constraint boolean hiddenCast() { int k = 0; k += x; return k > 0; } // Cast
  @Constraint boolean unboxed() { return Double.valueOf(x).intValue() > 0; } // Cast
  @Constraint boolean division() { return 7 / n <= 3; } // Division
  @Constraint boolean halved() { int k = n; k %= n; return k > 0; } // Division
  @Constraint boolean remainder() { return x % 2 == 0; } // Operator
  @Constraint boolean shift() { return n << 1 == 2; } // Operator
  @Constraint boolean bits() { return (n & 1) == 0; } // Operator
  @Constraint boolean text() { return ("" + x).isEmpty(); } // Operator
  @Constraint boolean boxes() { Integer a = n, b = 1000; return a == b; } // Operator
  @Constraint boolean floor() { return Math.rint(x) > 1; } // Call
  @Constraint boolean power() { return Math.pow(x, x) > 1; } // Power
  @Constraint boolean wrapped() { return new Box(x) != null; } // Call
  @Constraint boolean validated() { return new Pair(x, 1).a() > 1; } // Record
  @Constraint boolean upcast() { Shape shape = new Square(x); return shape.area() > 1; } // Record
  @Constraint boolean compared() { return new Square(x).equals(new Square(1)); } // Call
  @Constraint boolean printed() { System.out.println("x is " + x); return true; } // Log
  @Constraint boolean formatted() { System.out.printf("%f%n", x); return true; } // Log
  @Constraint boolean loggedMode() { java.util.logging.Logger.getGlobal().info("mode " + mode); return true; } // Log
  @Constraint boolean loggedLazily() { java.util.logging.Logger.getGlobal().fine(() -> "x " + x); return true; } // Log
  @Constraint boolean absent() { return groups().get(Mode.ON) == null; } // Absent
  @Constraint boolean copied() { return new ArrayList<>(groups().values()).size() > 1; } // Container
  Map<Mode, Long> groups() { return items.stream().collect(Collectors.groupingBy(i -> mode, Collectors.counting())); }
  @Constraint boolean index() { return data[n] > 1; } // Index
  @Constraint boolean listIndex() { return log.get(n) > 1; } // Index
  @Constraint boolean size() { return new double[n].length > 1; } // Index
  @Constraint boolean stranger() { return Stranger.ONE.far > 1; } // Unreached
  @Constraint boolean secret() { Secret mine = secret; return mine.value() > x; } // Access
  @Constraint boolean stored() { return items.stream().allMatch(rule); } // Hidden
  @Constraint boolean supplied() { return level.getAsDouble() > 1; } // Hidden
  @Constraint boolean ordered() { return Collections.max(items).taken; } // Hidden
  @Constraint boolean library() { return com.google.common.base.Preconditions.checkNotNull(items.get(0)) != null; } // Hidden
  @Constraint boolean sorted() { return Arrays.stream(v).sorted().sum() > 1; } // Stream
  @Constraint boolean found() { return items.stream().takeWhile(i -> i.taken).count() > 0; } // Stream
  @Constraint boolean empty() { return items.stream().filter(i -> i.taken).mapToDouble(i -> 1).max().getAsDouble() > 0; } // Throw
  @Constraint boolean either() { return (x > 0 ? v : data)[0] > 1; } // Container
  @Constraint boolean field() { cache = x; return true; } // Write
  @Constraint boolean variable() { x = 1; return true; } // Write
  @Constraint boolean element() { double[] mine = data; mine[0] = x; return true; } // Write
  @Constraint boolean logged() { log.add(x); return true; } // Write
  @Constraint boolean passed() { fill(data); return true; } // Write
  @Constraint boolean nested() { double k; return (k = x) > 1 && k < 2; } // NestedAssignment
  @Constraint boolean skipped() { int k = 0; boolean b = x > 0 && k++ > 0; return b || k == 1; } // NestedAssignment
  @Constraint boolean recursive() { return power(3) > 1; }
  @Constraint boolean filteredList() { return items.stream().filter(i -> i.taken).toList().size() > 1; } // Stream

  @Constraint boolean order() {
    Iterator<Integer> it = List.of(0, 1).iterator();
    return it.next() * v[it.next()] > 0; // NestedAssignment
  }

  @Constraint boolean bound() {
    double sum = 0;
    for (int i = 0; i < n; i++) sum += x; // LoopBound
    return sum > 1;
  }

  @Constraint boolean range() { return IntStream.range(0, n).mapToDouble(i -> x).sum() > 1; } // LoopBound

  @Constraint boolean endless() {
    for (int i = 0; ; i++) if (x < i) return true; // LoopBound
  }

  @Constraint boolean effect() {
    StringBuilder text = new StringBuilder();
    if (x > 0) text.append('x'); // Effect
    return text.length() > 0;
  }

  @Constraint boolean effectInTest() {
    java.util.Random random = new java.util.Random(1);
    double sum = 0;
    if (x > 0) sum += random.nextDouble(); // Effect
    return random.nextDouble() > sum;
  }

  @Constraint boolean thrown() {
    if (x < 0) throw new IllegalStateException(); // Throw
    return true;
  }

  @Constraint boolean caught() {
    try { return x > 0; } finally { data.clone(); } // Unsupported
  }

  double power(int k) { return k == 0 ? 1 : x * power(k - 1); } // Recursion

  void fill(double[] target) { target[0] = x; }
}
