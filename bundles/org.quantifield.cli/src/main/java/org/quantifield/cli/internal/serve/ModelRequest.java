package org.quantifield.cli.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The body of a request.
 *
 * @param wholeFields whether its {@code config} asks for every entry of each output
 */
record ModelRequest(String name, List<double[]> input, boolean wholeFields) {
  private static final JsonFactory JSON = new JsonFactory();

  static ModelRequest parse(byte[] body) throws RefusedRequest {
    String name = "";
    List<double[]> input = new ArrayList<>();
    boolean wholeFields = false;
    try (JsonParser json = JSON.createParser(body)) {
      require(json.nextToken() == JsonToken.START_OBJECT, "The body must be a JSON object.");
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        json.nextToken();
        switch (key) {
          case "name" -> name = json.getText();
          case "input" -> input = vectors(json);
          case "config" -> wholeFields = config(json);
          default -> {}
        }
        json.skipChildren();
      }
      require(json.nextToken() == null, "The body goes on after its JSON object.");
    } catch (IOException e) {
      throw RefusedRequest.invalid("The body is no valid JSON.");
    }
    return new ModelRequest(name, input, wholeFields);
  }

  private static List<double[]> vectors(JsonParser json) throws IOException, RefusedRequest {
    String form = "The input must be a list of lists of finite numbers, as in [[1.5, 2]].";
    List<double[]> vectors = new ArrayList<>();
    require(json.currentToken() == JsonToken.START_ARRAY, form);
    while (json.nextToken() == JsonToken.START_ARRAY) {
      DoubleStream.Builder values = DoubleStream.builder();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        require(json.currentToken().isNumeric() && Double.isFinite(json.getDoubleValue()), form);
        values.add(json.getDoubleValue());
      }
      vectors.add(values.build().toArray());
    }
    require(json.currentToken() == JsonToken.END_ARRAY, form);
    return vectors;
  }

  /**
   * Clients send an empty configuration as an object, a list or null. Keys of other models are
   * ignored.
   */
  private static boolean config(JsonParser json) throws IOException, RefusedRequest {
    boolean wholeFields = false;
    boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
    while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
      boolean known = json.currentName().equals("fields");
      JsonToken value = json.nextToken();
      require(!known || value.isBoolean(), "The key fields must be true or false.");
      wholeFields |= known && value == JsonToken.VALUE_TRUE;
      json.skipChildren();
    }
    return wholeFields;
  }

  private static void require(boolean holds, String message) throws RefusedRequest {
    if (!holds) {
      throw RefusedRequest.invalid(message);
    }
  }
}
