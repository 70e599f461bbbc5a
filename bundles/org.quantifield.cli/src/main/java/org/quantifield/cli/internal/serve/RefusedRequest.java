package org.quantifield.cli.internal.serve;

/** A request that gets an error for its answer. */
final class RefusedRequest extends Exception {
  private static final long serialVersionUID = 1L;

  final int status;

  /** The protocol's name for the error. */
  final String type;

  RefusedRequest(int status, String type, String message) {
    super(message);
    this.status = status;
    this.type = type;
  }

  static RefusedRequest invalid(String message) {
    return new RefusedRequest(400, "InvalidInput", message);
  }
}
