package org.quantifield.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.yaml.Typed;

/** Rows for the items of a list, one field for each. */
public final class ListRows {
  private ListRows() {}

  /**
   * A field for each point of a list, and an empty one that adds another.
   *
   * @param label that of one point, such as Probe
   */
  public static void points(Form form, String key, String label, String tip) {
    List<Setting> points = form.get(key).asList();
    for (int k = 0; k <= points.size(); k++) {
      int index = k;
      form.add(
          FormRow.text(
              form.id(key) + "." + k,
              label + " " + (k + 1),
              tip,
              "x, y, z",
              k < points.size() ? YamlWords.itemsOf(points.get(k)) : "",
              typed -> setItem(form, key, index, typed.isEmpty() ? "" : Typed.list(typed))));
    }
  }

  /** A field for each file of a list, and an empty one that adds another. */
  public static void files(Form form, String key, String label, String tip, Path folder) {
    List<Setting> files = form.get(key).asList();
    for (int k = 0; k <= files.size(); k++) {
      int index = k;
      Consumer<String> apply =
          typed -> setItem(form, key, index, typed.isEmpty() ? "" : Typed.value(typed));
      form.add(
          FormRow.text(
                  form.id(key) + "." + k,
                  k == 0 ? label : "",
                  tip,
                  k == 0 ? "none" : "another",
                  k < files.size() ? shown(files.get(k)) : "",
                  apply)
              .with(Form.browse(label, folder, apply)));
    }
  }

  private static String shown(Setting item) {
    return item.isMap() || item.isList() ? YamlWords.of(item) : item.asText("");
  }

  /** Replaces an item, adds one after the last, or with no YAML removes it. */
  public static void setItem(Form form, String key, int index, String yaml) {
    changeItem(form, key, index, old -> yaml);
  }

  /** The same with YAML that depends on the item as it then is. */
  public static void changeItem(Form form, String key, int index, Function<Setting, String> yaml) {
    form.edit(
        text -> {
          List<Setting> old = text.get(form.path(key)).asList();
          List<String> items = new ArrayList<>(old.stream().map(YamlWords::of).toList());
          if (index < old.size()) {
            items.set(index, yaml.apply(old.get(index)));
          } else {
            items.add(yaml.apply(text.get(form.path(key))));
          }
          items.removeIf(String::isEmpty);
          return items.isEmpty()
              ? text.remove(form.path(key))
              : text.set(form.path(key), "[" + String.join(", ", items) + "]");
        });
  }
}
