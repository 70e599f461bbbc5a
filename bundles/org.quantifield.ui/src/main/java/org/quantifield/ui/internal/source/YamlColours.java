package org.quantifield.ui.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.quantifield.ui.internal.parts.Widgets;

/** Colours the keys, quoted texts and comment of each line. */
final class YamlColours {
  private static final Color COMMENT = Widgets.colour(0x467850, 0x93c49c);
  private static final Color QUOTED = Widgets.colour(0xa05214, 0xe8b078);
  // Only this many characters of a line are coloured, which keeps very long lines quick.
  private static final int MAX_LINE = 2000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "((?<!\\S)#.*)|((?<![^\\s\\[{,])(?:'[^']*'|\"[^\"]*\"))|([\\p{L}\\p{N}_*.-]++(?=:(?:\\s|$)))");

  private YamlColours() {}

  static void colour(LineStyleEvent event) {
    List<StyleRange> ranges = new ArrayList<>();
    Matcher token =
        TOKEN.matcher(event.lineText).region(0, Math.min(MAX_LINE, event.lineText.length()));
    while (token.find()) {
      Color colour =
          token.group(1) != null ? COMMENT : token.group(2) != null ? QUOTED : Widgets.ACCENT;
      ranges.add(
          new StyleRange(event.lineOffset + token.start(), token.group().length(), colour, null));
    }
    event.styles = ranges.toArray(new StyleRange[0]);
  }
}
