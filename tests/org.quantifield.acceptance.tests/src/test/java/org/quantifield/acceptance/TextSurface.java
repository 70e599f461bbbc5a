package org.quantifield.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.quantifield.cli.internal.Commands;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine;

/** Extension points, commands, JSON and study keys, as the lines of {@link ApiRecordTest}. */
final class TextSurface {
  /** JSON keys that are names or numbers from the stored studies, and so are no API. */
  private static final String DATA = "k|film|air|load|a|b|u|u_.*|peak|sum|base|better fan|[\\d.]+";

  private static final List<String> COMMANDS =
      List.of(
          "run @auto.study.yaml",
          "run @recorded.study.yaml",
          "screen @command.study.yaml --set screening.fullHessian=true",
          "check @auto.study.yaml",
          "solve @auto.study.yaml",
          "predict @auto.study.yaml",
          "status @command.study.yaml",
          "compare @auto.results @adaptive.results --out @",
          "inspect @auto.results/statistics.vtu",
          "init --list",
          "init --out @",
          "schema --out @",
          "extensions",
          "inspect @absent");

  private final List<String> lines = new ArrayList<>();

  private TextSurface() {}

  /** Runs commands in the given empty folder. */
  static List<String> lines(Path folder) throws Exception {
    TextSurface surface = new TextSurface();
    for (Path bundle : JavaSurface.bundles()) {
      surface.extensionPoints(bundle);
    }
    CommandLine main = Commands.parser("");
    surface.command("quantifield", main);
    main.getSubcommands()
        .forEach(
            (name, command) -> {
              if (!command.getCommandSpec().usageMessage().hidden()) {
                surface.command(name, command);
              }
            });
    surface.answers(folder);
    JsonNode schema = StudySchema.shipped().root();
    surface.studyKeys("file", schema.get("properties"), true);
    schema.get("definitions").forEachEntry((name, rule) -> surface.studyKeys(name, rule, false));
    return surface.lines;
  }

  private void extensionPoints(Path bundle) throws Exception {
    if (!Files.exists(bundle.resolve("plugin.xml"))) {
      return;
    }
    Element plugin = xml(bundle.resolve("plugin.xml"));
    for (Element point : all(plugin, "extension-point")) {
      String id = bundle.getFileName() + "." + point.getAttribute("id");
      for (Element element : all(xml(bundle.resolve(point.getAttribute("schema"))), "element")) {
        String subject = "point " + id + " <" + element.getAttribute("name") + ">: ";
        for (Element attribute : all(element, "attribute")) {
          lines.add(subject + attribute.getAttribute("name"));
          if (attribute.getAttribute("use").equals("required")) {
            lines.add(subject + ApiRecordTest.DEMAND + attribute.getAttribute("name"));
          }
        }
      }
    }
    for (Element extension : all(plugin, "extension")) {
      String point = extension.getAttribute("point");
      if (point.startsWith("org.quantifield.")) {
        all(extension, "*")
            .forEach(builtIn -> lines.add("built-in " + point + ": " + builtIn.getAttribute("id")));
      }
    }
  }

  private static Element xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  private void command(String name, CommandLine command) {
    String subject = "command " + name + ": ";
    for (CommandLine.Model.ArgSpec argument : command.getCommandSpec().args()) {
      List<String> spellings =
          argument instanceof CommandLine.Model.OptionSpec option
              ? Stream.of(option.names())
                  .map(flag -> flag + (option.arity().min() > 0 ? " VALUE" : ""))
                  .toList()
              : List.of(
                  "operand " + ((CommandLine.Model.PositionalParamSpec) argument).index().min());
      spellings.forEach(spelling -> lines.add(subject + spelling));
      if (argument.required()) {
        lines.add(subject + ApiRecordTest.DEMAND + spellings.get(0));
      }
    }
  }

  private void answers(Path folder) throws IOException {
    Path stored = Cli.ROOT.resolve("tests/data/stored/0.1.0");
    Studies.copy(stored, folder);
    for (String name : List.of("auto.results", "adaptive.results", "command.results")) {
      Studies.copy(stored.resolve(name), folder.resolve(name));
    }
    for (String line : COMMANDS) {
      List<String> words = List.of((line + " --json").split(" "));
      Reply reply = Cli.run(words.stream().map(word -> word.replace("@", folder + "/")).toArray());
      keys("json " + words.get(0) + ": ", Reply.MAPPER.readTree(reply.out()));
    }
  }

  /** An undefined number is null, so the two are one kind. */
  private void keys(String path, JsonNode value) {
    if (value.isObject()) {
      value.forEachEntry((key, child) -> keys(path + "/" + (key.matches(DATA) ? "*" : key), child));
    } else if (value.isArray()) {
      lines.add(path + " list");
      value.forEach(item -> keys(path + "[]", item));
    } else {
      String kind = value.isNull() ? "number" : value.getNodeType().name();
      lines.add(path + " " + kind.toLowerCase(Locale.ROOT));
    }
  }

  /** {@link SchemaDriftTest} ties these to the readers. */
  private void studyKeys(String path, JsonNode rule, boolean holdsKeys) {
    String subject = "study " + path + ": ";
    if (holdsKeys) {
      rule.forEachEntry(
          (key, child) -> {
            lines.add(subject + key);
            studyKeys(path + "." + key, child, false);
          });
    } else if (rule.isObject()) {
      rule.path("enum").forEach(word -> lines.add(subject + "= " + word.asText()));
      rule.path("required")
          .forEach(key -> lines.add(subject + ApiRecordTest.DEMAND + key.asText()));
      rule.path("anyOf").forEach(part -> studyKeys(path, part, false));
      studyKeys(path, rule.path("properties"), true);
    }
  }
}
