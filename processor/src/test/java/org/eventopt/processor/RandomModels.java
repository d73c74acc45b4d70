package org.eventopt.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;

/** Random model classes, all compiled in one run. {@code -Dseed} and {@code -Dmodels} vary them. */
final class RandomModels {
  static final long SEED = Long.getLong("seed", 2026);

  /** The fields that {@link RandomJava} reads, and a way to set the design from a number. */
  private static final String BASE =
      """
      package random;
      import java.util.*;
      import java.util.stream.*;
      import org.eventopt.annotations.*;
      abstract class Base {
        record Duo(double left, double right) { double gap() { return left - right; } }
        static final int DESIGNS = 3 * 3 * 2 * 3 * 4 * 4;

        enum Mode {
          OFF(0), LOW(1), HIGH(2.5);
          final double rate;
          Mode(double rate) { this.rate = rate; }
        }

        static final class Item {
          final int size;
          @Variable boolean taken;
          Item(int size) { this.size = size; }
          boolean isTaken() { return taken; }
          double load() { return taken ? size : 0.5; }
        }

        final double[] data = {1.5, -1, 0};
        final List<Item> items = List.of(new Item(1), new Item(2));
        @Variable(min = -1, max = 2) double x;
        @Variable(min = 0, max = 2) int n;
        @Variable boolean a;
        @Variable Mode mode;
        @Variable(min = 0, max = 1) final long[] v = new long[2];
        double[] byMode(double amount) {
          double[] sums = {1, 0, -1};
          sums[mode.ordinal()] += amount;
          return sums;
        }
        Map<Integer, Double> loads() { return items.stream().collect(Collectors.toMap(i -> i.size, Item::load)); }
        Map<Mode, Double> groups() {
          return items.stream().collect(Collectors.groupingBy(i -> i.taken ? mode : Mode.LOW, Collectors.summingDouble(i -> i.size - x)));
        }

        void set(int design) {
          x = design % 3 * 1.5 - 1;
          n = design / 3 % 3;
          mode = Mode.values()[design / 9 % 3];
          int bits = design / 27;
          a = bits % 2 == 1;
          v[0] = bits / 2 % 2;
          v[1] = bits / 4 % 2;
          items.get(0).taken = bits / 8 % 2 == 1;
          items.get(1).taken = bits / 16 == 1;
        }
      }
      """;

  private RandomModels() {}

  /** Compiles models {@code random.M0} and so on, whose members the writer gives. */
  static Build compile(int count, Function<RandomJava, String> members, Map<String, String> texts) {
    List<JavaFileObject> sources = new ArrayList<>(List.of(Build.source("random.Base", BASE)));
    for (int i = 0; i < Integer.getInteger("models", count); i++) {
      RandomJava java =
          new RandomJava(new Random(new SplittableRandom(SEED * 10_000 + i).nextLong()));
      String text =
          "package random;\nimport org.eventopt.annotations.*;\n"
              + "@Model @SuppressWarnings({\"fallthrough\", \"cast\"})\nfinal class M"
              + i
              + " extends Base {\n"
              + members.apply(java)
              + "\n"
              + java.helpers()
              + "\n}\n";
      texts.put("random.M" + i, text);
      sources.add(Build.source("random.M" + i, text));
    }
    return Build.of(sources).clean();
  }

  /** A test that shows the model's source if it fails. */
  static DynamicTest test(String name, String text, Runnable body) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          try {
            body.run();
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(text, e);
          }
        });
  }
}
