package org.quantifield.simulation.internal.alignment;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.RunRecord;
import org.quantifield.simulation.internal.store.RunStore;
import org.quantifield.simulation.internal.store.SealedFile;

/**
 * Carries runs from their own meshes to the reference. The store keeps both forms: the original is
 * the run, and the carried one saves the search on every later command. Thread-safe.
 */
final class Remapping {
  /** With most nodes outside and a gap of this share of the diagonal, it is another part. */
  private static final double FOREIGN_GAP = 0.1;

  private final RunStore store;
  private final Mesh reference;
  private final String referenceId;
  private final Progress progress;
  private final Set<Transfer.Kind> kinds = new TreeSet<>();
  private final Set<Transfer.Kind> reported = new HashSet<>();
  private double share;
  private double gap;
  private double reportedShare;

  /** How a run's mesh relates to the reference, and its values there unless they are the same. */
  private record Carried(Transfer.Kind kind, double share, double gap, SealedFile file) {}

  Remapping(RunStore store, Mesh reference, String referenceId, Progress progress) {
    this.store = store;
    this.reference = reference;
    this.referenceId = referenceId;
    this.progress = progress;
  }

  /** Makes the transfer from a stored mesh when it is first needed, and only once. */
  Supplier<Transfer> from(String mesh) {
    Map<String, Transfer> made = new ConcurrentHashMap<>();
    return () ->
        made.computeIfAbsent(mesh, id -> Transfer.between(store.meshes().load(id), reference));
  }

  /** The run as if it had been made on the reference. */
  RunRecord carry(RunRecord run, Supplier<Transfer> transfer) throws SimulationException {
    Path file = store.folder().resolve("carried").resolve(run.key());
    String origin = run.values().checksum() + " " + run.mesh() + " " + referenceId;
    Optional<Carried> kept = read(file, origin);
    Carried carried = kept.isPresent() ? kept.get() : write(file, origin, run, transfer.get());
    if (carried.share() > 0.5 && carried.gap() > FOREIGN_GAP) {
      throw new SimulationException(
          percent(carried.share())
              + " of the reference mesh's nodes lie outside its mesh. Is it the same part, in the same units?");
    }
    synchronized (this) {
      kinds.add(carried.kind());
      share = Math.max(share, carried.share());
      gap = Math.max(gap, carried.gap());
    }
    if (carried.file().count() == 0) {
      return run;
    }
    List<Output> outputs =
        run.outputs().stream()
            .map(output -> onReference(output, Math.max(1, run.timeCount(output.name()))))
            .toList();
    return new RunRecord(run.attempt(), referenceId, outputs, carried.file());
  }

  private Output onReference(Output output, int times) {
    return output.location() == Location.GLOBAL
        ? output
        : new Output(
            output.name(),
            output.location(),
            times * Measures.entries(reference, output.location()));
  }

  private static Optional<Carried> read(Path file, String origin) {
    try {
      Optional<SealedFile> sealed = SealedFile.open(file);
      if (sealed.isPresent()) {
        DataInputStream in = sealed.get().headerStream();
        if (in.readUTF().equals(origin)) {
          return Optional.of(
              new Carried(
                  Transfer.Kind.valueOf(in.readUTF()),
                  in.readDouble(),
                  in.readDouble(),
                  sealed.get()));
        }
      }
      return Optional.empty();
    } catch (DamagedException | IOException | IllegalArgumentException e) {
      return Optional.empty(); // Nothing is lost: it follows from the run.
    }
  }

  private static Carried write(Path file, String origin, RunRecord run, Transfer transfer)
      throws SimulationException {
    Transfer.Kind kind = transfer.kind();
    List<double[]> arrays = new ArrayList<>();
    if (kind == Transfer.Kind.RENUMBERED || kind == Transfer.Kind.INTERPOLATED) {
      try {
        run.fields()
            .forEach(
                field ->
                    arrays.add(
                        transfer.apply(field, Math.max(1, run.timeCount(field.name()))).values()));
      } catch (InputException e) {
        throw new SimulationException(String.valueOf(e.getMessage()));
      }
      if (arrays.stream()
          .anyMatch(
              values ->
                  Arrays.stream(values).anyMatch(Double::isInfinite)
                      || Arrays.stream(values).allMatch(Double::isNaN))) {
        throw new SimulationException("its values cannot be carried to the reference mesh");
      }
    }
    SealedFile.Header header =
        out -> {
          out.writeUTF(origin);
          out.writeUTF(kind.name());
          out.writeDouble(transfer.unmatchedShare());
          out.writeDouble(transfer.largestGap());
        };
    return new Carried(
        kind,
        transfer.unmatchedShare(),
        transfer.largestGap(),
        SealedFile.write(file, header.bytes(), arrays, false));
  }

  /** Tells the user what is new since the last call, once for all runs. */
  synchronized void report() {
    for (Transfer.Kind kind : kinds.stream().filter(reported::add).toList()) {
      switch (kind) {
        case RENUMBERED ->
            progress.note(
                "Some runs number their nodes or cells differently; they were matched by position.");
        case INTERPOLATED ->
            progress.note(
                "Some runs have a mesh of their own; their values were interpolated to the reference mesh.");
        case DEFORMED ->
            new Finding(
                    "deformed-mesh",
                    "",
                    "Some runs have the reference mesh's cells in another shape; they are compared node for node, not by position.")
                .reportTo(progress);
        default -> {}
      }
    }
    if (share > reportedShare) {
      reportedShare = share;
      Finding.of(
              "nodes-outside-mesh",
              "",
              "Up to %s of the reference mesh's nodes lie outside a run's mesh, by up to %s of the part's size; they took the value at its boundary.",
              percent(share),
              percent(gap))
          .reportTo(progress);
    }
  }

  private static String percent(double fraction) {
    return Numbers.rounded(100 * fraction, 3) + " %";
  }
}
