package org.eventopt.internal.designfile;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eventopt.internal.io.Json;

/**
 * What a design file holds.
 *
 * @param model the simple name of the root's class
 * @param values by the variables' names: numbers, booleans, and the names of enums' constants
 */
record SavedDesign(String model, Map<String, Object> values) {
  static final String FORMAT = "eventopt-design";
  static final int VERSION = 1;

  /**
   * It depends on the names and values alone, so another layout, key order or encoding keeps it.
   */
  String checksum() {
    StringBuilder text = new StringBuilder(model).append('\n');
    new TreeMap<>(values)
        .forEach(
            (name, value) ->
                text.append(name)
                    .append('=')
                    .append(
                        value instanceof Number number
                            ? HexFormat.of()
                                .toHexDigits(Double.doubleToLongBits(number.doubleValue() + 0.0))
                            : value)
                    .append('\n'));
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(text.toString().getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }

  /** One variable on each line, so that two designs can be compared line by line. */
  String json() {
    return "{\n  \"format\": "
        + Json.of(FORMAT)
        + ",\n  \"version\": "
        + VERSION
        + ",\n  \"model\": "
        + Json.of(model)
        + ",\n  \"design\": {"
        + values.entrySet().stream()
            .map(entry -> "\n    " + Json.of(entry.getKey()) + ": " + Json.of(entry.getValue()))
            .collect(Collectors.joining(","))
        + "\n  },\n  \"checksum\": "
        + Json.of(checksum())
        + "\n}\n";
  }
}
