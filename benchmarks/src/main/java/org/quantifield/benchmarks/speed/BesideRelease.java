package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;

/** Measures the paths that users take, here and in release 0.1.0, and prints a Markdown table. */
public final class BesideRelease {
  // Only the paper's study is short enough to be repeated.
  private static final int REPEATS = 3;
  private static final int TABLE_RUNS = 3000;

  /** Each of the two solutions is within 1e-9 of the largest value, which is about 1. */
  private static final double SAME_SOLUTIONS = 1e-8;

  /** Leaves out the table in 0.1.0, which takes longer than all else together. */
  private static final String QUICK = "--quick";

  private final ProcessStarter bench;
  private final Product ours;
  private final Product release;
  private final boolean quick;
  private Optional<Both> defaultStudy = Optional.empty();

  /** The same work in this version and, where it ran, in the release. */
  private record Both(FinishedProcess ours, Optional<FinishedProcess> release) {}

  private BesideRelease(ProcessStarter bench, Path release, boolean quick) {
    this.bench = bench;
    this.quick = quick;
    Path small = bench.root().resolve("examples/quickstart.study.yaml");
    ours =
        Product.prepared(
            bench.product().resolveSibling(""), bench.scratch().resolve("ours"), small);
    this.release = Product.prepared(release, bench.scratch().resolve("old"), small);
  }

