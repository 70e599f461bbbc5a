package org.quantifield.report.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.Setting;

/**
 * Takes this machine's folders out of a text, since a report is handed on. A path below the study's
 * folder becomes relative, and any other keeps only its last name.
 */
final class LocalPaths implements UnaryOperator<String> {
  private static final String LEFT_OUT = "\u2026/";
  // What a path cannot follow: it would be part of a name, a relative path, a formula or a URL.
  private static final String START = "(?<![\\p{L}\\p{N}_.\u2026/\\\\)\\]}*%])";
  private static final String NAME = "[^\\s/\\\\'\"`,;:()\\[\\]{}<>|&]+";
  private static final Pattern ABSOLUTE =
      Pattern.compile(
          "(?<=['\"])(?:/|[A-Za-z]:\\\\)[^'\"\\n/\\\\]+[/\\\\][^'\"\\n]*(?=['\"])|"
              + ("(?:" + START + "|(?<=\\s-[A-Za-z])|(?<=file://))")
              + ("(?:~|[A-Za-z]:|\\\\(?=\\\\))?(?:[/\\\\]" + NAME + "){2,}+"));
  // The name and password in a URL, and its query.
  private static final Pattern CREDENTIALS = Pattern.compile("(?<=://)[^\\s/@]+@");
  private static final Pattern QUERY = Pattern.compile("(://[^\\s?'\"]+)\\?[^\\s'\"]+");

  private final Map<Pattern, String> known = new LinkedHashMap<>();

  /** For the texts about a study, whose results lie in a folder. */
  LocalPaths(Setting study, Path results) {
    Path home = study.folder().normalize();
    // These may hold spaces, so a pattern could not tell where they end.
    Stream.concat(Stream.of(home, results.toAbsolutePath().normalize()), named(study))
        .filter(path -> path.getNameCount() > 1 || path.equals(home) && path.getNameCount() == 1)
        .distinct()
        .sorted(Comparator.comparingInt(path -> -path.toString().length()))
        .forEach(
            path -> {
              String whole = START + Pattern.quote(path.toString());
              if (path.equals(home)) {
                known.put(Pattern.compile(whole + "[/\\\\]"), "");
              }
              known.put(
                  Pattern.compile(whole + "(?![\\p{L}\\p{N}_-]|\\.\\w)"), shortened(path, home));
            });
  }

  private static String shortened(Path path, Path home) {
    if (path.equals(home)) {
      return ".";
    }
    return path.startsWith(home) ? home.relativize(path).toString() : LEFT_OUT + path.getFileName();
  }

  /** The values of a study that are absolute paths with a space in them. */
  private static Stream<Path> named(Setting setting) {
    if (setting.isMap() || setting.isList()) {
      return (setting.isMap() ? setting.asMap().values() : setting.asList())
          .stream().flatMap(LocalPaths::named);
    }
    String text = setting.asText("");
    try {
      return Stream.of(text)
          .filter(value -> value.contains(" "))
          .map(Path::of)
          .filter(path -> path.isAbsolute() && Files.exists(path));
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  @Override
  public String apply(String text) {
    if (text.indexOf('/') < 0 && text.indexOf('\\') < 0) {
      return text;
    }
    String rest = QUERY.matcher(CREDENTIALS.matcher(text).replaceAll("")).replaceAll("$1");
    for (Map.Entry<Pattern, String> path : known.entrySet()) {
      rest = path.getKey().matcher(rest).replaceAll(Matcher.quoteReplacement(path.getValue()));
    }
    String searched = rest;
    return ABSOLUTE
        .matcher(searched)
        .replaceAll(
            found -> Matcher.quoteReplacement(shortened(found.group(), searched, found.start())));
  }

  private static String shortened(String found, String text, int start) {
    String[] names = found.split("[/\\\\]+");
    String last = names[names.length - 1];
    boolean pattern = found.startsWith("\\") && !found.startsWith("\\\\");
    // In "q /rho/cp" the slashes divide.
    boolean formula =
        found.startsWith("/")
            && start > 1
            && text.charAt(start - 1) == ' '
            && text.charAt(start - 2) != ':'
            && !last.matches(".*\\.\\p{L}.*")
            && !new File("/" + names[1]).isDirectory();
    return pattern || formula || found.startsWith("/dev/") ? found : LEFT_OUT + last;
  }
}
