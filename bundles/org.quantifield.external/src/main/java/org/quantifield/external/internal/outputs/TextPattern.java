package org.quantifield.external.internal.outputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.SimulationException;

/**
 * Picks numbers from a text: the pattern's first group, or without one the word after the match.
 *
 * @param match which of several matches counts
 */
public record TextPattern(Pattern pattern, Match match) {
  private static final Pattern NEXT_WORD = Pattern.compile("[\\s=:]*+([^\\s;)\\]}\"<]+)");
  // Letters are no punctuation: 1.5k may be 1500, and 1.5E a number that breaks off.
  private static final Pattern PUNCTUATION =
      Pattern.compile("(?<=\\d)\\.$|,(?!\\d).*|(?<=[.eE]\\d{1,20}),.*");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\u2212]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++|[-+]\\d{3}(?![\\d.]))?");
  private static final Pattern WORD_PAIR = Pattern.compile("[\\p{L}\\w]{2}");

  /** How many characters on each side of a match are searched for the rest of its number. */
  private static final int LOOK = 40;

  /** Which match counts. With {@code ONLY}, all of them must agree. */
  enum Match {
    ONLY,
    FIRST,
    LAST,
    ALL
  }

  public static TextPattern of(Setting settings) {
    Setting text = settings.get("pattern");
    try {
      Pattern pattern = Pattern.compile(text.asText(), Pattern.MULTILINE);
      if (pattern.matcher("").groupCount() > 1) {
        throw text.error(
            "this has several groups",
            "Keep the brackets round the number, and write the others as (?:...) or \\(...\\).");
      }
      return new TextPattern(pattern, settings.get("match").asChoice(Match.ONLY));
    } catch (PatternSyntaxException e) {
      throw text.error(
          "this is no regular expression (" + e.getDescription() + ")",
          "Put it in single quotes, and a backslash before a bracket that stands for itself.");
    }
  }

  public double[] pick(String file, String text) throws SimulationException {
    List<int[]> spans = spans(text);
    String quoted = Names.quote(pattern.pattern());
    if (spans.isEmpty()) {
      throw SimulationException.setupFault("nothing in " + file + " matches the pattern " + quoted);
    }
    List<int[]> chosen =
        switch (match) {
          case FIRST -> spans.subList(0, 1);
          case LAST -> spans.subList(spans.size() - 1, spans.size());
          case ONLY, ALL -> spans;
        };
    double[] values = new double[chosen.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(file, text, chosen.get(i)[0], chosen.get(i)[1]);
    }
    if (match == Match.ONLY && Arrays.stream(values).distinct().count() > 1) {
      throw SimulationException.setupFault(
          "the pattern "
              + quoted
              + " finds "
              + values.length
              + " numbers in "
              + file
              + ". Add match: first, last or all.");
    }
    return match == Match.ALL ? values : new double[] {values[0]};
  }

  private List<int[]> spans(String text) throws SimulationException {
    List<int[]> spans = new ArrayList<>();
    Matcher found = pattern.matcher(text);
    Matcher next = NEXT_WORD.matcher(text);
    try {
      while (found.find()) {
        if (found.groupCount() == 0 && isInsideWord(text, found.end())) {
          continue; // The pattern "stress" must not take the 1 of "stress1 = 200".
        }
        if (found.groupCount() == 1 && found.start(1) >= 0) {
          spans.add(new int[] {found.start(1), found.end(1)});
        } else if (found.groupCount() == 0 && next.region(found.end(), text.length()).lookingAt()) {
          String word = PUNCTUATION.matcher(next.group(1)).replaceFirst("");
          spans.add(new int[] {next.start(1), next.start(1) + word.length()});
        } else {
          spans.add(new int[] {found.end(), found.end()}); // A file that breaks off here.
        }
      }
    } catch (StackOverflowError e) {
      throw new SimulationException(
          "the pattern repeats a group too often; write (?s:.*?) to skip lines");
    }
    return spans;
  }

  private static boolean isInsideWord(String text, int position) {
    return position > 0
        && position < text.length()
        && WORD_PAIR.matcher(text).region(position - 1, position + 1).matches();
  }

  /** Refuses a part of a longer number: [\d.]+ would drop the sign and exponent of -1.5D+03. */
  private static double number(String file, String text, int start, int end)
      throws SimulationException {
    String word = text.substring(start, end).strip();
    double value =
        SolverText.number(word).orElseThrow(() -> SolverText.notANumber(file, text, start, word));
    int first = text.indexOf(word, start);
    Matcher whole =
        NUMBER.matcher(text).region(Math.max(0, first - LOOK), Math.min(text.length(), end + LOOK));
    while (whole.find() && whole.start() < first + word.length()) {
      if (whole.end() > first
          && Double.isFinite(value)
          && Numbers.parse(whole.group()).orElse(value) != value) {
        throw new SimulationException(
            SolverText.place(file, text, start)
                + ": the pattern takes only "
                + Names.quote(word)
                + " of "
                + Names.quote(whole.group())
                + ". Capture the number with (\\S+).");
      }
    }
    return value;
  }
}
