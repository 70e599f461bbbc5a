package org.quantifield.study.internal.starter;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;

/** Where a new study goes. Writing it never replaces a file. */
public record NewStudy(Path folder, String name) {
  /** The study file. */
  public Path file() {
    return folder.resolve(name + ".study.yaml");
  }

  /** How the study spells a file: relative to its folder if it lies within, else in full. */
  public static String spell(Path file, Path folder) {
    Path absolute = file.toAbsolutePath().normalize();
    Path base = folder.toAbsolutePath().normalize();
    return (absolute.startsWith(base) ? base.relativize(absolute) : absolute)
        .toString()
        .replace('\\', '/');
  }

  /** The nearest name that an expression or a placeholder can hold. */
  public static String identifier(String text) {
    String plain = text.replaceAll("[^\\p{L}\\d_]+", "_").replaceAll("^_+|_+$", "");
    return plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? "x" + plain : plain;
  }

  /** The name itself if it is free in any letter case, else with the first number that frees it. */
  public static String unused(String wanted, Collection<String> taken) {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> k == 1 ? wanted : wanted + k)
        .filter(candidate -> Names.find(candidate, taken).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** A file as a value in YAML. */
  String reference(Path file) {
    return YamlWords.text(spell(file, folder));
  }

  static void requireAbsent(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          Origin.of(file), "this exists already", "Choose another name or folder.");
    }
  }

  /** Writes the study round its parameters and simulator, and returns its file. */
  Path write(CharSequence body) {
    requireAbsent(file());
    AtomicFiles.write(
        file(),
        "version: 1\ntitle: "
            + YamlWords.text(name)
            + "\n"
            + body
            + "statistics: {quantiles: [0.05, 0.5, 0.95], sobol: true}\n");
    return file();
  }
}
