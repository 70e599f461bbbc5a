package org.quantifield.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.quantifield.core.Progress;
import org.quantifield.report.internal.Report;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.WhatIf;

/**
 * Times the what-if engine, redrawing and the report, which it writes anew. The arguments are a
 * study and its results folder.
 */
public final class Rendering {
  private Rendering() {}

  /** Prints the first and the median time of each task. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[1]);
    int threads = Runtime.getRuntime().availableProcessors();
    Study study = Study.read(Path.of(arguments[0]), List.of());
    long start = System.nanoTime();
    WhatIf engine = WhatIf.open(study, folder, threads, Progress.NONE);
    System.out.printf(Locale.ROOT, "loading what-if: %.0f ms%n", (System.nanoTime() - start) / 1e6);
    Output output = engine.outputs().get(0);
    Scenario scenario = study.scenarios().get(0);
    time("coarse map", 31, () -> coarse(engine, output, scenario));
    time("prediction", 31, () -> engine.predict(output, study.point(List.of())));
    time("point", 31, () -> engine.at(output, output.size() / 2, scenario, Progress.NONE));
    StoredResults results = StoredResults.read(folder);
    Scene scene;
    try (FieldFiles files = results.openStatistics(results.summary().scenarios().get(0))) {
      ResultField field = ResultField.read(files, files.names().get(0));
      scene = Scene.of(Surface.of(files.mesh().orElseThrow()), field.field(), field.scale());
    }
    Surface surface = scene.surface();
    time(surface.triangleCount() + " triangles at 1280x800", 31, () -> scene.draw(1280, 800));
    Frame frame = scene.draw(1280, 800);
    time("another field in that view", 31, () -> scene.drawAfter(frame, 1280, 800));
    time(
        "report",
        5,
        () ->
            new Report(study.settings(), Optional.empty(), threads)
                .write(folder, Optional.of(surface.mesh()), Progress.NONE));
    System.out.println(
        "load " + ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  private static void coarse(WhatIf engine, Output output, Scenario scenario) {
    try {
      engine.maps(
          output,
          scenario,
          Statistic.Kind.QUANTILE.of("0.9"),
          Progress.NONE,
          map -> {
            throw new CancellationException();
          });
    } catch (CancellationException e) {
      return; // The first map has come.
    }
  }

  private static void time(String name, int count, Runnable task) {
    double[] times = new double[count];
    for (int k = 0; k < times.length; k++) {
      long start = System.nanoTime();
      task.run();
      times[k] = (System.nanoTime() - start) / 1e6;
    }
    double first = times[0];
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT, "%s: first %.0f ms, median %.0f ms%n", name, first, times[times.length / 2]);
  }
}
