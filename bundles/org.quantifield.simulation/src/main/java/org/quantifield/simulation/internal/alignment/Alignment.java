package org.quantifield.simulation.internal.alignment;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.simulation.internal.Workers;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.RunRecord;
import org.quantifield.simulation.internal.store.RunStore;
import org.quantifield.simulation.internal.store.SealedFile;

/** Brings the runs of a campaign to one layout: the same outputs, on the reference mesh. */
public final class Alignment {
  /** A snapshot of at most so many values stays in the heap, while the budget lasts. */
  private static final int MAX_VALUES_IN_HEAP = 4096;

  private final RunStore store;
  private final Layout layout;
  private final Masking masking;
  private final Timing timing;
  private final String meshId;
  private final Optional<Remapping> remapping;
  private final Progress progress;

  // An eighth of the heap; the rest is left to the fit and the statistics.
  private final AtomicLong heapBudget = new AtomicLong(Runtime.getRuntime().maxMemory() / 8);

  /**
   * @param successes the first successful runs, in design order
   */
  public Alignment(RunStore store, List<RunRecord> successes, Progress progress) {
    this.store = store;
    RunRecord model = model(successes);
    this.meshId = store.givenMesh().isPresent() ? "" : reference(model, progress);
    Optional<Mesh> mesh =
        meshId.isEmpty() ? store.givenMesh() : Optional.of(store.meshes().load(meshId));
    this.remapping = mesh.map(reference -> new Remapping(store, reference, meshId, progress));
    this.progress = progress;
    this.layout = new Layout(mesh, outputs(model, mesh), Map.of());
    this.masking = new Masking(layout.outputs());
    this.timing = new Timing(layout.outputs(), progress);
  }

  /** The first run of the commonest shape: one cut-off output must not fail all the others. */
  private static RunRecord model(List<RunRecord> successes) {
    Map<Set<Output>, List<RunRecord>> byShape = new LinkedHashMap<>();
    for (RunRecord record : successes) {
      byShape
          .computeIfAbsent(shape(outputs(record, Optional.empty())), shape -> new ArrayList<>())
          .add(record);
    }
    return Collections.max(byShape.values(), Comparator.comparingInt(List::size)).get(0);
  }

  /** A run's outputs at its own times, as they are on a mesh. */
  private static List<Output> outputs(RunRecord run, Optional<Mesh> mesh) {
    return run.outputs().stream()
        .filter(stored -> !Annex.is(stored.name()))
        .map(
            stored -> {
              Timeline times = new Timeline(run.annex(Annex.TIMES, stored.name()));
              Output state =
                  new Output(
                      stored.name(), stored.location(), stored.size() / Math.max(1, times.count()));
              return resized(state, mesh).at(times);
            })
        .toList();
  }

  /**
   * The outputs without their order and their times, and without the sizes that depend on a mesh.
   */
  private static Set<Output> shape(List<Output> outputs) {
    Timeline any = new Timeline(new double[1]);
    return outputs.stream()
        .map(
            output ->
                resized(output.at(Timeline.NONE), Optional.empty())
                    .at(output.isHistory() ? any : Timeline.NONE))
        .collect(Collectors.toSet());
  }

  private static Output resized(Output output, Optional<Mesh> mesh) {
    int size =
        switch (output.location()) {
          case NODE -> mesh.map(Mesh::nodeCount).orElse(0);
          case CELL -> mesh.map(Mesh::cellCount).orElse(0);
          case GLOBAL -> output.size();
        };
    return new Output(output.name(), output.location(), size);
  }

  /** The mesh that earlier campaigns chose, so that all results of a folder are comparable. */
  private String reference(RunRecord model, Progress progress) {
    Path file = store.folder().resolve("reference");
    try {
      Optional<SealedFile> kept = SealedFile.open(file);
      if (kept.isPresent()) {
        String id = new String(kept.get().header(), StandardCharsets.US_ASCII);
        store.meshes().verify(id);
        return id;
      }
    } catch (DamagedException e) {
      e.finding("the first run's mesh is now the reference").reportTo(progress);
    }
    if (!model.mesh().isEmpty()) {
      SealedFile.write(file, model.mesh().getBytes(StandardCharsets.US_ASCII), List.of(), true);
    }
    return model.mesh();
  }

  /** Histories have the times of one of the first runs. */
  public Layout layout() {
    return new Layout(layout.mesh(), layout.outputs(), masking.masks());
  }

  /** See {@code Campaign.peakLoss}. */
  public double peakLoss(String output, int direction) {
    return timing.peakLoss(output, direction);
  }

