package org.quantifield.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.quantifield.core.InputException;

/** Tells, without reading a file, whether it has been edited or replaced. */
public record FileStamp(String text) {
  /** The file's size, time and identity now. */
  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.size() + " " + now.lastModifiedTime() + " " + now.fileKey());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
