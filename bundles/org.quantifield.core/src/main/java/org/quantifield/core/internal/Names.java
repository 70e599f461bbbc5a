package org.quantifield.core.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches and quotes what users type. */
public final class Names {
  // The most names that a message lists.
  private static final int MAX_LISTED = 20;
  // The most characters of a user's text that a message quotes.
  private static final int MAX_QUOTED = 60;

  private Names() {}

  /** The known name that is spelt the same, or failing that the same but for letter case. */
  public static Optional<String> find(String name, Collection<String> known) {
    return known.contains(name)
        ? Optional.of(name)
        : known.stream().filter(other -> other.equalsIgnoreCase(name)).findFirst();
  }

  /** A regular expression for a name in which * stands for any text. */
  public static String wildcard(String name) {
    return Arrays.stream(name.split("\\*+", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*"));
  }

  /** A remedy for an unknown name: the nearest known one, and the list to choose from. */
  public static String suggest(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from here.";
    }
    String typed = name.substring(0, Math.min(name.length(), MAX_QUOTED));
    String nearest = Collections.min(known, Comparator.comparingInt(k -> distance(typed, k)));
    return "The nearest is '" + nearest + "'. Choose from: " + list(known) + ".";
  }

  /** Names joined by commas, cut short if there are many. */
  public static String list(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(MAX_LISTED).toList());
    int rest = names.size() - MAX_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  /** A text in quotes, cut short and free of control characters. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
  }

  /** A constant as study files spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Levenshtein distance, ignoring letter case. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int change = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(change, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
