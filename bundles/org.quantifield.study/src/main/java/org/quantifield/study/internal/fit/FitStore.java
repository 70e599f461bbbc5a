package org.quantifield.study.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.Plugins;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Archive;

/**
 * The folder {@code surrogates} of the results: finished fits, and the batches of designs that
 * grow. A file's name is a digest of all that decides its content. Scenarios are not part of it.
 */
final class FitStore {
  private final Study study;
  private final Path folder;
  private final Progress progress;

  FitStore(RunSet runs) {
    study = runs.study();
    folder = runs.folder().resolve("surrogates");
    progress = runs.parallel().progress();
  }

  Optional<Fit> load() {
    return Archive.open(fitFile(), progress).map(Fit::read);
  }

  void save(Fit fit) {
    Archive.write(fitFile(), fit::write);
  }

  /** The batch of a round, which is proposed only the first time. */
  List<double[]> batch(Reduction reduction, int round, Supplier<List<double[]>> proposal) {
    List<double[][]> batches = new ArrayList<>(batches(reduction));
    if (round > batches.size()) {
      batches.add(Dense.of(proposal.get()));
      Archive.write(designFile(reduction), out -> out.list(batches, out::matrix));
    }
    return List.of(batches.get(round - 1));
  }

  /** The batches proposed so far, in the kept parameters. */
  List<double[][]> batches(Reduction reduction) {
    return Archive.open(designFile(reduction), progress)
        .map(in -> in.list(in::matrix))
        .orElse(List.of());
  }

  private Path fitFile() {
    Fingerprint key = problem().add(study.method().common().setting().without("type"));
    Plugins.versionsIn(study.method().common().setting()).forEach(key::add);
    study.method().fitting().ifPresent(method -> method.fitKeyWords().forEach(key::add));
    return folder.resolve(
        key.add(study.settings().get("screening").without("fullHessian")).finish() + ".fit");
  }

  private Path designFile(Reduction reduction) {
    Setting method = study.method().common().setting();
    Fingerprint key =
        problem()
            .add(
                method.without(
                    "type", "tolerance", "maxSolves", "extraPoints", "svdThreshold", "validation"))
            .add(Arrays.stream(reduction.kept()).asDoubleStream().toArray());
    return folder.resolve(key.finish() + ".design");
  }

  private Fingerprint problem() {
    Fingerprint key = new Fingerprint().add(study.simulator().definition());
    key.add(study.method().common().name()).add(study.screening().weights().name());
    List<Distribution> distributions = study.designDistributions();
    for (int j = 0; j < distributions.size(); j++) {
      Parameter parameter = study.parameters().get(j);
      Distribution distribution = distributions.get(j);
      key.add(parameter.name()).add(parameter.min(), parameter.max());
      // Rounded, so that another machine's last digits find the same file.
      DoubleStream.concat(
              DoubleStream.of(distribution.mean(), distribution.std()),
              DoubleStream.of(0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999).map(distribution::quantile))
          .forEach(value -> key.add(Math.rint(value * 1e9)));
    }
    return key;
  }
}
