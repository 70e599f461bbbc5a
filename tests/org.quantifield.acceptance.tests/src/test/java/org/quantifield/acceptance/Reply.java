package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;

/** What a command did. */
record Reply(int exit, String out, String err) {
  static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  /** The one JSON document of a command that succeeded. */
  JsonNode json() {
    assertEquals(0, exit, err);
    try {
      return MAPPER.readTree(out);
    } catch (IOException e) {
      throw new AssertionError(out, e);
    }
  }

  /** The ids of the findings in an answer. */
  static List<String> findings(JsonNode answer) {
    return answer.get("findings").findValuesAsText("id");
  }

  /** Asserts that an answer has a finding of an id about a subject. */
  static void assertFinds(JsonNode answer, String id, String subject) {
    JsonNode findings = answer.get("findings");
    assertTrue(
        findings
            .valueStream()
            .anyMatch(
                finding ->
                    finding.get("id").asText().equals(id)
                        && finding.get("subject").asText().equals(subject)),
        findings.toString());
  }

  /** Asserts an exit code, and a message with all these parts and no stack trace. */
  Reply assertFails(int code, String... parts) {
    assertEquals(code, exit, err + out);
    for (String part : parts) {
      assertTrue(err.contains(part), "'" + part + "' is not in: " + err);
    }
    assertFalse(err.contains("\tat "), err);
    return this;
  }
}
