package org.quantifield.external.internal.umbridge;

/** A request that reached no model, or whose reply was lost. */
final class NoAnswerException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean dropped;

  NoAnswerException(String detail, boolean dropped) {
    super(detail);
    this.dropped = dropped;
  }

  /** Whether the server took the request and then hung up, as when the model crashes it. */
  boolean wasDropped() {
    return dropped;
  }
}
