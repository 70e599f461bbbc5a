package org.quantifield.ui.internal.coupling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.MissingTimeException;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/**
 * One result that a file offers: a field, or one component of it.
 *
 * @param component empty for a field that has only one
 * @param values where they lie and how large they are, in words
 * @param timed whether the file has it at several times
 */
record FieldChoice(String field, String component, String values, boolean timed) {
  // A table with more columns is a matrix, whose columns nobody picks one by one.
  private static final int MAX_FIELDS = 200;
  private static final List<String> DERIVED = List.of("mises", "magnitude");

  /** What a result file offers at its last step. Each is read as a run would read it. */
  static List<FieldChoice> in(Path file) {
    Extension<ResultFormat> format = ResultFiles.formatOf(file);
    List<Frame> frames = ResultFiles.frames(file, format);
    FileContent content =
        frames.isEmpty()
            ? ResultFiles.readContent(file, format)
            : ResultFiles.join(frames.subList(frames.size() - 1, frames.size()), file, format);
    Map<String, List<Field>> byName =
        content.dataset().fields().stream()
            .collect(Collectors.groupingBy(Field::name, LinkedHashMap::new, Collectors.toList()));
    List<FieldChoice> choices = new ArrayList<>();
    for (List<Field> steps : byName.values().stream().limit(MAX_FIELDS).toList()) {
      Field field = steps.get(steps.size() - 1);
      boolean timed =
          (frames.size() > 1 || steps.size() > 1)
              && content.step(field).filter(Step::hasTime).isPresent();
      for (String component : components(field, content.labels(field))) {
        new FieldChoice(field.name(), component, "", timed)
            .read(content, file)
            .ifPresent(choices::add);
      }
    }
    return choices;
  }

  private static List<String> components(Field field, List<String> labels) {
    int count = field.components();
    if (count == 1) {
      return List.of("");
    }
    // The norm of a tensor's stored entries means nothing.
    return Stream.concat(
            DERIVED.stream().filter(name -> count <= 3 || !name.equals("magnitude")),
            !labels.isEmpty()
                ? labels.stream()
                : count <= 3
                    ? Stream.of("x", "y", "z").limit(count)
                    : IntStream.range(0, Math.min(count, MAX_FIELDS)).mapToObj(String::valueOf))
        .toList();
  }

  /** This choice with its values described; empty if the field has no such component. */
  private Optional<FieldChoice> read(FileContent content, Path file) {
    try {
      Setting keys = Setting.parse("{" + keys(false) + "}", file);
      Field chosen = FieldSelection.parse(keys).select(content, file, field).fields().get(0);
      DoubleSummaryStatistics range =
          Arrays.stream(chosen.values()).filter(Double::isFinite).summaryStatistics();
      String least = range.getCount() == 0 ? "nothing" : Numbers.rounded(range.getMin(), 4);
      String span =
          range.getMin() < range.getMax()
              ? least + " … " + Numbers.rounded(range.getMax(), 4)
              : least;
      String place =
          chosen.location() == Location.GLOBAL
              ? " values"
              : " " + Names.word(chosen.location()) + "s";
      return Optional.of(
          new FieldChoice(
              field,
              component,
              chosen.size() == 1 ? span : span + " in " + Numbers.count(chosen.size()) + place,
              timed));
    } catch (InputException | MissingTimeException e) {
      return Optional.empty();
    }
  }

  /** The keys of an output, as YAML without braces. */
  String keys(boolean history) {
    return "field: "
        + YamlWords.text(field)
        + (component.isEmpty() ? "" : ", component: " + YamlWords.text(component))
        + (!timed ? "" : history ? ", time: all" : ", time: last");
  }
}
