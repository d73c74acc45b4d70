package org.eventopt.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes random linear Java over the fields of {@link RandomModels}, which never throws. */
final class RandomJava {
  private final Random random;
  private final List<String> helpers = new ArrayList<>();
  private int names;

  /** What is in scope: assignable numbers and flags, and values that only may be read. */
  private record Scope(
      List<String> numbers,
      List<String> flags,
      List<String> constants,
      List<String> indexes,
      List<String> items,
      List<String> arrays,
      List<String> jumps,
      String result) {

    Scope(String result, String... constants) {
      this(
          List.of(),
          List.of(),
          List.of(constants),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          result);
    }

    Scope copy() {
      return new Scope(
          new ArrayList<>(numbers),
          new ArrayList<>(flags),
          new ArrayList<>(constants),
          new ArrayList<>(indexes),
          new ArrayList<>(items),
          new ArrayList<>(arrays),
          new ArrayList<>(jumps),
          result);
    }

    /** The scope in a lambda or switch expression, which sees what never changes. */
    Scope closed(String type) {
      return new Scope(List.of(), List.of(), constants, indexes, items, List.of(), List.of(), type)
          .copy();
    }
  }

  RandomJava(Random random) {
    this.random = random;
  }

  /** The body of a method with the given result type. */
  String method(String result, int depth) {
    return body(new Scope(result), depth);
  }

