package org.quantifield.simulation;

import java.time.Duration;
import java.util.List;

/**
 * Has the scripts of run folders run somewhere. Quantifield prepares the folders, sees from them
 * how each script ended, reads the results and repeats failures. It calls from one thread at a
 * time, never with an empty list. A fault that stops all work is an {@link
 * org.quantifield.core.InputException}.
 */
public interface Executor {
  /**
   * Starts or queues jobs, without waiting for them. Give each its {@link Job#setTicket ticket}
   * first, so that it can be found again even if this process is killed at the worst moment.
   */
  void submit(List<Job> jobs);

  /**
   * Those of the jobs that are queued or running; in doubt, all. They may have been submitted by an
   * earlier process.
   */
  List<Job> active(List<Job> jobs);

  /** Takes jobs out of the queue, or stops them. */
  void cancel(List<Job> jobs);

  /** Quantifield stops waiting for these jobs. Those that go on are collected by its next run. */
  default void leave(List<Job> jobs) {}

  /** The most jobs that may be submitted and unfinished at one time. */
  default int capacity() {
    return Integer.MAX_VALUE;
  }

  /** The pause between two calls of {@link #active} starts at a second and grows to this. */
  default Duration interval() {
    return Duration.ofSeconds(30);
  }

  /** How long the files that a job has written may take to appear on this machine. */
  default Duration latency() {
    return Duration.ZERO;
  }
}
