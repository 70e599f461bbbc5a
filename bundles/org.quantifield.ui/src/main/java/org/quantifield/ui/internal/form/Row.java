package org.quantifield.ui.internal.form;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.quantifield.core.internal.Names;

/**
 * One line of a form.
 *
 * @param id the keys of its value in the study file, joined by dots
 * @param hint what an empty field means
 * @param apply takes what the user has typed or chosen
 */
public record Row(
    Kind kind,
    String id,
    String label,
    String tip,
    String hint,
    List<String> choices,
    String value,
    Consumer<String> apply) {
  /** The control that a row has. */
  public enum Kind {
    HEADING,
    NOTE,
    TEXT,
    CHOICE
  }

  /** A heading or a note. */
  public static Row plain(Kind kind, String text) {
    return new Row(kind, "", text, "", "", List.of(), "", typed -> {});
  }

  /** A field to type in. */
  public static Row text(
      String id, String label, String tip, String hint, String value, Consumer<String> apply) {
    return new Row(Kind.TEXT, id, label, tip, hint, List.of(), value, apply);
  }

  /** A list to choose from, which also shows a value that is none of the choices. */
  public static Row choice(
      String id,
      String label,
      String tip,
      Collection<String> choices,
      String value,
      Consumer<String> apply) {
    Set<String> all = new LinkedHashSet<>(choices);
    String spelt = Names.find(value, choices).orElse(value);
    all.add(spelt);
    return new Row(Kind.CHOICE, id, label, tip, "", List.copyOf(all), spelt, apply);
  }

  /** All that its controls are made from. */
  List<Object> shape() {
    return List.of(kind, id, label, tip, hint, choices);
  }
}