  /**
   * Takes the checkout, the product's start script, a scratch folder, the folder of the built
   * release, and the rows to measure.
   */
  public static void main(String[] arguments) {
    Map<String, Consumer<BesideRelease>> rows = new LinkedHashMap<>();
    rows.put("default", BesideRelease::defaultRows);
    rows.put("solve", BesideRelease::solveRows);
    rows.put("kernels", BesideRelease::kernelRows);
    rows.put("table", BesideRelease::tableRows);
    rows.put("limit", BesideRelease::limitRows);
    rows.put("paper", BesideRelease::paperRows);
    List<String> chosen = new ArrayList<>(List.of(arguments).subList(4, arguments.length));
    boolean quick = chosen.remove(QUICK);
    if (!rows.keySet().containsAll(chosen)) {
      throw new IllegalArgumentException("The rows are " + rows.keySet());
    }
    ProcessStarter bench =
        new ProcessStarter(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
    BesideRelease comparison = new BesideRelease(bench, Path.of(arguments[3]), quick);
    System.out.println(
        "| Command and work | Measure | This version | 0.1.0 | Ratio |\n|---|---|--:|--:|--:|");
    boolean failed = false;
    for (String name : chosen.isEmpty() ? rows.keySet() : chosen) {
      try {
        Objects.requireNonNull(rows.get(name)).accept(comparison);
      } catch (IllegalStateException e) {
        // The other rows are still worth their minutes.
        System.err.println("The row " + name + " is incomplete. " + e.getMessage());
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private void defaultRows() {
    Both study = defaultStudy();
    costs("`release default`: the default study", study);
    for (String phase : List.of("simulation", "surrogate", "statistics")) {
      row("", "Of that " + phase + ", s", study, run -> run.phase(phase));
    }
    row("", "Estimated error", study, run -> run.number("estimatedError"));
  }

  private void solveRows() {
    defaultStudy();
    solveRow("`release solve`: a solve of the default study", study("default"), "uniform");
    ours.study(bench.paper(), Map.of());
    solveRow("`release solve`: a solve of the paper's study", bench.paper(), "gaussian");
  }

  /** For a study that has run. */
  private void solveRow(String work, Path study, String peersCase) {
    Path points = ours.results(study).resolve("all-runs.csv");
    Both solves = both(product -> product.java(DesignSolves.class, study, points));
    solves.ours.agreeing(solves.release.orElseThrow(), "norm", SAME_SOLUTIONS);
    row(work, "Processor, s", solves, run -> run.value("cpu_per_solve"));
    double peer = bench.script("peers/lshape.py", peersCase).value("cpu_per_warm_solve");
    row(
        "",
        "Times ahead of SciPy with kept factors (" + Numbers.rounded(peer, 3) + " s)",
        solves,
        run -> peer / run.value("cpu_per_solve"));
  }

  private void kernelRows() {
    Both vector = defaultStudy();
    Both scalar =
        both(product -> product.study(study("default"), Map.of("QUANTIFIELD_SCALAR", "1")));
    ToDoubleFunction<FinishedProcess> dense =
        run -> run.phase("surrogate") + run.phase("statistics");
    costs("`release kernels`: the default study with scalar kernels", scalar);
    row("", "Surrogate and statistics, s", scalar, dense);
    ToDoubleFunction<Function<Both, FinishedProcess>> gain =
        side -> dense.applyAsDouble(side.apply(scalar)) / dense.applyAsDouble(side.apply(vector));
    print(
        "",
        "The same over that with vectors",
        gain.applyAsDouble(Both::ours),
        Optional.of(gain.applyAsDouble(both -> both.release.orElseThrow())));
  }

  private void tableRows() {
    Path folder = bench.scratch().resolve("table");
    Path study = RecordedTable.write(folder, TABLE_RUNS);
    Optional<Product> old = quick ? Optional.empty() : Optional.of(release);
    costs(
        "`release table`: a table of 3,000 runs and 20 parameters, here in a 1 GB heap",
        new Both(
            ours.study(study, Product.withOption("-Xmx1g")),
            old.map(product -> product.study(study, Map.of()))));
    Function<Product, FinishedProcess> predict =
        product -> product.java(RecordedTable.class, "error", folder, product.results(study));
    row(
        "",
        "Error at new points, over their standard deviation",
        new Both(predict.apply(ours), old.map(predict)),
        run -> run.value("error"));
  }

  /** The release knows no limits. */
  private void limitRows() {
    Both study = new Both(ours.study(study("limit"), Map.of()), Optional.empty());
    costs("`release limit`: the plate with a rare limit on the whole field", study);
    for (String phase : List.of("surrogate", "statistics", "limits")) {
      row("", "Of that " + phase + ", s", study, run -> run.phase(phase));
    }
    row("", "Probability", study, run -> run.number("probability"));
  }

  private void paperRows() {
    // In turns, so that a change in the machine's speed meets both alike.
    List<Both> runs =
        Stream.generate(() -> both(product -> product.study(bench.paper(), Map.of())))
            .limit(REPEATS)
            .toList();
    Both median =
        new Both(
            FinishedProcess.median(runs.stream().map(Both::ours)),
            Optional.of(
                FinishedProcess.median(runs.stream().flatMap(run -> run.release.stream()))));
    costs("`release paper`: the paper's study", median);
    double peer = bench.freeFem().value("cpu_per_solve");
    row(
        "",
        "In solves of FreeFem++ (" + Numbers.rounded(peer, 3) + " s)",
        median,
        run -> run.seconds() / peer);
  }

  private Both defaultStudy() {
    if (defaultStudy.isEmpty()) {
      defaultStudy = Optional.of(both(product -> product.study(study("default"), Map.of())));
    }
    return defaultStudy.orElseThrow();
  }

  private Path study(String name) {
    return bench.root().resolve("benchmarks/studies/" + name + ".study.yaml");
  }

  private Both both(Function<Product, FinishedProcess> work) {
    return new Both(work.apply(ours), Optional.of(work.apply(release)));
  }

  private static void costs(String work, Both runs) {
    row(work, "Wall, s", runs, FinishedProcess::seconds);
    row("", "Processor, s", runs, FinishedProcess::processorSeconds);
    row("", "Resident, GB", runs, FinishedProcess::residentGigabytes);
  }

  private static void row(
      String work, String measure, Both runs, ToDoubleFunction<FinishedProcess> value) {
    print(work, measure, value.applyAsDouble(runs.ours), runs.release.map(value::applyAsDouble));
  }

  private static void print(String work, String measure, double ours, Optional<Double> release) {
    System.out.printf(
        "| %s | %s | %s | %s | %s |%n",
        work,
        measure,
        Numbers.rounded(ours, 3),
        release.map(old -> Numbers.rounded(old, 3)).orElse(""),
        release.map(old -> Numbers.rounded(ours / old, 2)).orElse(""));
  }
}
