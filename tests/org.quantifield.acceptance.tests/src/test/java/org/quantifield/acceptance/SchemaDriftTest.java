package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The schema has the keys and words that the readers accept, and no limit that they lack. A reader
 * lists what it knows when it refuses something, so each part of the schema is tried with a wrong
 * key or word in a sound study.
 */
class SchemaDriftTest {
  private static final Pattern CHOICE =
      Pattern.compile("(?:Choose from:|Give) (.*?)(?: and (\\d+) more)?\\.$");
  private static final String MEND = " Update study.schema.json and docs/study-file.md.";
  private static final Map<String, Integer> BEYOND =
      Map.of("minimum", -1, "maximum", 1, "exclusiveMinimum", 0, "exclusiveMaximum", 0);

  /** The simulators that only the tests' class path has. */
  private static final Set<String> OF_TESTS = Set.of("formula", "function");

  /** Studies that between them use every part of the schema. */
  static List<JsonNode> samples() throws IOException {
    String all = Files.readString(Studies.INPUTS.resolveSibling("every-key.yaml"));
    return Studies.tree(all).valueStream().toList();
  }

  @Test
  void schemaAndReadersAgree() throws IOException {
    StudySchema schema = StudySchema.shipped();
    Set<JsonNode> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    for (JsonNode study : samples()) {
      assertEquals("", Studies.refusal(study, Studies.INPUTS), study.toString());
      for (StudySchema.Use use : schema.uses(study)) {
        if (tried.add(use.rule())) {
          compare(study, use.rule(), use.pointer());
        }
      }
    }
    List<JsonNode> untried = new ArrayList<>();
    collectChoices(schema.root(), untried);
    untried.removeIf(tried::contains);
    assertEquals(List.of(), untried, "Add studies that use these to tests/data/every-key.yaml");
  }

  @Test
  void everyKeyIsDescribed() throws IOException {
    StudySchema schema = StudySchema.shipped();
    List<JsonNode> choices = new ArrayList<>();
    collectChoices(schema.root(), choices);
    for (JsonNode rule : choices) {
      rule.path("properties")
          .forEachEntry(
              (key, property) ->
                  assertTrue(
                      key.equals("type") || schema.resolved(property).has("description"), key));
    }
  }

  private static void collectChoices(JsonNode rule, List<JsonNode> all) {
    if (isClosed(rule) || rule.has("enum")) {
      all.add(rule);
    }
    rule.forEach(part -> collectChoices(part, all));
  }

  private static boolean isClosed(JsonNode rule) {
    return rule.path("additionalProperties").isBoolean();
  }

  private static void compare(JsonNode study, JsonNode rule, String at) {
    if (isClosed(rule)) {
      Set<String> keys = new TreeSet<>();
      rule.get("properties").fieldNames().forEachRemaining(keys::add);
      for (String key : unlisted(keys, refusal(study, at + "/zzz", new TextNode("1")), at)) {
        String said = refusal(study, at + "/" + key, NullNode.instance);
        assertTrue(!said.contains("unknown key"), at + ": " + said + MEND);
      }
    }
    for (JsonNode key : rule.path("required")) {
      String place = at + "/" + key.asText();
      assertNotEquals("", refusal(study, place, NullNode.instance), place + " is optional." + MEND);
    }
    // A component may have any name that a result file gives it, so no study is refused for one.
    if (rule.at("/enum/0").isTextual() && !at.endsWith("/component")) {
      Set<String> words =
          new TreeSet<>(rule.get("enum").valueStream().map(JsonNode::asText).toList());
      if (at.equals("/method/type") && study.at("/simulator/type").asText().equals("recorded")) {
        return; // The reader lists all methods, and then refuses those that need new runs.
      }
      for (String word : unlisted(words, refusal(study, at, new TextNode("zzz")), at)) {
        String said = refusal(study, at, new TextNode(word));
        assertTrue(!said.contains("is unknown"), at + ": " + said + MEND);
      }
    }
    BEYOND.forEach(
        (limit, step) -> {
          if (rule.has(limit)) {
            double distance = rule.get("type").asText().equals("integer") ? step : 1e-3 * step;
            JsonNode beyond = new DoubleNode(rule.get(limit).asDouble() + distance);
            assertNotEquals("", refusal(study, at, beyond), at + " takes " + beyond + "." + MEND);
          }
        });
  }

  /** Asserts that the schema has all that a refusal lists, and returns its other names. */
  private static Set<String> unlisted(Set<String> known, String refusal, String at) {
    Matcher choice = CHOICE.matcher(refusal);
    assertTrue(choice.find(), at + ": " + refusal);
    Set<String> listed = new TreeSet<>(List.of(choice.group(1).split(", ")));
    Set<String> others = new TreeSet<>(known);
    others.removeAll(listed);
    listed.removeAll(known);
    listed.removeAll(OF_TESTS);
    assertEquals(Set.of(), listed, at + ": the reader knows more." + MEND);
    if (choice.group(2) != null) {
      long cutOff = others.stream().filter(name -> !name.equals("type")).count();
      assertEquals(Long.parseLong(choice.group(2)), cutOff, at + ": " + refusal + MEND);
    }
    return others;
  }

  /** The readers' error message for a study in which one value is replaced. */
  private static String refusal(JsonNode study, String pointer, JsonNode value) {
    JsonNode changed = study.deepCopy();
    int slash = pointer.lastIndexOf('/');
    JsonNode parent = changed.at(pointer.substring(0, slash));
    if (parent instanceof ArrayNode list) {
      list.set(Integer.parseInt(pointer.substring(slash + 1)), value);
    } else {
      ((ObjectNode) parent).set(pointer.substring(slash + 1), value);
    }
    return Studies.refusal(changed, Studies.INPUTS);
  }
}
