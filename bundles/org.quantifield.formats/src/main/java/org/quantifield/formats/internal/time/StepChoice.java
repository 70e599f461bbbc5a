package org.quantifield.formats.internal.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.MissingTimeException;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.mesh.internal.Timeline;

/** The keys {@code step}, {@code time} and {@code loadStep} of an output. Immutable. */
public final class StepChoice {
  /** The keys, of which an output has at most one. */
  public static final List<String> KEYS = List.of("step", "time", "loadStep");

  private static final int LAST = -1;
  private static final int MAX_STEP = 1_000_000;

  private final Setting keys;
  private final int step;
  private final int loadStep;
  private final Optional<TimeChoice> time;

  /**
   * The steps of one field of a file.
   *
   * @param values gives the chosen component of a step
   */
  public record Steps(
      Path file, FileContent content, List<Field> fields, Function<Field, double[]> values) {
    private String name() {
      return Names.quote(fields.get(0).name());
    }

    private Step step(Field field) {
      return content.step(field).orElseThrow();
    }

    /** The steps that are states at a known time. */
    private List<Field> states() {
      return fields.stream()
          .filter(field -> content.step(field).filter(Step::hasTime).isPresent())
          .toList();
    }
  }

  /** Reads the keys. */
  public StepChoice(Setting keys) {
    this.keys = keys;
    List<String> given = KEYS.stream().filter(key -> keys.get(key).isPresent()).toList();
    if (given.size() > 1) {
      throw keys.get(given.get(1))
          .error(
              given.get(0) + " has already chosen", "Give just one of: " + Names.list(KEYS) + ".");
    }
    Setting chosen = keys.get("step");
    if (chosen.isNumber()) {
      step = chosen.asInt(1, MAX_STEP);
    } else {
      step =
          chosen.isPresent() && chosen.asChoice(List.of("first", "last")).equals("first")
              ? 1
              : LAST;
    }
    loadStep = keys.get("loadStep").asInt(1, MAX_STEP, 0);
    time =
        keys.get("time").isPresent()
            ? Optional.of(TimeChoice.parse(keys.get("time")))
            : Optional.empty();
  }

  /** The frames of a series that this needs, if each of them holds the field. */
  public List<Frame> needed(List<Frame> frames) {
    double[] times =
        frames.stream()
            .flatMap(frame -> frame.step().stream())
            .filter(Step::hasTime)
            .mapToDouble(Step::value)
            .toArray();
    boolean rising =
        times.length == frames.size()
            && IntStream.range(1, times.length).allMatch(k -> times[k] > times[k - 1]);
    if (time.isPresent() && rising) {
      return time.get().needed(new Timeline(times)).mapToObj(frames::get).toList();
    }
    if (time.map(TimeChoice::isLast).orElse(loadStep == 0 && step == LAST)) {
      // The one before the last shows that there was a choice.
      return frames.subList(Math.max(0, frames.size() - 2), frames.size());
    }
    return frames;
  }

  /** The fields that stand for the output in a dataset: its values, and any {@link Annex}. */
  public List<Field> take(Steps steps, String name) {
    Field first = steps.fields.get(0);
    boolean isList =
        first.location() == Location.GLOBAL
            && keys.get("location").asChoice(Location.GLOBAL) == Location.GLOBAL;
    if (loadStep > 0) {
      return endOfLoadStep(steps, name);
    }
    if (steps.content.times(first).isPresent() && (time.isPresent() || isList && step <= 1)) {
      return time.orElse(TimeChoice.ALL).take(ofRows(steps), name, Location.GLOBAL, steps.file);
    }
    if (time.isEmpty()) {
      return byCount(steps, name);
    }
    if (time.get().isLast()) {
      List<Field> states = steps.states().isEmpty() ? steps.fields : steps.states();
      return List.of(
          new Field(name, first.location(), steps.values.apply(states.get(states.size() - 1))));
    }
    return time.get().take(ofStates(steps), name, first.location(), steps.file);
  }

