package org.quantifield.core.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** A JSON object under construction. Keys keep their order; undefined numbers become null. */
public final class Json {
  /** The value that is written as null. */
  public static final Object NULL = Double.NaN;

  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Sets a key to a text, number, boolean, {@code double[]}, list, map or other object. */
  public Json put(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  /** An object with a key for each entry of a map. */
  public static <T> Json of(Map<String, T> map, Function<T, Json> convert) {
    Json json = new Json();
    map.forEach((key, value) -> json.put(key, convert.apply(value)));
    return json;
  }

  /** Sets a key in nested objects, which are made as needed. The path has a dot between levels. */
  public Json putPath(String path, Object value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      return put(path, value);
    }
    Json inner = (Json) entries.computeIfAbsent(path.substring(0, dot), key -> new Json());
    inner.putPath(path.substring(dot + 1), value);
    return this;
  }

  /** Sets every key of another object. */
  public Json putAll(Json other) {
    entries.putAll(other.entries);
    return this;
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setHighestNonEscapedChar(127); // Valid whatever the terminal's encoding.
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)));
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      write(out, object.entries);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(out, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else {
      out.writeObject(value);
    }
  }
}
