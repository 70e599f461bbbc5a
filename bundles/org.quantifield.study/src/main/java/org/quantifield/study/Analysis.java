package org.quantifield.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.study.internal.whatif.Predictor;

/**
 * A study, and where and how to run it. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Results results = Analysis.read(Path.of("t4.study.yaml")).with("method.tolerance", "0.01").run();
 * double hottest = results.statistics("base", "u").get(0).quantile(0.9);
 * }</pre>
 *
 * <p>A fault in the study is an {@link InputException} that names its file and line. Keys are
 * checked together, by {@link #parameters} and {@link #run}.
 */
public final class Analysis {
  private final Path file;
  private final Setting settings;
  private final SimulatorType maker;
  private final Path folder;
  private final int threads;
  private final Progress progress;

  private Analysis(
      Path file,
      Setting settings,
      SimulatorType maker,
      Path folder,
      int threads,
      Progress progress) {
    this.file = file;
    this.settings = settings;
    this.maker = maker;
    this.folder = folder;
    this.threads = threads;
    this.progress = progress;
  }

  /** The study in a file. */
  public static Analysis read(Path file) {
    return of(Setting.read(file), file);
  }

  /**
   * The study in a text.
   *
   * @param yaml what a study file would hold
   * @param file where it would stand, which places its paths and results; it need not exist
   */
  public static Analysis parse(String yaml, Path file) {
    return of(Setting.parse(yaml, file), file);
  }

  private static Analysis of(Setting settings, Path file) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Analysis(
        file, settings, Simulators::create, Study.resultsOf(file), cores, Progress.NONE);
  }

  /**
   * Replaces or adds a key, as {@code --set} does.
   *
   * @param key with dots between its levels, such as {@code method.level}
   * @param value in YAML, such as {@code 2} or {@code [0.05, 0.95]}
   */
  public Analysis with(String key, String value) {
    Setting changed = settings.override(key + "=" + value);
    return new Analysis(file, changed, maker, folder, threads, progress);
  }

  /**
   * Simulates with Java code in place of the study's {@code simulator}, which may be absent.
   *
   * @param definition names the model and its version. Stored runs are reused while it stays the
   *     same, so change it whenever the model would give other results
   */
  public Analysis withModel(String definition, Model model) {
    return withJava("simulator", "java", definition, model);
  }

  /**
   * Gives the study a {@code coarse} model in Java code, which is cheaper than its simulator.
   *
   * @param definition as for {@link #withModel}
   * @param cost of one of its runs, as a share of a fine one
   * @since 0.2
   */
  public Analysis withCoarseModel(String definition, double cost, Model model) {
    return withJava("coarse.simulator", "coarse-java", definition, model)
        .with("coarse.cost", String.valueOf(cost));
  }

  private Analysis withJava(String key, String type, String definition, Model model) {
    SimulatorType java =
        (keys, declared) ->
            keys.get("type").asText("").equals(type)
                ? new ModelSimulator(keys, declared, definition, model)
                : maker.create(keys, declared);
    return new Analysis(
        file, settings.override(key + "={type: " + type + "}"), java, folder, threads, progress);
  }

  /** Keeps runs and results in this folder instead of {@code NAME.results} beside the study. */
  public Analysis withFolder(Path results) {
    return new Analysis(file, settings, maker, results, threads, progress);
  }

  /** Uses so many threads, at least one, instead of all cores. Results do not depend on it. */
  public Analysis withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("No number of threads: " + count);
    }
    return new Analysis(file, settings, maker, folder, count, progress);
  }

  /** Reports to a listener, which may cancel. Without one, nothing is printed. */
  public Analysis withProgress(Progress listener) {
    return new Analysis(file, settings, maker, folder, threads, listener);
  }

  /** The parameters, with those that the simulator adds. This runs nothing and writes nothing. */
  public List<Parameter> parameters() {
    return List.copyOf(Study.of(file, settings, maker).parameters());
  }

  /**
   * Does what the command {@code run} does, but for the report. It simulates only what the folder
   * lacks, and waits while another run has the folder. However it ends, finished runs are kept.
   *
   * @throws InputException for a fault in the study or its files
   * @throws MissingRunsException if simulations that the method needs have no result
   * @throws java.util.concurrent.CancellationException if the listener cancels
   */
  public Results run() {
    Study study = Study.of(file, settings, maker);
    return perform(
        study,
        runs -> {
          StudyCommands.StudyResult result = StudyCommands.run(runs);
          return new Results(
              study,
              StoredResults.of(folder, result.summary()),
              result.mesh(),
              () -> predictor(study, result.fit()));
        });
  }

  private Predictor predictor(Study study, Optional<Fit> fit) {
    return perform(study, runs -> new Predictor(StudyCommands.fit(runs, fit), threads));
  }

  private <T> T perform(Study study, Function<RunSet, T> work) {
    try (RunSet runs = new RunSet(study, folder, threads, progress)) {
      return work.apply(runs);
    } catch (SimulationsFailedException | RunsPendingException e) {
      throw new MissingRunsException(
          String.valueOf(e.getMessage()), e instanceof RunsPendingException);
    }
  }
}
