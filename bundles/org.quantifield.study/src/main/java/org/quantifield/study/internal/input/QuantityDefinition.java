package org.quantifield.study.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quantifield.core.Setting;

/**
 * One of the {@code quantities} of a study: what is taken from each sample of an output.
 *
 * @param at the point, if the kind is {@code AT}
 * @param time a number, one of the {@link #TIME_WORDS}, or absent
 */
public record QuantityDefinition(
    String name, Setting setting, Kind kind, Optional<ProbePoint> at, Setting time) {
  /** What can be taken over time, beside the value at a time. */
  public static final List<String> TIME_WORDS =
      List.of("max", "min", "mean", "integral", "last", "time-of-max", "time-of-min");

  /** What is taken over space. */
  public enum Kind {
    NOTHING,
    MAX,
    MIN,
    MEAN,
    INTEGRAL,
    AT
  }

  static QuantityDefinition read(String name, Setting setting) {
    if (!setting.isMap()) {
      throw setting.error(
          "a quantity needs an output, and what to take of it",
          "Write it like {of: u, space: max}.");
    }
    setting.allow("of", "space", "region", "at", "time");
    Setting time = setting.get("time");
    if (time.isPresent() && !time.isNumber()) {
      time.asChoice(TIME_WORDS);
    }
    Setting space = setting.get("space");
    Setting at = setting.get("at");
    if (space.isPresent() ? at.isPresent() : !at.isPresent() && !time.isPresent()) {
      throw setting.error(
          "a quantity needs either space or at, or time, or both",
          "Write it like {of: u, space: max}, {of: u, at: [0, 0.5]} or {of: u, time: max}.");
    }
    if (at.isPresent() && setting.get("region").isPresent()) {
      throw setting
          .get("region")
          .error("a point needs no region", "Remove it, or use space in place of at.");
    }
    return at.isPresent()
        ? new QuantityDefinition(name, setting, Kind.AT, Optional.of(ProbePoint.read(at)), time)
        : new QuantityDefinition(
            name,
            setting,
            !space.isPresent()
                ? Kind.NOTHING
                : Kind.valueOf(
                    space
                        .asChoice(List.of("max", "min", "mean", "integral"))
                        .toUpperCase(Locale.ROOT)),
            Optional.empty(),
            time);
  }
}
