package org.quantifield.study.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quantifield.core.Setting;

/**
 * One of the {@code quantities} of a study: a number that is taken from each sample of an output.
 *
 * @param at the point, if the kind is {@code AT}
 */
public record QuantityDefinition(String name, Setting setting, Kind kind, Optional<ProbePoint> at) {
  /** How an output becomes one number. */
  public enum Kind {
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
    setting.allow("of", "space", "region", "at");
    Setting space = setting.get("space");
    Setting at = setting.get("at");
    if (space.isPresent() == at.isPresent()) {
      throw setting.error(
          "a quantity needs either space or at",
          "Write it like {of: u, space: max} or {of: u, at: [0, 0.5]}.");
    }
    if (at.isPresent() && setting.get("region").isPresent()) {
      throw setting
          .get("region")
          .error("a point needs no region", "Remove it, or use space in place of at.");
    }
    return at.isPresent()
        ? new QuantityDefinition(name, setting, Kind.AT, Optional.of(ProbePoint.read(at)))
        : new QuantityDefinition(
            name,
            setting,
            Kind.valueOf(
                space.asChoice(List.of("max", "min", "mean", "integral")).toUpperCase(Locale.ROOT)),
            Optional.empty());
  }
}
