package org.quantifield.ui.internal.form;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;

/**
 * One line of a form.
 *
 * @param id the keys of its value in the study file, joined by dots
 * @param hint what an empty field means
 * @param apply takes what the user has typed or chosen
 * @param actions the buttons beside its field
 * @param confirm removes the mark of a made-up value; empty for any other
 */
public record FormRow(
    Kind kind,
    String id,
    String label,
    String tip,
    String hint,
    List<String> choices,
    String value,
    Consumer<String> apply,
    List<Action> actions,
    Optional<Runnable> confirm) {
  /** The control that a row has. */
  public enum Kind {
    HEADING,
    NOTE,
    TEXT,
    CHOICE,
    BUTTONS
  }

  /**
   * A button.
   *
   * @param name tells it from the others of its row
   */
  public record Action(String name, String text, String tip, Runnable run) {}

  /** A heading or a note. */
  public static FormRow plain(Kind kind, String text) {
    return of(kind, "", text, "", "", List.of(), "", typed -> {});
  }

  /** A field to type in. */
  public static FormRow text(
      String id, String label, String tip, String hint, String value, Consumer<String> apply) {
    return of(Kind.TEXT, id, label, tip, hint, List.of(), value, apply);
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
    return of(Kind.CHOICE, id, label, tip, "", List.copyOf(all), spelt, apply);
  }

  /** A row with nothing but a button. */
  public static FormRow button(String id, Action action) {
    return of(Kind.BUTTONS, id, "", "", "", List.of(), "", typed -> {}).with(action);
  }

  private static FormRow of(
      Kind kind,
      String id,
      String label,
      String tip,
      String hint,
      List<String> choices,
      String value,
      Consumer<String> apply) {
    return new FormRow(
        kind, id, label, tip, hint, choices, value, apply, List.of(), Optional.empty());
  }

  /** The same with one more button. */
  public FormRow with(Action action) {
    List<Action> more = Stream.concat(actions.stream(), Stream.of(action)).toList();
    return new FormRow(kind, id, label, tip, hint, choices, value, apply, more, confirm);
  }

  /** The same for a made-up value. */
  FormRow madeUp(Runnable confirmation) {
    return new FormRow(
        kind, id, label, tip, hint, choices, value, apply, actions, Optional.of(confirmation));
  }

  /** The parts that determine its controls. Rows of equal shape can reuse them. */
  List<Object> shape() {
    return List.of(kind, id, actions.stream().map(Action::name).toList());
  }
}
