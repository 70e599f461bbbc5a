package org.quantifield.simulation.internal.execution;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.SealedFile;

/** The folder of one attempt at one point. Its files say how far the attempt has come. */
record RunFolder(Path path) {
  static final String SCRIPT = "quantifield.sh";
  static final String EXIT = "quantifield.exit";

  /** Written last, so that a folder without it was not prepared to the end. */
  static final String POINT = ".quantifield-point";

  /** There once the user has been given this attempt's result or failure. */
  static final String REPORTED = ".quantifield-reported";

  private static final String TICKET = ".quantifield-ticket";

  // How much of the end of a log a failure shows.
  private static final int TAIL_BYTES = 2000;
  private static final int TAIL_LINES = 10;

  /** With less free space than this, a failure is put down to a full disk. */
  private static final long NEARLY_FULL_BYTES = 1 << 20;

  String name() {
    return String.valueOf(path.getFileName());
  }

  void markPrepared(Point point) {
    SealedFile.Header header = point::write;
    SealedFile.write(path.resolve(POINT), header.bytes(), List.of(), false);
  }

  Optional<Point> point() {
    try {
      Optional<SealedFile> file = SealedFile.open(path.resolve(POINT));
      return file.isEmpty() ? Optional.empty() : Optional.of(Point.read(file.get().headerStream()));
    } catch (DamagedException | IOException e) {
      return Optional.empty();
    }
  }

  /** The ticket that this executor gave; empty if another did, or none. */
  String ticket(String executor) {
    String text = text(TICKET);
    return text.startsWith(executor + "\n") ? text.substring(executor.length() + 1) : "";
  }

  /** The executor that was given this folder, or empty. */
  String executor() {
    String[] lines = text(TICKET).split("\n", 2);
    return lines.length == 2 && !lines[1].isEmpty() ? lines[0] : "";
  }

  void setTicket(String executor, String ticket) {
    AtomicFiles.write(path.resolve(TICKET), executor + "\n" + ticket);
  }

  boolean hasStarted() {
    return Files.exists(path.resolve(FolderSimulator.LOG));
  }

  Optional<Ending> ending() {
    return Ending.parse(text(EXIT));
  }

  void end(Ending ending) {
    AtomicFiles.write(path.resolve(EXIT), ending.text());
  }

  boolean isReported() {
    return Files.exists(path.resolve(REPORTED));
  }

  void markReported() {
    try {
      Files.write(path.resolve(REPORTED), new byte[0]);
    } catch (NoSuchFileException e) {
      // The folder has been removed; the record of the run is all that is needed.
    } catch (IOException e) {
      throw InputException.unwritable(path.resolve(REPORTED), e);
    }
  }

  /** A solver seldom says that it could not write. */
  boolean isOnFullDisk() {
    return Files.isDirectory(path) && path.toFile().getUsableSpace() < NEARLY_FULL_BYTES;
  }

  /** The last lines that the solver wrote, free of what could steer a terminal. */
  List<String> endOfLog() {
    try (RandomAccessFile log =
        new RandomAccessFile(path.resolve(FolderSimulator.LOG).toFile(), "r")) {
      long length = log.length();
      byte[] tail = new byte[(int) Math.min(TAIL_BYTES, length)];
      log.seek(length - tail.length);
      log.readFully(tail);
      List<String> lines =
          new String(tail, StandardCharsets.UTF_8)
              .replaceAll("\\e\\[[\\d;]*[A-Za-z]", "")
              .lines()
              .map(line -> line.replace('\t', ' ').replaceAll("\\p{Cc}", "?").stripTrailing())
              .filter(line -> !line.isEmpty())
              .toList();
      return lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Empty if the file is not there, or not yet readable over the network. */
  private String text(String name) {
    try {
      return TextFiles.decode(Files.readAllBytes(path.resolve(name)));
    } catch (IOException e) {
      return "";
    }
  }
}
