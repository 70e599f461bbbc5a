package org.quantifield.results.internal.conclusion;

import java.util.List;
import java.util.Optional;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.Spot;

/**
 * One answer in words.
 *
 * @param headline a sentence that can stand alone
 * @param sentences what it rests on. A caveat forms one item with the sentence that it is about
 * @param focus the place that it speaks of, if that lies on the mesh
 */
public record Statement(Tone tone, String headline, List<String> sentences, Optional<Focus> focus) {
  /** What kind of news it is. Colours may follow it; the headline says the same in words. */
  public enum Tone {
    GOOD,
    BAD,
    DOUBTFUL,
    NEUTRAL;

    /** That of a verdict. */
    public static Tone of(LimitSummary.Verdict verdict) {
      return switch (verdict) {
        case MET -> GOOD;
        case MISSED -> BAD;
        case UNDECIDED -> DOUBTFUL;
        case NONE -> NEUTRAL;
      };
    }
  }

  /**
   * A place to show and mark.
   *
   * @param output the field on which to show it
   * @param spot which has coordinates, and a time if it lies in a history
   * @param label for its mark
   */
  public record Focus(String output, Spot spot, String label) {}

  /** The same with only the first of its {@link #sentences}. */
  public Statement brief() {
    return new Statement(tone, headline, sentences.stream().limit(1).toList(), focus);
  }

  /** The same with the name of its scenario in front. */
  public Statement in(String scenario) {
    String rest = headline.startsWith("The ") ? Phrases.lowered(headline) : headline;
    return new Statement(tone, "In scenario " + scenario + ", " + rest, sentences, focus);
  }

  /** The sentences as one paragraph. */
  public String text() {
    return String.join(" ", sentences);
  }
}
