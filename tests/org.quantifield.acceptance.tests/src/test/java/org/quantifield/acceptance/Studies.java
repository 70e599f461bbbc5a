package org.quantifield.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/** Study files as JSON trees, which tests can take apart and offer to the readers. */
final class Studies {
  /** Stand-ins for the files that studies in the manual and in tests name. */
  static final Path INPUTS = Cli.ROOT.resolve("tests/data/inputs");

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Studies() {}

  static JsonNode tree(String yaml) {
    return tree(Setting.parse(yaml, Path.of("snippet")));
  }

  private static JsonNode tree(Setting setting) {
    if (setting.isMap()) {
      ObjectNode map = NODES.objectNode();
      setting.asMap().forEach((key, value) -> map.set(key, tree(value)));
      return map;
    }
    if (setting.isList()) {
      ArrayNode list = NODES.arrayNode();
      setting.asList().forEach(item -> list.add(tree(item)));
      return list;
    }
    if (!setting.isPresent()) {
      return NODES.nullNode();
    }
    if (setting.isNumber()) {
      double number = setting.asNumber();
      return number == (int) number ? NODES.numberNode((int) number) : NODES.numberNode(number);
    }
    String text = setting.asText();
    return text.matches("true|false")
        ? NODES.booleanNode(text.equals("true"))
        : NODES.textNode(text);
  }

  /** The readers' error message for a study in a folder; empty if they accept it. */
  static String refusal(JsonNode study, Path folder) {
    Path file = folder.resolve("snippet.study.yaml");
    try {
      Study read = Study.of(file, Setting.parse(study.toString(), file));
      try (RunSet runs = new RunSet(read, Study.resultsOf(file), 1, Progress.NONE)) {
        StudyCommands.check(runs);
      }
      return "";
    } catch (InputException e) {
      return e.problem() + ". " + e.remedy();
    }
  }

  /** Copies a folder's files, except results and files that the target has already. */
  static void copy(Path source, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).map(source::relativize).toList()) {
        if (!file.toString().contains(".results") && !Files.exists(target.resolve(file))) {
          Files.createDirectories(target.resolve(file).getParent());
          Files.copy(source.resolve(file), target.resolve(file));
        }
      }
    }
  }
}
