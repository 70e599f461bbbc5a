package org.quantifield.ui.internal.coupling;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Numbers;
import org.quantifield.ui.internal.change.Deck;
import org.quantifield.ui.internal.change.Placeholders;
import org.quantifield.ui.internal.change.Renames;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * What stands at one place of an input deck: a placeholder, or a number that can become one.
 *
 * @param names of the parameters
 */
public record DeckLine(Deck deck, int offset, Placeholders syntax, List<String> names) {
  // CalculiX reads no more than 20 characters of a number.
  private static final String CALCULIX_FORMAT = ":20";
  // Nastran leaves the letter out of an exponent, as in 2.1+5.
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[-+]\\d+$)");
  private static final Pattern LAST_WORD = Pattern.compile("(\\p{L}[\\p{L}\\d_]*)[^\\p{L}]*$");

  /**
   * A number and the stretch that its placeholder will take.
   *
   * @param format of the placeholder
   * @param name a likely one for the parameter
   */
  public record Marked(int start, int end, double value, String format, String name) {
    /** The change that declares a parameter round the number, and puts it into the deck. */
    public StudyChange asParameter(YamlText text, Deck deck, Placeholders syntax, String chosen) {
      Renames.requireUsable(chosen);
      String marked =
          deck.text().substring(0, start)
              + syntax.write(chosen, format)
              + deck.text().substring(end);
      return new StudyChange(
          text.keys(List.of("parameters")).contains(chosen)
              ? text
              : Uncertainty.declare(text, chosen, value),
          deck.changedTo(marked).stream().toList());
    }
  }

  private int start() {
    return Numerals.lineStart(deck.text(), offset);
  }

  private String line() {
    return deck.text().substring(start(), Numerals.lineEnd(deck.text(), offset));
  }

  /** The placeholder at this place, with offsets in the whole deck. */
  public Optional<Placeholders.Found> placeholder() {
    int start = start();
    return syntax.using(names, line()).stream()
        .filter(found -> start + found.start() <= offset && offset <= start + found.end())
        .map(
            found ->
                new Placeholders.Found(
                    start + found.start(), start + found.end(), found.formula(), found.format()))
        .findFirst();
  }

  /** The number at this place. In a deck of fixed columns, its placeholder keeps them. */
  public Optional<Marked> number() {
    if (placeholder().isPresent()) {
      return Optional.empty();
    }
    int width = fieldWidth();
    return width > 0
        ? inField(width)
        : Numerals.at(deck.text(), offset)
            .flatMap(
                found ->
                    marked(found.start(), found.end(), hasEnding("inp") ? CALCULIX_FORMAT : ""));
  }

  private boolean hasEnding(String endings) {
    return String.valueOf(deck.file().getFileName())
        .matches("(?i).*\\.(" + endings + ")(\\.(template|tmpl|tpl))?");
  }

  /** The columns of a field in Nastran's and LS-DYNA's fixed formats; 0 in a free format. */
  private int fieldWidth() {
    String line = line();
    if (line.contains(",") || line.contains("\t") || line.contains("=")) {
      return 0;
    }
    if (hasEnding("bdf|nas|fem")) {
      return line.matches("\\w{0,7}\\*.*") ? 16 : 8;
    }
    return !hasEnding("k|key|dyn") ? 0 : card().equals("node") ? 16 : 10;
  }

  /** Fields of 16 columns come after a first one of 8. */
  private Optional<Marked> inField(int width) {
    String line = line();
    int column = Math.min(offset - start(), line.length() - 1);
    // A placeholder takes other columns in the template than its number does in a run.
    int shift =
        syntax.using(names, line).stream()
            .filter(found -> found.end() <= column)
            .mapToInt(found -> found.end() - found.start() - found.width())
            .sum();
    int lead = width == 16 ? 8 : 0;
    if (column - shift < lead) {
      return Optional.empty();
    }
    int from = shift + lead + (column - shift - lead) / width * width;
    return marked(start() + from, start() + Math.min(line.length(), from + width), ":" + width);
  }

  private Optional<Marked> marked(int from, int to, String format) {
    String numeral =
        BARE_EXPONENT.matcher(deck.text().substring(from, to).strip()).replaceFirst("e");
    return Numbers.parse(numeral).stream()
        .mapToObj(value -> new Marked(from, to, value, format, name(from)))
        .findFirst();
  }

  /** The word before the number, or in a deck of cards what the card is about. */
  private String name(int from) {
    String before = deck.text().substring(start(), from);
    String card = card();
    if (card.equals("elastic")) {
      return before.contains(",") ? "poisson" : "modulus";
    }
    if (card.equals("dload")) {
      return before.matches("(?i).*,\\s*P\\d*\\s*,\\s*") ? "pressure" : "load";
    }
    Matcher word = LAST_WORD.matcher(before);
    return !card.isEmpty() && !before.contains("=") ? card : word.find() ? word.group(1) : "value";
  }

  /** The nearest line above that starts with one star, in lower case and up to its first comma. */
  private String card() {
    int at = hasEnding("inp|k|key|dyn") ? start() : -1;
    while (at >= 0) {
      if (deck.text().startsWith("*", at) && !deck.text().startsWith("**", at)) {
        String line = deck.text().substring(at + 1, Numerals.lineEnd(deck.text(), at));
        return line.replaceFirst(",.*", "").strip().toLowerCase(Locale.ROOT);
      }
      at = at == 0 ? -1 : Numerals.lineStart(deck.text(), at - 1);
    }
    return "";
  }
}
