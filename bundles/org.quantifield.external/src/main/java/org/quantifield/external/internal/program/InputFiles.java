package org.quantifield.external.internal.program;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.external.internal.templates.Template;
import org.quantifield.external.internal.templates.TemplateSyntax;
import org.quantifield.simulation.SimulationException;

/** The files that go into every run's folder: templates, copies and links. */
public final class InputFiles {
  private static final int MAX_TEMPLATE_BYTES = 256 << 20;

  /**
   * A larger file in a folder of templates is a mesh or the like, and is not searched for
   * placeholders.
   */
  private static final int MAX_SEARCHED_BYTES = 16 << 20;

  private static final Pattern TEMPLATE_ENDING =
      Pattern.compile("(?<=[^/])\\.(template|tmpl|tpl)(?=\\.[^/]*$|$)");

  private final TreeMap<String, Path> copies = new TreeMap<>();
  private final TreeSet<String> folders = new TreeSet<>();
  private final TreeMap<String, Path> links = new TreeMap<>();
  private final Map<String, Path> behindLinks = new TreeMap<>();
  private final TreeMap<String, Deck> decks = new TreeMap<>();

  private record Deck(Path source, Template template, Charset charset) {}

  /**
   * A file or folder, and its name in the run's folder.
   *
   * @param matched whether a wildcard found it
   */
  private record Entry(String name, Path source, Setting setting, boolean matched) {
    String nameOf(Path part) {
      return WatchedFiles.slashed(Path.of(name).resolve(source.relativize(part).toString()));
    }
  }

  InputFiles(Setting settings, TemplateSyntax syntax) {
    Set<String> ofCases = new HashSet<>();
    for (Entry entry : entries(settings.get("files"), false)) {
      for (Path source : WatchedFiles.tree(entry.source(), entry.setting())) {
        String name = entry.nameOf(source);
        if (entry.name().isEmpty()) {
          ofCases.add(name);
        }
        if (Files.isDirectory(source)) {
          folders.add(name);
        } else if (!copies.getOrDefault(name, source).equals(source)) {
          throw twice(entry.setting(), name);
        } else {
          copies.put(name, source);
        }
      }
    }
    for (Entry entry : entries(settings.get("templates"), true)) {
      if (Files.isDirectory(entry.source())) {
        addFolder(entry, syntax, ofCases);
        continue;
      }
      if (decks.containsKey(entry.name())) {
        throw twice(entry.setting(), entry.name());
      }
      decks.put(entry.name(), deck(entry.source(), syntax));
      copies.remove(entry.name());
    }
    if (!ofCases.isEmpty()) {
      ofCases.removeIf(oldResults().negate());
      copies.keySet().removeAll(ofCases);
      folders.removeAll(ofCases);
    }
    for (Entry entry : entries(settings.get("links"), false)) {
      if (entry.name().isEmpty()) {
        throw entry
            .setting()
            .error("the run's folder itself cannot be a link", "Copy it with 'files'.");
      }
      if (entry.matched()
          && (decks.containsKey(entry.name())
              || source(entry.name()).equals(Optional.of(entry.source())))) {
        continue; // A template or a copy that is listed as such takes the place of the link.
      }
      if (overlaps(entry.name())) {
        throw entry
            .setting()
            .error(
                "the link "
                    + Names.quote(entry.name())
                    + " overlaps another input, which would change the original",
                "Copy it with 'files', or link only the parts that all runs share.");
      }
      for (Path source : WatchedFiles.tree(entry.source(), entry.setting())) {
        if (!Files.isDirectory(source)) {
          behindLinks.put(entry.nameOf(source), source);
        }
      }
      links.put(entry.name(), entry.source().toAbsolutePath());
    }
  }

  /**
   * In a folder of templates, a file is one if its ending says so or it names a parameter. The
   * others are copied.
   */
  private void addFolder(Entry entry, TemplateSyntax syntax, Set<String> names) {
    List<Path> tree = WatchedFiles.tree(entry.source(), entry.setting());
    for (Path source : tree) {
      String name = entry.nameOf(source);
      names.add(name);
      if (Files.isDirectory(source)) {
        folders.add(name);
      } else {
        copies.put(name, source);
      }
    }
    Predicate<String> isOld = oldResults();
    for (Path source : tree) {
      String name = entry.nameOf(source);
      String target = TEMPLATE_ENDING.matcher(name).replaceFirst("");
      if (!Files.isDirectory(source)
          && !isOld.test(name)
          && (!target.equals(name) || !decks.containsKey(name) && namesParameter(source, syntax))) {
        decks.put(target, deck(source, syntax));
        copies.remove(name);
        copies.remove(target);
      }
    }
  }

