package org.quantifield.formats.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Field;

/**
 * The table or the array that a setting names. An array of a NumPy zip file is written {@code
 * runs.npz:NAME}.
 *
 * @param member the name of that array; empty if there is none
 */
public record TableFile(Path file, String member) {
  private static final Pattern MEMBER = Pattern.compile("(?is)(.*\\.npz)[:/](.+)");

  /** The file, which must exist. */
  public static TableFile of(Setting setting) {
    Matcher parts = MEMBER.matcher(setting.asText());
    if (parts.matches()) {
      File file = new File(parts.group(1).replace('\\', '/'));
      file = file.isAbsolute() ? file : new File(setting.folder().toFile(), file.getPath());
      if (file.isFile()) {
        return new TableFile(file.toPath(), parts.group(2));
      }
    }
    return new TableFile(setting.asExistingPath(), "");
  }

  /** Whether this is a NumPy zip file. */
  public boolean isArchive() {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".npz");
  }

  /** The array of a NumPy zip file. */
  public Field array() {
    return NpzFormat.array(file, member);
  }

  /** Reads the table. */
  public Table read() {
    return Table.read(this);
  }
}
