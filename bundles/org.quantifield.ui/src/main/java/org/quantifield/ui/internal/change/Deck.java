package org.quantifield.ui.internal.change;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.internal.ResultSource;

/**
 * The content of a template.
 *
 * @param charset one that gives back every byte
 */
public record Deck(Path file, String text, Charset charset) {
  private static final int MAX_BYTES = 256 << 20;
  // In a folder of templates, a run does not search larger files for placeholders either.
  private static final int MAX_SEARCHED_BYTES = 16 << 20;

  /** Reads a file. */
  public static Deck read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            Origin.of(file),
            "a template has at most 256 MB",
            "Move the mesh to a file of its own.");
      }
      byte[] bytes = Files.readAllBytes(file);
      Charset guess = TextFiles.charset(bytes);
      Charset charset = guess.name().startsWith("UTF") ? guess : StandardCharsets.ISO_8859_1;
      return new Deck(file, new String(bytes, charset), charset);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The files that the key {@code templates} names, as far as they exist. */
  public static List<Path> listed(Setting templates, Path folder) {
    return templates.asList().stream()
        .flatMap(item -> item.isMap() ? item.asMap().values().stream() : Stream.of(item))
        .filter(source -> source.isPresent() && !source.isMap() && !source.isList())
        .map(source -> source.asText().replace('\\', '/').replace('\0', ' '))
        .flatMap(
            name ->
                ResultSource.isPattern(folder, name)
                    ? ResultSource.matching(folder, name).files().stream()
                    : Stream.of(folder.resolve(name)))
        .flatMap(source -> Files.isDirectory(source) ? textsIn(source) : Stream.of(source))
        .filter(Files::isRegularFile)
        .map(Path::normalize)
        .distinct()
        .toList();
  }

  private static Stream<Path> textsIn(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all
          .filter(file -> Files.isRegularFile(file) && file.toFile().length() <= MAX_SEARCHED_BYTES)
          .filter(Deck::isText)
          .sorted()
          .toList()
          .stream();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  /** Whether a file starts like a text. */
  public static boolean isText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return TextFiles.decode(in.readNBytes(1 << 12)).indexOf(0) < 0;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The change that gives the file another text; none if it is the same. */
  public Optional<FileChange> changedTo(String next) {
    if (!charset.newEncoder().canEncode(next)) {
      throw new InputException(
          Origin.of(file), "this file's encoding lacks a letter of the name", "Choose another.");
    }
    return next.equals(text)
        ? Optional.empty()
        : Optional.of(new FileChange(file, text.getBytes(charset), next.getBytes(charset)));
  }
}
