package org.quantifield.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Says which parts of the JSON Schema apply to each value of a sound study. It validates none. */
record StudySchema(JsonNode root) {
  /** A part of the schema, and the JSON pointer of a value that it governs. */
  record Use(JsonNode rule, String pointer) {}

  static StudySchema shipped() throws IOException {
    try (InputStream in = StudySchema.class.getResourceAsStream("/schema/study.schema.json")) {
      return new StudySchema(Reply.MAPPER.readTree(in));
    }
  }

  List<Use> uses(JsonNode study) {
    List<Use> all = new ArrayList<>();
    visit(root, study, "", all);
    return all;
  }

  private void visit(JsonNode given, JsonNode value, String pointer, List<Use> all) {
    JsonNode rule = resolved(given);
    if (!rule.isObject() || !fits(rule, value)) {
      return;
    }
    all.add(new Use(rule, pointer));
    rule.path("allOf").forEach(part -> visit(part, value, pointer, all));
    rule.path("anyOf").forEach(part -> visit(part, value, pointer, all));
    if (rule.has("if")) {
      visit(rule.path(holds(rule.get("if"), value) ? "then" : "else"), value, pointer, all);
    }
    value
        .properties()
        .forEach(
            entry -> {
              JsonNode declared = rule.path("properties").path(entry.getKey());
              JsonNode part = declared.isObject() ? declared : rule.path("additionalProperties");
              visit(part, entry.getValue(), pointer + "/" + entry.getKey(), all);
            });
    for (int i = 0; value.isArray() && i < value.size(); i++) {
      JsonNode items = rule.path("items");
      visit(items.isArray() ? items.get(i) : items, value.get(i), pointer + "/" + i, all);
    }
  }

  JsonNode resolved(JsonNode rule) {
    return rule.has("$ref") ? root.at(rule.get("$ref").asText().substring(1)) : rule;
  }

  /** Whether a value is of the kind that this alternative is for. */
  private static boolean fits(JsonNode rule, JsonNode value) {
    String kind = value.isTextual() ? "string" : value.getNodeType().toString().toLowerCase();
    String types = rule.path("type").toString().replace("integer", "number");
    return (types.isEmpty() || types.contains(kind))
        && (!rule.has("enum") || rule.at("/enum/0").getNodeType() == value.getNodeType())
        && hasRequired(rule, value);
  }

  private static boolean holds(JsonNode condition, JsonNode value) {
    return hasRequired(condition, value)
        && (!condition.has("const") || condition.get("const").equals(value))
        && condition.path("properties").properties().stream()
            .allMatch(e -> !value.has(e.getKey()) || holds(e.getValue(), value.get(e.getKey())));
  }

  private static boolean hasRequired(JsonNode rule, JsonNode value) {
    return rule.path("required").valueStream().allMatch(key -> value.has(key.asText()));
  }
}
