package org.quantifield.ui.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.SchemaFile;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * What may be typed at a place of a study: keys and words from the study's JSON Schema, and the
 * names that the study and its mesh define. Knows nothing of SWT.
 */
final class Suggestions {
  /**
   * One completion.
   *
   * @param typed how many characters before the caret it replaces
   */
  record Suggestion(String word, String insertion, String description, int typed) {}

  private static final Setting SCHEMA = SchemaFile.read();
  private static final Pattern PREFIX = Pattern.compile("(?:[\\p{L}_][\\p{L}\\d_-]*)?\\z");
  private static final Pattern NAME_PREFIX = Pattern.compile("(?:[\\p{L}_][\\p{L}\\d_]*)?\\z");

  private final Outline outline;
  private final Optional<Part> part;

  private Suggestions(Outline outline, Optional<Part> part) {
    this.outline = outline;
    this.part = part;
  }

  /** The completions of what stands before an offset. */
  static List<Suggestion> at(String text, int offset, Optional<Part> part) {
    Outline outline = new Outline(text, offset);
    if (outline.caret().isEmpty()) {
      return List.of();
    }
    Outline.Place place = outline.caret().get();
    Suggestions source = new Suggestions(outline, part);
    String before = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    boolean formula = !place.atKey() && source.holdsFormula(place.path());
    Matcher prefix = (formula ? NAME_PREFIX : PREFIX).matcher(before);
    String typed = prefix.find() ? prefix.group() : "";
    boolean needsColon = place.atKey() && !text.startsWith(":", offset);
    String gap = before.endsWith(":") ? " " : "";
    return (place.atKey() ? source.keys(place.path()) : source.words(place.path()))
        .entrySet().stream()
            .filter(found -> found.getKey().regionMatches(true, 0, typed, 0, typed.length()))
            .map(
                found ->
                    new Suggestion(
                        found.getKey(),
                        gap + YamlWords.text(found.getKey()) + (needsColon ? ": " : ""),
                        found.getValue(),
                        typed.length()))
            .toList();
  }

  private Map<String, String> keys(List<String> path) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (Setting schema : schemas(path)) {
      schema
          .get("properties")
          .asMap()
          .forEach(
              (key, inner) ->
                  keys.merge(key, description(inner), (old, next) -> old.isEmpty() ? next : old));
    }
    String last = path.isEmpty() ? "" : path.get(path.size() - 1);
    if (last.equals("regions") || last.equals("boundaries")) {
      part.ifPresent(
          mesh ->
              mesh.groups(last.equals("regions"))
                  .forEach(group -> keys.put(group.name(), "A group of the mesh.")));
    } else if (last.equals("distributions")) {
      addParameters(keys);
    } else if (path.equals(List.of("outputs"))) {
      addOutputs(keys);
    }
    keys.keySet().removeAll(outline.keys(path));
    return keys;
  }

  private Map<String, String> words(List<String> path) {
    Map<String, String> words = new LinkedHashMap<>();
    List<Setting> schemas = schemas(path);
    String description =
        schemas.stream()
            .map(schema -> schema.get("description").asText(""))
            .collect(Collectors.joining(" "))
            .strip();
    for (Setting schema : schemas) {
      schema.get("enum").asList().forEach(word -> words.put(word.asText(), description));
      if (YamlWords.of(schema.get("type")).equals("boolean")) {
        words.put("true", description);
        words.put("false", description);
      }
    }
    String key = path.isEmpty() ? "" : path.get(path.size() - 1);
    if (key.equals("of")) {
      addOutputs(words);
    } else if (key.equals("region")) {
      part.ifPresent(mesh -> mesh.names().forEach(name -> words.put(name, "A group of the mesh.")));
    } else if (key.equals("correlations") || holdsFormula(path)) {
      addParameters(words);
    }
    return words;
  }

  private boolean holdsFormula(List<String> path) {
    return path.contains("simulator")
        && path.get(path.size() - 1)
            .matches(
                "conductivity|capacity|gamma|source|value|flux|coefficient|ambient|initial|mean|std");
  }

  private void addParameters(Map<String, String> words) {
    outline.keys(List.of("parameters")).forEach(name -> words.put(name, "A parameter."));
  }

  private void addOutputs(Map<String, String> words) {
    if (outline.value(List.of("simulator", "type")).equals("fem")) {
      words.put("u", "The solution.");
    }
    outline.keys(List.of("simulator", "outputs")).forEach(name -> words.put(name, "An output."));
    outline.keys(List.of("quantities")).forEach(name -> words.put(name, "A quantity."));
  }

  /** All schemas that apply to the value at a path. */
  private List<Setting> schemas(List<String> path) {
    if (path.isEmpty()) {
      return applying(SCHEMA, path).toList();
    }
    if (path.equals(List.of("coarse", "simulator"))) {
      boolean alone = !outline.value(YamlText.below(path, "type")).isEmpty();
      return applying(definition("simulator"), alone ? path : List.of("simulator")).toList();
    }
    String key = path.get(path.size() - 1);
    return schemas(path.subList(0, path.size() - 1)).stream()
        .map(
            outer ->
                outer
                    .get("properties")
                    .asMap()
                    .getOrDefault(key, outer.get("additionalProperties")))
        .flatMap(schema -> applying(schema, path))
        .toList();
  }

  /** A schema and all that it refers to, but for the branches of other types. */
  private Stream<Setting> applying(Setting schema, List<String> path) {
    if (!schema.isMap()) {
      return Stream.empty();
    }
    List<Setting> inner = new ArrayList<>();
    if (schema.get("$ref").isPresent()) {
      inner.add(definition(schema.get("$ref").asText().replaceFirst(".*/", "")));
    }
    Stream.of("allOf", "anyOf", "oneOf").forEach(key -> inner.addAll(schema.get(key).asList()));
    if (schema.get("if").isPresent()) {
      inner.add(schema.get(holds(schema.get("if"), path) ? "then" : "else"));
    }
    return Stream.concat(Stream.of(schema), inner.stream().flatMap(next -> applying(next, path)));
  }

  /** The schema's conditions ask only for keys, and for the words that these hold. */
  private boolean holds(Setting condition, List<String> path) {
    List<String> keys = outline.keys(path);
    List<Setting> allowed =
        Stream.of("const", "enum").flatMap(key -> condition.get(key).asList().stream()).toList();
    return (allowed.isEmpty()
            || allowed.stream().anyMatch(word -> word.asText().equals(outline.value(path))))
        && condition.get("required").asList().stream().allMatch(key -> keys.contains(key.asText()))
        && condition.get("properties").asMap().entrySet().stream()
            .filter(property -> keys.contains(property.getKey()))
            .allMatch(
                property -> holds(property.getValue(), YamlText.below(path, property.getKey())));
  }

  private static Setting definition(String name) {
    return SCHEMA.get("definitions").get(name);
  }

  private static String description(Setting schema) {
    if (!schema.isMap()) {
      return "";
    }
    String reference = schema.get("$ref").asText("").replaceFirst(".*/", "");
    return schema
        .get("description")
        .asText(reference.isEmpty() ? "" : description(definition(reference)));
  }
}
