package org.quantifield.results.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.TextFiles;

/** A part of a JSON file. What is absent or null reads as empty, or as NaN. */
record JsonValue(
    String text, double number, Map<String, JsonValue> entries, List<JsonValue> items) {
  private static final int MAX_BYTES = 1 << 29;
  private static final JsonValue ABSENT = new JsonValue("", Double.NaN, Map.of(), List.of());

  static JsonValue read(Path file) {
    try (JsonParser parser = new JsonFactory().createParser(TextFiles.read(file, MAX_BYTES))) {
      return parser.nextToken() == null ? ABSENT : read(parser);
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new InputException(Origin.of(file, line), "the file is damaged", SummaryJson.RUN_AGAIN);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static JsonValue read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonValue> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        entries.put(key, read(parser));
      }
      return new JsonValue("", Double.NaN, entries, List.of());
    }
    if (token == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonValue("", Double.NaN, Map.of(), items);
    }
    double number = token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
    return token == JsonToken.VALUE_NULL
        ? ABSENT
        : new JsonValue(parser.getText(), number, Map.of(), List.of());
  }

  JsonValue get(String key) {
    return entries.getOrDefault(key, ABSENT);
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  /** A value in nested objects. The path has a dot between levels. */
  JsonValue path(String path) {
    JsonValue value = this;
    for (String key : path.split("\\.")) {
      value = value.get(key);
    }
    return value;
  }

  /** The constant with the word at a key, or else the fallback. */
  <E extends Enum<E>> E choice(String key, E fallback, Function<E, String> word) {
    return EnumSet.allOf(fallback.getDeclaringClass()).stream()
        .filter(constant -> word.apply(constant).equals(text(key)))
        .findFirst()
        .orElse(fallback);
  }

  double number(String key) {
    return get(key).number;
  }

  /** The value of a parameter: a text, a long if it has no point, or else a double. */
  Object parameter() {
    if (Double.isNaN(number)) {
      return text;
    }
    return text.matches("-?\\d{1,18}")
        ? (Object) Long.valueOf(text)
        : (Object) Double.valueOf(number);
  }

  int integer(String key) {
    return (int) number(key);
  }

  String text(String key) {
    return get(key).text;
  }

  double[] numbers(String key) {
    return get(key).items.stream().mapToDouble(item -> item.number).toArray();
  }

  List<String> texts(String key) {
    return get(key).items.stream().map(item -> item.text).toList();
  }

  /** The entries of this object in order, each converted. */
  <T> Map<String, T> map(Function<JsonValue, T> convert) {
    Map<String, T> map = new LinkedHashMap<>();
    entries.forEach((key, value) -> map.put(key, convert.apply(value)));
    return map;
  }

  /** The same as a list. */
  <T> List<T> list(BiFunction<String, JsonValue, T> convert) {
    return entries.entrySet().stream()
        .map(entry -> convert.apply(entry.getKey(), entry.getValue()))
        .toList();
  }
}
