package org.quantifield.external.internal.outputs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.SimulationException;

/**
 * JSON as solvers write it: with bare {@code nan} and {@code -inf}, or NumPy's {@code
 * np.float64(1.5)}. What is absent reads as empty.
 *
 * @param text of a string, number or boolean
 * @param numbers the numbers in an array, unboxed because there may be millions
 * @param items the other values in an array
 */
public record LenientJson(
    String text, double[] numbers, List<LenientJson> items, Map<String, LenientJson> entries) {
  private static final LenientJson ABSENT = scalar("");

  /** Deeper nesting is refused before it can overflow the stack. */
  private static final int MAX_DEPTH = 100;

  private static final Pattern NOT_JSON =
      Pattern.compile(
          "(\"(?:[^\"\\\\]++|\\\\.)*+\")|np\\.\\w++\\((?:([-+]?(?:nan|inf))|([^()]*+))\\)|([-+]?\\b(?i:nan|infinity|inf)\\b)");

  private static LenientJson scalar(String text) {
    return new LenientJson(text, new double[0], List.of(), Map.of());
  }

  /** Parses a text; {@code source} names it in a failure. */
  public static LenientJson parse(String text, String source) throws SimulationException {
    String strict =
        NOT_JSON
            .matcher(text)
            .replaceAll(
                m ->
                    m.group(1) != null
                        ? "$1"
                        : m.group(3) != null ? "$3" : m.group(2) != null ? "\"$2\"" : "\"$4\"");
    try (JsonParser parser = new JsonFactory().createParser(strict)) {
      parser.nextToken();
      return read(parser, 0);
    } catch (IOException e) {
      throw new SimulationException(source + " is not whole JSON: " + Names.quote(text.strip()));
    }
  }

  private static LenientJson read(JsonParser parser, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null || depth > MAX_DEPTH) {
      throw new IOException("Empty, or nested too deeply");
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, LenientJson> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        entries.put(name, read(parser, depth + 1));
      }
      return new LenientJson("", new double[0], List.of(), entries);
    }
    return token == JsonToken.START_ARRAY ? array(parser, depth) : scalar(parser.getText());
  }

  private static LenientJson array(JsonParser parser, int depth) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<LenientJson> items = new ArrayList<>();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (token != null && token.isNumeric()) {
        numbers.add(parser.getDoubleValue());
      } else if (token == JsonToken.VALUE_NULL) {
        numbers.add(Double.NaN); // What C++ and JavaScript make of it.
      } else {
        LenientJson item = read(parser, depth + 1);
        OptionalDouble special = SolverText.number(item.text());
        if (special.isPresent() && !Double.isFinite(special.getAsDouble())) {
          numbers.add(special.getAsDouble());
        } else {
          items.add(item);
        }
      }
    }
    return new LenientJson("", numbers.build().toArray(), items, Map.of());
  }

  public LenientJson get(String key) {
    return entries.getOrDefault(key, ABSENT);
  }
}
