package org.quantifield.external.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.FolderSimulator;

/** One output of a command, and the file in a run's folder that it comes from. */
sealed interface CommandOutput {
  String file();

  /** The output alone, with its mesh if it has one. */
  Dataset read(Path folder) throws SimulationException;

  static CommandOutput of(String name, Setting keys, Inputs inputs, Optional<Mesh> mesh) {
    keys.allow("file", "pattern", "match", "location", "size");
    Setting key = keys.get("file");
    String file = key.asText(FolderSimulator.LOG);
    if (!file.equals(FolderSimulator.LOG)) {
      file = Inputs.inside(file, key);
      inputs.requireOwn(file, key);
    }
    Optional<TextPattern> pattern =
        keys.get("pattern").isPresent() ? Optional.of(TextPattern.of(keys)) : Optional.empty();
    if (pattern.isEmpty() && keys.get("match").isPresent()) {
      throw keys.get("match").error("there is no pattern to match", "Add one, or remove this key.");
    }
    return new Text(file, pattern, Series.of(name, keys, mesh, 0), mesh);
  }

  /** Numbers in a text: those that a pattern picks, or else all, and nothing but numbers. */
  record Text(String file, Optional<TextPattern> pattern, Series series, Optional<Mesh> mesh)
      implements CommandOutput {
    private static final Pattern WORD = Pattern.compile("\\S+");

    @Override
    public Dataset read(Path folder) throws SimulationException {
      String text = SolverText.read(folder, file);
      Field field =
          series.field(pattern.isPresent() ? pattern.get().pick(file, text) : numbers(text));
      return new Dataset(
          field.location() == Location.GLOBAL ? Optional.empty() : mesh, List.of(field));
    }

    private double[] numbers(String text) throws SimulationException {
      DoubleStream.Builder values = DoubleStream.builder();
      for (Matcher word = WORD.matcher(text); word.find(); ) {
        OptionalDouble number = SolverText.number(word.group());
        if (number.isEmpty()) {
          throw SolverText.notANumber(file, text, word.start(), word.group());
        }
        values.add(number.getAsDouble());
      }
      return values.build().toArray();
    }
  }
}
