package org.quantifield.benchmarks.speed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.study.internal.input.Study;

/** Measures Quantifield beside its peers, and prints a Markdown table of times and ratios. */
public final class Speed {
  // One run may take the better part of a minute, so only short ones are repeated.
  private static final int REPEATS = 3;

  // Solvers stop at updates of 1e-8. Exact quantiles differ by rounding, and OpenTURNS interpolates
  // between other samples. Commons Math's P² differs in the order of its operations and its start.
  private static final double SAME_SOLUTION = 1e-6;
  private static final double SAME_QUANTILE = 1e-12;
  private static final double SAME_ESTIMATE = 1e-4;

  private final ProcessStarter bench;
  private Optional<FinishedProcess> freeFem = Optional.empty();
  private Optional<FinishedProcess> paper = Optional.empty();

  private Speed(ProcessStarter bench) {
    this.bench = bench;
  }

  /** Takes the checkout, the product's start script, a scratch folder, and the parts to measure. */
  public static void main(String[] arguments) {
    Speed speed =
        new Speed(
            new ProcessStarter(
                Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2])));
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("solver", speed::solver);
    parts.put("quantiles", speed::quantiles);
    parts.put("disorder", speed::disorder);
    parts.put("process", speed::process);
    parts.put("study", speed::study);
    parts.put("threads", speed::threads);
    parts.put("scale", speed::scale);
    parts.put("store", speed::store);
    List<String> chosen =
        arguments.length > 3
            ? List.of(arguments).subList(3, arguments.length)
            : List.copyOf(parts.keySet());
    if (!parts.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("The parts are " + parts.keySet());
    }
    System.out.println("| Work | Seconds | Against | Seconds | Ratio |\n|---|--:|---|--:|--:|");
    chosen.forEach(name -> parts.get(name).run());
  }

  private void solver() {
    FinishedProcess ours =
        FinishedProcess.median(
            REPEATS, () -> bench.java(List.of(), SolverSpeed.class, bench.paper()));
    double seconds = ours.value("cpu_per_solve");
    FinishedProcess scipy = bench.script("peers/lshape.py").agreeing(ours, "probe", SAME_SOLUTION);
    freeFem().agreeing(ours, "probe", SAME_SOLUTION);
    row("Nonlinear solve (CPU)", seconds, "FreeFem++", freeFem().value("cpu_per_solve"));
    row(
        "",
        seconds,
        "FreeFem++ from a nearby solution and its factors",
        freeFem().value("cpu_per_warm_solve"));
    row("", seconds, "SciPy from the centre solution", scipy.value("cpu_per_solve"));
    row(
        "",
        seconds,
        "SciPy from the centre solution and its factors",
        scipy.value("cpu_per_warm_solve"));
  }

  private void quantiles() {
    FinishedProcess commons = quantile("commons", 1);
    for (String estimator : List.of("exact", "p2")) {
      double seconds =
          quantile(estimator, 5).agreeing(commons, "norm", SAME_ESTIMATE).value("seconds");
      row(
          "Evaluation and quantile, " + estimator + " (CPU)",
          seconds,
          "Commons Math's PSquarePercentile",
          commons.value("seconds"));
    }
  }

  private void disorder() {
    for (String estimator : List.of("exact", "p2")) {
      for (String kind : List.of("shuffled", "unrelated")) {
        FinishedProcess ours =
            bench.java(List.of(), QuantileSpeed.class, estimator, surrogate(), REPEATS, kind);
        row("The same, " + estimator + ", " + kind + " nodes (CPU)", ours.value("seconds"));
      }
    }
  }

  private void process() {
    surrogate();
    FinishedProcess ours = FinishedProcess.median(REPEATS, () -> quantile("exact", 1));
    String work = "Evaluation and exact quantile, whole process";
    FinishedProcess numpy = bench.script("peers/quantile.py", "numpy", surrogate());
    row(
        work,
        ours.seconds(),
        "NumPy's quantile",
        numpy.agreeing(ours, "norm", SAME_QUANTILE).seconds());
    FinishedProcess partition = bench.script("peers/quantile.py", "partition", surrogate());
    row(
        "",
        ours.seconds(),
        "NumPy's partition",
        partition.agreeing(ours, "norm", SAME_QUANTILE).seconds());
    FinishedProcess openTurns = bench.script("peers/quantile.py", "openturns", surrogate());
    row("", ours.seconds(), "OpenTURNS", openTurns.agreeing(ours, "norm", SAME_ESTIMATE).seconds());
  }

  private void study() {
    row(
        "The paper's study: " + phases(paper()),
        paper().seconds(),
        "one FreeFem++ solve",
        freeFem().value("cpu_per_solve"));
  }

  private void threads() {
    FinishedProcess one =
        FinishedProcess.median(REPEATS, () -> bench.study(bench.paper(), 1, "--threads", "1"));
    row("The paper's study on two threads", paper().seconds(), "one thread", one.seconds());
    FinishedProcess pinned = bench.onOneCore(bench.paper());
    row(
        "",
        paper().seconds(),
        "one thread, and Java's compiler on the same core",
        pinned.seconds());
    FinishedProcess warm =
        bench.java(List.of("-Xmx1g"), WarmThreads.class, bench.paper(), bench.emptyResults());
    row(
        "The same in a warm process",
        warm.value("threads_2"),
        "one thread",
        warm.value("threads_1"));
    String[] longer = {
      "--set", "method={type: collocation, level: 2}", "--set", "screening={}", "--threads", "2"
    };
    FinishedProcess two = bench.study(bench.paper(), 1, longer);
    longer[longer.length - 1] = "1";
    row(
        "The same mesh with the Gauss grid of 757 runs: " + phases(two),
        two.seconds(),
        "one thread",
        bench.study(bench.paper(), 1, longer).seconds());
  }

  private void scale() {
    FinishedProcess large = bench.study(bench.paper(), 4, "--set", "simulator.mesh.cells=577");
    row(
        "The paper's study on 103,416 nodes",
        paper().seconds(),
        "1,001,096 nodes, 4 GB: " + phases(large),
        large.seconds());
    String sink = bench.script("fine-heat-sink", bench.scratch().resolve("sink")).output().strip();
    // A fixed design of as many runs as the paper's study has.
    FinishedProcess solid =
        bench.study(
            Path.of(sink.substring(sink.lastIndexOf('\n') + 1)),
            4,
            "--set",
            "method={type: rbf, extraPoints: 20}");
    row("The heat sink on 500,000 nodes in 3-D, 4 GB: " + phases(solid), solid.seconds());
  }

  private void store() {
    FinishedProcess ours = bench.java(List.of("-Xmx1g"), StoreSpeed.class, bench.emptyResults());
    row(
        String.format(
            Locale.ROOT,
            "1M nodes x 757 stored runs, 1 GB: fastSVD, %.0f modes",
            ours.value("rank")),
        ours.value("surrogate"));
    row("Statistics of the same", ours.value("statistics"));
  }

  private FinishedProcess freeFem() {
    freeFem = freeFem.or(() -> Optional.of(bench.freeFem()));
    return freeFem.orElseThrow();
  }

  private FinishedProcess paper() {
    if (paper.isEmpty()) {
      FinishedProcess.run(List.of(bench.product().toString(), "prepare"), Map.of());
      bench.study(bench.paper(), 1); // A new installation fills its caches once.
      paper =
          Optional.of(
              FinishedProcess.median(
                  REPEATS, () -> bench.study(bench.paper(), 1, "--threads", "2")));
    }
    return paper.orElseThrow();
  }

  private FinishedProcess quantile(String estimator, int repeats) {
    return bench.java(List.of(), QuantileSpeed.class, estimator, surrogate(), repeats);
  }

  private Path surrogate() {
    Path folder = bench.scratch().resolve("surrogate");
    if (!Files.exists(folder)) {
      QuantileSpeed.prepare(Study.read(bench.paper(), List.of("screening={}")), folder);
    }
    return folder;
  }

  private static String phases(FinishedProcess study) {
    return Stream.of("simulation", "screening", "surrogate", "statistics", "output")
        .map(name -> name + " " + Numbers.rounded(study.phase(name), 2))
        .collect(Collectors.joining(", "));
  }

  private static void row(String work, double seconds) {
    System.out.println("| " + work + " | " + Numbers.rounded(seconds, 3) + " | | | |");
  }

  private static void row(String work, double seconds, String peer, double theirs) {
    System.out.printf(
        "| %s | %s | %s | %s | %s |%n",
        work,
        Numbers.rounded(seconds, 3),
        peer,
        Numbers.rounded(theirs, 3),
        Numbers.rounded(theirs / seconds, 3));
  }
}
