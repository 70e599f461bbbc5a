package org.quantifield.study.internal.fit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;

/**
 * The batches of a design that grows. A study has a plain design, and one that is aimed at its
 * limits. All limits share that, so that a new one starts from the runs of the others. A study
 * whose limits were removed keeps it, unless it has a plain one.
 */
final class DesignStore {
  private final Path file;
  private final Progress progress;
  // The runs of the plain design that an aimed one starts from: those that are stored.
  private final List<double[][]> inherited;

  /**
   * @param stored whether a point has a result in the store
   */
  DesignStore(
      Path plain,
      Path aimed,
      boolean pursuesLimits,
      Predicate<double[]> stored,
      Progress progress) {
    this.progress = progress;
    boolean isAimed = pursuesLimits || !Files.exists(plain) && Files.exists(aimed);
    file = isAimed ? aimed : plain;
    inherited =
        !isAimed
            ? List.of()
            : read(plain).stream()
                .map(batch -> Arrays.stream(batch).filter(stored).toArray(double[][]::new))
                .filter(batch -> batch.length > 0)
                .toList();
  }

  /** The batch of a round, which is proposed only the first time. */
  List<double[]> batch(int round, Supplier<List<double[]>> proposal) {
    List<double[][]> batches = new ArrayList<>(batches());
    if (round > batches.size()) {
      batches.add(Dense.of(proposal.get()));
      Archive.write(
          file, out -> out.list(batches.subList(inherited.size(), batches.size()), out::matrix));
    }
    return List.of(batches.get(round - 1));
  }

  /** The batches proposed so far. */
  List<double[][]> batches() {
    return Stream.concat(inherited.stream(), read(file).stream()).toList();
  }

  private List<double[][]> read(Path source) {
    return Archive.open(source, progress).map(in -> in.list(in::matrix)).orElse(List.of());
  }
}
