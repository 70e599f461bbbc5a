package org.quantifield.study.internal.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.Plugins;
import org.quantifield.study.internal.input.LimitDefinition;
import org.quantifield.study.internal.input.Questions;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.coarse.Division;
import org.quantifield.surrogate.internal.coarse.Round;

/**
 * The folder {@code surrogates} of the results: finished fits, and the batches of designs that
 * grow. A file's name is a digest of all that decides its content. Scenarios are part of it only
 * where runs are aimed at limits.
 */
final class FitStore {
  private final RunSet runs;
  private final Study study;

  private final Path folder;
  private final Progress progress;

  FitStore(RunSet runs) {
    this.runs = runs;
    study = runs.study();
    folder = runs.folder().resolve("surrogates");
    progress = runs.parallel().progress();
  }

  Optional<Fit> load() {
    return Archive.open(fitFile(), progress).map(FitArchive::read);
  }

  void save(Fit fit) {
    Archive.write(fitFile(), out -> FitArchive.write(fit, out));
  }

  /** The batches of the method's design, in the kept parameters. */
  DesignStore design(Reduction reduction) {
    return design(reduction, "", point -> runs.missing(List.of(reduction.lift(point))) == 0);
  }

  /** The {@link Round#tagged rounds} of a design of two models. */
  DesignStore rounds() {
    return design(
        Reduction.none(study.parameters().size()),
        "-coarse",
        point ->
            runs.missing(Round.ofTagged(List.<double[]>of(point))).equals(Division.Counts.NONE));
  }

  private DesignStore design(Reduction reduction, String suffix, Predicate<double[]> stored) {
    return new DesignStore(
        designFile(reduction, false, suffix),
        designFile(reduction, true, suffix),
        study.method().pursuesLimits(),
        stored,
        progress);
  }

  private Path fitFile() {
    Fingerprint key = problem().add(study.method().common().setting().without("type"));
    study.coarse().ifPresent(model -> key.add(model.cost()));
    Plugins.versionsIn(study.method().common().setting()).forEach(key::add);
    study.method().fitting().ifPresent(method -> method.fitKeyWords().forEach(key::add));
    study
        .questions()
        .labels()
        .forEach(
            (name, label) -> {
              if (Questions.transform(label) != OutputRuns.Transform.AUTO) {
                key.add(name).add(Questions.transform(label).name());
              }
            });
    if (study.settings().get("leaveOut").isPresent()) {
      key.add(study.settings().get("leaveOut"));
    }
    if (study.method().pursuesLimits()) {
      addLimits(key);
    }
    return folder.resolve(
        key.add(study.settings().get("screening").without("fullHessian")).finish() + ".fit");
  }

  /** All that decides when a design that is aimed at the limits stops. */
  private void addLimits(Fingerprint key) {
    for (LimitDefinition limit : study.questions().limits()) {
      key.add(limit.setting())
          .add(study.settings().get("quantities").get(limit.setting().get("of").asText("")));
    }
    for (Scenario scenario : study.scenarios()) {
      scenario.joint().marginals().forEach(marginal -> add(key, marginal));
      key.add(study.settings().get("scenarios").get(scenario.name()).get("correlations"));
    }
  }

  /** Rounded, so that another machine's last digits find the same file. */
  private static void add(Fingerprint key, Distribution distribution) {
    DoubleStream.concat(
            DoubleStream.of(distribution.mean(), distribution.std()),
            DoubleStream.of(0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999).map(distribution::quantile))
        .forEach(value -> key.add(Math.rint(value * 1e9)));
  }

  private Path designFile(Reduction reduction, boolean aimed, String suffix) {
    Setting method = study.method().common().setting();
    Fingerprint key =
        problem()
            .add(
                method.without(
                    "type", "tolerance", "maxSolves", "extraPoints", "svdThreshold", "validation"))
            .add(Arrays.stream(reduction.kept()).asDoubleStream().toArray());
    return folder.resolve((aimed ? key.add("limits") : key).finish() + suffix + ".design");
  }

  private Fingerprint problem() {
    Fingerprint key = new Fingerprint().add(study.simulator().definition());
    key.add(study.method().common().name()).add(study.screening().weights().name());
    study.coarse().ifPresent(model -> key.add(model.simulator().definition()));
    List<Distribution> distributions = study.designDistributions();
    for (int j = 0; j < distributions.size(); j++) {
      Parameter parameter = study.parameters().get(j);

      key.add(parameter.name()).add(parameter.min(), parameter.max());
      add(key, distributions.get(j));
      if (parameter.kind() != Parameter.Kind.REAL) {
        key.add(parameter.kind().name());
        parameter.labels().stream().sorted().forEach(key::add);
      }
    }
    return key;
  }
}
