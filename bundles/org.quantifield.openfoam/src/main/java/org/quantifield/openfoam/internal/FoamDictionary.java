package org.quantifield.openfoam.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.quantifield.core.Origin;
import org.quantifield.formats.internal.io.ListedFiles;

/**
 * The entries of a dictionary. Files of the first time are written by people, so plain {@code
 * $name} and {@code #include} are followed. Nothing is computed: an entry that needs {@code #eval}
 * or code has no numbers.
 */
final class FoamDictionary {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_INCLUDES = 100;

  /** The words of an entry without its parentheses, and its list of numbers if it has one. */
  record Entry(List<String> words, Optional<double[]> list) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, FoamDictionary> children = new LinkedHashMap<>();

  /** The dictionaries round this one, innermost first. */
  private final List<FoamDictionary> scopes = new ArrayList<>(List.of(this));

  private final List<Path> included;

  private FoamDictionary(List<FoamDictionary> outer, List<Path> included) {
    scopes.addAll(outer);
    this.included = included;
  }

  /** The rest of a file. */
  static FoamDictionary read(FoamInput in) {
    FoamDictionary whole = new FoamDictionary(List.of(), new ArrayList<>());
    whole.readEntries(in, -1);
    return whole;
  }

  /** A list of named dictionaries, such as the patches of a mesh. */
  static Map<String, FoamDictionary> readList(FoamInput in) {
    if (in.peek() != '(' && in.source.integer(in.word()) == 0) {
      return Map.of();
    }
    in.expect('(');
    FoamDictionary whole = new FoamDictionary(List.of(), new ArrayList<>());
    whole.readEntries(in, ')');
    return whole.children;
  }

  private void readEntries(FoamInput in, int end) {
    if (scopes.size() > MAX_DEPTH) {
      throw in.source.error("dictionaries are nested over the limit of " + MAX_DEPTH + " levels");
    }
    while (in.peek() != end) {
      String key = in.word();
      in.source.claim(1, 64, "more entry");
      if (key.startsWith("#")) {
        directive(key, in);
      } else if (in.accept('{')) {
        children
            .computeIfAbsent(key, name -> new FoamDictionary(scopes, included))
            .readEntries(in, '}');
      } else if (key.startsWith("$") && in.accept(';')) {
        scopes.stream()
            .flatMap(scope -> scope.child(key.substring(1)).stream())
            .findFirst()
            .ifPresent(
                model -> {
                  in.source.claim(model.entries.size(), 64, "entries");
                  entries.putAll(model.entries);
                });
      } else if (!key.equals(";")) {
        entries.put(key, readEntry(in));
      }
    }
    in.source.skip(end < 0 ? 0 : 1);
  }

  private void directive(String name, FoamInput in) {
    if (name.matches("#s?include(IfPresent)?") && in.peek() == '"') {
      String path =
          in.word()
              .replace("\"", "")
              .replaceFirst("^(<case>|\\$FOAM_CASE)", "..")
              .replaceFirst("^<(system|constant)>", "../$1");
      if (included.size() >= MAX_INCLUDES) {
        throw in.source.error(
            "the file has over " + MAX_INCLUDES + " includes, or includes itself", "Remove some.");
      }
      Optional<Path> file =
          FoamInput.find(ListedFiles.resolve(in.source.file(), path, Origin.of(in.source.file())));
      if (file.filter(found -> found.toFile().length() > 0).isPresent()) {
        included.add(file.get());
        readEntries(FoamInput.open(file.get()).get(0), -1);
      }
    } else {
      in.skipPast("\n");
    }
  }

  private Entry readEntry(FoamInput in) {
    List<String> words = new ArrayList<>();
    Optional<double[]> list = Optional.empty();
    for (int depth = 0; depth > 0 || !in.accept(';'); ) {
      String word = in.word();
      in.source.claim(1, 48, "more word");
      if (word.equals("#") && in.peek() == '{') {
        in.skipPast("#}");
        words.add(word);
      } else if (word.startsWith("List<")) {
        list = in.typedList(word);
      } else if (word.startsWith("$")) {
        Entry value =
            scopes.stream()
                .flatMap(scope -> scope.entry(word.replaceFirst("^\\$[:!/]?", "")).stream())
                .findFirst()
                .orElse(new Entry(List.of(word), Optional.empty()));
        in.source.claim(value.words.size(), 48, "words");
        words.addAll(value.words);
        list = value.list.isPresent() ? value.list : list;
      } else if ("({[".contains(word)) {
        depth++;
      } else if (")}]".contains(word)) {
        depth--;
      } else {
        words.add(word);
      }
    }
    return new Entry(words, list);
  }

  Optional<Entry> entry(String key) {
    return entries.containsKey(key) ? Optional.of(entries.get(key)) : Optional.empty();
  }

  /** The words of an entry; none if it is absent. */
  List<String> words(String key) {
    return entry(key).map(Entry::words).orElse(List.of());
  }

  Optional<FoamDictionary> child(String key) {
    return children.containsKey(key) ? Optional.of(children.get(key)) : Optional.empty();
  }

  /**
   * The last child whose key is a pattern that matches. Patterns that could take long are passed
   * over.
   */
  Optional<FoamDictionary> childMatching(String name) {
    return children.keySet().stream()
        .filter(
            key ->
                key.length() > 2
                    && key.startsWith("\"")
                    && matches(key.substring(1, key.length() - 1), name))
        .reduce((first, second) -> second)
        .flatMap(this::child);
  }

  private static boolean matches(String pattern, String name) {
    if (name.length() > 100
        || pattern.matches(".*\\)[*+{].*")
        || pattern.chars().filter(c -> "*+?{(".indexOf(c) >= 0).count() > 4) {
      return false;
    }
    try {
      return name.matches(pattern);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
