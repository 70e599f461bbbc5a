package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.stored.StoredRuns;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.StudyFiles;

/** Keeps the surrogate of the results last asked about, for the views that share it. */
public final class Surrogates {
  /** The what-if view shows this scenario, or none. */
  public static final Signal<Optional<Scenario>> SUPPOSED = new Signal<>();

  private record Loaded(StudyFiles study, Summary summary, String text, WhatIf engine) {}

  private static volatile Optional<Loaded> loaded = Optional.empty();

  private static Optional<Scenario> supposed = Optional.empty();

  private Surrogates() {}

  /** The scenario that the what-if view shows, for a view that opens later. For the UI thread. */
  public static Optional<Scenario> supposed() {
    return supposed;
  }

  /** Tells all views of the what-if's scenario, or that it has ended. For the UI thread. */
  public static void suppose(Optional<Scenario> scenario) {
    supposed = scenario;
    SUPPOSED.send(scenario);
  }

  /** The surrogate of the study as it is saved. Not for the UI thread. */
  public static synchronized WhatIf of(Shown shown, Progress progress) {
    StudyFiles files = shown.study();
    requireStudy(files);
    String text = TextFiles.read(files.file(), StudyFiles.MAX_BYTES);
    Optional<Loaded> known =
        loaded.filter(last -> last.summary == shown.summary() && last.text.equals(text));
    if (known.isEmpty()) {
      loaded = Optional.empty();
      Study study = Study.of(files.file(), Setting.parse(text, files.file()));
      int threads = Runtime.getRuntime().availableProcessors();
      WhatIf engine = WhatIf.open(study, files.results(), threads, progress);
      known = Optional.of(new Loaded(files, shown.summary(), text, engine));
      loaded = known;
    }
    return known.orElseThrow().engine;
  }

  /** Gives back the memory of a study's surrogate. */
  static void release(StudyFiles study) {
    if (loaded.filter(last -> last.study.equals(study)).isPresent()) {
      loaded = Optional.empty();
    }
  }

  /** The surrogate's output for the one that is shown. */
  public static Output output(WhatIf engine, Shown shown) {
    return engine.outputs().stream()
        .filter(
            output ->
                output.name().equals(shown.output().name())
                    && output.size() == shown.output().size())
        .findFirst()
        .orElseThrow(() -> outdated(shown));
  }

  /** The study's scenario for the one that is shown. */
  public static Scenario scenario(WhatIf engine, Shown shown) {
    return engine.study().scenarios().stream()
        .filter(scenario -> scenario.name().equals(shown.scenario().name()))
        .findFirst()
        .orElseThrow(() -> outdated(shown));
  }

  /** The mesh that is shown with its groups, which only the study knows. Not for the UI thread. */
  static Optional<Mesh> mesh(Shown shown, Progress progress) {
    StudyFiles files = shown.study();
    requireStudy(files);
    Mesh drawn = shown.surface().orElseThrow().mesh();
    Optional<Mesh> grouped =
        StoredRuns.mesh(Study.read(files.file(), List.of()), files.results(), progress);
    if (grouped
        .filter(
            mesh -> mesh.nodeCount() == drawn.nodeCount() && mesh.cellCount() == drawn.cellCount())
        .isEmpty()) {
      throw outdated(shown);
    }
    return grouped;
  }

  private static void requireStudy(StudyFiles files) {
    if (!files.hasStudy()) {
      throw new InputException(
          Origin.of(files.results()),
          "these results came without their study",
          "Open the study, and choose Study > Use Another Results Folder.");
    }
  }

  private static InputException outdated(Shown shown) {
    return new InputException(
        Origin.of(shown.study().file()),
        "the study has changed since these results",
        "Run it again.");
  }
}
