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
public record FormRow(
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
  public static FormRow plain(Kind kind, String text) {
    return new FormRow(kind, "", text, "", "", List.of(), "", typed -> {});
  }

  /** A field to type in. */
  public static FormRow text(
      String id, String label, String tip, String hint, String value, Consumer<String> apply) {
    return new FormRow(Kind.TEXT, id, label, tip, hint, List.of(), value, apply);
  }

  /** A list to choose from, which also shows a value that is none of the choices. */
  public static FormRow choice(
      String id,
      String label,
      String tip,
      Collection<String> choices,
      String value,
      Consumer<String> apply) {
    Set<String> all = new LinkedHashSet<>(choices);
    String spelt = Names.find(value, choices).orElse(value);
    all.add(spelt);
    return new FormRow(Kind.CHOICE, id, label, tip, "", List.copyOf(all), spelt, apply);
  }

  /** The parts that determine its controls. Rows of equal shape can reuse them. */
  List<Object> shape() {
    return List.of(kind, id, label, tip, hint, choices);
  }
}
