package org.eventopt.internal.designfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eventopt.ModelException;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.io.Json;
import org.eventopt.internal.io.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Reads the text of a design file, whatever model it is for. */
final class DesignParser {
  /** The design, and the checksum that the file states; null if it states none. */
  record Parsed(SavedDesign design, @Nullable Object checksum) {}

  /** Stands for an array, a null, or an object where the format has none. */
  enum Other {
    VALUE;

    @Override
    public String toString() {
      return "no single value";
    }
  }

  private static final Set<String> KEYS =
      Set.of("format", "version", "model", "design", "checksum");

  private final Path file;
  private final Map<String, Object> top = new LinkedHashMap<>();
  private @Nullable Map<String, Object> values;

  private DesignParser(Path file) {
    this.file = file;
  }

  static Parsed parse(Path file) {
    DesignParser parser = new DesignParser(file);
    try (InputStream in = Files.newInputStream(file)) {
      parser.read(TextDecoder.read(in, file.toString(), DesignFile.FIX, DesignFile.FIX).strip());
    } catch (IOException e) {
      throw DesignFile.refusal(file, "it cannot be read: " + AtomicFile.reason(e));
    }
    return parser.interpret();
  }

  private void read(String text) throws IOException {
    if (!text.startsWith("{")) {
      throw DesignFile.refusal(
          file,
          text.isEmpty() ? "it is empty" : "it is not a saved design, which is one JSON object");
    }
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      members(json, top);
      if (json.nextToken() != null) {
        throw DesignFile.refusal(file, "more text follows the design");
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      boolean ended = at != null && at.getLineNr() >= text.lines().count() && !text.endsWith("}");
      throw DesignFile.refusal(
          file,
          ended || e.getOriginalMessage().contains("end-of-input")
              ? "it is cut short"
              : "it is not valid JSON"
                  + (at == null
                      ? ""
                      : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                  + ": "
                  + e.getOriginalMessage().replaceAll("\\p{Cc}", "?"));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Only the outermost object has the design.
  private void members(JsonParser json, Map<String, Object> into) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.getText();
      JsonToken token = json.nextToken();
      Object value = Other.VALUE;
      if (token == JsonToken.START_OBJECT && into == top && key.equals("design")) {
        values = new LinkedHashMap<>();
        members(json, values);
      } else if (token.isNumeric()) {
        value = json.getDoubleValue();
      } else if (token.isBoolean()) {
        value = json.getBooleanValue();
      } else if (token == JsonToken.VALUE_STRING) {
        value = json.getText();
      } else {
        json.skipChildren();
      }
      if (into.put(key, value) != null) {
        throw DesignFile.refusal(file, "it has " + Json.of(key) + " twice");
      }
    }
  }

  /** The version comes first, since another one may have other keys. */
  private Parsed interpret() {
    if (!SavedDesign.FORMAT.equals(top.get("format"))) {
      throw DesignFile.refusal(
          file, "it is not a saved design, which has \"format\": \"" + SavedDesign.FORMAT + "\"");
    } else if (!(top.get("version") instanceof Double version)) {
      throw DesignFile.refusal(file, "it has no format version");
    } else if (version != SavedDesign.VERSION) {
      throw new ModelException(
          "The design "
              + file
              + " was not applied: it has format version "
              + DesignFile.show(version)
              + ", and this release reads version "
              + SavedDesign.VERSION
              + ".\nUse the release of EventOpt that wrote it, or a later one.");
    }
    for (String key : top.keySet()) {
      if (!KEYS.contains(key)) {
        throw DesignFile.refusal(file, "it has been edited: the format has no key " + Json.of(key));
      }
    }
    if (!(top.get("model") instanceof String model) || values == null) {
      throw DesignFile.refusal(
          file, "it has been edited: its \"model\" or its \"design\" is missing");
    }
    return new Parsed(new SavedDesign(model, values), top.get("checksum"));
  }
}
