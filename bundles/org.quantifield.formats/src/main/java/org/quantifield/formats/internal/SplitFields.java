package org.quantifield.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.time.ContentBuilder;
import org.quantifield.mesh.Field;

/**
 * Joins the components that a file stores as separate fields, such as the columns S11, S22, S12 of
 * a table, or U:0, U:1, U:2 as ParaView exports them.
 */
final class SplitFields {
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?i)[ _.:-]*[\\[(]?([xyz]{1,2}|(?:[rtz]|theta|phi){1,2}|[0-3]{2}|\\d)[\\])]?");

  private SplitFields() {}

  /** The field of this name, joined from its components; empty if the file has fewer than two. */
  static Optional<FileContent> join(FileContent content, String name) {
    Map<String, List<Field>> stepsByLabel = new LinkedHashMap<>();
    // Abaqus repeats the name of the field in that of a component, as in S.S11 and U-U1.
    Pattern stem = Pattern.compile("(?i)%1$s(?:[-.:, ]+%1$s)?".formatted(Pattern.quote(name)));
    for (Field field : content.dataset().fields()) {
      String bare = field.name().replaceFirst("(?<=\\S) +[\\[(].*[\\])]$", "");
      Matcher start = stem.matcher(bare);
      if (field.components() == 1 && start.lookingAt()) {
        Matcher direction = DIRECTION.matcher(bare.substring(start.end()));
        if (direction.matches()) {
          stepsByLabel.computeIfAbsent(direction.group(1), label -> new ArrayList<>()).add(field);
        }
      }
    }
    if (stepsByLabel.keySet().stream().allMatch(label -> label.matches("\\d"))) {
      stepsByLabel =
          new TreeMap<>(stepsByLabel); // These are positions, whatever the columns' order.
    }
    List<List<Field>> parts = List.copyOf(stepsByLabel.values());
    if (parts.size() < 2 || parts.stream().map(SplitFields::shape).distinct().count() > 1) {
      return Optional.empty();
    }
    ContentBuilder joined = new ContentBuilder();
    for (int step = 0; step < parts.get(0).size(); step++) {
      Field first = parts.get(0).get(step);
      double[] values = new double[first.size() * parts.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = parts.get(i % parts.size()).get(step).values()[i / parts.size()];
      }
      joined.add(
          new Field(name, first.location(), parts.size(), values),
          List.copyOf(stepsByLabel.keySet()),
          content,
          first);
    }
    return Optional.of(joined.build(content.dataset().mesh()));
  }

  private static List<String> shape(List<Field> steps) {
    return steps.stream().map(field -> field.location() + " " + field.size()).toList();
  }
}
