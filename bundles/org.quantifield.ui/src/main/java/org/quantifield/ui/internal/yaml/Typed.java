package org.quantifield.ui.internal.yaml;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;

/** What the user types into a field, as one value in YAML that cannot spill into other keys. */
public final class Typed {
  private Typed() {}

  /** What was typed, if it is one value in YAML; otherwise that as a text. */
  public static String value(String typed) {
    boolean structured = typed.matches("[\\[{'\"].*");
    return structured && items(typed).filter(items -> items.size() == 1).isPresent()
        ? typed
        : YamlWords.text(typed);
  }

  /** Typed items as a list. */
  public static String list(String typed) {
    return items(typed).isPresent() ? "[" + typed + "]" : YamlWords.text(typed);
  }

  private static Optional<List<Setting>> items(String typed) {
    return YamlText.parse("items: [" + typed + "\n ]")
        .filter(yaml -> YamlText.parse("items: [" + typed + "]").isPresent())
        .map(yaml -> yaml.get(List.of("items")).asList());
  }
}
