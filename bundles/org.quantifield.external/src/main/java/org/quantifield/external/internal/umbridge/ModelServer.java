package org.quantifield.external.internal.umbridge;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.ForwardingProgress;
import org.quantifield.core.internal.Json;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.execution.Outage;

/**
 * A server that may go away and come back. Requests are repeated until it answers or the patience
 * is used up. A point fails for a lost connection only if it is shown to be what crashes the
 * server. Thread-safe.
 */
final class ModelServer {
  /** A point that loses its connection this often, alone at a server that was up, crashes it. */
  private static final int CRASHES_TO_BLAME = 2;

  /** If more points in a row seem to crash the server, it is the server that is at fault. */
  private static final int MAX_BLAMED_IN_A_ROW = 3;

  private static final String REMEDY = "Check that the server is running at that address.";

  private final ServerAddress address;
  private final Duration patience;
  private final UmbridgeClient client;

  // Ordinary evaluations share this lock; one that has lost its connection is repeated alone.
  private final ReadWriteLock evaluations = new ReentrantReadWriteLock(true);
  private final AtomicInteger blamedInARow = new AtomicInteger();
  private final AtomicBoolean announced = new AtomicBoolean();
  private volatile Optional<GivingUp> givingUp = Optional.empty();

  /** When one point's patience ended. Points that were under way then do not wait any longer. */
  private record GivingUp(long time, SimulationsFailedException cause) {}

  ModelServer(ServerAddress address, Duration patience) {
    this.address = address;
    this.patience = patience;
    client = new UmbridgeClient(address, patience);
  }

  /**
   * The requests for one point, which share one allowance of patience.
   *
   * @param timeout the seconds that the server may work on the point
   */
  Conversation converse(double timeout, Progress progress) {
    return new Conversation(timeout, progress);
  }

  /** See {@link #converse}. For one thread. */
  final class Conversation {
    private final double timeout;
    private final Progress progress;
    private final Outage outage;
    private final long start = System.nanoTime();

    private Conversation(double timeout, Progress progress) {
      this.timeout = timeout;
      this.progress = progress;
      outage =
          new Outage(
              patience,
              new ForwardingProgress(progress) {
                @Override
                public void note(String message) {
                  // All points under way meet the same outage, and the user needs to hear of it
                  // once.
                  if (!announced.getAndSet(true)) {
                    super.note(message);
                  }
                }
              });
    }

    LenientJson info() throws SimulationException {
      return ask("/Info", Optional.empty());
    }

    LenientJson ask(String route, Json body) throws SimulationException {
      return ask(route, Optional.of(body));
    }

    private LenientJson ask(String route, Optional<Json> body) throws SimulationException {
      while (true) {
        try {
          return client.ask(route, body, timeout, progress);
        } catch (NoAnswerException e) {
          await(e);
        }
      }
    }

    LenientJson evaluate(Json body) throws SimulationException {
      for (int drops = 0; ; ) {
        Lock lock = drops == 0 ? evaluations.readLock() : evaluations.writeLock();
        NoAnswerException fault;
        lock.lock();
        try {
          if (drops > 0) {
            awaitReturn();
          }
          LenientJson reply = client.evaluate(body, timeout, progress);
          blamedInARow.set(0);
          announced.set(false);
          return reply;
        } catch (NoAnswerException e) {
          fault = e;
        } finally {
          lock.unlock();
        }
        if (fault.wasDropped()
            && drops++ == CRASHES_TO_BLAME
            && blamedInARow.incrementAndGet() <= MAX_BLAMED_IN_A_ROW) {
          throw new SimulationException(
              "the server hung up each time that it was given this point, so the model probably crashes there");
        }
        if (fault.wasDropped() && drops > 1 && drops <= CRASHES_TO_BLAME) {
          outage.end(); // The server had come back, so this is a new outage.
        }
        await(fault);
      }
    }

    /**
     * A tunnel or a container's port takes connections, and drops them, with no server behind it.
     */
    private void awaitReturn() {
      while (true) {
        try {
          client.ask("/Info", Optional.empty(), timeout, progress);
          return;
        } catch (NoAnswerException e) {
          await(e);
        } catch (SimulationException e) {
          await(new NoAnswerException(String.valueOf(e.getMessage()), false));
        }
      }
    }

    private void await(NoAnswerException fault) {
      Optional<GivingUp> earlier = givingUp;
      if (earlier.isPresent() && start - earlier.get().time() < 0) {
        throw earlier.get().cause();
      }
      try {
        outage.failed(
            "The server at " + address.url() + " did not answer (" + fault.getMessage() + ")",
            REMEDY);
      } catch (SimulationsFailedException e) {
        givingUp = Optional.of(new GivingUp(System.nanoTime(), e));
        throw e;
      }
      outage.pause();
    }
  }
}
