package org.quantifield.metamodel.internal.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.Trend;

/** The trends of one design, each prepared once. Thread-safe. */
final class Trends {
  // A trend that leaves no more runs than these leaves nothing to validate it on.
  private static final int LEAST_FREEDOM = 2;

  private final MappedDesign design;
  private final double[][] values;
  private final Trend least;
  private final Map<Trend, Optional<Detrending>> prepared = new EnumMap<>(Trend.class);

  /** The least trend may use up all runs, since there is no other. */
  Trends(MappedDesign design, double[][] values, Trend least) {
    this.design = design;
    this.values = values;
    this.least = least;
  }

  /** A row of values for each point. */
  double[][] values() {
    return values;
  }

  /** Empty if the design is too small for the trend, or does not fix it. */
  synchronized Optional<Detrending> get(Trend trend) {
    return prepared.computeIfAbsent(
        trend,
        key ->
            design
                .detrending(trend, values)
                .filter(found -> trend == least || found.freedom() > LEAST_FREEDOM));
  }
}
