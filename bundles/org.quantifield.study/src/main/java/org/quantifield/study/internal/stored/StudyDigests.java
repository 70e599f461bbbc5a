package org.quantifield.study.internal.stored;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.distributions.Distribution;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;

/**
 * A digest of each part of the study that some results were made from. It tells whether they still
 * match that study, whatever became of its comments, its layout and the dates of its files.
 */
public final class StudyDigests {
  private static final String FILE = "store/study";
  // The digests hold only for the summary that they were written with.
  private static final String SUMMARY = "summary";
  private static final int MAX_BYTES = 1 << 16;
  // These keys of a study decide no number.
  private static final Set<String> IRRELEVANT = Set.of("version", "title", "executor");
  // A distribution may come from a file, so some of its quantiles count too, to so many digits.
  private static final double[] LEVELS = {0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999};
  private static final int DIGITS = 8;

  private StudyDigests() {}

  /** Notes that the results which have just been written are this study's. */
  public static void write(Study study, Path results) {
    Map<String, String> digests = of(study);
    digests.put(SUMMARY, ofSummary(results));
    StringBuilder text = new StringBuilder();
    digests.forEach((key, digest) -> text.append(key).append(' ').append(digest).append('\n'));
    AtomicFiles.write(results.resolve(FILE), text.toString());
  }

  /**
   * The keys at the top of a study whose values, or whose input files, have changed since its
   * results were made. Empty if the results do not say, as those of version 0.1.0 do not.
   */
  public static Optional<List<String>> changedKeys(Study study, Path results) {
    if (!Files.isRegularFile(results.resolve(FILE))) {
      return Optional.empty();
    }
    Map<String, String> before = new TreeMap<>();
    TextFiles.read(results.resolve(FILE), MAX_BYTES)
        .lines()
        .map(line -> line.split(" "))
        .filter(words -> words.length == 2)
        .forEach(words -> before.put(words[0], words[1]));
    if (!ofSummary(results).equals(before.remove(SUMMARY))) {
      return Optional.empty();
    }
    Map<String, String> now = of(study);
    return Optional.of(
        Stream.concat(now.keySet().stream(), before.keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(now.get(key), before.get(key)))
            .toList());
  }

  private static String ofSummary(Path results) {
    return new Fingerprint().addContent(results.resolve(ResultNames.SUMMARY)).finish();
  }

  private static Map<String, String> of(Study study) {
    Map<String, String> digests = new TreeMap<>();
    study
        .settings()
        .asMap()
        .forEach(
            (spelt, setting) -> {
              String key = spelt.toLowerCase(Locale.ROOT);
              if (setting.isPresent() && !IRRELEVANT.contains(key)) {
                digests.put(key, addInputs(new Fingerprint().add(setting), key, study).finish());
              }
            });
    return digests;
  }

  /** Adds what a key brings in from other files. */
  private static Fingerprint addInputs(Fingerprint digest, String key, Study study) {
    switch (key) {
      case "simulator" -> digest.add(study.simulator().definition());
      case "coarse" ->
          study.coarse().ifPresent(coarse -> digest.add(coarse.simulator().definition()));
      case "parameters" ->
          study.parameters().forEach(parameter -> add(digest, parameter.distribution()));
      case "scenarios" -> {
        for (Scenario scenario : study.scenarios()) {
          scenario.changed().forEach(index -> add(digest, scenario.joint().marginals().get(index)));
        }
      }
      default -> {}
    }
    return digest;
  }

  private static void add(Fingerprint digest, Distribution distribution) {
    for (double level : LEVELS) {
      digest.add(Numbers.rounded(distribution.quantile(level), DIGITS));
    }
  }
}
