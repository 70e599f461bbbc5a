package org.quantifield.study.internal.starter;

import java.nio.file.Path;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.TextFiles;

/** The JSON Schema of study files, with which editors complete and check them. */
public final class SchemaFile {
  private static final String NAME = "study.schema.json";

  private SchemaFile() {}

  /** Its content. JSON is YAML, so the reader of studies can read it. */
  public static Setting read() {
    return Setting.parse(TextFiles.decode(Starter.resource("schema/" + NAME)), Path.of(NAME));
  }

  /** Writes it into a folder, over that of an older version, and returns the file. */
  public static Path writeTo(Path folder) {
    Path file = folder.resolve(NAME);
    AtomicFiles.write(file, out -> out.write(Starter.resource("schema/" + NAME)));
    return file;
  }
}
