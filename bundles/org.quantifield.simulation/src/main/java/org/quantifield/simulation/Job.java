package org.quantifield.simulation;

import java.nio.file.Path;

/** A run folder that is ready. Quantifield implements this; later versions may add methods. */
public interface Job {
  /** The folder, as an absolute path. An executor may keep files of its own beside it. */
  Path folder();

  /**
   * A POSIX shell script that can be started from anywhere. It runs the solver within the time-out
   * and notes in the folder how it ended.
   */
  Path script();

  /** The file that the script appends the solver's output to. A queue may append its own. */
  Path log();

  /** What {@link #setTicket} was last given, in this process or an earlier one; or empty. */
  String ticket();

  /** Keeps on disk what finds this job in the queue. Empty says that it was never submitted. */
  void setTicket(String ticket);
}
