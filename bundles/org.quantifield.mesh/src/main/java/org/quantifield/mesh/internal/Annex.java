package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/**
 * A field that says something about an output, and is no output itself. It travels beside the
 * output in datasets and in the run store, under a name that no study file can spell.
 */
public enum Annex {
  /** The times of a history. */
  TIMES("\0times"),
  /**
   * By what share of its range a history cuts a maximum, and a minimum, that lies between its
   * times.
   */
  PEAK_LOSS("\0peak loss"),
  /** The time of the step that an output took by its count, and the number of steps. */
  STEP_TIME("\0step time"),
  /** The time at which the load step that an output took ends, if it is the file's last. */
  LOAD_STEP_END("\0load step end"),
  /** Present if an output took a mode shape that the study did not ask for. */
  MODE_SHAPE("\0mode shape");

  /** It is stored with the runs, so it must never change. */
  private final String suffix;

  Annex(String suffix) {
    this.suffix = suffix;
  }

  /** The name of this annex of an output. */
  public String of(String output) {
    return output + suffix;
  }

  /** Whether a field of this name is an annex. */
  public static boolean is(String name) {
    return Arrays.stream(values()).anyMatch(annex -> name.endsWith(annex.suffix));
  }

  /** The number of times of an output in a dataset; 1 unless it is a history. */
  public static int timeCount(Dataset dataset, String output) {
    return dataset.field(TIMES.of(output)).map(Field::size).orElse(1);
  }

  /** The fields of a dataset that are outputs. */
  public static List<Field> outputs(Dataset dataset) {
    return dataset.fields().stream().filter(field -> !is(field.name())).toList();
  }

  /** The entries of a dataset's first field at its first time. */
  public static double[] firstState(Dataset dataset) {
    Field output = dataset.fields().get(0);
    int times = timeCount(dataset, output.name());
    return times == 1 ? output.values() : Arrays.copyOf(output.values(), output.size() / times);
  }

  /** An output and its annexes, placed as its {@link #firstState} has been. */
  public static Dataset placedLike(Dataset state, Dataset whole) {
    List<Field> fields = new ArrayList<>(whole.fields());
    fields.set(
        0,
        new Field(fields.get(0).name(), state.fields().get(0).location(), fields.get(0).values()));
    return new Dataset(state.mesh(), fields);
  }
}
