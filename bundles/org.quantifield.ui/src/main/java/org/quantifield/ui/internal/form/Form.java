package org.quantifield.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.Typed;
import org.quantifield.ui.internal.yaml.YamlText;

/** Describes rows that show and edit values of a YAML text. An emptied field removes its key. */
public final class Form {
  /** The choice that leaves a key out, where its default depends on other keys. */
  public static final String DEFAULT = "(default)";

  /** Goes before the label of a row that belongs to the one above it. */
  public static final String INDENT = "   ";

  private final YamlText yaml;
  private final Consumer<UnaryOperator<YamlText>> editor;
  private final List<FormRow> rows;
  private final List<String> path;
  private final int keptDepth;

  /** An empty form at the top of a text, whose edits go to the editor. */
  public Form(YamlText yaml, Consumer<UnaryOperator<YamlText>> editor) {
    this(yaml, editor, new ArrayList<>(), List.of(), Integer.MAX_VALUE);
  }

  private Form(
      YamlText yaml,
      Consumer<UnaryOperator<YamlText>> editor,
      List<FormRow> rows,
      List<String> path,
      int keptDepth) {
    this.keptDepth = keptDepth;
    this.yaml = yaml;
    this.editor = editor;
    this.rows = rows;
    this.path = path;
  }

  /** The same form, at the map under a key. */
  public Form at(String key) {
    return new Form(yaml, editor, rows, path(key), keptDepth);
  }

  /** The same form, in which maps come with their first key and go with their last. */
  public Form optional() {
    return new Form(yaml, editor, rows, path, 0);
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
    return new Form(yaml, guarded, rows, path(key), keptDepth);
  }

  /** The path of a key of this map. */
  public List<String> path(String key) {
    return YamlText.below(path, key);
  }

  /** The whole text that the form shows. */
  public YamlText yaml() {
    return yaml;
  }

  /** The same form, at the top of the text. */
  public Form top() {
    return new Form(yaml, editor, rows, List.of(), Integer.MAX_VALUE);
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

  /** Adds the row of a key, which can confirm the key's value if that is made up. */
  public void add(String key, FormRow row) {
    add(
        MadeUpValues.around(yaml, path(key))
            .map(marked -> row.madeUp(() -> edit(text -> MadeUpValues.confirm(text, marked))))
            .orElse(row));
  }

  /** Gives the last row a button. */
  public void beside(FormRow.Action action) {
    rows.set(rows.size() - 1, rows.get(rows.size() - 1).with(action));
  }

  /** Adds a button on a row of its own. */
  public void button(String name, String text, String tip, Runnable action) {
    add(FormRow.button(String.join(".", path), new FormRow.Action(name, text, tip, action)));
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
    add(key, FormRow.text(id(key), label, tip, hint, shown(key, ""), setter(key, YamlWords::text)));
  }

  /** Adds a field for a file, whose path is relative to the study's folder. */
  public void file(String key, String label, String hint, String tip, Path folder) {
    text(key, label, hint, tip);
    beside(browse(label, folder, setter(key, YamlWords::text)));
  }

  static FormRow.Action browse(String title, Path folder, Consumer<String> chosen) {
    return new FormRow.Action(
        "browse",
        "…",
        "Choose a file on disk",
        () ->
            FileChoosers.file(Display.getCurrent().getActiveShell(), title)
                .ifPresent(file -> chosen.accept(NewStudy.spell(file, folder))));
  }

  /** Adds a field for a number, a word, or any YAML in brackets. */
  public void value(String key, String label, String hint, String tip) {
    String text = shown(key, "");
    String shown = text.matches("(?s)[\\[{'\"].*|.*\n.*") ? YamlWords.of(get(key)) : text;
    add(key, FormRow.text(id(key), label, tip, hint, shown, setter(key, Typed::value)));
  }

  /** Adds a field for the items of a list. */
  public void list(String key, String label, String hint, String tip) {
    add(
        key,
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

  /**
   * Adds a choice of names.
   *
   * @param absent the first choice, which leaves the key out
   */
  public void choice(String key, String label, String tip, String absent, List<String> names) {
    Consumer<String> setter = setter(key, YamlWords::text);
    add(
        FormRow.choice(
            id(key),
            label,
            tip,
            Stream.concat(Stream.of(absent), names.stream()).toList(),
            shown(key, absent),
            name -> setter.accept(name.equals(absent) ? "" : name)));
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
    entries(key, indent + key, indent);
  }

  /**
   * Adds a field for each entry of a map whose keys the user chooses, and one that adds another.
   */
  public void entries(String key, String label) {
    entries(key, label, "");
  }

  private void entries(String key, String label, String indent) {
    add(
        FormRow.text(
            id(key) + ":add",
            label,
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
                typed.isEmpty()
                    ? text.prune(path(key), keptDepth)
                    : keptDepth == 0
                        ? text.setInEntry(path(key), spell.apply(typed))
                        : text.set(path(key), spell.apply(typed)));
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
  public void rest(String... shownElsewhere) {
    keys().stream()
        .filter(key -> Names.find(key, List.of(shownElsewhere)).isEmpty())
        .forEach(this::anyMissing);
  }

  /** Like {@link #any}, unless the key has a row. */
  public void anyMissing(String key) {
    String id = id(key).toLowerCase(Locale.ROOT);
    if (rows.stream()
        .map(row -> row.id().toLowerCase(Locale.ROOT))
        .noneMatch(
            other ->
                other.equals(id) || other.startsWith(id + ".") || other.startsWith(id + ":"))) {
      any(key);
    }
  }
}