  private static boolean namesParameter(Path file, TemplateSyntax syntax) {
    if (file.toFile().length() > MAX_SEARCHED_BYTES) {
      return false;
    }
    try {
      String text = TextFiles.decode(Files.readAllBytes(file));
      return text.indexOf(0) < 0 && syntax.namesParameter(text);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private Predicate<String> oldResults() {
    Map<String, Path> all = new HashMap<>(copies);
    decks.forEach((name, deck) -> all.put(name, deck.source()));
    return OldResults.among(all);
  }

  /** Whether a link of this name would be, hold or lie within another input. */
  private boolean overlaps(String link) {
    String inside = link + "/";
    return linked(link).isPresent()
        || Stream.of(
                copies.navigableKeySet(), decks.navigableKeySet(), links.navigableKeySet(), folders)
            .anyMatch(
                names ->
                    names.contains(link)
                        || Objects.toString(names.ceiling(inside), "").startsWith(inside));
  }

  /**
   * A list of sources, which keep their names, or a map from names in the run's folder to sources.
   * In a map, the name for a source with wildcards is the folder that takes its matches.
   */
  private static List<Entry> entries(Setting list, boolean templates) {
    List<Entry> entries = new ArrayList<>();
    for (Setting item : list.asList()) {
      if (!item.isMap()) {
        entries.addAll(underTheirNames("", item, templates));
        continue;
      }
      item.asMap()
          .forEach(
              (name, source) -> {
                if (Wildcards.isPattern(source)) {
                  entries.addAll(underTheirNames(name + "/", source, templates));
                } else {
                  Path found = source(name, source);
                  entries.add(
                      new Entry(
                          isRunFolder(name) && Files.isDirectory(found) ? "" : inside(name, source),
                          found,
                          source,
                          false));
                }
              });
    }
    return entries;
  }

  private static List<Entry> underTheirNames(String folder, Setting path, boolean templates) {
    boolean matched = Wildcards.isPattern(path);
    List<Entry> entries = new ArrayList<>();
    for (Path source : matched ? Wildcards.expand(path) : List.of(path.asExistingPath())) {
      String name = String.valueOf(source.toAbsolutePath().normalize().getFileName());
      String target = templates ? TEMPLATE_ENDING.matcher(name).replaceFirst("") : name;
      entries.add(new Entry(inside(folder + target, path), source, path, matched));
    }
    return entries;
  }

  private static Path source(String name, Setting source) {
    try {
      return source.asExistingPath();
    } catch (InputException e) {
      throw new InputException(
          e.origin(),
          e.problem(),
          "Write {" + name + ": SOURCE} with the name in the run's folder first. " + e.remedy());
    }
  }

  /** Whether a name stands for the run's folder itself. */
  public static boolean isRunFolder(String name) {
    return name.matches("\\./?");
  }

  /** The plain form of a name that stays within a run's folder. */
  public static String inside(String name, Setting place) {
    String plain;
    try {
      plain = WatchedFiles.slashed(Path.of(name.replace('\\', '/')));
    } catch (InvalidPathException e) {
      plain = "";
    }
    if (plain.matches("(?s)|/.*|[A-Za-z]:/.*|\\.\\.(/.*)?|.*\\p{Cntrl}.*")) {
      throw place.error(
          Names.quote(name) + " is not a file in the run's folder",
          "Every run has a folder of its own; give a name relative to it.");
    }
    if (plain.matches("\\.quantifield.*|quantifield\\.(sh|exit|log)")) {
      throw place.error(
          "Quantifield uses the name " + Names.quote(plain) + " itself", "Choose another.");
    }
    return plain;
  }

  private static InputException twice(Setting place, String name) {
    return place.error(
        "two inputs would be " + Names.quote(name) + " in the run's folder",
        "Rename one, as in {new-name: path/to/source}.");
  }

  /**
   * Everything but the placeholders stays the same to the byte, encoding and line ends included.
   */
  private static Deck deck(Path source, TemplateSyntax syntax) {
    if (!Files.isRegularFile(source) || source.toFile().length() > MAX_TEMPLATE_BYTES) {
      throw new InputException(
          Origin.of(source),
          "a template must be a file of at most 256 MB",
          "Move what does not change to 'files' or 'links'.");
    }
    try {
      byte[] bytes = Files.readAllBytes(source);
      Charset guess = TextFiles.charset(bytes);
      Charset charset = guess.name().startsWith("UTF") ? guess : StandardCharsets.ISO_8859_1;
      Template template = syntax.parse(new String(bytes, charset), line -> Origin.of(source, line));
      Optional<String> foreign =
          template.labels().filter(label -> !charset.newEncoder().canEncode(label)).findFirst();
      if (foreign.isPresent()) {
        throw new InputException(
            Origin.of(source),
            "the encoding of this template cannot hold the value " + Names.quote(foreign.get()),
            "Save it as UTF-8, or rename the value.");
      }
      return new Deck(source, template, charset);
    } catch (IOException e) {
      throw InputException.unreadable(source, e);
    }
  }

  /** Copies a file of the study's folder that the command names and no list does. */
  void include(String name, Path source) {
    copies.put(name, source);
  }

  /** Whether a run's folder has a file or folder of this name. */
  boolean provides(String name) {
    return source(name).isPresent() || folders.contains(name);
  }

  /** Where a file of the run's folder comes from. */
  Optional<Path> source(String name) {
    if (decks.containsKey(name)) {
      return Optional.of(decks.get(name).source());
    }
    return copies.containsKey(name)
        ? Optional.of(copies.get(name))
        : linked(name).filter(Files::exists);
  }

  private Optional<Path> linked(String name) {
    Path path = Path.of(name);
    for (int depth = 1; depth <= path.getNameCount(); depth++) {
      Path link = path.subpath(0, depth);
      if (links.containsKey(WatchedFiles.slashed(link))) {
        return Optional.of(links.get(WatchedFiles.slashed(link)).resolve(link.relativize(path)));
      }
    }
    return Optional.empty();
  }

  /** Refuses a file that each run is to write, if a link would make all runs share it. */
  public void requireUnshared(String name, Setting place) {
    if (linked(name).isPresent()) {
      throw place.error(
          Names.quote(name) + " lies behind a link, so all runs would share it",
          "Copy it with 'files' instead.");
    }
  }

  boolean isTemplate(String name) {
    return decks.containsKey(name);
  }

  public List<Template> templates() {
    return decks.values().stream().map(Deck::template).toList();
  }

  public void addTo(Fingerprint fingerprint, WatchedFiles sources) {
    folders.forEach(name -> fingerprint.add("folder").add(name));
    copies.forEach((name, source) -> sources.add(source, fingerprint.add("file").add(name)));
    behindLinks.forEach((name, source) -> sources.add(source, fingerprint.add("file").add(name)));
    decks.forEach(
        (name, deck) ->
            deck.template()
                .addTo(fingerprint.add("template").add(name).add(deck.charset().name())));
  }

  /**
   * Fills a run's folder. An input with the name of a result file is left out, so that it cannot be
   * read as the result.
   */
  public void write(double[] point, Path folder, List<String> results)
      throws IOException, SimulationException {
    boolean readsCase =
        results.stream()
            .anyMatch(
                name ->
                    isRunFolder(name)
                        || folders.contains(name)
                        || name.matches("(?s).*(\\.foam|[*?].*)"));
    Predicate<String> isOld = readsCase ? oldResults() : name -> false;
    for (String name : folders) {
      if (!isOld.test(name)) {
        Files.createDirectories(folder.resolve(name));
      }
    }
    for (String name : copies.keySet()) {
      if (!results.contains(name) && !isOld.test(name)) {
        Files.copy(copies.get(name), place(folder, name)).toFile().setWritable(true);
      }
    }
    for (Map.Entry<String, Deck> entry : decks.entrySet()) {
      Deck deck = entry.getValue();
      Path file =
          Files.write(
              place(folder, entry.getKey()), deck.template().fill(point).getBytes(deck.charset()));
      if (Files.isExecutable(deck.source())) {
        file.toFile().setExecutable(true);
      }
    }
    for (String name : links.keySet()) {
      Files.createSymbolicLink(place(folder, name), links.get(name));
    }
  }

  private static Path place(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }
}