  String helpers() {
    return String.join("\n", helpers);
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String pick(List<String> options, String otherwise) {
    return options.isEmpty() ? otherwise : options.get(random.nextInt(options.size()));
  }

  private String fresh(String prefix) {
    return prefix + names++;
  }

  private String index(Scope s) {
    return pick(s.indexes, pick("0", "1"));
  }

  private String item(Scope s) {
    return pick(s.items, "items.get(" + index(s) + ")");
  }

  private String constant() {
    return pick("-1", "0.5", "1", "2", "3 / 2", "-0.5", "0");
  }

  private String number(Scope s, int depth) {
    if (depth <= 0) {
      return switch (random.nextInt(9)) {
        case 0, 1 -> pick("x", "x", "n", "q", "xi");
        case 2 -> "v[" + index(s) + "]";
        case 3 -> pick("data[" + index(s) + "]", item(s) + ".size", "(" + constant() + ")");
        case 4, 5 -> pick(s.numbers, "x");
        case 6 -> pick(s.constants, "n");
        case 7 -> s.arrays.isEmpty() ? "q" : pick(s.arrays, "") + "[" + index(s) + "]";
        default -> pick("mode.rate", item(s) + ".load()", "data[mode.ordinal()]");
      };
    }
    Scope lambda = s.closed("double");
    String name = fresh("e");
    lambda.items.add(name);
    return switch (random.nextInt(17)) {
      case 11 ->
          "Math."
              + pick("floor(", "ceil(", "round(")
              + pick("1.0", "-0.5", "1.5")
              + " * "
              + number(s, depth - 1)
              + ")";
      case 12, 13 -> whole(s, depth);
      case 14 -> carried(s, depth);
      case 0, 1, 2 -> "(" + number(s, depth - 1) + pick(" + ", " - ") + number(s, depth - 1) + ")";
      case 3 ->
          "(" + pick(constant() + " * ", "xi * ", "data[1] * ", "- ") + number(s, depth - 1) + ")";
      case 4 -> "Math.abs(" + number(s, depth - 1) + ")";
      case 5 -> "Math." + pick("min(", "max(") + number(s, depth - 1) + ", " + number(s, 0) + ")";
      case 6 ->
          "(" + condition(s, depth - 1) + " ? " + number(s, depth - 1) + " : " + number(s, 0) + ")";
      case 7 ->
          "items.stream()"
              + filter(s, depth)
              + ".mapToDouble("
              + name
              + " -> "
              + lambdaBody(lambda, depth - 1)
              + ")."
              + pick("sum()", "sum()", "max().orElse(0)");
      case 8 -> "items.stream()" + filter(s, depth) + ".count()";
      case 9 -> helper("double", s, depth);
      case 10 ->
          "(double) (switch ("
              + selection(s, depth - 1)
              + ") { case LOW -> "
              + number(s, depth - 1)
              + "; case OFF, HIGH -> "
              + number(s, 0)
              + "; })";
      default -> number(s, 0);
    };
  }

  /** An integer of either sign, divided by data of either sign. */
  private String whole(Scope s, int depth) {
    String dividend =
        depth > 1 && random.nextBoolean()
            ? whole(s, depth - 1)
            : pick(
                "(3 * n - 4)",
                "(n - 2 * v[" + index(s) + "])",
                "Math.round(2 * x)",
                "(a ? -n : 3)",
                "(int) Math.ceil(1.0 * q)",
                "n");
    String divisor = pick("2", "3", "-2", item(s) + ".size");
    return switch (random.nextInt(4)) {
      case 0 -> "(" + dividend + " / " + divisor + ")";
      case 1, 2 -> "(" + dividend + " % " + divisor + ")";
      default -> "Math." + pick("floorDiv(", "floorMod(") + dividend + ", " + divisor + ")";
    };
  }

  /** A number that has been through a record, a map, or an array that a variable indexes. */
  private String carried(Scope s, int depth) {
    String duo = "new Duo(" + number(s, depth - 1) + ", " + number(s, 0) + ")";
    String key = "Mode." + pick("OFF", "LOW", "HIGH");
    return switch (random.nextInt(5)) {
      case 0 -> duo + pick(".left()", ".gap()");
      case 1 -> "(" + condition(s, 0) + " ? " + duo + " : new Duo(1, -2)).gap()";
      case 2 -> "byMode(" + number(s, depth - 1) + ")[" + key + ".ordinal()]";
      case 3 -> "loads().get(" + item(s) + ".size)";
      default -> pick("groups().getOrDefault(" + key + ", -1.0)", "groups().size()");
    };
  }

  private String filter(Scope s, int depth) {
    Scope lambda = s.closed("boolean");
    String name = fresh("f");
    lambda.items.add(name);
    return pick(
        "",
        ".filter(Item::isTaken)",
        ".filter(" + name + " -> " + condition(lambda, Math.min(depth - 1, 1)) + ")");
  }

  private String lambdaBody(Scope s, int depth) {
    return depth > 0 && random.nextInt(4) == 0 ? "{ " + body(s, depth) + " }" : value(s, depth);
  }

  private String selection(Scope s, int depth) {
    return depth > 0 && random.nextInt(3) == 0 ? helper("Mode", s, depth) : "mode";
  }

  private String condition(Scope s, int depth) {
    if (depth <= 0) {
      return switch (random.nextInt(8)) {
        case 0 -> pick("a", "!a", item(s) + ".taken");
        case 1 -> pick(s.flags, "a");
        case 2 -> "(mode " + pick("==", "!=") + " Mode." + pick("OFF", "LOW", "HIGH") + ")";
        case 3 -> "(" + pick("xi > 1", "data[" + index(s) + "] > 0", index(s) + " == 0") + ")";
        default -> comparison(s, 0);
      };
    }
    Scope lambda = s.closed("boolean");
    String name = fresh("e");
    lambda.items.add(name);
    String count =
        "Logic."
            + pick("atleast(", "atmost(", "exactly(")
            + pick("0", "1", "1", "1", "2", "2", "data.length - 2")
            + ", ";
    return switch (random.nextInt(15)) {
      case 0, 1, 2, 3 ->
          "("
              + condition(s, depth - 1)
              + pick(" && ", " || ", " && ", " || ", " & ", " | ", " ^ ", " == ", " != ")
              + condition(s, depth - 1)
              + ")";
      case 4 -> "!" + condition(s, depth - 1);
      case 5 ->
          "("
              + condition(s, depth - 1)
              + " ? "
              + condition(s, depth - 1)
              + " : "
              + condition(s, 0)
              + ")";
      case 6 ->
          "items.stream()"
              + filter(s, depth)
              + "."
              + pick("all", "any", "none")
              + "Match("
              + name
              + " -> "
              + lambdaBody(lambda, depth - 1)
              + ")";
      case 7 ->
          count + condition(s, depth - 1) + ", " + condition(s, 0) + ", " + condition(s, 0) + ")";
      case 8 -> count + "items, " + name + " -> " + lambdaBody(lambda, depth - 1) + ")";
      case 9 -> "Logic.implies(" + condition(s, depth - 1) + ", " + condition(s, depth - 1) + ")";
      case 10 -> helper("boolean", s, depth);
      case 11 ->
          "("
              + helper("Mode", s, depth)
              + pick(" == ", " != ")
              + pick("Mode.OFF", "Mode.LOW", "mode")
              + ")";
      default -> comparison(s, depth - 1);
    };
  }

  private String comparison(Scope s, int depth) {
    return "("
        + number(s, depth)
        + pick(" <= ", " >= ", " < ", " > ", " <= ", " >= ", " == ", " != ")
        + pick(number(s, 0), constant())
        + ")";
  }

  private String helper(String result, Scope s, int depth) {
    String name = fresh("helper");
    Scope inner = new Scope(result, "p").copy();
    inner.items.add("it");
    String body = body(inner, depth - 1);
    helpers.add(
        pick("", "private ", "final ")
            + result
            + " "
            + name
            + "(double p, Item it) {\n"
            + body
            + "\n}");
    return name + "(" + number(s, 0) + ", " + item(s) + ")";
  }

  private String value(Scope s, int depth) {
    return switch (s.result) {
      case "boolean" -> condition(s, depth);
      case "double" -> number(s, depth);
      default ->
          pick(
              "Mode.OFF",
              "Mode.LOW",
              "Mode.HIGH",
              "mode",
              "(" + condition(s, depth) + " ? Mode.LOW : Mode.OFF)");
    };
  }

  private String body(Scope outer, int depth) {
    Scope s = outer.copy();
    StringBuilder code = new StringBuilder();
    if (random.nextBoolean()) {
      code.append(declaration(s, 0, 0));
    }
    code.append(statements(s, depth, random.nextInt(depth + 2)));
    String last = value(s, depth);
    // Whatever the statements worked out should matter to the result.
    String total =
        Stream.concat(s.numbers.stream(), s.arrays.stream().map(array -> array + "[1]"))
            .collect(Collectors.joining(" + "));
    if (!total.isEmpty() && !s.result.equals("Mode")) {
      last +=
          s.result.equals("double")
              ? " + " + total
              : pick(" ^ ", " || ", " && ") + "(" + total + " > " + constant() + ")";
    }
    return code + "return " + last + ";";
  }

  private String statements(Scope s, int depth, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> statement(s, depth) + "\n")
        .collect(Collectors.joining());
  }

