package org.quantifield.ui.internal.rows;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** The rows that say at which times an output is read from its file. */
public final class TimeRows {
  /** A way to choose times, with the key and the value that it starts from. */
  private enum Choice {
    DEFAULT("as the file has it", "time", ""),
    LAST("the last time", "time", "last"),
    ALL("the whole history", "time", "all"),
    ONE("one time", "time", "1"),
    LISTED("listed times", "time", "[1, 2]"),
    EVEN("evenly spaced times", "time", "{from: 0, to: 1, count: 11}"),
    LOAD_STEP("the end of a load step", "loadStep", "1");

    private final String label;
    private final String key;
    private final String start;

    Choice(String label, String key, String start) {
      this.label = label;
      this.key = key;
      this.start = start;
    }

    static Choice of(Form output) {
      Setting time = output.get("time");
      if (!time.isPresent()) {
        return output.get("loadStep").isPresent() ? LOAD_STEP : DEFAULT;
      }
      if (time.isMap() || time.isList()) {
        return time.isMap() ? EVEN : LISTED;
      }
      return Stream.of(LAST, ALL)
          .filter(word -> word.start.equalsIgnoreCase(time.asText()))
          .findFirst()
          .orElse(ONE);
    }

    YamlText apply(YamlText text, Form output) {
      YamlText bare = text;
      for (String old : List.of("time", "loadStep", "step")) {
        bare = bare.remove(output.path(old));
      }
      return switch (this) {
        case DEFAULT -> bare;
        case LAST, ALL -> bare.set(output.path(key), start);
        default -> MadeUpValues.set(bare, output.path(key), start);
      };
    }
  }

  private TimeRows() {}

  /** Adds the rows of the output at a form. */
  public static void add(Form output, String label) {
    Choice current = Choice.of(output);
    Map<String, Choice> choices = new LinkedHashMap<>();
    EnumSet.allOf(Choice.class).forEach(choice -> choices.put(choice.label, choice));
    output.add(
        FormRow.choice(
            output.id("time") + ":kind",
            label,
            "Reading other times starts no simulation",
            choices.keySet(),
            current.label,
            chosen -> output.edit(text -> choices.get(chosen).apply(text, output))));
    String in = Form.INDENT;
    switch (current) {
      case ONE -> output.value("time", in + "Time", "", "Interpolated between the solver's times");
      case LISTED -> output.list("time", in + "Times", "", "Parted by commas");
      case LOAD_STEP -> output.value("loadStep", in + "Load step", "", "Counted from 1");
      case EVEN -> {
        output.at("time").value("from", in + "From", "", "The first time");
        output.at("time").value("to", in + "To", "", "The last time");
        output.at("time").value("count", in + "Count", "", "With both ends");
      }
      default -> {}
    }
  }
}
