package org.quantifield.external.internal.umbridge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;

/**
 * The evaluations that a server has not answered yet. UM-Bridge cannot cancel one, and a server has
 * one worker by default, so a request may wait behind a slow one. That wait must not count towards
 * its time-out. A server is taken to work in the order of arrival, with as many workers as it has
 * been seen to have. Thread-safe.
 */
final class ServerQueue {
  /**
   * Requests, or replies, that are sent within this time of each other may arrive in either order.
   */
  private static final long REORDERING_NANOS = 250_000_000;

  private final List<Request> unanswered = new ArrayList<>();
  private final Deque<Overtaking> overtakings = new ArrayDeque<>();
  private int workers = 1;
  private long lastAnswer = System.nanoTime();

  /** An answer that came while earlier requests had none. */
  private record Overtaking(long time, List<Request> overtaken) {}

  /** One evaluation, from the moment it is sent. */
  final class Request {
    private final long sent = System.nanoTime();
    private OptionalLong started = OptionalLong.empty();
    private double secondsTaken = Double.NaN;

    /** How long the server has certainly been working on this; 0 while it may be waiting. */
    double secondsAtWork() {
      synchronized (ServerQueue.this) {
        if (!Double.isNaN(secondsTaken)) {
          return secondsTaken;
        }
        countWorkers();
        if (started.isEmpty() && sentBefore(sent + REORDERING_NANOS).size() < workers) {
          started = OptionalLong.of(System.nanoTime());
        }
        return started.isEmpty() ? 0 : secondsSince(started.getAsLong());
      }
    }

    /** How long this has been waiting behind others with no answer to any request. */
    double secondsStalled() {
      synchronized (ServerQueue.this) {
        return started.isPresent() ? 0 : secondsSince(Math.max(sent, lastAnswer));
      }
    }

    /** Takes this out of the queue, with an answer or because its connection is lost. */
    void end(boolean answered) {
      synchronized (ServerQueue.this) {
        secondsTaken = started.isEmpty() ? 0 : secondsSince(started.getAsLong());
        lastAnswer = System.nanoTime();
        unanswered.remove(this);
        List<Request> overtaken = sentBefore(sent - REORDERING_NANOS);
        if (answered && overtaken.size() >= workers) {
          overtakings.add(new Overtaking(lastAnswer, overtaken));
        }
        countWorkers();
      }
    }

    private List<Request> sentBefore(long time) {
      return unanswered.stream().filter(other -> other != this && other.sent - time < 0).toList();
    }
  }

  /** Enters a request that is about to be sent. */
  synchronized Request enter() {
    Request request = new Request();
    unanswered.add(request);
    return request;
  }

  /** A request that is still unanswered a while after it was overtaken holds a worker. */
  private void countWorkers() {
    while (!overtakings.isEmpty()
        && System.nanoTime() - overtakings.element().time() > REORDERING_NANOS) {
      long busy = overtakings.remove().overtaken().stream().filter(unanswered::contains).count();
      workers = Math.max(workers, 1 + (int) busy);
    }
  }

  private static double secondsSince(long time) {
    return (System.nanoTime() - time) / 1e9;
  }
}
