package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Asks the JVM's flight recorder whether the UI thread has touched a user's file, or computed. */
final class UiThreadWatch {
  static final String THREAD = "UI";

  private static final Pattern WORK =
      Pattern.compile(
          "org\\.yaml\\..*|org\\.quantifield\\.(surrogate\\.|statistics\\.|fem\\.|formats\\.|study\\.internal\\.commands|report\\.internal\\.(render\\.Scene|chart\\.Chart)\\.draw).*");

  private final Recording recording = new Recording();

  UiThreadWatch() {
    recording.enable("jdk.FileRead").withoutThreshold();
    recording.enable("jdk.FileWrite").withoutThreshold();
    recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(20));
    recording.start();
  }

  /** Stops recording, and fails if the UI thread has done such work. */
  void check() throws IOException {
    Path file = HOME.resolveSibling("threads.jfr");
    recording.dump(file);
    recording.close();
    Set<String> offences = new TreeSet<>();
    boolean watched = false;
    for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
      if (event.hasField("path")) {
        String path = String.valueOf(event.getString("path"));
        boolean users = path.startsWith(HOME.toString()) && !path.contains("/.swt/");
        watched |= users;
        if (users && THREAD.equals(event.getThread().getJavaName())) {
          offences.add(path);
        }
      } else if (THREAD.equals(event.getThread("sampledThread").getJavaName())) {
        event.getStackTrace().getFrames().stream()
            .map(frame -> frame.getMethod().getType().getName() + "." + frame.getMethod().getName())
            .filter(WORK.asMatchPredicate())
            .forEach(offences::add);
      }
    }
    assertTrue(watched, "The recorder saw no file at all");
    assertEquals(Set.of(), offences, "On the UI thread");
  }
}
