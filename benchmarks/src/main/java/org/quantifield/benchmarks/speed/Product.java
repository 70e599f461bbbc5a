package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A built command line, this one or an earlier release, started as its users start it.
 *
 * @param home the folder of its start script
 * @param scratch where its studies write
 * @param javaOptions those that its start script gives to Java for a study
 */
record Product(Path home, Path scratch, List<String> javaOptions) {
  private static final String OPTIONS = "QUANTIFIELD_JAVA_OPTS";

  /** Prepares a product, and lets a small study fill its caches and show its options. */
  static Product prepared(Path home, Path scratch, Path smallStudy) {
    FinishedProcess.run(List.of(home.resolve("quantifield").toString(), "prepare"), Map.of());
    List<String> options =
        new Product(home, scratch, List.of())
            .study(smallStudy, withOption("-XX:+PrintVMOptions"), "--set", "method.maxSolves=20")
            .output()
            .lines()
            .filter(line -> line.startsWith("VM option '"))
            .filter(line -> !line.contains("PrintVMOptions") && !line.contains("SharedArchive"))
            .map(line -> "-XX:" + line.split("'")[1])
            .toList();
    return new Product(home, scratch, options);
  }

  /** The environment that adds an option for Java to those that are set. */
  static Map<String, String> withOption(String option) {
    return Map.of(OPTIONS, System.getenv().getOrDefault(OPTIONS, "") + " " + option);
  }

  /** The results folder of a study. */
  Path results(Path study) {
    return scratch.resolve(study.getFileName() + ".results");
  }

  /** Runs a study from an empty store. */
  FinishedProcess study(Path study, Map<String, String> environment, String... arguments) {
    FinishedProcess.run(List.of("rm", "-rf", results(study).toString()), Map.of());
    List<String> command = new ArrayList<>();
    command.addAll(List.of(home.resolve("quantifield").toString(), "run", study.toString()));
    command.addAll(List.of("--json", "--out", results(study).toString()));
    command.addAll(List.of(arguments));
    return FinishedProcess.metered(command, environment);
  }

  /** Runs a main class of the benchmarks on this product's bundles, with its options for Java. */
  FinishedProcess java(Class<?> main, Object... arguments) {
    String benchmarks = main.getProtectionDomain().getCodeSource().getLocation().getPath();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("--add-modules", "jdk.incubator.vector"));
    command.addAll(List.of("-cp", benchmarks + ":" + home.resolve("plugins/*"), main.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return FinishedProcess.metered(command, Map.of());
  }
}
