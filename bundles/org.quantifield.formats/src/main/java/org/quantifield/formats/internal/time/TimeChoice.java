package org.quantifield.formats.internal.time;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.MissingTimeException;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.PeakLoss;
import org.quantifield.mesh.internal.Timeline;

/** The key {@code time} of an output: one time, the last, some, or all. Immutable. */
public final class TimeChoice {
  /** More times than this are taken for a slip. */
  private static final int MAX_COUNT = 100_000;

  /** Entries times times; 800 MB for each run. */
  private static final long MAX_VALUES = 100_000_000;

  private enum Kind {
    ONE,
    LAST,
    LISTED,
    ALL
  }

  /** The whole history. */
  public static final TimeChoice ALL = new TimeChoice(Kind.ALL, Timeline.NONE);

  private final Kind kind;
  private final Timeline times;

  private TimeChoice(Kind kind, Timeline times) {
    this.kind = kind;
    this.times = times;
  }

  /** Reads a key that is present. */
  public static TimeChoice parse(Setting time) {
    if (time.isNumber()) {
      return new TimeChoice(Kind.ONE, new Timeline(new double[] {time.asNumber() + 0.0}));
    }
    if (!time.isMap() && !time.isList()) {
      return time.asChoice(List.of("all", "last")).equals("all")
          ? ALL
          : new TimeChoice(Kind.LAST, Timeline.NONE);
    }
    double[] listed = time.isMap() ? evenly(time) : time.asNumbers();
    if (listed.length == 0) {
      throw time.error("the list is empty", "Name some times, or write 'all'.");
    }
    return new TimeChoice(
        Kind.LISTED,
        new Timeline(Arrays.stream(listed).map(t -> t + 0.0).sorted().distinct().toArray()));
  }

  private static double[] evenly(Setting range) {
    range.allow("from", "to", "count");
    double from = range.get("from").asNumber();
    double to = range.get("to").asNumber();
    if (!(to > from)) {
      throw range.get("to").error("this is not later than 'from'", "Give a later time.");
    }
    return Timeline.evenly(from, to, range.get("count").asInt(2, MAX_COUNT)).times();
  }

  /** Whether this takes the end of each run, whenever that is. */
  public boolean isLast() {
    return kind == Kind.LAST;
  }

  /** Which of the steps at these rising times are needed. */
  public IntStream needed(Timeline steps) {
    if (times.isEmpty()) {
      return IntStream.range(isLast() ? steps.count() - 1 : 0, steps.count());
    }
    return Arrays.stream(times.times())
        .mapToInt(time -> steps.locate(time).index())
        .flatMap(
            index ->
                IntStream.rangeClosed(
                    Math.max(0, Math.min(index, steps.count() - 2)),
                    Math.min(index + 1, steps.count() - 1)))
        .distinct();
  }

  /**
   * The fields that stand for the output in a dataset.
   *
   * @throws MissingTimeException if a time lies outside the course, which is never extrapolated
   */
  public List<Field> take(Course course, String name, Location location, Path file) {
    Timeline known = course.times();
    Timeline wanted =
        switch (kind) {
          case ALL -> known;
          case LAST -> new Timeline(new double[] {known.last()});
          // Many solvers do not write the initial state, so a list from time 0 begins with its next
          // time.
          default ->
              times.count() > 1 && times.first() == 0 && known.first() > 0
                  ? new Timeline(Arrays.copyOfRange(times.times(), 1, times.count()))
                  : times;
        };
    if (wanted.last() > known.last() && !known.covers(wanted.last())) {
      throw new MissingTimeException(
          "it ended early: %s ends at time %s, and the output %s needs time %s"
              .formatted(
                  file,
                  Timeline.text(known.last()),
                  Names.quote(name),
                  Timeline.text(wanted.last())));
    }
    if (!known.covers(wanted.first())) {
      throw new MissingTimeException(
          "%s begins at time %s, and the output %s needs time %s"
              .formatted(
                  file,
                  Timeline.text(known.first()),
                  Names.quote(name),
                  Timeline.text(wanted.first())));
    }
    double[] first = course.at(wanted.first());
    if (kind == Kind.ONE || kind == Kind.LAST) {
      return List.of(new Field(name, location, first));
    }
    if ((long) first.length * wanted.count() > MAX_VALUES) {
      throw new InputException(
          Origin.of(file),
          "%s entries at %s are more than the %s values that a history may have"
              .formatted(Numbers.count(first.length), wanted, Numbers.count(MAX_VALUES)),
          "Name fewer times, as in time: {from: 0, to: 30, count: 61}.");
    }
    double[] values = new double[first.length * wanted.count()];
    for (int k = 0; k < wanted.count(); k++) {
      double[] state = k == 0 ? first : course.at(wanted.get(k));
      if (state.length != first.length) {
        throw new MissingTimeException(
            "%s has %d values of %s at time %s, and %d at first"
                .formatted(
                    file,
                    state.length,
                    Names.quote(name),
                    Timeline.text(wanted.get(k)),
                    first.length));
      }
      System.arraycopy(state, 0, values, k * first.length, first.length);
    }
    History history = new History(name, location, wanted.times(), values);
    if (kind == Kind.ALL) {
      return history.fields();
    }
    PeakLoss loss = new PeakLoss(first.length);
    IntStream.range(0, known.count())
        .filter(k -> wanted.covers(known.get(k)))
        .forEach(k -> loss.include(course.states().apply(k)));
    return loss.annexedTo(history);
  }
}
