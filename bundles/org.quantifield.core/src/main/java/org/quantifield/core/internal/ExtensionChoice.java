package org.quantifield.core.internal;

import java.nio.file.Path;
import org.quantifield.core.Setting;

/**
 * An extension that a study names as {@code ID}, or with settings as {@code {type: ID, key:
 * value}}.
 *
 * @param settings the keys other than {@code type}
 */
public record ExtensionChoice<T>(Extension<T> extension, Setting settings) {
  /** The choice that a setting makes, or the fallback if it names none. */
  public static <T> ExtensionChoice<T> of(
      ExtensionPoint<T> point, Setting choice, String fallback) {
    return choice.isMap()
        ? new ExtensionChoice<>(point.choose(choice.get("type"), fallback), choice.without("type"))
        : new ExtensionChoice<>(
            point.choose(choice, fallback),
            Setting.parse("", Path.of("the settings of " + point.name())));
  }

  /** Reads a choice back from its {@link #text}. */
  public static <T> ExtensionChoice<T> parse(ExtensionPoint<T> point, String text) {
    return of(point, Setting.parse(text, Path.of("a stored fit")), "");
  }

  /** The id, with the settings if there are any, as one line of YAML. */
  public String text() {
    String id = YamlWords.text(extension.id());
    return settings.asMap().isEmpty()
        ? id
        : "{type: " + id + ", " + YamlWords.of(settings).substring(1);
  }
}
