package org.quantifield.report.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.section.Gallery;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.results.internal.folder.StoredResults;

/** Writes report.html: one file that holds all its pictures, and needs nothing else. */
public final class Report {
  private static final String NO_MEMORY =
      "This report has no pictures of fields, because Java ran out of memory for them. Allow more with QUANTIFIELD_JAVA_OPTS=-Xmx8g and run again; the simulations are reused.";

  /** A larger mesh is left until the simulations have given their memory back. */
  private static final int MAX_EARLY_CELLS = 1 << 19;

  private final Setting study;
  private final int threads;
  private final Optional<Mesh> expected;
  private final CompletableFuture<Optional<Gallery>> early;

  /**
   * A report on a run that is about to start. If the mesh is known, it is prepared meanwhile, since
   * a run leaves cores idle between its parallel parts.
   *
   * @param study the settings of its file
   */
  public Report(Setting study, Optional<Mesh> mesh, int threads) {
    this.study = study;
    this.threads = threads;
    expected = mesh.filter(known -> threads > 1 && known.cellCount() <= MAX_EARLY_CELLS);
    early =
        CompletableFuture.supplyAsync(
                () -> expected.map(Gallery::new),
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
    Contents contents =
        new Contents(results, study, LocalDate.now(), new Parallel(threads, progress));
    String html;
    try {
      Optional<Gallery> gallery =
          early
              .join()
              .filter(made -> expected.equals(mesh))
              .or(() -> mesh.filter(drawn -> placed).map(Gallery::new));
      html = contents.html(gallery, List.of());
    } catch (OutOfMemoryError e) {
      // Only arrays of the mesh's size are large, and tables and charts do without them.
      html = contents.html(Optional.empty(), List.of(NO_MEMORY));
    }
    AtomicFiles.write(file, html);
    return file;
  }
}
