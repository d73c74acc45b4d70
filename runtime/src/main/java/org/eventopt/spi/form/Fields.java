package org.eventopt.spi.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The annotated fields of the user's own objects. */
public interface Fields {
  /**
   * One number, boolean or enum of the design.
   *
   * @param name such as {@code Line[3].added}; no two are equal
   * @param variable its number in the schema, or that of an enum's first constant
   */
  record Decision(String name, Class<?> type, int variable) {
    /** Its value in a design: a Double, a Long, a Boolean, or the name of an enum's constant. */
    public Object valueIn(double[] design) {
      if (type.isEnum()) {
        int chosen = 0;
        for (int c = 0; c < constants().size(); c++) {
          chosen = design[variable + c] > design[variable + chosen] ? c : chosen;
        }
        return constants().get(chosen);
      } else if (type == boolean.class) {
        return design[variable] > 0.5;
      } else if (type == double.class) {
        return design[variable] + 0.0;
      }
      return Math.round(design[variable]);
    }

    /** The names of an enum's constants. */
    public List<String> constants() {
      return Arrays.stream(type.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList();
    }
  }

  /** The simple name of the root's class. */
  String rootName();

  List<Decision> decisions();

  /**
   * What the fields hold now: the variables in their order, then one sample's columns. A field over
   * a domain has its value at every point, unless a function has been applied to it.
   */
  double[] values();

  /** Names the fields of the walked objects that hold NaN or an infinity, to explain a bad row. */
  List<String> nonFinite();

  /** Writes a design into the objects. Its functions over domains are kept beside them. */
  void apply(IntToDoubleFunction design);
}
