package org.quantifield.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.quantifield.results.internal.Spot;

/**
 * A place in an output, such as a hot spot. Immutable.
 *
 * @since 0.2
 */
public final class Site {
  private final Spot spot;

  Site(Spot spot) {
    this.spot = spot;
  }

  /** Its three coordinates; none for an output without a mesh. */
  public double[] at() {
    return spot.at().clone();
  }

  /** Its entry, if the output is a list of values. */
  public OptionalInt index() {
    return spot.index() < 0 ? OptionalInt.empty() : OptionalInt.of(spot.index());
  }

  /** The group of the mesh that it lies in, if there is one. */
  public Optional<String> region() {
    return Optional.of(spot.region()).filter(name -> !name.isEmpty());
  }

  /** Its time, if the output is a history. */
  public OptionalDouble time() {
    return Double.isNaN(spot.time()) ? OptionalDouble.empty() : OptionalDouble.of(spot.time());
  }
}
