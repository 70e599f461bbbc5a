package org.quantifield.formats.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.formats.Step;
import org.quantifield.mesh.internal.Timeline;

/**
 * A table that lists its nodes once for each step.
 *
 * @param rows for each step in order, the row of each node
 * @param notices what was passed over
 */
record TableFrames(Map<Step, int[]> rows, List<String> notices) {
  /**
   * The frames of a table, if it has any.
   *
   * @param labels the columns that tell nodes apart: their numbers or coordinates; may be none
   * @param certain whether the steps surely come from a column of times
   */
  static Optional<TableFrames> find(
      Table table, List<Step> steps, List<Table.Column> labels, boolean certain) {
    requireTimes(table, labels);
    Map<Step, List<Integer>> byStep = new LinkedHashMap<>();
    for (int row = 0; row < steps.size(); row++) {
      byStep.computeIfAbsent(steps.get(row), step -> new ArrayList<>()).add(row);
    }
    List<Step> order = new ArrayList<>(byStep.keySet());
    if (order.stream().allMatch(Step::hasTime)) {
      order.sort(Comparator.comparingDouble(Step::value).thenComparingInt(Step::loadStep));
    }
    if (order.isEmpty()
        || byStep.get(order.get(0)).size() < 2
        || !certain && (order.size() < 2 || labels.isEmpty())) {
      return Optional.empty();
    }
    List<Integer> first = byStep.get(order.get(0));
    Map<Step, int[]> rows = new LinkedHashMap<>();
    List<String> notices = new ArrayList<>();
    for (Step step : order) {
      List<Integer> listed = byStep.get(step);
      Optional<int[]> matched = match(first, listed, labels);
      if (matched.isPresent()) {
        rows.put(step, matched.get());
      } else if (!certain || labels.isEmpty() || !sharesNodes(first, listed, labels)) {
        return Optional.empty();
      } else if (listed.size() == first.size() && isBlock(first) && isBlock(listed)) {
        // Some nodes have moved, so only their order says which is which.
        rows.put(step, listed.stream().mapToInt(row -> row).toArray());

      } else if (listed.size() < first.size() && step.equals(order.get(order.size() - 1))) {
        notices.add(
            "The last step of %s has only %d of %d rows, and was left out."
                .formatted(table.file(), listed.size(), first.size()));
      } else {
        throw new InputException(
            table.origin(listed.get(0)),
            "the %d rows at time %s are not the %d nodes of the first step"
                .formatted(listed.size(), Timeline.text(step.value()), first.size()),
            "List the same nodes at each time, or write one file for each.");
      }
    }
    return Optional.of(new TableFrames(rows, notices));
  }

  /**
   * Without its times, a table that repeats its nodes would pass for one step of coincident nodes.
   */
  private static void requireTimes(Table table, List<Table.Column> labels) {
    OptionalInt row = StepColumns.rowWithoutTime(table);
    if (row.isPresent()
        && !labels.isEmpty()
        && 2
                * IntStream.range(0, table.rowCount())
                    .mapToObj(k -> label(k, labels))
                    .distinct()
                    .count()
            <= table.rowCount()) {
      throw new InputException(
          table.origin(row.getAsInt()),
          "this row has no time",
          "Fill it in, or remove the rows of its step.");
    }
  }

  private static boolean isBlock(List<Integer> rows) {
    return rows.get(rows.size() - 1) - rows.get(0) == rows.size() - 1;
  }

  /**
   * The listed rows in the order of the first step's nodes. Rows with one label go by their order.
   */
  private static Optional<int[]> match(
      List<Integer> first, List<Integer> listed, List<Table.Column> labels) {
    if (listed.size() != first.size()) {
      return Optional.empty();
    }
    Map<List<Double>, Deque<Integer>> byLabel = new HashMap<>();
    listed.forEach(
        row -> byLabel.computeIfAbsent(label(row, labels), key -> new ArrayDeque<>(1)).add(row));
    int[] rows = new int[first.size()];
    for (int node = 0; node < rows.length; node++) {
      Deque<Integer> candidates = byLabel.get(label(first.get(node), labels));
      if (candidates == null || candidates.isEmpty()) {
        return Optional.empty();
      }
      rows[node] = candidates.remove();
    }
    return Optional.of(rows);
  }

  private static boolean sharesNodes(
      List<Integer> first, List<Integer> listed, List<Table.Column> labels) {
    Set<List<Double>> known =
        first.stream().map(row -> label(row, labels)).collect(Collectors.toSet());
    return listed.stream().anyMatch(row -> known.contains(label(row, labels)));
  }

  private static List<Double> label(int row, List<Table.Column> labels) {
    return labels.stream().map(column -> column.number(row) + 0.0).toList();
  }
}
