package org.quantifield.study.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Json;
import org.quantifield.formats.internal.CsvWriter;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.simulation.internal.Folders;
import org.quantifield.simulation.internal.LastRun;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.ResultNames;

/** The files that a command writes for people and their tools. */
final class ResultFolder {
  static final String SCENARIOS = "scenarios";
  private static final String STATISTICS = ResultNames.STATISTICS;
  private static final String SUGGESTIONS = "suggested-runs.csv";

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private Optional<Staging> staging = Optional.empty();
  private boolean overlaps;

  ResultFolder(Path folder) {
    this.folder = folder;
  }

  /** A quantity derived from an output. */
  static Field field(Output output, String quantity, double[] values) {
    return new Field(output.name() + "_" + quantity, output.location(), values);
  }

  /** Where a scenario's statistics go, without the ending. Its name is made safe for any system. */
  static String statistics(String scenario, boolean first) {
    StringBuilder safe = new StringBuilder();
    for (byte b : scenario.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && Character.isLetterOrDigit(b) || b == '-' || b == '_';
      safe.append(plain ? String.valueOf((char) b) : String.format("%%%02X", b));
    }
    String name =
        safe.length() > 120
            ? safe.substring(0, 80) + new Fingerprint().add(scenario).finish()
            : safe.toString();
    return first ? STATISTICS : SCENARIOS + "/" + name + "/" + STATISTICS;
  }

  /**
   * Holds back all files until {@link #finish}. The caller holds the folder's lock. With a thread
   * to spare, fields are written while the run goes on.
   */
  void begin(int threads) {
    overlaps = threads > 1;
    staging = Optional.of(new Staging(folder));
  }

  /** After a run, finished or not. One that did not finish leaves no file. */
  void end() {
    staging.ifPresent(Staging::discard);
  }

  /** Keeps the maps that belong to the summary, before those of another screening are written. */
  void keepScreeningOfRun() {
    LastRun last = new LastRun(folder);
    if (last.screened() && ResultNames.existing(folder, ResultNames.SCREENING_OF_RUN).isEmpty()) {
      for (Path file : last.files(ResultNames.SCREENING)) {
        String name = String.valueOf(file.getFileName());
        AtomicFiles.write(
            folder.resolve(name.replace(ResultNames.SCREENING, ResultNames.SCREENING_OF_RUN)),
            out -> Files.copy(file, out));
      }
    }
  }

  private void write(String name, boolean background, Consumer<Path> writer) {
    Path file = folder.resolve(name);
    files.add(file);
    staging.ifPresentOrElse(own -> own.write(file, background, writer), () -> writer.accept(file));
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  /** Writes the fields on the mesh as NAME.vtu, and the others as NAME.csv. Returns those names. */
  List<String> write(String name, Layout layout, List<Field> fields) {
    List<String> written = new ArrayList<>();
    List<Field> placed = fields.stream().filter(own -> own.location() != Location.GLOBAL).toList();
    List<Field> others = fields.stream().filter(own -> own.location() == Location.GLOBAL).toList();
    if (!placed.isEmpty()) {
      // The fields stay in the heap until they are written.
      long bytes = placed.stream().mapToLong(own -> own.size()).sum() * Double.BYTES;
      write(
          name + ".vtu",
          overlaps && bytes < Runtime.getRuntime().maxMemory() / 8,
          file -> VtuWriter.write(file, layout.mesh().orElseThrow(), placed));
      written.add(name + ".vtu");
    }
    if (!others.isEmpty()) {
      CsvWriter table = new CsvWriter(others.stream().map(own -> own.name()).toList());
      int rows = others.stream().mapToInt(own -> own.size()).max().orElseThrow();
      IntStream.range(0, rows)
          .forEach(
              i ->
                  table.row(
                      others.stream()
                          .mapToDouble(own -> i < own.size() ? own.values()[i] : Double.NaN)
                          .toArray()));
      write(name + ".csv", false, table::write);
      written.add(name + ".csv");
    }

    return written;
  }

  void writeSuggestions(List<String> names, List<double[]> points) {
    if (!points.isEmpty()) {
      CsvWriter table = new CsvWriter(names);
      points.forEach(point -> table.row(point));
      write(SUGGESTIONS, false, table::write);
    }
  }

  /** Waits for the files that are still being written. */
  ResultFolder flush() {
    staging.ifPresent(Staging::await);
    return this;
  }

  /**
   * Replaces the results of an earlier run, and removes those that would now mislead. There is no
   * summary meanwhile, so nobody takes a mixture for a result.
   */
  void finish(Json summary) {
    Staging staged = staging.orElseThrow();
    staged.write(
        folder.resolve(ResultNames.SUMMARY),
        false,
        file -> AtomicFiles.write(file, summary + "\n"));
    List<Path> scenarios = Folders.list(folder.resolve(SCENARIOS), "*");
    LastRun last = new LastRun(folder);
    List<Path> stale = new ArrayList<>(ResultNames.existing(folder, ResultNames.SCREENING_OF_RUN));
    stale.add(folder.resolve(ResultNames.REPORT));
    if (last.suggested()) {
      stale.add(folder.resolve(SUGGESTIONS));
    }
    // The folder may be the user's own, with a statistics.csv that no run has written.
    for (String ending : ResultNames.ENDINGS) {
      if (last.wrote(ending) || files.contains(folder.resolve(STATISTICS + ending))) {
        stale.add(folder.resolve(STATISTICS + ending));
        stale.add(folder.resolve(ResultNames.SCREENING + ending));
      }
      scenarios.stream()
          .map(own -> SCENARIOS + "/" + own.getFileName() + "/" + STATISTICS + ending)
          .filter(last::names)
          .forEach(name -> stale.add(folder.resolve(name)));
    }
    staged.publish(stale);
    // Only if nothing else is in them.
    scenarios.stream()
        .filter(own -> Files.isDirectory(own, LinkOption.NOFOLLOW_LINKS))
        .forEach(own -> own.toFile().delete());
  }
}
