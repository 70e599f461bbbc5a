package org.quantifield.external.internal.templates;

import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.simulation.SimulationException;

/** A text with placeholders, each of which stands between two literals. */
public record Template(List<String> literals, List<Placeholder> placeholders) {
  public static Template literal(String text) {
    return new Template(List.of(text), List.of());
  }

  public String fill(double[] point) throws SimulationException {
    StringBuilder text = new StringBuilder(literals.get(0));
    for (int i = 0; i < placeholders.size(); i++) {
      text.append(placeholders.get(i).fill(point)).append(literals.get(i + 1));
    }
    return text.toString();
  }

  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(literals.size());
    literals.forEach(fingerprint::add);
    for (Placeholder place : placeholders) {
      place.format().addTo(fingerprint.add(place.text()));
    }
  }

  /** Every label of a choice that the filled text may hold. */
  public Stream<String> labels() {
    return placeholders.stream()
        .flatMap(
            place ->
                place.format() instanceof Spelling.Label label
                    ? label.choice().labels().stream()
                    : Stream.<String>empty());
  }
}
