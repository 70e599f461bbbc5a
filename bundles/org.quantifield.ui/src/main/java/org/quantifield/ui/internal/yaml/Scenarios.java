package org.quantifield.ui.internal.yaml;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;

/** Adds scenarios to a study's text. */
public final class Scenarios {
  /** The name of the scenario of a study that lists none. */
  public static final String BASE = "base";

  private static final String KEY = "scenarios";

  private Scenarios() {}

  /** Adds one after the others. The implied first one is written out, or it would be lost. */
  public static YamlText add(YamlText text, String name, String yaml) {
    YamlText listed = text.keys(List.of(KEY)).isEmpty() ? text.setBlock(KEY, BASE + ": {}") : text;
    return listed.set(List.of(KEY, name), yaml);
  }

  /** The stem with the first number that makes it a new name. */
  public static String unused(String stem, Collection<String> names) {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> stem + k)
        .filter(name -> Names.find(name, names).isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
