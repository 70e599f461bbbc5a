package org.quantifield.ui.internal.change;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.AtomicFiles;

/** New content for one of the user's files. */
public record FileChange(Path file, byte[] before, byte[] after) {
  /** The change that takes this one back. */
  public FileChange reversed() {
    return new FileChange(file, after, before);
  }

  /** Makes all changes or none. It refuses if a file is no longer as the change found it. */
  public static void apply(List<FileChange> changes) {
    changes.forEach(FileChange::requireUnchanged);
    int done = 0;
    try {
      for (; done < changes.size(); done++) {
        overwrite(changes.get(done).file, changes.get(done).after);
      }
    } catch (InputException e) {
      changes.subList(0, done).forEach(change -> overwrite(change.file, change.before));
      throw e;
    }
  }

  private void requireUnchanged() {
    try {
      byte[] now = Files.readAllBytes(file);
      if (!Arrays.equals(now, before) && !Arrays.equals(now, after)) {
        throw new InputException(
            Origin.of(file), "another program has changed this file", "Make the change anew.");
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Writes a file whole or not at all. It keeps its permissions, and a link stays a link. */
  public static void overwrite(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file;
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      var view = exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
      var permissions = view == null ? null : view.readAttributes().permissions();
      AtomicFiles.write(target, out -> out.write(bytes));
      if (permissions != null) {
        Files.setPosixFilePermissions(target, permissions);
      }
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }
}
