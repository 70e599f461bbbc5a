package org.quantifield.simulation.internal.execution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.RunStatus.State;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.RunStore;

/** Describes the runs of a store to the user. */
public record Inventory(RunStore store, Optional<RunFolders> folders, List<Parameter> parameters) {
  /**
   * Every run, in the order of the folders and otherwise of the points. Those with a label that the
   * study has given up are left out.
   */
  public List<RunStatus> status(boolean checked) {
    Map<String, RunStatus> byKey = new HashMap<>();
    for (String key : store.keys()) {
      try {
        store.attempt(key, checked).ifPresent(attempt -> byKey.put(key, status(attempt)));
      } catch (DamagedException e) {
        String damage = String.valueOf(e.getMessage());
        byKey.put(
            key, new RunStatus(Map.of(), State.DAMAGED, Double.NaN, damage, Optional.empty()));
      }
    }
    for (RunFolder folder : folders.map(RunFolders::newest).orElse(List.of())) {
      folder
          .point()
          .ifPresent(point -> byKey.merge(point.key(), status(point, folder), Inventory::newer));
    }
    Comparator<RunStatus> byFolder =
        Comparator.comparingInt(
            run -> run.folder().map(RunFolder::new).map(RunFolders::number).orElse(0));
    return byKey.values().stream()
        .filter(run -> !run.point().containsValue(Double.NaN))
        .sorted(byFolder.thenComparing((a, b) -> Arrays.compare(values(a), values(b))))
        .toList();
  }

  private static double[] values(RunStatus run) {
    return run.point().values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static RunStatus newer(RunStatus record, RunStatus folder) {
    if (record.state() == State.DAMAGED) {
      return new RunStatus(
          folder.point(), State.DAMAGED, folder.seconds(), record.reason(), folder.folder());
    }
    return record.state() == State.DONE || record.folder().equals(folder.folder())
        ? record
        : folder;
  }

  private RunStatus status(Attempt attempt) {
    return new RunStatus(
        attempt.point().byName(parameters),
        attempt.failed() ? State.FAILED : State.DONE,
        attempt.seconds(),
        attempt.reason(),
        folder(attempt).map(RunFolder::path));
  }

  private RunStatus status(Point point, RunFolder folder) {
    Optional<Ending> ending = folder.ending();
    return new RunStatus(
        point.byName(parameters),
        ending.isPresent() ? State.ENDED : folder.hasStarted() ? State.STARTED : State.PENDING,
        ending.map(Ending::seconds).orElse(Double.NaN),
        "",
        Optional.of(folder.path()));
  }

  private Optional<RunFolder> folder(Attempt attempt) {
    return folders
        .filter(all -> !attempt.folder().isEmpty())
        .map(all -> all.named(attempt.folder()));
  }

  /** The point, the reason, the folder and the end of the log. */
  public String describe(Attempt failure) {
    String point = failure.point().toString();
    StringBuilder text = new StringBuilder(point.isEmpty() ? "The run" : "The run at " + point);
    text.append(" failed: ").append(failure.reason());
    if (!failure.reason().matches("(?s).*[.?]\\)?")) {
      text.append('.');
    }
    folder(failure)
        .ifPresent(
            folder -> {
              text.append("\n  Folder: " + folder.path());
              List<String> log = folder.endOfLog();
              if (!log.isEmpty()) {
                text.append("\n  End of its log:\n    " + String.join("\n    ", log));
              }
            });
    return text.toString();
  }
}
