package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.formats.Frame;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.mesh.internal.Transfer;

/** Finds, for each entry of each field of two series, the time at which they differ most. */
final class SeriesComparison {
  /**
   * A field of the first series and of the reference, each entry at that time, on the reference's
   * mesh.
   */
  record Pair(Field field, Field reference) {}

  private final Path file;
  private final List<Frame> frames;
  private final Timeline times;

  private SeriesComparison(Path file) {
    this.file = file;
    frames = ResultFiles.frames(file, ResultFiles.formatOf(file));
    times =
        new Timeline(
            frames.stream()
                .flatMap(frame -> frame.step().stream())
                .mapToDouble(Step::value)
                .toArray());
  }

  /** Whether a file is a series with a time for each step. */
  static boolean isSeries(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    SeriesComparison series = new SeriesComparison(file);
    return !series.frames.isEmpty() && series.times.count() == series.frames.size();
  }

  /** The last step of a series. */
  static Dataset last(Path file) {
    SeriesComparison series = new SeriesComparison(file);
    return series.read(series.frames.size() - 1);
  }

  private Dataset read(int index) {
    return ResultFiles.join(List.of(frames.get(index)), file, ResultFiles.formatOf(file)).dataset();
  }

  /**
   * Goes through the times of the reference that the first covers, which is interpolated to them.
   */
  static Map<String, Pair> of(Path first, Path second, Mesh mesh) {
    SeriesComparison series = new SeriesComparison(first);
    SeriesComparison reference = new SeriesComparison(second);
    Map<String, Pair> worst = new LinkedHashMap<>();
    for (int k = 0; k < reference.times.count(); k++) {
      if (series.times.covers(reference.times.get(k))) {
        Timeline.Position at = series.times.locate(reference.times.get(k));
        Map<String, Field> before = series.on(mesh, at.index());
        Map<String, Field> after = at.weight() == 0 ? before : series.on(mesh, at.index() + 1);
        reference
            .on(mesh, k)
            .forEach(
                (name, expected) -> {
                  if (Stream.of(before, after)
                      .allMatch(
                          fields ->
                              fields.containsKey(name)
                                  && fields.get(name).values().length
                                      == expected.values().length)) {
                    keepWorst(
                        worst.computeIfAbsent(
                            name, key -> new Pair(undefined(expected), undefined(expected))),
                        before.get(name).values(),
                        after.get(name).values(),
                        at.weight(),
                        expected.values());
                  }
                });
      }
    }
    return worst;
  }

  private Map<String, Field> on(Mesh mesh, int index) {
    Dataset step = read(index);
    Map<String, Field> fields = new LinkedHashMap<>();
    step.mesh()
        .map(from -> Transfer.between(from, mesh))
        .ifPresent(
            transfer ->
                step.fields().stream()
                    .filter(field -> field.location() != Location.GLOBAL)
                    .forEach(field -> fields.putIfAbsent(field.name(), transfer.apply(field))));
    return fields;
  }

  private static Field undefined(Field like) {
    double[] values = new double[like.values().length];
    Arrays.fill(values, Double.NaN);
    return new Field(like.name(), like.location(), like.components(), values);
  }

  private static void keepWorst(
      Pair worst, double[] before, double[] after, double weight, double[] expected) {
    for (int i = 0; i < expected.length; i++) {
      double value = before[i] + weight * (after[i] - before[i]);
      double known = Math.abs(worst.field.values()[i] - worst.reference.values()[i]);
      if (Double.isNaN(known) || Math.abs(value - expected[i]) > known) {
        worst.field.values()[i] = value;
        worst.reference.values()[i] = expected[i];
      }
    }
  }
}
