package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.FindingLog;
import org.quantifield.core.internal.Folders;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.results.internal.Extremes;

/**
 * The absolute and relative differences of two results, field by field (Steffes-lai, Rosseel and
 * Clees, section 5.1). The second is the reference, and gives the mesh. Where the reference is 0
 * but for rounding, as on a fixed boundary, the relative difference is set to 0.
 */
public record Comparison(
    int nodes, List<Difference> differences, List<Path> files, List<Finding> findings) {
  // A reference below this share of its largest value counts as 0.
  private static final double ROUNDING = 1e-12;

  /** How far one field differs. */
  public record Difference(
      String field, double maxAbsolute, double rmsAbsolute, double maxRelative) {}

  /** Compares files, results folders or the results of studies, and writes the differences. */
  public static Comparison of(Path first, Path second, Path out, Progress progress) {
    FindingLog findings = new FindingLog(progress);
    Dataset a = read(first, findings);
    Dataset b = read(second, findings);
    Optional<Transfer> transfer =
        a.mesh().flatMap(from -> b.mesh().map(to -> Transfer.between(from, to)));
    transfer
        .filter(way -> way.kind() != Transfer.Kind.IDENTICAL)
        .ifPresent(
            way ->
                findings.found(
                    Finding.of(
                        "meshes-differ",
                        "",
                        "The meshes differ (%s), so the first result was carried to the second's; %s %% of its nodes lie outside the first.",
                        Names.word(way.kind()),
                        Numbers.rounded(100 * way.unmatchedShare(), 2))));
    List<Field> fields = new ArrayList<>();
    List<Difference> differences = new ArrayList<>();
    Map<String, SeriesComparison.Pair> overTime = new HashMap<>();
    for (Path reference : series(second)) {
      series(first)
          .forEach(
              other ->
                  b.mesh()
                      .ifPresent(
                          mesh -> overTime.putAll(SeriesComparison.of(other, reference, mesh))));
    }
    Set<String> incomparable = atOtherTimes(a, b);
    if (!series(first).isEmpty() && !series(second).isEmpty()) {
      series(second)
          .forEach(
              file ->
                  SeriesComparison.last(file).fields().stream()
                      .map(Field::name)
                      .filter(name -> a.field(name).isPresent())
                      .forEach(incomparable::add));
    }
    for (Field reference : b.fields()) {
      if (overTime.containsKey(reference.name())) {
        SeriesComparison.Pair worst = overTime.get(reference.name());
        differences.add(difference(worst.field(), worst.reference(), fields));
        continue;
      }
      a.field(reference.name())
          .filter(field -> !incomparable.contains(field.name()))
          .filter(
              field ->
                  field.location() == reference.location()
                      && field.components() == reference.components())
          .map(field -> transfer.map(carry -> carry.apply(field)).orElse(field))
          .filter(field -> field.size() == reference.size())
          .ifPresent(field -> differences.add(difference(field, reference, fields)));
    }
    if (differences.isEmpty()) {
      throw new InputException(
          Origin.of(first),
          "this has no field of the same name and size as " + second,
          "Compare two results of one part; the command inspect lists their fields.");
    }
    List<String> compared = differences.stream().map(difference -> difference.field()).toList();
    List<String> others =
        Stream.concat(a.fields().stream(), b.fields().stream())
            .map(field -> field.name())
            .filter(name -> !compared.contains(name))
            .distinct()
            .toList();
    if (!others.isEmpty()) {
      findings.found(
          Finding.of(
              "fields-left-out",
              "",
              "These fields are left out, since the other result has none of the same name, size and times: %s.",
              Names.list(others)));
    }
    ResultFolder folder = new ResultFolder(out);
    folder.write("difference", b.mesh(), fields);
    return new Comparison(
        b.mesh().map(mesh -> mesh.nodeCount()).orElse(0),
        differences,
        folder.files(),
        findings.all());
  }

  /**
   * The columns of histories without a mesh whose times differ, so that their rows do not match.
   */
  private static Set<String> atOtherTimes(Dataset a, Dataset b) {
    List<String> prefixes =
        b.fields().stream()
            .filter(
                times ->
                    times.name().endsWith("_time")
                        && a.field(times.name())
                            .filter(other -> !Arrays.equals(other.values(), times.values()))
                            .isPresent())
            .map(times -> times.name().replaceFirst("time$", ""))
            .toList();
    return b.fields().stream()
        .filter(field -> field.location() == Location.GLOBAL)
        .map(Field::name)
        .filter(name -> prefixes.stream().anyMatch(name::startsWith))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Path resolve(Path given) {
    return given.toString().matches("(?is).*\\.ya?ml") ? ResultNames.folderOf(given) : given;
  }

  private static List<Path> series(Path given) {
    Path path = resolve(given);
    return Files.isDirectory(path)
        ? new LastRun(path).series()
        : SeriesComparison.isSeries(path) ? List.of(path) : List.of();
  }

  /** A series stands here with its last step. */
  private static Dataset read(Path given, FindingLog findings) {
    Path path = resolve(given);
    if (!Files.isDirectory(path)) {
      return series(path).isEmpty() ? ResultFiles.read(path) : SeriesComparison.last(path);
    }
    List<Dataset> parts =
        Stream.concat(
                series(path).stream().map(SeriesComparison::last),
                new LastRun(path)
                    .files(ResultNames.STATISTICS).stream().map(file -> ResultFiles.read(file)))
            .toList();
    if (parts.isEmpty()) {
      throw new InputException(
          Origin.of(path),
          "this folder holds no statistics",
          "Run its study first, or name a file.");
    }
    Path scenarios = path.resolve(ResultNames.SCENARIOS);
    if (!Folders.list(scenarios, "*").isEmpty()) {
      findings.found(
          Finding.of(
              "first-scenario-only",
              given.toString(),
              "Of %s the first scenario is compared. For another, name its folder in %s.",
              given,
              scenarios));
    }
    if (!path.equals(given)
        && Files.exists(path.resolve(ResultNames.SUMMARY))
        && LastRun.precedes(path, given)) {
      findings.found(
          Finding.of(
              "outdated-results",
              given.toString(),
              "%s has been saved since its last run, whose results are compared.",
              given));
    }
    return new Dataset(
        parts.get(0).mesh(), parts.stream().flatMap(part -> part.fields().stream()).toList());
  }

  private static Difference difference(Field field, Field reference, List<Field> fields) {
    double[] expected = reference.values();
    double[] absolute = new double[expected.length];
    double[] relative = new double[expected.length];
    Extremes range = Extremes.of(expected);
    double floor = ROUNDING * Math.max(Math.abs(range.min()), Math.abs(range.max()));
    for (int i = 0; i < expected.length; i++) {
      absolute[i] = Math.abs(field.values()[i] - expected[i]);
      relative[i] = Math.abs(expected[i]) > floor ? absolute[i] / Math.abs(expected[i]) : 0;
    }
    fields.add(
        new Field(field.name() + "_absolute", field.location(), field.components(), absolute));
    fields.add(
        new Field(field.name() + "_relative", field.location(), field.components(), relative));
    double meanSquare =
        Arrays.stream(absolute)
            .filter(Double::isFinite)
            .map(x -> x * x)
            .average()
            .orElse(Double.NaN);
    return new Difference(
        field.name(),
        Extremes.of(absolute).max(),
        Math.sqrt(meanSquare),
        Extremes.of(relative).max());
  }
}
