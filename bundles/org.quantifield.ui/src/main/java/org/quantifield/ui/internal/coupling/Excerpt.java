package org.quantifield.ui.internal.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Numbers;

/**
 * A solver's text as it is shown. Long runs of lines with nothing but numbers, such as a mesh, are
 * folded, so that the few lines that matter can be found.
 *
 * @param starts for each line shown, its offset in the whole text; -1 for a line about a fold
 */
public record Excerpt(String text, int[] starts) {
  // A run of more lines of numbers than this is folded.
  private static final int LONGEST_RUN = 200;
  // Of a text that is still longer after folding, only the two ends are shown.
  private static final int MAX_LINES = 40_000;
  // So many lines stay at each end of a folded run.
  private static final int KEPT = 10;
  private static final int MAX_LINE_LENGTH = 2000;

  /** Folds a text. */
  public static Excerpt of(String whole) {
    List<Integer> shown = new ArrayList<>();
    List<Integer> run = new ArrayList<>();
    for (int start = 0; start < whole.length(); ) {
      int feed = whole.indexOf('\n', start);
      int next = feed < 0 ? whole.length() : feed + 1;
      if (Numerals.hasWords(whole, start, next)) {
        shown.addAll(folded(run, LONGEST_RUN, KEPT));
        run.clear();
        shown.add(start);
      } else {
        run.add(start);
      }
      start = next;
    }
    shown.addAll(folded(run, LONGEST_RUN, KEPT));
    List<Integer> lines = folded(shown, MAX_LINES, MAX_LINES / 2);
    return new Excerpt(
        lines.stream().map(start -> line(whole, start)).collect(Collectors.joining("\n")),
        lines.stream().mapToInt(start -> Math.max(-1, start)).toArray());
  }

  /** The starts of some lines. If they are too many, minus their count stands for the middle. */
  private static List<Integer> folded(List<Integer> lines, int most, int kept) {
    if (lines.size() <= most) {
      return lines;
    }
    List<Integer> ends = new ArrayList<>(lines.subList(0, kept));
    ends.add(2 * kept - lines.size());
    ends.addAll(lines.subList(lines.size() - kept, lines.size()));
    return ends;
  }

  private static String line(String whole, int start) {
    if (start < 0) {
      return "… " + Numbers.count(-start) + " more lines …";
    }
    int end = Math.min(Numerals.lineEnd(whole, start), start + MAX_LINE_LENGTH);
    return whole.substring(start, end).replaceAll("[\\p{Cntrl}&&[^\t]]", " ");
  }
}
