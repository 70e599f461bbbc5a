package org.quantifield.ui.internal.rows;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** The rows of a parameter's distribution and range. */
public final class ParameterRows {
  private static final String UNIFORM = "uniform on a range";
  private static final String DISTRIBUTION = "distribution";
  private static final String RANGE = "range";
  // These bring their own bounds, which a range could only contradict.
  private static final List<String> BOUNDED = List.of("log-uniform", "integer", "choice");

  private final Form entry;
  private final Parameter like;
  private final String indent;

  /**
   * @param form any form of the page
   * @param indent goes before each label
   */
  public ParameterRows(Form form, EditedStudy editor, String name, String indent) {
    entry = form.top().at("parameters").optional().atEntry(name);
    this.indent = indent;
    List<Setting> ends = entry.get(RANGE).asList();
    boolean plain =
        !entry.get(DISTRIBUTION).isPresent()
            && ends.size() == 2
            && ends.stream().allMatch(Setting::isNumber)
            && ends.get(0).asNumber() < ends.get(1).asNumber()
            && Double.isFinite(ends.get(1).asNumber() - ends.get(0).asNumber());
    // The text is ahead of the last check.
    like =
        plain
            ? new Parameter(name, ends.get(0).asNumber(), ends.get(1).asNumber())
            : editor.parameter(name).orElse(new Parameter(name, 0, 1));
  }

  /** The parameter, or a stand-in while it has a fault. */
  public Parameter parameter() {
    return like;
  }

  /** Adds the distribution with its numbers, and the range if that has a say. */
  public void addDistribution() {
    boolean declared = entry.get(RANGE).isPresent() || entry.get(DISTRIBUTION).isPresent();
    DistributionRows.add(
        entry,
        DISTRIBUTION,
        indent + "Distribution",
        declared ? UNIFORM : "the simulator's",
        this::withType);
    if (!entry.get(DISTRIBUTION).isPresent()) {
      addRange("From", "To");
    } else if (entry.get(RANGE).isPresent()) {
      addRange("Range from", "Range to");
    }
  }

  /** Adds all that a parameter has. */
  public void addAll() {
    addDistribution();
    if (entry.get(DISTRIBUTION).isPresent()
        && !entry.get(RANGE).isPresent()
        && Names.find(entry.at(DISTRIBUTION).shown("type", ""), BOUNDED).isEmpty()) {
      addRange("Range from", "Range to");
    }
    entry.text("unit", "Unit", "none", "A label for reports. Nothing is converted");
    entry.rest();
  }

  /** Numbers that follow from made-up ones are made up too, and take their place. */
  private YamlText withType(YamlText text, Optional<String> type) {
    List<String> range = entry.path(RANGE);
    List<String> distribution = entry.path(DISTRIBUTION);
    boolean madeUp = MadeUpValues.within(text, range) || MadeUpValues.within(text, distribution);
    if (type.isEmpty()) {
      YamlText ranged =
          text.get(range).isPresent() ? text : text.set(range, "[" + end(0) + ", " + end(1) + "]");
      YamlText changed = ranged.remove(distribution);
      return madeUp ? MadeUpValues.mark(changed, List.of(range)) : changed;
    }
    YamlText changed = text.setInEntry(distribution, DistributionRows.initial(type.get(), like));
    if (MadeUpValues.within(text, range) || BOUNDED.contains(type.get())) {
      changed = changed.remove(range);
    }
    return madeUp
        ? MadeUpValues.mark(
            changed,
            changed.keys(distribution).stream()
                .filter(key -> !key.equals("type"))
                .map(key -> YamlText.below(distribution, key))
                .toList())
        : changed;
  }

  private String end(int side) {
    return DistributionRows.round(side == 0 ? like.min() : like.max(), like.max() - like.min());
  }

  private void addRange(String... labels) {
    List<Setting> ends = entry.get(RANGE).asList();
    for (int side : new int[] {0, 1}) {
      entry.add(
          RANGE,
          FormRow.text(
              entry.id(RANGE) + "." + side,
              (indent.isEmpty() ? Form.INDENT : indent) + labels[side],
              "The "
                  + (side == 0 ? "low" : "high")
                  + " end of the range, which places the first runs",
              end(side),
              side < ends.size() ? YamlWords.of(ends.get(side)).replaceAll("^'|'$", "") : "",
              typed -> entry.edit(text -> withEnd(text, side, typed))));
    }
  }

  private YamlText withEnd(YamlText text, int side, String typed) {
    List<String> range = entry.path(RANGE);
    if (typed.isEmpty()) {
      return text.remove(range);
    }
    List<Setting> old = text.get(range).asList();
    String other = old.size() == 2 ? YamlWords.of(old.get(1 - side)) : end(1 - side);
    String given = YamlWords.text(typed);
    return text.setInEntry(
        range, "[" + (side == 0 ? given + ", " + other : other + ", " + given) + "]");
  }
}
