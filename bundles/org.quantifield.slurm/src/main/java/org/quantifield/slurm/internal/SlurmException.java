package org.quantifield.slurm.internal;

import java.util.regex.Pattern;

/** A Slurm command that failed, with what it said. */
final class SlurmException extends Exception {
  private static final long serialVersionUID = 1L;

  private static final Pattern NOT_CONNECTED =
      Pattern.compile("(?i)connect failure|connection refused");
  private static final Pattern TEMPORARY =
      Pattern.compile(
          "(?i)unable to contact|timed out|did not answer|temporarily|try again|zero bytes|connection|transport endpoint|standby mode|authentication|munge|can't talk to");
  private static final Pattern SUBMIT_LIMIT = Pattern.compile("(Max|Grp)Submit");

  /** Slurm has one sentence for all limits of an account, and may name the limit before it. */
  private static final Pattern NAMED_LIMIT = Pattern.compile("\\b(QOS|Assoc)[A-Z]\\w+");

  SlurmException(String message) {
    super(message);
  }

  String text() {
    return String.valueOf(getMessage());
  }

  /** Whether the command certainly did not reach the controller. */
  boolean wasNotConnected() {
    return NOT_CONNECTED.matcher(text()).find();
  }

  /** Whether the controller is away or too busy, so that the same command may work later. */
  boolean isTemporary() {
    return wasNotConnected() || TEMPORARY.matcher(text()).find();
  }

  /** Whether the user has as many jobs in the queue as the site allows. */
  boolean isSubmitLimit() {
    return SUBMIT_LIMIT.matcher(text()).find()
        || text().contains("job submit limit") && !NAMED_LIMIT.matcher(text()).find();
  }
}
