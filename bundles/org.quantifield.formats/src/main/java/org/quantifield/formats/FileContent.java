package org.quantifield.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.time.Frames;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/**
 * What a file holds: its dataset, and what the file says beyond the numbers. Immutable.
 *
 * @since 0.2
 */
public final class FileContent {
  private final Dataset dataset;
  private final Map<Field, List<String>> labels;
  private final Map<Field, Step> steps;
  private final Map<Field, double[]> times;
  private final List<String> notices;

  private FileContent(
      Dataset dataset,
      Map<Field, List<String>> labels,
      Map<Field, Step> steps,
      Map<Field, double[]> times,
      List<String> notices) {
    this.dataset = dataset;
    this.labels = labels;
    this.steps = steps;
    this.times = times;
    this.notices = notices;
  }

  /** A dataset about which the file says nothing more. */
  public static FileContent of(Dataset dataset) {
    return new FileContent(dataset, Map.of(), Map.of(), Map.of(), List.of());
  }

  /**
   * The fields of all frames in turn, on the mesh of the last. Fields on another mesh are carried
   * over to it by position.
   */
  public static FileContent ofFrames(List<Frame> frames) throws IOException {
    return Frames.join(frames);
  }

  /**
   * The same content with names for the components of some of its fields.
   *
   * @param byField one name for each component, as the file spells it, or none at all
   */
  public FileContent withLabels(Map<Field, List<String>> byField) {
    Map<Field, List<String>> all = new HashMap<>(labels);
    byField.forEach(
        (field, names) -> {
          if (!names.isEmpty() && names.size() != field.components()) {
            throw new IllegalArgumentException(names + " do not fit " + field.name());
          }
          all.put(field, List.copyOf(names));
        });
    return new FileContent(dataset, all, steps, times, notices);
  }

  /** The same content with the time, the load step and the kind of some of its fields. */
  public FileContent withSteps(Map<Field, Step> byField) {
    Map<Field, Step> all = new HashMap<>(steps);
    all.putAll(byField);
    return new FileContent(dataset, labels, all, times, notices);
  }

  /** The same content with one step for all its fields. */
  public FileContent withStep(Step step) {
    Map<Field, Step> all = new HashMap<>();
    dataset.fields().forEach(field -> all.put(field, step));
    return withSteps(all);
  }

  /**
   * The same content with a time for each entry of some of its fields, such as the columns of a
   * table with one row for each time. Such a field is a history of one value, unless it lies on the
   * mesh.
   *
   * @param byField finite times that never fall
   */
  public FileContent withTimes(Map<Field, double[]> byField) {
    byField.forEach(
        (field, given) -> {
          if (given.length != field.size()
              || IntStream.range(0, given.length)
                  .anyMatch(k -> !Double.isFinite(given[k]) || k > 0 && given[k] < given[k - 1])) {
            throw new IllegalArgumentException("The times do not fit " + field.name());
          }
        });
    Map<Field, double[]> all = new HashMap<>(times);
    all.putAll(byField);
    return new FileContent(dataset, labels, steps, all, notices);
  }

  /** The same content with sentences that tell the user what was passed over. */
  public FileContent withNotices(List<String> sentences) {
    return new FileContent(dataset, labels, steps, times, List.copyOf(sentences));
  }

  /** The mesh and the fields. */
  public Dataset dataset() {
    return dataset;
  }

  /** The names of the components of one of the dataset's fields; none if the file gives none. */
  public List<String> labels(Field field) {
    return labels.getOrDefault(field, List.of());
  }

  /** The step of one of the dataset's fields, if the file gives it. */
  public Optional<Step> step(Field field) {
    return steps.containsKey(field) ? Optional.of(steps.get(field)) : Optional.empty();
  }

  /**
   * The time of each entry of one of the dataset's fields, if the file gives them. The array is
   * shared.
   */
  public Optional<double[]> times(Field field) {
    return times.containsKey(field) ? Optional.of(times.get(field)) : Optional.empty();
  }

  /** What the user should know about how the file was read. */
  public List<String> notices() {
    return notices;
  }
}
