package org.quantifield.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** A fault in what the user gave us. The message reads {@code file:line: problem. Remedy.} */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Origin origin;

  /** What is wrong. */
  private final String problem;

  /** What to do about it. */
  private final String remedy;

  /**
   * A fault at a place.
   *
   * @param problem what is wrong, as a clause without a full stop
   * @param remedy what to do about it, as one or more sentences
   */
  public InputException(Origin origin, String problem, String remedy) {
    super((origin + ": " + problem + ". " + remedy).strip());
    this.origin = origin;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** A file that could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        Origin.of(file),
        "the file cannot be read (" + reason(cause) + ")",
        "Check its name and its permissions.");
  }

  /** A file or folder that could not be written. */
  public static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        Origin.of(file),
        "this cannot be written (" + reason(cause) + ")",
        "Free some space, fix the permissions, or choose another folder with --out.");
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
      return "a file stands where a folder is needed";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }

  /** Where the fault is. */
  public Origin origin() {
    return origin;
  }

  /** What is wrong. */
  public String problem() {
    return problem;
  }

  /** What to do about it. */
  public String remedy() {
    return remedy;
  }
}
