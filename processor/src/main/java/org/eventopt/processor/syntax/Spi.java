package org.eventopt.processor.syntax;

import java.util.List;

/** The runtime's types that generated code names, and the names that it always has in scope. */
public final class Spi {
  public static final Type.Declared TERM = type("Term");
  public static final Type.Declared FORMULA = type("Formula");
  public static final Type.Declared SELECTION = type("Selection");
  public static final Type.Declared SYMBOLS = type("Symbols");

  public static final Type.Declared COMPONENTS = type("Components");
  public static final Type.Declared GROUP_SUMS = type("GroupSums");
  public static final Type DOUBLES = new Type.Array(Type.DOUBLE);

  /** The owner of a method of the class being generated. */
  public static final Type THIS = Type.VOID;

  public static final Local MODEL = new Local("model", Type.OBJECT);
  public static final Local INDICATOR = new Local("indicator", Type.OBJECT);
  public static final Local TOLERANCE = new Local("tolerance", type("Tolerance"));
  public static final Local OWNER = new Local("owner", Type.OBJECT);
  public static final Local LOOKUP = new Local("LOOKUP", Type.OBJECT);
  public static final Local SAMPLE = new Local("sample", DOUBLES);
  public static final Local VALUES = new Local("values", DOUBLES);
  public static final Local BRANCHES = new Local("branches", type("Branches"));
  public static final Local BIG_M_ROWS = new Local("rows", type("BigMRows"));
  public static final Local BIG_M_ON = new Local("on", Type.INT);
  public static final Local HULL_ROWS = new Local("rows", type("HullRows"));
  public static final Local HULL_ON = new Local("on", type("HullRows", "Branch"));

  /** The locals that keep their names in every generated method. */
  public static final List<Local> FIXED =
      List.of(
          MODEL,
          INDICATOR,
          TOLERANCE,
          OWNER,
          LOOKUP,
          SAMPLE,
          VALUES,
          BRANCHES,
          BIG_M_ROWS,
          BIG_M_ON,
          HULL_ROWS,
          HULL_ON);

  private Spi() {}

  public static Type.Declared type(String... names) {
    return Type.named(packageOf(names[0]), names);
  }

  private static String packageOf(String name) {
    return switch (name) {
      case "Plan", "Result" -> "org.eventopt.spi";
      case "Atom",
          "Components",
          "FirstMatch",
          "Formula",
          "GroupSums",
          "Selection",
          "Symbols",
          "Term" ->
          "org.eventopt.spi.symbolic";
      case "BigMRows",
          "Branches",
          "Fields",
          "HullRows",
          "Instance",
          "MeshSettings",
          "Schema",
          "Tolerance" ->
          "org.eventopt.spi.form";
      case "Calls", "Dispatch", "LabelMember", "Layout", "Member", "Slots", "Sources" ->
          "org.eventopt.spi.walk";
      default -> throw new IllegalArgumentException(name + " is no type of the runtime's spi.");
    };
  }
}
