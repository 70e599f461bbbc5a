package org.quantifield.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.results.internal.folder.StoredResults;

/** Writes report.html: one file that holds all its pictures, and needs nothing else. */
public final class Report {
  private static final String NO_MEMORY =
      "This report has no pictures of fields, because Java ran out of memory for them. Allow more with QUANTIFIELD_JAVA_OPTS=-Xmx8g and run again; the simulations are reused.";

  /** A larger mesh is left until the simulations have given their memory back. */
  private static final int MAX_EARLY_CELLS = 1 << 19;

  private final int threads;
  private final Optional<Mesh> expected;
  private final CompletableFuture<Optional<Gallery>> early;

  /**
   * A report on a run that is about to start. If the mesh is known, it is rasterised meanwhile,
   * since a run leaves cores idle between its parallel parts.
   */
  public Report(Optional<Mesh> mesh, int threads) {
    this.threads = threads;
    expected = mesh.filter(known -> threads > 1 && known.cellCount() <= MAX_EARLY_CELLS);
    early =
        CompletableFuture.supplyAsync(
                () -> expected.map(drawn -> Gallery.of(drawn, Parallel.SERIAL)),
                task -> {
                  Thread thread = new Thread(task, "quantifield-report");
                  thread.setDaemon(true);
                  thread.start();
                })
            .exceptionally(
                fault -> Optional.empty()); // A fault is reported when write draws the mesh again.
  }

  /**
   * Writes the report of a results folder into it.
   *
   * @param mesh that of the results, if there is one
   */
  public Path write(Path folder, Optional<Mesh> mesh, Progress progress) {
    Path file = folder.resolve(ResultNames.REPORT);
    StoredResults results = StoredResults.read(folder);
    boolean placed =
        results.summary().scenarios().get(0).outputs().stream()
            .anyMatch(output -> output.location() != Location.GLOBAL);
    Parallel parallel = new Parallel(threads, progress);
    String html;
    try {
      Optional<Gallery> gallery =
          early
              .join()
              .filter(made -> expected.equals(mesh))
              .or(() -> mesh.filter(drawn -> placed).map(drawn -> Gallery.of(drawn, parallel)));
      html = new Contents(results, parallel).html(gallery, List.of());
    } catch (OutOfMemoryError e) {
      // Only arrays of the mesh's size are large, and tables and charts do without them.
      html = new Contents(results, parallel).html(Optional.empty(), List.of(NO_MEMORY));
    }
    AtomicFiles.write(file, html);
    return file;
  }
}
