package org.quantifield.benchmarks.prediction;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quantifield.benchmarks.speed.FinishedProcess;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;

/**
 * Compares the error of predictions with that of a release and of OpenTURNS, and prints it as
 * Markdown.
 */
public final class PredictionAccuracy {
  // With a budget, auto stops at this error, so smaller ones count as this.
  private static final double LEAST_ERROR = 1e-4;
  private static final int SEEDS = 3;

  /** A true and an estimated error. */
  private record Trial(double error, double estimated) {}

  /** The trials of one method, by the function's name and the budget, with a tab between. */
  private record Trials(Map<String, List<Trial>> byCase) {
    static Trials parse(String output) {
      Map<String, List<Trial>> byCase = new HashMap<>();
      output
          .lines()
          .map(line -> line.split("\t"))
          .filter(cells -> cells.length == 4)
          .forEach(
              cells ->
                  byCase
                      .computeIfAbsent(cells[0] + "\t" + cells[1], key -> new ArrayList<>())
                      .add(new Trial(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]))));
      return new Trials(byCase);
    }

    List<Trial> of(PublishedFunction function, int budget) {
      return byCase.getOrDefault(function.name() + "\t" + budget, List.of());
    }

    double error(PublishedFunction function, int budget) {
      return geometricMean(
          of(function, budget).stream().mapToDouble(trial -> Math.max(LEAST_ERROR, trial.error)));
    }
  }

  private PredictionAccuracy() {}

  /**
   * Takes the checkout, a scratch folder, the release's product, and optionally the number of
   * seeds.
   */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Path scratch = Path.of(arguments[1]);
    int seeds = arguments.length > 3 ? Integer.parseInt(arguments[3]) : SEEDS;
    Trials now =
        quantifield(System.getProperty("java.class.path", ""), scratch.resolve("now"), seeds);
    Trials release =
        quantifield(
            root.resolve("benchmarks/target/classes")
                + File.pathSeparator
                + arguments[2]
                + "/plugins/*",
            scratch.resolve("before"),
            seeds);
    Trials openTurns = openTurns(root, scratch.resolve("designs"), seeds);
    print(PublishedFunctions.ALL, now, release, openTurns);
    System.out.println("\nFunctions that settings were chosen on:\n");
    print(PublishedFunctions.SEEN, now, release, openTurns);
  }

  private static Trials quantifield(String classPath, Path scratch, int seeds) throws IOException {
    return Trials.parse(
        FinishedProcess.run(
                List.of(
                    Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                    "--add-modules=jdk.incubator.vector",
                    "-XX:+UseSerialGC",
                    "-cp",
                    classPath,
                    PredictionTrials.class.getName(),
                    Files.createDirectories(scratch).toString(),
                    Integer.toString(seeds)),
                Map.of())
            .output());
  }

  /**
   * OpenTURNS gets Sobol points of the inputs' distributions, and the same points to be measured
   * at.
   */
  private static Trials openTurns(Path root, Path folder, int seeds) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("/usr/bin/python3", root.resolve("benchmarks/peers/prediction.py").toString()));
    for (PublishedFunction function : PublishedFunctions.both()) {
      List<String> lines = new ArrayList<>();
      lines.add("name\t" + function.name());
      function
          .inputs()
          .forEach(
              input ->
                  lines.add(
                      "input\t" + input.type() + "\t" + input.first() + "\t" + input.second()));
      function.testPoints().forEach(point -> lines.add(row("test", function, point)));
      JointDistribution unit =
          new JointDistribution(
              Collections.nCopies(function.inputs().size(), Distribution.uniform(0, 1)));
      for (int seed = 1; seed <= seeds; seed++) {
        for (int budget : function.budgets()) {
          for (double[] point : unit.sample(Sampler.SOBOL, budget, seed)) {
            Arrays.setAll(point, j -> function.inputs().get(j).quantile(point[j]));
            lines.add(row("design " + seed + " " + budget, function, point));
          }
        }
      }
      command.add(
          Files.write(Files.createDirectories(folder).resolve(command.size() + ".tsv"), lines)
              .toString());
    }
    return Trials.parse(FinishedProcess.run(command, Map.of()).output());
  }

  private static String row(String kind, PublishedFunction function, double[] point) {
    return DoubleStream.concat(
            Arrays.stream(point), DoubleStream.of(function.formula().applyAsDouble(point)))
        .mapToObj(Double::toString)
        .collect(Collectors.joining("\t", kind + "\t", ""));
  }

  private static void print(
      List<PublishedFunction> functions, Trials now, Trials release, Trials openTurns) {
    System.out.println(
        "| Function | Parameters | 5d + 10 runs: now | 0.1.0 | OpenTURNS | 10d + 30 runs: now | 0.1.0 | OpenTURNS |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    List<Double> toRelease = new ArrayList<>();
    List<Double> toOpenTurns = new ArrayList<>();
    List<Trial> all = new ArrayList<>();
    for (PublishedFunction function : functions) {
      StringBuilder row =
          new StringBuilder("| " + function.name() + " | " + function.inputs().size());
      for (int budget : function.budgets()) {
        Stream.of(now, release, openTurns)
            .forEach(
                method ->
                    row.append(" | ")
                        .append(Numbers.rounded(100 * method.error(function, budget), 2)));
        toRelease.add(now.error(function, budget) / release.error(function, budget));
        toOpenTurns.add(now.error(function, budget) / openTurns.error(function, budget));
        all.addAll(now.of(function, budget));
      }
      System.out.println(row + " |");
    }
    System.out.println();
    printRatios("0.1.0", toRelease);
    printRatios("OpenTURNS", toOpenTurns);
    System.out.printf(
        "The estimate is within a factor of 2 in %d of %d trials.%n",
        all.stream()
            .filter(
                trial ->
                    Math.abs(
                            Math.log(
                                Math.max(LEAST_ERROR, trial.estimated)
                                    / Math.max(LEAST_ERROR, trial.error)))
                        <= Math.log(2))
            .count(),
        all.size());
  }

  private static void printRatios(String other, List<Double> ratios) {
    System.out.printf(
        Locale.ROOT,
        "Over %s: geometric mean %.2f, largest %.2f; smaller in %d of %d.%n",
        other,
        geometricMean(ratios.stream().mapToDouble(ratio -> ratio)),
        Collections.max(ratios),
        ratios.stream().filter(ratio -> ratio < 1).count(),
        ratios.size());
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }
}
