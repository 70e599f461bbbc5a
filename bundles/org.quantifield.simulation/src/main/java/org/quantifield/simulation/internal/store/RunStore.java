package org.quantifield.simulation.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Folders;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.SimulationException;

/** The records of one simulator definition, a file for each point. Thread-safe. */
public final class RunStore {
  private static final String ENDING = ".run";

  private final Path folder;
  private final Optional<Mesh> given;
  private final MeshStore meshes;

  /**
   * @param given the simulator's own mesh, which the definition stands for
   */
  public RunStore(Path results, String definition, Optional<Mesh> given) {
    this.folder = results.resolve("store").resolve(new Fingerprint().add(definition).finish());
    this.given = given;
    this.meshes = new MeshStore(folder.resolve("meshes"));
  }

  public Path folder() {
    return folder;
  }

  public MeshStore meshes() {
    return meshes;
  }

  public Optional<Mesh> givenMesh() {
    return given;
  }

  /** The keys of all records. */
  public List<String> keys() {
    return Folders.list(folder, "*" + ENDING).stream()
        .map(file -> String.valueOf(file.getFileName()).replace(ENDING, ""))
        .filter(key -> key.matches("[0-9a-f]{32}"))
        .toList();
  }

  /** Whether there is a record of a point, sound or not. */
  public boolean has(String key) {
    return Files.exists(folder.resolve(key + ENDING));
  }

  /** The record of a point, checked to the last byte. */
  public Optional<RunRecord> find(String key) throws DamagedException {
    return find(key, true);
  }

  /** What a record says of its run; unless it is checked, its values are not read. */
  public Optional<Attempt> attempt(String key, boolean checked) throws DamagedException {
    Optional<Attempt> found = find(key, checked).map(RunRecord::attempt);
    // Unchecked, the key still shows that the point is right, but the folder's name may be damaged.
    String name = found.map(Attempt::folder).orElse("");
    return checked || name.isEmpty() || Attempt.FOLDER_NAME.matcher(name).matches()
        ? found
        : attempt(key, true);
  }

  private Optional<RunRecord> find(String key, boolean checked) throws DamagedException {
    Path file = folder.resolve(key + ENDING);
    Optional<RunRecord> found = RunRecord.read(file, checked);
    if (found.isPresent()) {
      if (!found.get().key().equals(key)) {
        throw new DamagedException(file, "it holds the run of another point");
      }
      if (checked && !found.get().mesh().isEmpty()) {
        meshes.verify(found.get().mesh());
      }
    }
    return found;
  }

  /** Keeps a result that has passed {@link #check}. */
  public RunRecord save(Attempt attempt, Dataset result) {
    Optional<Mesh> runMesh = result.mesh().filter(mesh -> !given.equals(Optional.of(mesh)));
    String mesh = runMesh.isPresent() ? meshes.save(runMesh.get()) : "";
    return RunRecord.write(file(attempt), attempt, mesh, result.fields());
  }

  public RunRecord saveFailure(Attempt attempt) {
    return RunRecord.write(file(attempt), attempt, "", List.of());
  }

  private Path file(Attempt attempt) {
    return folder.resolve(attempt.point().key() + ENDING);
  }

  /** Removes what a killed process was writing. Call it only with the folder locked. */
  public void sweep() {
    for (Path place : List.of(folder, folder.resolve("meshes"), folder.resolve("carried"))) {
      Folders.list(place, ".*" + AtomicFiles.PARTIAL).forEach(Folders::remove);
    }
  }

  /** Refuses a result that is unusable whatever the other runs gave. */
  public void check(Dataset result) throws SimulationException {
    if (result.fields().isEmpty()) {
      throw new SimulationException("it gave no output");
    }
    Set<String> names = new HashSet<>();
    for (Field field : result.fields()) {
      String output = "the output '" + field.name() + "'";
      if (!names.add(field.name())) {
        throw new SimulationException(output + " is there twice");
      }
      if (field.components() != 1 || field.size() == 0) {
        throw new SimulationException(
            output + (field.size() == 0 ? " is empty" : " has several components"));
      }
      if (field.location() != Location.GLOBAL) {
        checkSize(
            output, field, Annex.timeCount(result, field.name()), result.mesh().or(() -> given));
      }
      double[] values = field.values();
      // A field may exist on part of the mesh. Only the other runs can show whether that is a
      // fault.
      boolean mayHaveGaps =
          field.location() != Location.GLOBAL && Arrays.stream(values).anyMatch(Double::isFinite);
      for (int i = 0; i < values.length; i++) {
        if (Double.isInfinite(values[i]) || Double.isNaN(values[i]) && !mayHaveGaps) {
          throw new SimulationException(output + " is " + values[i] + place(result, field, i));
        }
      }
    }
  }

  private static String place(Dataset result, Field field, int index) {
    int size = field.size() / Annex.timeCount(result, field.name());
    return (size == 1 ? "" : " at entry " + (index % size + 1) + " of " + size)
        + History.in(result, field.name())
            .map(history -> " at time " + Timeline.text(history.times()[index / size]))
            .orElse("");
  }

  private static void checkSize(String output, Field field, int times, Optional<Mesh> mesh)
      throws SimulationException {
    String entries = Names.word(field.location()) + "s";
    if (mesh.isEmpty()) {
      throw new SimulationException(output + " belongs to " + entries + ", but there is no mesh");
    }
    int size = Measures.entries(mesh.get(), field.location());
    if (field.size() != (long) size * times) {
      throw new SimulationException(
          output
              + " has "
              + field.size() / times
              + " values, but the mesh has "
              + size
              + " "
              + entries);
    }
  }
}
