package org.quantifield.ui.internal.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.internal.Names;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * The rows of a boundary of the built-in solver: its type, and a field for each number.
 *
 * @param boundaries the form at the map of all boundaries
 */
public record BoundaryRows(EditedStudy editor, Form boundaries, String name) {
  private static final String VALUE = "value";
  private static final String FLUX = "flux";
  private static final String CONVECTION = "convection";
  private static final List<String> KEYS = List.of(VALUE, FLUX, CONVECTION);
  private static final Map<String, List<String>> TYPES = new LinkedHashMap<>();

  static {
    TYPES.put("insulated", List.of());
    TYPES.put("fixed value", List.of(VALUE));
    TYPES.put("heat flux", List.of(FLUX));
    TYPES.put(CONVECTION, List.of(CONVECTION));
    TYPES.put("flux and convection", List.of(FLUX, CONVECTION));
  }

  /** The type of one of the boundaries, in words. */
  public static String condition(Form boundaries, String name) {
    Form boundary = boundaries.at(name);
    List<String> given = KEYS.stream().filter(key -> has(boundary, key)).toList();
    if (given.isEmpty() && boundaries.keys().contains(name)) {
      return "no condition";
    }
    return TYPES.keySet().stream()
        .filter(type -> TYPES.get(type).equals(given))
        .findFirst()
        .orElse("contradictory");
  }

  private static boolean has(Form boundary, String key) {
    return Names.find(key, boundary.keys()).isPresent();
  }

  /** Adds the rows. */
  public void add() {
    Form boundary = boundaries.atEntry(name);
    boundary.heading("Boundary " + name);
    boundary.add(
        FormRow.choice(
            boundary.id("type"),
            "Type",
            "What happens to heat at this boundary",
            TYPES.keySet(),
            condition(boundaries, name),
            type -> boundaries.edit(text -> withKeys(text, TYPES.getOrDefault(type, List.of())))));
    if (has(boundary, VALUE)) {
      new UncertainRows(editor, boundary, VALUE, "T_" + name)
          .add("Value", "required", "The temperature that is held");
    }
    if (has(boundary, FLUX)) {
      new UncertainRows(editor, boundary, FLUX, "flux_" + name)
          .add("Flux", "required", "Heat for each unit of area, positive into the body");
    }
    if (has(boundary, CONVECTION)) {
      new UncertainRows(editor, boundary.at(CONVECTION), "coefficient", "h_" + name)
          .add("Coefficient", "required", "The film coefficient");
      new UncertainRows(editor, boundary.at(CONVECTION), "ambient", "ambient_" + name)
          .add("Ambient", "required", "The temperature of the surroundings");
      boundary.at(CONVECTION).rest();
    }
    boundary.rest();
  }

  /** Keeps the numbers that the new type has too, and makes up the others. */
  private YamlText withKeys(YamlText text, List<String> keys) {
    List<String> path = boundaries.path(name);
    YamlText changed = text;
    for (String key : keys) {
      List<String> inner = YamlText.below(path, key);
      if (!changed.get(inner).isPresent()) {
        changed =
            key.equals(CONVECTION)
                ? MadeUpValues.mark(
                    changed.set(inner, "{coefficient: 10, ambient: 20}"),
                    List.of(YamlText.below(inner, "coefficient"), YamlText.below(inner, "ambient")))
                : MadeUpValues.set(changed, inner, "0");
      }
    }
    for (String key : KEYS) {
      changed =
          keys.contains(key) ? changed : Uncertainty.remove(changed, YamlText.below(path, key));
    }
    return keys.isEmpty() ? changed.remove(path) : changed;
  }
}
