package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page of the manual from top to bottom; CONTRIBUTING.md explains the marks. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");

  @ParameterizedTest
  @MethodSource("org.quantifield.acceptance.Snippet#pages")
  @Tag("slow")
  void commandsAndStudiesWork(String page, @TempDir Path folder, @TempDir Path apart)
      throws IOException {
    Terminal terminal = new Terminal(folder);
    for (Snippet snippet : Snippet.of(page)) {
      String file = snippet.marked("file") + snippet.marked("add to");
      if (!file.isEmpty()) {
        Path target = terminal.folder().resolve(file);
        if (snippet.marked("add to").isEmpty()) {
          Files.writeString(target, snippet.text());
        } else {
          Files.writeString(target, snippet.text(), StandardOpenOption.APPEND);
        }
        if (snippet.isStudy()) {
          terminal.type("quantifield check " + file, snippet.place());
        }
      } else if (snippet.mark().equals("prints")) {
        for (String line : snippet.text().lines().toList()) {
          assertTrue(
              squeezed(terminal.printed()).contains(squeezed(line)),
              snippet.place() + ": '" + line + "' is not in:\n" + terminal.printed());
        }
      } else if (snippet.marked("not run").isEmpty()) {
        follow(snippet, terminal, apart);
      }
    }
  }

  private static void follow(Snippet snippet, Terminal terminal, Path apart) throws IOException {
    if (snippet.isStudy()) {
      Fragment.complete(snippet, apart);
    } else if (snippet.language().matches("|sh|bash|shell|console")) {
      for (String line : snippet.text().replace("\\\n", " ").lines().toList()) {
        for (String command : line.split(" && ")) {
          terminal.type(command, snippet.place());
        }
      }
    }
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (String page : Snippet.pages()) {
      Path file = Cli.ROOT.resolve(page);
      for (MatchResult link : LINK.matcher(Files.readString(file)).results().toList()) {
        Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !link.group(2).isEmpty() && !anchors(target).contains(link.group(2))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^-\\p{L}\\w ]", ""))
        .map(line -> line.strip().replace(' ', '-'))
        .toList();
  }
}
