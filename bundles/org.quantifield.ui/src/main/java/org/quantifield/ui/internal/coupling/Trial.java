package org.quantifield.ui.internal.coupling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Folders;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.Launch;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * One run of a solver at the centre of the ranges, made only to see its files. It needs no outputs,
 * and is kept apart from the study's runs. Knows nothing of SWT.
 *
 * @param failure why it failed; empty if it did not
 * @param files relative to the folder, with result files first
 */
record Trial(Path folder, String failure, double seconds, List<RunFile> files) {
  private static final String FOLDER = "trial";
  // A run that writes a file for each time step may have thousands.
  private static final int MAX_FILES = 2000;

  /** A file of the run, or with the name "." an OpenFOAM case. */
  record RunFile(String name, long bytes) {}

  /**
   * Runs the solver of a study's text, unless the last trial had the same inputs.
   *
   * @param anew whether to run it even then
   */
  static Trial run(StudyFiles study, String text, boolean anew, Progress progress) {
    Setting root = Setting.parse(text, study.file());
    Setting needed =
        root.without(
                root.asMap().keySet().stream()
                    .filter(key -> !key.matches("(?i)parameters|simulator|executor"))
                    .toArray(String[]::new))
            .override("simulator.outputs={log: {}}");
    Study read =
        Study.of(
            study.file(),
            needed,
            (settings, declared) ->
                new Unread((FolderSimulator) Simulators.create(settings, declared)));
    Path results = study.results().resolve(FOLDER);
    if (anew) {
      Folders.remove(results);
    }
    double[] centre = read.point(List.of());
    try (RunSet runs = new RunSet(read, results, 1, progress)) {
      String failure = "";
      try {
        failure = runs.simulate(List.of(centre)).get(0).failure();
      } catch (SimulationsFailedException e) {
        failure = String.valueOf(e.getMessage());
      }
      Optional<RunStatus> status =
          runs.campaign().glance().stream()
              .filter(run -> run.point().equals(read.byName(centre)) && run.folder().isPresent())
              .reduce((first, last) -> last);
      if (status.isEmpty()) {
        throw new SimulationsFailedException(failure);
      }
      Path folder = status.get().folder().orElseThrow();
      return new Trial(
          folder,
          failure.isEmpty() || status.get().reason().isEmpty() ? failure : status.get().reason(),
          status.get().seconds(),
          list(folder));
    }
  }

  private static List<RunFile> list(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      // Result files come first, and empty files last.
      List<RunFile> files =
          all.filter(Files::isRegularFile)
              .limit(MAX_FILES)
              .sorted(
                  Comparator.<Path, Boolean>comparing(file -> file.toFile().length() == 0)
                      .thenComparing(file -> !holdsFields(file) || file.toString().endsWith(".inp"))
                      .thenComparing(Comparator.naturalOrder()))
              .map(file -> new RunFile(NewStudy.spell(file, folder), file.toFile().length()))
              .filter(file -> !file.name.matches("\\.quantifield.*|quantifield\\.(sh|exit)"))
              .toList();
      return Files.isDirectory(folder.resolve("constant/polyMesh"))
          ? Stream.concat(Stream.of(new RunFile(".", 0)), files.stream()).toList()
          : files;
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  /** Whether a file is in a format of results. A table counts only if its ending says so. */
  static boolean holdsFields(Path file) {
    try {
      return !ResultFiles.formatOf(file).id().equals("table")
          || file.toString().matches("(?is).*\\.(csv|tsv)|.*/postProcessing/.*");
    } catch (InputException e) {
      return false;
    }
  }

  /** A solver whose results are not read, so that a run counts as done whatever it writes. */
  @NonNullByDefault
  private record Unread(FolderSimulator solver) implements FolderSimulator {
    @Override
    public List<Parameter> parameters() {
      return solver.parameters();
    }

    @Override
    public String definition() {
      return solver.definition();
    }

    @Override
    public String reading() {
      return FOLDER;
    }

    @Override
    public double timeout() {
      return solver.timeout();
    }

    @Override
    public Launch prepare(double[] point, int number, Path folder)
        throws SimulationException, IOException {
      return solver.prepare(point, number, folder);
    }

    @Override
    public boolean accepts(int exitCode) {
      return solver.accepts(exitCode);
    }

    @Override
    public Dataset collect(Path folder, int number, int exitCode, Consumer<String> warn) {
      return Dataset.of(Field.scalar("log", exitCode));
    }
  }
}
