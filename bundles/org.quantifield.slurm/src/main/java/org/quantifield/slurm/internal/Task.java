package org.quantifield.slurm.internal;

import java.util.regex.Pattern;

/**
 * One run in Slurm's queue.
 *
 * @param state as squeue names it
 * @param reason why it is pending, as squeue names it
 */
record Task(ArrayId array, int index, String state, String reason) {
  private static final String PENDING = "PENDING";

  /** Reasons that last until the job or the cluster's settings are changed; see squeue(1). */
  private static final Pattern LASTING =
      Pattern.compile(
          "Partition(TimeLimit|NodeLimit|Config|Down|Inactive)|BadConstraints|DependencyNeverSatisfied|Invalid(Account|QOS)|\\w+NotAllowed|MaxMemPerLimit|QOSMin\\w+|(QOS|Assoc)Max\\w+Per(Job|Node)\\w*|JobHeld\\w+|.*(held|exceeded).*");

  /** A task that sbatch has just taken. */
  Task(ArrayId array, int index) {
    this(array, index, PENDING, "");
  }

  String id() {
    return array.number() + "_" + index;
  }

  boolean isPending() {
    return state.equals(PENDING);
  }

  /** Whether its solver is running or has yet to run. */
  boolean needsSlot() {
    return !state.equals("COMPLETING");
  }

  /** Whether waiting will not make it start. */
  boolean isStuck() {
    return isPending() && LASTING.matcher(reason).matches();
  }
}
