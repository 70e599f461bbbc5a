package org.quantifield.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced or indented block of the manual.
 *
 * @param place its page and line
 * @param mark the HTML comment on the line before it, or empty
 */
record Snippet(String place, String language, String mark, String text) {
  private static final Pattern MARK = Pattern.compile("\\s*<!--\\s*(.*?)\\s*-->\\s*");
  private static final Pattern FENCE = Pattern.compile("(\\s*)```\\s*(\\w*)\\s*");
  private static final String INDENT = "    ";

  /** The README, CONTRIBUTING.md and every page of docs, relative to the root. */
  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
      Stream<String> names = docs.map(page -> "docs/" + page.getFileName()).sorted();
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"), names.filter(name -> name.endsWith(".md")))
          .toList();
    }
  }

  /** The blocks of a page. A blank line ends an indented one. */
  static List<Snippet> of(String page) throws IOException {
    List<String> lines = Files.readAllLines(Cli.ROOT.resolve(page));
    List<Snippet> all = new ArrayList<>();
    String mark = "";
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      Matcher fence = FENCE.matcher(line);
      Matcher comment = MARK.matcher(line);
      String place = page + ":" + (at + 1);
      StringBuilder text = new StringBuilder();
      if (fence.matches()) {
        while (!FENCE.matcher(lines.get(++at)).matches()) {
          text.append(lines.get(at).replaceFirst("^" + fence.group(1), "")).append('\n');
        }
        all.add(new Snippet(place, fence.group(2), mark, text.toString()));
      } else if (line.startsWith(INDENT)) {
        for (; at < lines.size() && lines.get(at).startsWith(INDENT); at++) {
          text.append(lines.get(at).substring(INDENT.length())).append('\n');
        }
        at--;
        all.add(new Snippet(place, "", mark, text.toString()));
      }
      mark = comment.matches() ? comment.group(1) : line.isBlank() ? mark : "";
    }
    return all;
  }

  /** What follows a mark such as {@code file: NAME}; empty if the block has another mark. */
  String marked(String kind) {
    return mark.startsWith(kind + ":") ? mark.substring(kind.length() + 1).strip() : "";
  }

  boolean isStudy() {
    return language.equals("yaml") && !mark.equals("not a study");
  }
}
