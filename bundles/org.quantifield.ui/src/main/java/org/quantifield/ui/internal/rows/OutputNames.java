package org.quantifield.ui.internal.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.yaml.YamlText;

/** The outputs and regions that quantities and limits can name, and the rows that choose them. */
public final class OutputNames {
  private static final List<String> OUTPUTS = List.of("simulator", "outputs");

  private OutputNames() {}

  /** The simulator's type, in lower case. */
  public static String simulatorType(YamlText text) {
    return YamlWords.of(text.get(List.of("simulator", "type"))).toLowerCase(Locale.ROOT);
  }

  /** The simulator's outputs, as far as the text tells; a plug-in's may be unknown. */
  public static List<String> simulated(YamlText text) {
    if (simulatorType(text).equals("fem")) {
      return List.of("u");
    }
    return Stream.of(OUTPUTS, List.of("simulator", "responses"))
        .flatMap(path -> text.get(path).asList().stream())
        .flatMap(
            item -> item.isMap() ? item.asMap().keySet().stream() : Stream.of(YamlWords.of(item)))
        .toList();
  }

  /** The same, followed by the quantities. */
  public static List<String> withQuantities(YamlText text) {
    return Stream.concat(simulated(text).stream(), text.keys(List.of("quantities")).stream())
        .toList();
  }

  /** The start of a new quantity or limit, which is about the first output. */
  public static String ofFirst(YamlText text) {
    return simulated(text).stream()
        .findFirst()
        .map(name -> "of: " + YamlWords.text(name))
        .orElse("");
  }

  /** Adds the row of the key {@code of}. */
  public static void addOf(Form entry, List<String> names, String tip) {
    List<String> simulated = simulated(entry.yaml());
    if (simulated.isEmpty()) {
      entry.text("of", "Of", "the only output", tip);
    } else if (simulated.size() == 1 || entry.get("of").isPresent()) {
      entry.choice("of", "Of", tip, names.toArray(new String[0]));
    } else {
      entry.choice("of", "Of", tip, "choose an output…", names);
    }
  }

  /** Adds the row of the key {@code region}. Where no mesh is known yet, it is typed. */
  public static void addRegion(Form entry, Optional<Part> part) {
    String tip = "A named group of the mesh";
    if (part.isPresent()) {
      entry.choice("region", "Region", tip, "everywhere", part.get().names());
    } else {
      entry.text("region", "Region", "everywhere", tip);
    }
  }

  /** Adds the title and the unit of an output or a quantity. */
  public static Form addLabels(Form form, String name) {
    Form outputs = form.top().at("outputs").optional();
    List<String> names = withQuantities(form.yaml());
    Form labels =
        outputs.at(
            outputs.keys().stream()
                .filter(key -> Names.find(key, names).orElse(key).equals(name))
                .findFirst()
                .orElse(name));
    labels.text("title", "Title", name, "What results and reports call it");
    labels.text("unit", "Unit", "", "A label. Nothing is converted");
    return labels;
  }
}
