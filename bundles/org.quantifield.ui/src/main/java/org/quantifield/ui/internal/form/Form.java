package org.quantifield.ui.internal.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.yaml.Typed;
import org.quantifield.ui.internal.yaml.YamlText;

/** Describes rows that show and edit values of a YAML text. An emptied field removes its key. */
public final class Form {
  /** The choice that leaves a key out, where its default depends on other keys. */
  public static final String DEFAULT = "(default)";

  private static final String INDENT = "    ";

  private final YamlText yaml;
  private final Consumer<UnaryOperator<YamlText>> editor;
  private final List<FormRow> rows;
  private final List<String> path;

  /** An empty form at the top of a text, whose edits go to the editor. */
  public Form(YamlText yaml, Consumer<UnaryOperator<YamlText>> editor) {
    this(yaml, editor, new ArrayList<>(), List.of());
  }

  private Form(
      YamlText yaml,
      Consumer<UnaryOperator<YamlText>> editor,
      List<FormRow> rows,
      List<String> path) {
    this.yaml = yaml;
    this.editor = editor;
    this.rows = rows;
    this.path = path;
  }

  /** The same form, at the map under a key. */
  public Form at(String key) {
    return new Form(yaml, editor, rows, path(key));
  }

  /**
   * The same for an entry that the user can rename. An edit that arrives after the entry was
   * renamed or removed is refused, since it would create the entry again.
   */
  public Form atEntry(String key) {
    boolean listed = keys().contains(key);
    Consumer<UnaryOperator<YamlText>> guarded =
        change ->
            editor.accept(
                text -> {
                  if (listed && !text.keys(path).contains(key)) {
                    throw new InputException(
                        new Origin("The form", 0),
                        Names.quote(key) + " has just been renamed or removed",
                        "Make the change again.");
                  }
                  return change.apply(text);
                });
    return new Form(yaml, guarded, rows, path(key));
  }

  /** The path of a key of this map. */
  public List<String> path(String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  /** The id of the row of a key. */
  public String id(String key) {
    return String.join(".", path(key));
  }

  /** The value under a key. */
  public Setting get(String key) {
    return yaml.get(path(key));
  }

  /** The value under a key as it is shown, or the fallback if it is absent. */
  public String shown(String key, String fallback) {
    Setting value = get(key);
    return value.isMap() || value.isList() ? YamlWords.of(value) : value.asText(fallback);
  }

  /** The keys that this map has. */
  public List<String> keys() {
    return yaml.keys(path);
  }

  /** The rows so far. */
  public List<FormRow> rows() {
    return List.copyOf(rows);
  }

  /** Makes one undoable change. */
  public void edit(UnaryOperator<YamlText> change) {
    editor.accept(change);
  }

  /** Adds any row. */
  public void add(FormRow row) {
    rows.add(row);
  }

  /** Adds a heading. */
  public void heading(String text) {
    add(FormRow.plain(FormRow.Kind.HEADING, text));
  }

  /** Adds an explanation. */
  public void note(String text) {
    add(FormRow.plain(FormRow.Kind.NOTE, text));
  }

  /** Adds a field for a text, which is never taken for YAML. */
  public void text(String key, String label, String hint, String tip) {
    add(FormRow.text(id(key), label, tip, hint, shown(key, ""), setter(key, YamlWords::text)));
  }

  /** Adds a field for a number, a word, or any YAML in brackets. */
  public void value(String key, String label, String hint, String tip) {
    String text = shown(key, "");
    String shown = text.matches("(?s)[\\[{'\"].*|.*\n.*") ? YamlWords.of(get(key)) : text;
    add(FormRow.text(id(key), label, tip, hint, shown, setter(key, Typed::value)));
  }

  /** Adds a field for the items of a list. */
  public void list(String key, String label, String hint, String tip) {
    add(
        FormRow.text(
            id(key), label, tip, hint, YamlWords.itemsOf(get(key)), setter(key, Typed::list)));
  }

  /** Adds a choice of words, the first of which holds where the key is absent. */
  public void choice(String key, String label, String tip, String... words) {
    Consumer<String> setter = setter(key, YamlWords::text);
    add(
        FormRow.choice(
            id(key),
            label,
            tip,
            List.of(words),
            shown(key, words[0]),
            word -> setter.accept(word.equals(DEFAULT) ? "" : word)));
  }

  /** Adds a field for a key whose meaning we do not know, or one for each entry of its block. */
  public void any(String key) {
    any(key, "");
  }

  private void any(String key, String indent) {
    if (!yaml.isBlockMap(path(key))) {
      value(
          key,
          indent + key,
          "",
          "A number, a word, [a, list] or {key: value}. Empty removes the key.");
      return;
    }
    add(
        FormRow.text(
            id(key) + "+",
            indent + key,
            "Type a name, a colon and its value, then Enter.",
            "add name: value",
            "",
            typed -> at(key).addEntry(typed)));
    at(key).keys().forEach(child -> at(key).any(child, indent + INDENT));
  }

  private void addEntry(String typed) {
    String[] parts = (typed + " ").split(": ", 2);
    if (!typed.isEmpty()) {
      boolean bare = parts.length < 2 || parts[1].isBlank();
      edit(text -> text.set(path(parts[0].strip()), bare ? "{}" : Typed.value(parts[1].strip())));
    }
  }

  private Consumer<String> setter(String key, UnaryOperator<String> spell) {
    return typed ->
        edit(
            text ->
                typed.isEmpty() ? text.remove(path(key)) : text.set(path(key), spell.apply(typed)));
  }

  /**
   * Adds the choice of this map's {@code type}. A new type drops the keys that it does not take.
   */
  public void type(
      String label,
      String tip,
      Collection<String> types,
      String fallback,
      Function<String, Collection<String>> keysOf) {
    add(
        FormRow.choice(
            id("type"),
            label,
            tip,
            types,
            shown("type", fallback),
            type ->
                edit(
                    text -> {
                      YamlText changed = text.set(path("type"), YamlWords.text(type));
                      for (String key : changed.keys(path)) {
                        if (!key.equalsIgnoreCase("type")
                            && Names.find(key, keysOf.apply(type)).isEmpty()) {
                          changed = changed.remove(path(key));
                        }
                      }
                      return changed;
                    })));
  }

  /** Adds the keys of this map that have no row yet, so that nothing in the file is hidden. */
  public void rest() {
    for (String key : keys()) {
      String id = id(key).toLowerCase(Locale.ROOT);
      if (rows.stream()
          .map(row -> row.id().toLowerCase(Locale.ROOT))
          .noneMatch(rowId -> rowId.equals(id) || rowId.startsWith(id + "."))) {
        any(key);
      }
    }
  }
}
