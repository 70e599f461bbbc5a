package org.quantifield.simulation.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Folders;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.ResultFileReader;

/**
 * Corrects a store that release 0.1.0 filled. That release misread some files, such as tensors
 * whose components are named. Where a run's files are still there, they are read once more.
 */
public final class Rereading {
  /** An empty file in the store, whose name tells which readers have filled or checked it. */
  private static final String MARK = "readers-3";

  private Rereading() {}

  /**
   * Reads every run of an unmarked store again. Call it only with the folder locked.
   *
   * @param folders gives the folder of a run by its name, if the simulator has such folders
   */
  public static void update(
      RunStore store,
      ResultFileReader reader,
      Function<String, Optional<Path>> folders,
      Progress progress) {
    Path mark = store.folder().resolve(MARK);
    if (Files.exists(mark)) {
      return;
    }
    int corrected = 0;
    boolean allRead = true;
    for (String key : store.keys()) {
      progress.checkCancelled();
      try {
        Optional<RunRecord> stored = store.find(key).filter(run -> !run.failed());
        if (stored.isPresent()) {
          Attempt attempt = stored.get().attempt();
          Dataset result =
              reader.readAgain(attempt.point().values(), folders.apply(attempt.folder()));
          store.check(result);
          corrected += replace(store, stored.get(), result) ? 1 : 0;
        }
      } catch (DamagedException | SimulationException e) {
        // The campaign deals with a damaged record, and one whose files are gone is all there is.
      } catch (InputException e) {
        if (allRead) {
          Finding.of(
                  "stored-runs-misread",
                  "",
                  "The stored results come from release 0.1.0 and may be wrong, since their files are refused today: %s",
                  String.valueOf(e.getMessage()))
              .reportTo(progress);
        }
        allRead = false;
      }
    }
    // That release took the nearest point of a cloud, where the values are now interpolated.
    Folders.remove(store.folder().resolve("carried"));
    if (corrected > 0) {
      progress.note(
          corrected + " stored runs were misread by release 0.1.0; their files were read again.");
    }
    if (allRead) {
      AtomicFiles.write(mark, "");
    }
  }

  /** Stores the result if it differs from the record, and says whether its values do. */
  private static boolean replace(RunStore store, RunRecord stored, Dataset result) {
    String mesh =
        result
            .mesh()
            .filter(found -> !store.givenMesh().equals(Optional.of(found)))
            .map(store.meshes()::save)
            .orElse("");
    List<Field> before = stored.fields().stream().filter(field -> !Annex.is(field.name())).toList();
    boolean same =
        mesh.equals(stored.mesh())
            && before.size() == Annex.outputs(result).size()
            && before.stream()
                .allMatch(
                    old ->
                        result
                            .field(old.name())
                            .filter(
                                now ->
                                    now.location() == old.location()
                                        && Arrays.equals(now.values(), old.values()))
                            .isPresent());
    if (!mesh.equals(stored.mesh())) {
      Folders.remove(store.folder().resolve("reference"));
    }
    if (!same || stored.outputs().size() != result.fields().size()) {
      store.save(stored.attempt(), result);
    }
    return !same;
  }
}
