package org.quantifield.ui.internal.change;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.RunColumn;
import org.quantifield.study.internal.starter.RunColumn.Role;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * The roles that a study of recorded runs gives the columns of its table.
 *
 * @param implied the parameters as the study was last read, for a simulator that lists none
 */
public record TableRoles(List<RunColumn> columns, List<String> implied) {
  private static final List<String> INPUTS = List.of("simulator", "parameters");
  private static final List<String> OUTPUTS = List.of("simulator", "outputs");

  /** The role of a column in a text. */
  public Role of(YamlText text, RunColumn column) {
    return !inputsOf(text, column).isEmpty()
        ? Role.INPUT
        : outputsOf(text, column).isEmpty() ? Role.IGNORE : Role.OUTPUT;
  }

  /** Gives a column another role. What was said of it in its old one goes. */
  public YamlText assign(YamlText text, RunColumn column, Role role) {
    YamlText changed = asMap(text, List.of("simulator"), implied);
    for (String name : inputsOf(text, column)) {
      changed =
          Uncertainty.forget(changed, changed.keys(INPUTS), name)
              .remove(YamlText.below(INPUTS, name));
    }
    for (String name : outputsOf(text, column)) {
      changed = changed.remove(YamlText.below(OUTPUTS, name)).remove(List.of("outputs", name));
    }
    if (role == Role.IGNORE) {
      return changed;
    }
    boolean input = role == Role.INPUT;
    List<String> map = input ? INPUTS : OUTPUTS;
    String name = column.nameInStudy(changed.keys(map));
    changed =
        changed.set(
            YamlText.below(map, name), input ? YamlWords.text(column.name()) : column.asOutput());
    return column.unit().isEmpty()
        ? changed
        : changed.setInEntry(
            List.of(input ? "parameters" : "outputs", name, "unit"), YamlWords.text(column.unit()));
  }

  /** Gives the parameter of a column another name, in each model that is a table. */
  static YamlText renameInput(YamlText text, List<String> names, String old, String name) {
    YamlText changed = text;
    for (List<String> simulator : Usages.SIMULATORS) {
      List<String> listed = YamlText.below(simulator, "parameters");
      boolean inherits =
          simulator.size() > 1
              && !text.get(listed).isPresent()
              && !text.get(YamlText.below(simulator, "type")).isPresent();
      if (!inherits && Usages.isOfType(text, simulator, "recorded")) {
        changed = asMap(changed, simulator, names);
        for (String key : changed.keys(listed)) {
          if (Renames.means(key, old, names)) {
            changed = changed.rename(YamlText.below(listed, key), name);
          }
        }
      }
    }
    return changed;
  }

  /** Spells out the column of each parameter, so that names and columns can part. */
  private static YamlText asMap(YamlText text, List<String> simulator, List<String> implied) {
    List<String> path = YamlText.below(simulator, "parameters");
    if (text.get(path).isMap()) {
      return text;
    }
    StringJoiner entries = new StringJoiner(", ", "{", "}");
    inputs(text.get(path), implied)
        .forEach(
            (name, column) -> entries.add(YamlWords.text(name) + ": " + YamlWords.text(column)));
    return text.set(path, entries.toString());
  }

  /** The column of each parameter, as the study spells it. */
  private static Map<String, String> inputs(Setting listed, List<String> implied) {
    Map<String, String> inputs = new LinkedHashMap<>();
    if (listed.isMap()) {
      listed.asMap().forEach((name, column) -> inputs.put(name, word(column, name)));
    } else if (listed.isPresent()) {
      listed.asList().forEach(name -> inputs.put(word(name, ""), word(name, "")));
    } else {
      implied.forEach(name -> inputs.put(name, name));
    }
    return inputs;
  }

  private List<String> inputsOf(YamlText text, RunColumn column) {
    return inputs(text.get(INPUTS), implied).entrySet().stream()
        .filter(input -> names(input.getValue(), column))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> outputsOf(YamlText text, RunColumn column) {
    return text.keys(OUTPUTS).stream()
        .filter(
            name -> {
              Setting output = text.get(YamlText.below(OUTPUTS, name));
              return output.isMap()
                  ? Stream.of("column", "fileColumn", "columns")
                      .flatMap(key -> output.get(key).asList().stream())
                      .anyMatch(source -> names(word(source, ""), column))
                  : names(word(output, name), column);
            })
        .toList();
  }

  /** Whether a word names a column: in full, without its unit, by a pattern or by its number. */
  private boolean names(String word, RunColumn column) {
    if (columns.stream().anyMatch(other -> other.name().equals(word))) {
      return column.name().equals(word);
    }
    return column.name().matches("(?i)" + Names.wildcard(word))
        || word.equalsIgnoreCase(column.bareName())
        || word.equals(String.valueOf(columns.indexOf(column) + 1));
  }

  private static String word(Setting value, String fallback) {
    return value.isMap() || value.isList() ? fallback : value.asText(fallback);
  }
}
