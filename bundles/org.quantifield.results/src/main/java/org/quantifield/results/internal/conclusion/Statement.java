package org.quantifield.results.internal.conclusion;

import java.util.List;
import java.util.Optional;
import org.quantifield.results.internal.Spot;

/**
 * One answer in words.
 *
 * @param headline a sentence that can stand alone
 * @param sentences what it rests on
 * @param focus the place that it speaks of, if that lies on the mesh
 */
public record Statement(Tone tone, String headline, List<String> sentences, Optional<Focus> focus) {
  /** What kind of news it is. Colours may follow it; the headline says the same in words. */
  public enum Tone {
    GOOD,
    BAD,
    DOUBTFUL,
    NEUTRAL
  }

  /**
   * A place to show and mark.
   *
   * @param output the field on which to show it
   * @param spot which has coordinates, and a time if it lies in a history
   * @param label for its mark
   */
  public record Focus(String output, Spot spot, String label) {}

  /** The sentences as one paragraph. */
  public String text() {
    return String.join(" ", sentences);
  }
}