  /** Hands on the snapshot of each successful run, or the reason why it does not fit the others. */
  public void align(
      List<RunRecord> runs,
      int threads,
      BiConsumer<RunRecord, Snapshot> onFit,
      BiConsumer<RunRecord, String> onMisfit) {
    // By mesh, so that each transfer is made once and few are in memory at a time.
    List<List<RunRecord>> groups =
        List.copyOf(runs.stream().collect(Collectors.groupingBy(RunRecord::mesh)).values());
    timing.examine(runs);
    Map<RunRecord, Snapshot> aligned = new ConcurrentHashMap<>();
    Workers.forEach(
        groups,
        threads,
        group -> {
          Optional<Supplier<Transfer>> transfer =
              remapping.map(move -> move.from(group.get(0).mesh()));
          for (RunRecord run : group) {
            progress.checkCancelled();
            try {
              Snapshot snapshot = snapshot(run, transfer);
              masking.examine(snapshot);
              aligned.put(run, snapshot);
            } catch (SimulationException e) {
              onMisfit.accept(run, String.valueOf(e.getMessage()));
            }
          }
        });
    remapping.ifPresent(Remapping::report);
    masking.settle(progress);
    for (RunRecord run : runs.stream().filter(aligned::containsKey).toList()) {
      try {
        onFit.accept(run, masking.masked(aligned.get(run)));
      } catch (SimulationException e) {
        onMisfit.accept(run, String.valueOf(e.getMessage()));
      }
    }
  }

  private Snapshot snapshot(RunRecord record, Optional<Supplier<Transfer>> transfer)
      throws SimulationException {
    List<Output> given = outputs(record, layout.mesh()).stream().map(this::asInLayout).toList();
    if (!shape(given).equals(shape(layout.outputs()))) {
      throw new SimulationException(
          "it gave " + describe(given) + ", but other runs gave " + describe(layout.outputs()));
    }
    timing.require(record);
    boolean placed =
        record.outputs().stream().anyMatch(output -> output.location() != Location.GLOBAL);
    RunRecord common =
        placed && !record.mesh().equals(meshId)
            ? remapping.orElseThrow().carry(record, transfer.orElseThrow())
            : record;
    Map<String, Output> byName =
        given.stream().collect(Collectors.toMap(Output::name, output -> output));
    // Runs with the layout's times share its line, which may be long.
    List<Output> outputs =
        layout.outputs().stream()
            .map(
                output ->
                    output.equals(byName.get(output.name())) ? output : byName.get(output.name()))
            .toList();
    return new TimedSnapshot(
        view(
            common.values(),
            outputs,
            outputs.stream().mapToLong(output -> common.offset(output.name())).toArray()),
        outputs.stream().map(Output::times).toList());
  }

  /**
   * Release 0.1.0 stored a table over time as a plain list. Where its file is gone, such a run is
   * compared with newer ones row by row, as it was then.
   */
  private Output asInLayout(Output given) {
    return layout.outputs().stream()
        .filter(
            known -> known.name().equals(given.name()) && known.isHistory() != given.isHistory())
        .filter(
            known ->
                known.location() == Location.GLOBAL
                    && given.location() == Location.GLOBAL
                    && known.size() == given.size())
        .findFirst()
        .orElse(given);
  }

  private static String describe(List<Output> outputs) {
    return Names.list(
        outputs.stream()
            .map(
                output ->
                    Names.quote(output.name())
                        + (output.location() == Location.GLOBAL
                            ? " ("
                                + output.stateSize()
                                + (output.stateSize() == 1 ? " value)" : " values)")
                            : " (on " + Names.word(output.location()) + "s)")
                        + (output.isHistory() ? " over time" : ""))
            .toList());
  }

  private Snapshot view(SealedFile file, List<Output> outputs, long[] starts) {
    if (file.count() <= MAX_VALUES_IN_HEAP
        && heapBudget.addAndGet(-file.count() * Double.BYTES) > 0) {
      double[] all = new double[(int) file.count()];
      file.read(0, all.length, all, 0);
      return (output, from, count, target, offset) -> {
        Objects.checkFromIndexSize(from, count, outputs.get(output).size());
        System.arraycopy(all, (int) starts[output] + from, target, offset, count);
      };
    }
    return (output, from, count, target, offset) -> {
      Objects.checkFromIndexSize(from, count, outputs.get(output).size());
      file.read(starts[output] + from, count, target, offset);
    };
  }
}
