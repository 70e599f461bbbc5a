package org.quantifield.formats.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Folders;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;

/**
 * Where a run's result lies: in one file, or in the files that a path with wildcards matches.
 *
 * @param path as the study gives it, for messages
 * @param files in the order of their numbers; none if nothing matches
 * @param times for each match, the last number in what its wildcards stand for, if these differ
 */
public record ResultSource(Path path, List<Path> files, List<Double> times) {
  private static final Pattern WILDCARD = Pattern.compile("[*?]");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** One file. */
  public static ResultSource of(Path file) {
    return new ResultSource(file, List.of(file), List.of());
  }

  /** Whether a name in a folder has wildcards, and is not simply the name of a file. */
  public static boolean isPattern(Path folder, String name) {
    return WILDCARD.matcher(name).find() && !new File(folder.toFile(), name).exists();
  }

  /**
   * The files that match a path with {@code *} and {@code ?}, which has slashes between its parts.
   */
  public static ResultSource matching(Path folder, String pattern) {
    int start = pattern.lastIndexOf('/', WILDCARD.split(pattern, 2)[0].length()) + 1;
    Map<Path, String> matches = Map.of(folder.resolve(pattern.substring(0, start)), "");
    for (String part : pattern.substring(start).split("/+")) {
      matches = descend(matches, part);
    }
    Map<Path, String> wild = matches;
    List<Path> files =
        wild.keySet().stream()
            .sorted(
                Comparator.<Path, double[]>comparing(
                        file -> numbers(wild.get(file)), Arrays::compare)
                    .thenComparing(file -> file))
            .toList();
    List<Double> times =
        files.stream()
            .map(file -> numbers(wild.get(file)))
            .filter(all -> all.length > 0)
            .map(all -> all[all.length - 1])
            .filter(Double::isFinite)
            .distinct()
            .toList();
    // Windows has no path with a wildcard in it.
    Path shown =
        folder.resolve(File.separatorChar == '/' ? pattern : pattern.replaceAll("[*?]", "#"));
    return new ResultSource(shown, files, times.size() == files.size() ? times : List.of());
  }

  /** The entries of the folders that match one part, each with all that its wildcards stand for. */
  private static Map<Path, String> descend(Map<Path, String> folders, String part) {
    Pattern name =
        Pattern.compile(
            Pattern.compile("[*?]+|[^*?]+")
                .matcher(part)
                .results()
                .map(MatchResult::group)
                .map(
                    piece ->
                        WILDCARD.matcher(piece).find()
                            ? "(.{"
                                + piece.replace("*", "").length()
                                + (piece.contains("*") ? ",})" : "})")
                            : Pattern.quote(piece))
                .collect(Collectors.joining()));
    Map<Path, String> matches = new HashMap<>();
    folders.forEach(
        (folder, before) -> {
          for (Path entry : Folders.list(folder, part.startsWith(".") ? "*" : "[!.]*")) {
            Matcher match = name.matcher(String.valueOf(entry.getFileName()));
            if (match.matches()) {
              matches.put(
                  entry,
                  before
                      + IntStream.rangeClosed(1, match.groupCount())
                          .mapToObj(group -> " " + match.group(group))
                          .collect(Collectors.joining()));
            }
          }
        });
    return matches;
  }

  private static double[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  /** Whether the files were found by wildcards. */
  boolean isSeries() {
    return !files.equals(List.of(path));
  }

  /** A frame for each file. One that gives no time itself takes the number in its name. */
  List<Frame> frames(Extension<ResultFormat> format) {
    return IntStream.range(0, files.size())
        .mapToObj(
            k ->
                new Frame(
                    Optional.empty(),
                    () -> {
                      FileContent content = ResultFiles.readContent(files.get(k), format);
                      boolean timed =
                          content.dataset().fields().stream()
                              .anyMatch(
                                  field ->
                                      content.step(field).isPresent()
                                          || content.times(field).isPresent());
                      return timed || times.isEmpty()
                          ? content
                          : content.withStep(Step.at(times.get(k)));
                    }))
        .toList();
  }
}