  private String block(Scope s, int depth) {
    Scope inner = s.copy();
    boolean jumps = random.nextInt(3) == 0;
    return "{\n"
        + statements(inner, depth - 1, random.nextInt(2) + (jumps ? 0 : 1))
        + (jumps ? jump(inner) : "")
        + "}";
  }

  private String jump(Scope s) {
    String result =
        s.result.equals("boolean") && random.nextInt(3) > 0
            ? pick("true", "false", "false")
            : value(s, 0);
    return random.nextBoolean()
        ? pick(s.jumps, "return " + result + ";")
        : "return " + result + ";";
  }

  private String declaration(Scope s, int depth, int kind) {
    String name = fresh("t");
    String code =
        switch (kind) {
          case 0, 1 ->
              pick("double ", "double ", "var ")
                  + name
                  + " = "
                  + pick("0.0", "1.0 * " + number(s, depth))
                  + ";\n";
          case 2 -> "boolean " + name + " = " + pick("true", "false", condition(s, depth)) + ";\n";
          default ->
              "double[] "
                  + name
                  + " = "
                  + pick("new double[2]", "data.clone()", "{1, " + number(s, 0) + "}")
                  + ";\n";
        };
    (kind < 2 ? s.numbers : kind == 2 ? s.flags : s.arrays).add(name);
    return code;
  }

  private String statement(Scope s, int depth) {
    int inner = Math.min(depth - 1, 1);
    return switch (random.nextInt(depth <= 0 ? 6 : 12)) {
      case 0 -> declaration(s, inner, random.nextInt(4));
      case 1, 2, 3 ->
          s.numbers.isEmpty()
              ? ""
              : pick(s.numbers, "") + pick(" += ", " += ", " -= ", " = ") + number(s, inner) + ";";
      case 4 ->
          s.flags.isEmpty()
              ? s.arrays.isEmpty()
                  ? ""
                  : pick(s.arrays, "")
                      + "["
                      + index(s)
                      + "]"
                      + pick(" += ", " = ")
                      + number(s, inner)
                      + ";"
              : pick(s.flags, "") + pick(" &= ", " |= ", " = ") + condition(s, inner) + ";";
      case 5 -> "if (" + condition(s, inner) + ") " + jump(s);
      case 6, 7 ->
          "if ("
              + condition(s, inner)
              + ") "
              + block(s, depth)
              + pick("", " else { " + statements(s.copy(), depth - 1, 1) + "}");
      case 8 -> switchStatement(s, depth);
      default -> loop(s, depth);
    };
  }

  private String switchStatement(Scope outer, int depth) {
    Scope s = outer.copy();
    s.jumps.add("break;");
    return "switch ("
        + selection(s, depth - 1)
        + ") {\ncase OFF: { "
        + statements(s.copy(), depth - 1, 1)
        + "}"
        + pick("", " break;", jump(s))
        + "\n"
        + pick("case LOW", "default")
        + ": { "
        + statements(s.copy(), depth - 1, 1)
        + "}"
        + pick("", " break;", jump(s))
        + "\ncase HIGH: { "
        + statements(s.copy(), depth - 1, 1)
        + "}\n}";
  }

  private String loop(Scope outer, int depth) {
    Scope s = outer.copy();
    String name = fresh("k");
    String label = fresh("loop");
    s.jumps.addAll(
        List.of("break;", "continue;", "break " + label + ";", "continue " + label + ";"));
    boolean overItems = random.nextBoolean();
    (overItems ? s.items : s.indexes).add(name);
    String header =
        overItems
            ? "for (Item # : items) {\n"
            : "for (int #i = 0; #i < v.length; #i++) {\nint # = #i;\n";
    return label
        + ": "
        + header.replace("#", name)
        + statements(s, depth - 1, 1 + random.nextInt(3))
        + "}";
  }
}
