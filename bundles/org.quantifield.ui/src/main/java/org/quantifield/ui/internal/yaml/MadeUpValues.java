package org.quantifield.ui.internal.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.input.MadeUp;

/** Sets and removes the {@link MadeUp} marks of a text. */
public final class MadeUpValues {
  private MadeUpValues() {}

  /** The marked value that is or holds the one at a path. */
  public static Optional<List<String>> around(YamlText text, List<String> path) {
    return text.madeUp().stream().filter(marked -> YamlText.isWithin(path, marked)).findFirst();
  }

  /** Whether anything at or below a path is marked. */
  public static boolean within(YamlText text, List<String> path) {
    return text.madeUp().stream().anyMatch(marked -> YamlText.isWithin(marked, path));
  }

  /** Sets a value, and marks it. */
  public static YamlText set(YamlText text, List<String> path, String yaml) {
    return mark(text.set(path, yaml), List.of(path));
  }

  /** Marks values, besides those that are marked already. */
  public static YamlText mark(YamlText text, List<List<String>> paths) {
    return only(text, Stream.concat(text.madeUp().stream(), paths.stream()).toList());
  }

  /** Removes the mark of a value. */
  public static YamlText confirm(YamlText text, List<String> path) {
    return only(text, text.madeUp().stream().filter(marked -> !marked.equals(path)).toList());
  }

  /** The result of an edit, without the marks of values that it has changed or removed. */
  public static YamlText afterEdit(YamlText before, YamlText after) {
    if (before.madeUp().isEmpty()) {
      return after;
    }
    return only(
        after,
        after.madeUp().stream()
            .filter(
                path ->
                    !before.madeUp().contains(path)
                        || YamlWords.of(before.get(path)).equals(YamlWords.of(after.get(path))))
            .toList());
  }

  private static YamlText only(YamlText text, List<List<String>> paths) {
    String marked = MadeUp.mark(text.text(), text.get(List.of()), paths);
    return marked.equals(text.text()) ? text : text.with(0, text.text().length(), marked);
  }
}
