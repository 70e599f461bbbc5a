package org.quantifield.study.internal.starter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;

/**
 * An example study with its files. The build copies them from the folder examples, whose file
 * starters.yaml lists them.
 *
 * @param files relative to the study's folder, the study first
 */
public record Starter(String name, String description, List<String> files) {
  private static final String INDEX = "starters.yaml";

  /** All starters. The first is the default, and gives a picture within seconds. */
  public static List<Starter> all() {
    List<Starter> all = new ArrayList<>();
    Setting.parse(TextFiles.decode(content(INDEX)), Path.of(INDEX))
        .asMap()
        .forEach(
            (name, entry) -> {
              Stream<String> others =
                  entry.get("files").asList().stream().map(file -> file.asText());
              all.add(
                  new Starter(
                      name,
                      entry.get("description").asText(),
                      Stream.concat(Stream.of(name + ".study.yaml"), others).toList()));
            });
    return all;
  }

  /** The starter of a name, which may have the ending of a study file. */
  public static Starter named(String name) {
    List<Starter> all = all();
    List<String> names = all.stream().map(Starter::name).toList();
    return Names.find(name.replaceFirst("(?i)\\.study(\\.yaml)?$", ""), names)
        .map(found -> all.get(names.indexOf(found)))
        .orElseThrow(
            () ->
                new InputException(
                    new Origin(Names.quote(name), 0),
                    "there is no such example",
                    Names.suggest(name, names)));
  }

  /**
   * Writes the files into a folder, and returns them with the study first. If one is there with
   * another content, nothing is written.
   */
  public List<Path> writeTo(Path folder) {
    List<String> missing =
        files.stream().filter(file -> isMissing(folder.resolve(file), content(file))).toList();
    missing.forEach(
        file -> AtomicFiles.write(folder.resolve(file), out -> out.write(content(file))));
    return files.stream().map(folder::resolve).toList();
  }

  private static boolean isMissing(Path file, byte[] content) {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) == content.length
          && Arrays.equals(Files.readAllBytes(file), content)) {
        return false;
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    throw new InputException(
        Origin.of(file),
        "this exists already, so nothing was written",
        "Move it away, or choose another folder.");
  }

  private static byte[] content(String file) {
    return resource("examples/" + file);
  }

  /** A file of this bundle. */
  static byte[] resource(String file) {
    try (InputStream in = Starter.class.getResourceAsStream("/" + file)) {
      if (in == null) {
        throw new IllegalStateException("This build lacks " + file);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
