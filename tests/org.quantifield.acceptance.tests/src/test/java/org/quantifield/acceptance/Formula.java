package org.quantifield.acceptance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;

/** The simulator {@code {type: formula, name: KEY}}, for lambdas that tests register. */
public final class Formula implements SimulatorType {
  private static final Map<String, Function<double[], Dataset>> REGISTERED =
      new ConcurrentHashMap<>();

  /** Writes a study whose simulator has the scalar output f, with the given further lines. */
  static Path study(Path folder, ToDoubleFunction<double[]> f, String yaml) {
    return studyOfFields(folder, x -> Dataset.of(Field.scalar("f", f.applyAsDouble(x))), yaml);
  }

  static Path studyOfFields(Path folder, Function<double[], Dataset> f, String yaml) {
    return Cli.write(
        folder, UUID.randomUUID() + ".study.yaml", "simulator: " + simulator(f) + "\n" + yaml);
  }

  /** The keys of a simulator. */
  static String simulator(Function<double[], Dataset> f) {
    String key = UUID.randomUUID().toString();
    REGISTERED.put(key, f);
    return "{type: formula, name: " + key + "}";
  }

  /** The lines for parameters x1, x2, and so on, all with the same settings. */
  static String parameters(int count, String each) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(j -> "  x" + j + ": " + each + "\n")
        .collect(Collectors.joining("", "parameters:\n", ""));
  }

  @Override
  public Simulator create(Setting settings, List<Parameter> declared) {
    String key = settings.allow("name").get("name").asChoice(REGISTERED.keySet());
    return new Simulator() {
      @Override
      public List<Parameter> parameters() {
        return declared;
      }

      @Override
      public String definition() {
        return new Fingerprint().add(key).finish();
      }

      @Override
      public Dataset simulate(Run run) {
        return REGISTERED.get(key).apply(run.point());
      }
    };
  }
}
