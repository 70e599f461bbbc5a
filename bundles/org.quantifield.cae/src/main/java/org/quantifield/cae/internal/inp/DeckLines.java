package org.quantifield.cae.internal.inp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.ListedFiles;

/** The keywords and data lines of a deck, with included files in their places and no comments. */
final class DeckLines {
  /** The most files that a deck may include, which also ends one that includes itself. */
  private static final int MAX_INCLUDES = 1000;

  private static final int MAX_DEPTH = 20;

  /** A keyword line. Names are in upper case and without blanks, and values are as written. */
  record Keyword(String name, Map<String, String> options) {
    String get(String option) {
      return options.getOrDefault(option, "");
    }

    boolean has(String option) {
      return options.containsKey(option);
    }
  }

  /** The deck itself, whose limit all memory counts towards. */
  final FileCursor main;

  final List<Path> included = new ArrayList<>();
  private final Deque<FileCursor> open = new ArrayDeque<>();
  private FileCursor last;

  DeckLines(Path file) throws IOException {
    main = FileCursor.open(file);
    last = main;
    open.push(main);
  }

  /** The file of the line that was read last. */
  FileCursor source() {
    return last;
  }

  /** Moves to the next line that is neither a comment nor an include; false at the end. */
  private boolean advance() {
    while (!open.isEmpty()) {
      FileCursor source = open.getFirst();
      if (!source.hasWord()) {
        open.pop();
      } else if (source.bytes().get(source.bytes().position()) != '*') {
        return true;
      } else if (source.sees("**")) {
        source.line();
      } else if (source.sees("*INCLUDE")) {
        include(readKeyword().get("INPUT"));
      } else {
        return true;
      }
    }
    return false;
  }

  /**
   * Goes on in another file. Names count from the job's folder; failing that, from the including
   * file's.
   */
  void include(String name) {
    if (included.size() >= MAX_INCLUDES || open.size() > MAX_DEPTH) {
      throw last.error(
          "the deck includes itself, or over " + MAX_INCLUDES + " files",
          "Check its *INCLUDE lines.");
    }
    Origin origin = last.error("").origin();
    Path file = ListedFiles.resolve(main.file(), name, origin);
    file = Files.exists(file) ? file : ListedFiles.resolve(last.file(), name, origin);
    if (!Files.exists(file)) {
      throw last.error(
          "the included file " + Names.quote(name) + " does not exist",
          "Paths count from the folder of the main deck.");
    }
    boolean isNew = !included.contains(file);
    included.add(file);
    if (!Files.isRegularFile(file) || file.toFile().length() > 0) {
      open.push(ListedFiles.open(file, false));
      if (isNew) {
        main.include(open.getFirst());
      } else {
        main.claim(open.getFirst().bytes().limit(), 1, "bytes that are included again");
      }
    }
  }

  /** The next keyword, after any data that has not been read. */
  Optional<Keyword> nextKeyword() {
    while (hasData()) {
      open.getFirst().line();
    }
    return advance() ? Optional.of(readKeyword()) : Optional.empty();
  }

  private Keyword readKeyword() {
    last = open.getFirst();
    StringBuilder line = new StringBuilder(last.line().strip());
    // After a comma, the options go on in the next line, unless that is data.
    while (line.charAt(line.length() - 1) == ','
        && last.hasWord()
        && Character.isLetter(last.bytes().get(last.bytes().position()))
        && last.fork().line().contains("=")) {
      line.append(last.line().strip());
    }
    List<String> parts = split(line.toString());
    Map<String, String> options = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      String[] pair = part.split("=", 2);
      options.put(folded(pair[0]), pair.length > 1 ? pair[1].strip() : "");
    }
    return new Keyword(folded(parts.get(0).substring(1)), options);
  }

  static String folded(String name) {
    return name.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
  }

  boolean hasData() {
    return advance() && open.getFirst().bytes().get(open.getFirst().bytes().position()) != '*';
  }

  /** The cells of the next data line, without empty ones at its end. */
  List<String> data() {
    last = open.getFirst();
    return split(last.line());
  }

  private static List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    for (int at = 0, start = 0; at <= line.length(); at++) {
      quoted ^= at < line.length() && line.charAt(at) == '"';
      if (at == line.length() || line.charAt(at) == ',' && !quoted) {
        cells.add(line.substring(start, at).replace("\"", "").strip());
        start = at + 1;
      }
    }
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
