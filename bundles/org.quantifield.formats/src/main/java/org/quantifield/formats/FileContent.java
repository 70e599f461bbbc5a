package org.quantifield.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final List<String> notices;

  private FileContent(Dataset dataset, Map<Field, List<String>> labels, List<String> notices) {
    this.dataset = dataset;
    this.labels = labels;
    this.notices = notices;
  }

  /** A dataset about which the file says nothing more. */
  public static FileContent of(Dataset dataset) {
    return new FileContent(dataset, Map.of(), List.of());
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
    return new FileContent(dataset, all, notices);
  }

  /** The same content with sentences that tell the user what was passed over. */
  public FileContent withNotices(List<String> sentences) {
    return new FileContent(dataset, labels, List.copyOf(sentences));
  }

  /** The mesh and the fields. */
  public Dataset dataset() {
    return dataset;
  }

  /** The names of the components of one of the dataset's fields; none if the file gives none. */
  public List<String> labels(Field field) {
    return labels.getOrDefault(field, List.of());
  }

  /** What the user should know about how the file was read. */
  public List<String> notices() {
    return notices;
  }
}
