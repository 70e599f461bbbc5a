package org.quantifield.benchmarks.speed;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts the processes that are timed.
 *
 * @param root of the checkout
 * @param product the start script of the built command line
 */
record ProcessStarter(Path root, Path product, Path scratch) {
  /** The paper's study. */
  Path paper() {
    return root.resolve("examples/lshape-paper.study.yaml");
  }

  /** One of the scripts in benchmarks/, with its arguments. */
  FinishedProcess script(String name, Object... arguments) {
    return FinishedProcess.run(
        command(List.of(root.resolve("benchmarks").resolve(name).toString()), arguments), Map.of());
  }

  FinishedProcess freeFem() {
    return FinishedProcess.run(
        command(
            List.of("FreeFem++", "-nw", "-v", "0"), root.resolve("benchmarks/peers/lshape.edp")),
        Map.of());
  }

  /** A main class on a plain class path, with this JVM's own options and some more. */
  FinishedProcess java(List<String> options, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return FinishedProcess.run(command(command, arguments), Map.of());
  }

  /** The product's {@code run} from an empty store, with the heap given in GB. */
  FinishedProcess study(Path study, int heap, String... arguments) {
    return study(List.of(), study, heap, arguments);
  }

  /** The same with the whole process held to one core. */
  FinishedProcess onOneCore(Path study) {
    return study(List.of("taskset", "-c", "0"), study, 1);
  }

  private FinishedProcess study(List<String> prefix, Path study, int heap, String... arguments) {
    String options =
        System.getenv().getOrDefault("QUANTIFIELD_JAVA_OPTS", "") + " -Xmx" + heap + "g";
    List<String> run = command(prefix, product, "run", study, "--json", "--out", emptyResults());
    return FinishedProcess.run(
        command(run, (Object[]) arguments), Map.of("QUANTIFIELD_JAVA_OPTS", options));
  }

  /** The results folder, emptied. */
  Path emptyResults() {
    Path results = scratch.resolve("results");
    FinishedProcess.run(List.of("rm", "-rf", results.toString()), Map.of());
    return results;
  }

  private static List<String> command(List<String> start, Object... arguments) {
    return Stream.concat(start.stream(), Arrays.stream(arguments).map(Object::toString)).toList();
  }
}
