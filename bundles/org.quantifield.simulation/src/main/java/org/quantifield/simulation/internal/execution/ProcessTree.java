package org.quantifield.simulation.internal.execution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quantifield.simulation.internal.Pause;

/** Ends a process that we started, with everything that it started. */
final class ProcessTree {
  /** How long a solver has to end by itself before it is killed. */
  private static final long GRACE_MILLIS = 2000;

  /** How often to look whether it has. */
  private static final long POLL_MILLIS = 20;

  // Positions of fields in /proc/PID/stat, counted from the one after the name.
  private static final int STATE = 0;
  private static final int SESSION = 3;

  private ProcessTree() {}

  /** Asks first, so that a solver can return its licence, and kills what is left after that. */
  static void end(ProcessHandle root) {
    Set<ProcessHandle> members = new LinkedHashSet<>(List.of(root));
    refresh(root, members);
    members.forEach(ProcessHandle::destroy);
    for (long waited = 0; waited < 2 * GRACE_MILLIS && refresh(root, members); ) {
      if (waited >= GRACE_MILLIS) {
        members.forEach(ProcessHandle::destroyForcibly);
      }
      Pause.millis(POLL_MILLIS);
      waited += POLL_MILLIS;
    }
  }

  /**
   * A process whose parent has ended is nobody's descendant, but on Linux it is still in the
   * session that the root leads. Returns whether any member is left.
   */
  private static boolean refresh(ProcessHandle root, Set<ProcessHandle> members) {
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.isAlive()) {
        member.descendants().forEach(members::add);
      }
    }
    String session = Long.toString(root.pid());
    ProcessHandle.allProcesses()
        .filter(p -> stat(p, SESSION).equals(session))
        .forEach(members::add);
    members.removeIf(member -> !member.isAlive() || stat(member, STATE).equals("Z"));
    return !members.isEmpty();
  }

  /** A field of proc_pid_stat(5), counted from the one after the name; empty if there is none. */
  private static String stat(ProcessHandle process, int field) {
    try {
      Path file = Path.of("/proc", Long.toString(process.pid()), "stat");
      String line = Files.readString(file, StandardCharsets.ISO_8859_1);
      String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ");
      return field < fields.length ? fields[field] : "";
    } catch (IOException e) {
      return "";
    }
  }
}
