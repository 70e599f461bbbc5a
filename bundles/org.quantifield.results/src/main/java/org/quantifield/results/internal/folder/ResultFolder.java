package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Folders;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.CsvWriter;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.json.SummaryJson;

/** The files that a command writes for people and their tools. */
public final class ResultFolder {

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private Optional<Staging> staging = Optional.empty();
  private boolean inBackground;

  /** Touches nothing. */
  public ResultFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Holds back all files until {@link #finish}. The caller holds the folder's lock. With a thread
   * to spare, fields are written while the run goes on.
   */
  public void begin(int threads) {
    inBackground = threads > 1;
    staging = Optional.of(new Staging(folder));
  }

  /** After a run, finished or not. One that did not finish leaves no file. */
  public void end() {
    staging.ifPresent(Staging::discard);
  }

  /** Keeps the maps that belong to the summary, before those of another screening are written. */
  public void keepScreeningOfRun() {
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
    stage(file, background, writer);
  }

  private void stage(Path file, boolean background, Consumer<Path> writer) {
    staging.ifPresentOrElse(
        staged -> staged.write(file, background, writer), () -> writer.accept(file));
  }

  /** The files written so far. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Writes the fields on the mesh as NAME.vtu, and the others as NAME.csv. Returns those names. */
  public List<String> write(String name, Optional<Mesh> mesh, List<Field> fields) {
    List<String> written = new ArrayList<>();
    List<Field> placed =
        fields.stream().filter(field -> field.location() != Location.GLOBAL).toList();
    List<Field> others =
        fields.stream().filter(field -> field.location() == Location.GLOBAL).toList();
    if (!placed.isEmpty()) {
      // The fields stay in the heap until they are written.
      long bytes = placed.stream().mapToLong(field -> field.size()).sum() * Double.BYTES;
      write(
          name + ".vtu",
          inBackground && bytes < Runtime.getRuntime().maxMemory() / 8,
          file -> VtuWriter.write(file, mesh.orElseThrow(), placed));
      written.add(name + ".vtu");
    }
    if (!others.isEmpty()) {
      CsvWriter table = new CsvWriter(others.stream().map(field -> field.name()).toList());
      int rows = others.stream().mapToInt(field -> field.size()).max().orElseThrow();
      IntStream.range(0, rows)
          .forEach(
              i ->
                  table.row(
                      others.stream()
                          .mapToDouble(field -> i < field.size() ? field.values()[i] : Double.NaN)
                          .toArray()));
      write(name + ".csv", false, table::write);
      written.add(name + ".csv");
    }

    return written;
  }

  /**
   * Writes some times of a series, and with its last the file NAME.pvd that lists them all.
   *
   * @param first the index of the first time that the fields hold
   * @param fields each with all its entries at one time after the other
   */
  public void writeSeries(String name, Timeline times, int first, Mesh mesh, List<Field> fields) {
    int count = fields.get(0).size() / Measures.entries(mesh, fields.get(0).location());
    for (int k = 0; k < count; k++) {
      int state = k;
      List<Field> frame =
          fields.stream()
              .map(
                  field ->
                      new Field(
                          field.name(),
                          field.location(),
                          Arrays.copyOfRange(
                              field.values(),
                              state * (field.size() / count),
                              (state + 1) * (field.size() / count))))
              .toList();
      stage(
          folder.resolve(ResultNames.frame(name, first + k)),
          false,
          file -> VtuWriter.write(file, mesh, frame));
    }
    if (first + count == times.count()) {
      String stem = name.substring(name.lastIndexOf('/') + 1);
      write(
          name + ResultNames.SERIES,
          false,
          file -> AtomicFiles.write(file, collection(stem, times)));
      if (staging.isEmpty()) {
        LastRun.frames(folder.resolve(name + ResultNames.SERIES)).stream()
            .skip(times.count())
            .forEach(Folders::remove);
      }
    }
  }

  /** The names of series hold nothing that XML would have to escape. */
  private static String collection(String stem, Timeline times) {
    return IntStream.range(0, times.count())
        .mapToObj(
            k ->
                "<DataSet timestep=\"%s\" part=\"0\" file=\"%s\"/>\n"
                    .formatted(Numbers.exact(times.get(k)), ResultNames.frame(stem, k)))
        .collect(
            Collectors.joining(
                "",
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n",
                "</Collection>\n</VTKFile>\n"));
  }

  /**
   * Writes a scenario's histories at their places, beside its fields. Returns that name, if it has
   * any.
   */
  public Optional<String> writeHistories(String statistics, List<OutputSummary> outputs) {
    String name = statistics.substring(0, statistics.lastIndexOf('/') + 1) + ResultNames.HISTORIES;
    return HistoryTable.of(outputs)
        .map(
            table -> {
              write(name, false, table::write);
              return name;
            });
  }

  /** Writes a table under a name. */
  public void writeTable(String name, CsvWriter table) {
    write(name, false, table::write);
  }

  /** Writes a table of points, unless there are none. */
  public void writeSuggestions(List<Map<String, Object>> points) {
    if (!points.isEmpty()) {
      CsvWriter table = new CsvWriter(List.copyOf(points.get(0).keySet()));
      points.forEach(point -> table.row(List.copyOf(point.values())));
      write(ResultNames.SUGGESTIONS, false, table::write);
    }
  }

  /** Waits for the files that are still being written. */
  public void flush() {
    staging.ifPresent(Staging::await);
  }

  /**
   * Replaces the results of an earlier run, and removes those that would now mislead. There is no
   * summary meanwhile, so nobody takes a mixture for a result.
   */
  public void finish(Summary summary) {
    Staging staged = staging.orElseThrow();
    staged.write(
        folder.resolve(ResultNames.SUMMARY),
        false,
        file -> AtomicFiles.write(file, SummaryJson.write(summary) + "\n"));
    List<Path> scenarios = Folders.list(folder.resolve(ResultNames.SCENARIOS), "*");
    LastRun last = new LastRun(folder);
    List<Path> stale = new ArrayList<>(ResultNames.existing(folder, ResultNames.SCREENING_OF_RUN));
    stale.add(folder.resolve(ResultNames.REPORT));
    if (last.suggested()) {
      stale.add(folder.resolve(ResultNames.SUGGESTIONS));
    }
    // The folder may be the user's, with a statistics.csv that no run has written.
    for (String ending : ResultNames.ENDINGS) {
      if (last.wrote(ending) || files.contains(folder.resolve(ResultNames.STATISTICS + ending))) {
        stale.add(folder.resolve(ResultNames.STATISTICS + ending));
        stale.add(folder.resolve(ResultNames.SCREENING + ending));
      }
      scenarios.stream()
          .map(
              scenario ->
                  ResultNames.SCENARIOS
                      + "/"
                      + scenario.getFileName()
                      + "/"
                      + ResultNames.STATISTICS
                      + ending)
          .filter(last::wroteStatistics)
          .forEach(name -> stale.add(folder.resolve(name)));
    }
    List<Path> overTime = last.filesOverTime();
    overTime.forEach(file -> stale.addAll(LastRun.frames(file)));
    stale.addAll(overTime);
    staged.publish(stale);
    overTime.forEach(series -> LastRun.framesFolder(series).toFile().delete());
    // This removes only the folders that are now empty.
    scenarios.stream()
        .filter(scenario -> Files.isDirectory(scenario, LinkOption.NOFOLLOW_LINKS))
        .forEach(scenario -> scenario.toFile().delete());
  }
}
