package org.quantifield.benchmarks;

import java.nio.file.Path;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.Archive;

/** Keeps a {@link Truth} on disk, since its simulations take minutes. */
final class CachedTruth {
  private CachedTruth() {}

  /** From the folder, if it holds the truth of this simulator at so many points. */
  static Truth of(Study study, int count, Path folder, Parallel parallel) {
    Path file = folder.resolve(study.simulator().definition() + "-" + count + ".truth");
    return Archive.open(file, Progress.NONE)
        .map(in -> new Truth(in.matrix(), in.integers(), in.matrix()))
        .orElseGet(
            () -> {
              Truth truth = Truth.of(study, count, parallel);
              Archive.write(
                  file,
                  out ->
                      out.matrix(truth.points()).integers(truth.entries()).matrix(truth.values()));
              return truth;
            });
  }
}
