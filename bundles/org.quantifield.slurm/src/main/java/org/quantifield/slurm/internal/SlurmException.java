package org.quantifield.slurm.internal;

/** A Slurm command that failed, with what it said. */
final class SlurmException extends Exception {
  private static final long serialVersionUID = 1L;

  SlurmException(String message) {
    super(message);
  }
}
