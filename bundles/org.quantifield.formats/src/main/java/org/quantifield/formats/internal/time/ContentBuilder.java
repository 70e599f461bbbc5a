package org.quantifield.formats.internal.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;

/** Collects fields that are made from those of other contents, with all that is known of them. */
public final class ContentBuilder {
  private final List<Field> fields = new ArrayList<>();
  private final Map<Field, List<String>> labels = new HashMap<>();
  private final Map<Field, Step> steps = new HashMap<>();
  private final Map<Field, double[]> times = new HashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();

  /** Adds a field with the step and the times that its model has in a content. */
  public void add(Field field, List<String> names, FileContent source, Field model) {
    fields.add(field);
    labels.put(field, names);
    source.step(model).ifPresent(step -> steps.put(field, step));
    source.times(model).ifPresent(given -> times.put(field, given));
    notices.addAll(source.notices());
  }

  /** Adds a sentence for the user. */
  public void notice(String sentence) {
    notices.add(sentence);
  }

  /** All that was added, on a mesh. */
  public FileContent build(Optional<Mesh> mesh) {
    return FileContent.of(new Dataset(mesh, fields))
        .withLabels(labels)
        .withSteps(steps)
        .withTimes(times)
        .withNotices(List.copyOf(notices));
  }
}