  private List<Field> byCount(Steps steps, String name) {
    int count = steps.fields.size();
    if (step > count) {
      throw keys.get("step")
          .error(
              "%s has %d step(s) of %s".formatted(steps.file, count, steps.name()),
              "Give a number from 1 to " + count + ", first or last.");
    }
    Field field = steps.fields.get(step == LAST ? count - 1 : step - 1);
    List<Field> fields =
        new ArrayList<>(List.of(new Field(name, field.location(), steps.values.apply(field))));
    steps
        .content
        .step(field)
        .ifPresent(
            taken -> {
              if (taken.hasTime()) {
                fields.add(
                    new Field(
                        Annex.STEP_TIME.of(name),
                        Location.GLOBAL,
                        new double[] {taken.value(), count}));
              } else if (step == LAST
                  && count > 1
                  && (!keys.get("step").isPresent() || !steps.states().isEmpty())) {
                fields.add(Field.scalar(Annex.MODE_SHAPE.of(name), taken.value()));
              }
            });
    return fields;
  }

  private List<Field> endOfLoadStep(Steps steps, String name) {
    List<Field> states =
        steps.states().stream().filter(field -> steps.step(field).loadStep() == loadStep).toList();
    int reached =
        steps.content.dataset().fields().stream()
            .flatMap(field -> steps.content.step(field).stream())
            .mapToInt(Step::loadStep)
            .max()
            .orElse(0);
    if (reached == 0) {
      throw keys.get("loadStep")
          .error(
              steps.file + " names no load steps",
              "Choose by time or step; inspect shows what the file has.");
    }
    if (reached < loadStep) {
      throw new MissingTimeException(
          "it ended early: %s ends in load step %d, and the output %s needs load step %d"
              .formatted(steps.file, reached, Names.quote(name), loadStep));
    }
    if (states.isEmpty()) {
      throw keys.get("loadStep")
          .error(
              "%s has no state of %s in load step %d".formatted(steps.file, steps.name(), loadStep),
              "The key step chooses a mode shape; inspect shows what the file has.");
    }
    Field last = states.get(states.size() - 1);
    Field chosen = new Field(name, last.location(), steps.values.apply(last));
    // A load step that another follows is complete. Of the last, only other runs can tell.
    return reached > loadStep
        ? List.of(chosen)
        : List.of(chosen, Field.scalar(Annex.LOAD_STEP_END.of(name), steps.step(last).value()));
  }

  /** The rows of one table, or of several in turn. A restart replaces the rows that it repeats. */
  private static Course ofRows(Steps steps) {
    double[] times = {};
    double[] values = {};
    for (Field field : steps.fields) {
      double[] more = steps.content.times(field).orElse(new double[0]);
      if (more.length > 0) {
        long kept = Arrays.stream(times).takeWhile(earlier -> earlier < more[0]).count();
        times =
            DoubleStream.concat(Arrays.stream(times).limit(kept), Arrays.stream(more)).toArray();
        values =
            DoubleStream.concat(
                    Arrays.stream(values).limit(kept), Arrays.stream(steps.values.apply(field)))
                .toArray();
      }
    }
    double[] rows = values;
    return Course.of(times, row -> new double[] {rows[row]});
  }

  private Course ofStates(Steps steps) {
    List<Field> states = steps.states();
    if (states.isEmpty()) {
      throw keys.get("time")
          .error(
              "%s gives no times for %s".formatted(steps.file, steps.name()),
              "Choose by step; inspect shows what the file has.");
    }
    for (int k = 1; k < states.size(); k++) {
      Step before = steps.step(states.get(k - 1));
      Step after = steps.step(states.get(k));
      if (after.value() < before.value() && after.loadStep() != before.loadStep()) {
        throw keys.get("time")
            .error(
                "in %s, the time starts again with load step %d"
                    .formatted(steps.file, after.loadStep()),
                "Choose by loadStep, or have the solver write the total time.");
      }
    }
    List<Field> sorted =
        states.stream()
            .sorted(Comparator.comparingDouble(field -> steps.step(field).value()))
            .toList();
    return Course.of(
        sorted.stream().mapToDouble(field -> steps.step(field).value()).toArray(),
        k -> steps.values.apply(sorted.get(k)));
  }
}
