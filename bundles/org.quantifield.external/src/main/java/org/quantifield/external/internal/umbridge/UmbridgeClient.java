package org.quantifield.external.internal.umbridge;

import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Pause;
import org.quantifield.simulation.internal.SimulationsFailedException;

/** Single requests to one UM-Bridge server. Thread-safe. */
final class UmbridgeClient {
  /** How long a connection may take to open. */
  private static final Duration CONNECT = Duration.ofSeconds(20);

  /** How often a wait looks for a time-out or a cancellation. */
  private static final long POLL_MILLIS = 50;

  /** A server that is busy for this many time-outs, and then for the patience, is stuck. */
  private static final int STUCK_TIMEOUTS = 10;

  private static final int OK = 200;

  /** What a proxy or a load balancer answers while no model is to be had. */
  private static final Set<Integer> UNAVAILABLE = Set.of(429, 502, 503, 504);

  /**
   * What a proxy answers once its route to the server, or the user's login, is gone. That says
   * nothing about a point; before the first evaluation it shows a wrong address.
   */
  private static final Pattern UNROUTED = Pattern.compile("30\\d|40[134578]|52\\d|530");

  private static final String EVALUATE = "/Evaluate";

  private final ServerAddress address;
  private final Duration patience;
  private final ServerQueue queue = new ServerQueue();
  private Optional<HttpClient> client = Optional.empty();

  UmbridgeClient(ServerAddress address, Duration patience) {
    this.address = address;
    this.patience = patience;
  }

  /** Asks about the server or a model; with a body by POST, and without one by GET. */
  LenientJson ask(String route, Optional<Json> body, double timeout, Progress progress)
      throws SimulationException, NoAnswerException {
    long start = System.nanoTime();
    CompletableFuture<HttpResponse<String>> pending = send(route, body);
    try {
      while (!hasEnded(pending, progress)) {
        if ((System.nanoTime() - start) / 1e9 > timeout + patience.toSeconds()) {
          throw new NoAnswerException("no reply to " + route, false);
        }
      }
      return read(pending, route);
    } finally {
      pending.cancel(true);
    }
  }

  /**
   * Evaluates a point. After a time-out the request stays open, to learn when its worker is free.
   */
  LenientJson evaluate(Json body, double timeout, Progress progress)
      throws SimulationException, NoAnswerException {
    CompletableFuture<HttpResponse<String>> pending = send(EVALUATE, Optional.of(body));
    ServerQueue.Request request = queue.enter();
    CompletableFuture<?> counted =
        pending.whenComplete((response, fault) -> request.end(!pending.isCompletedExceptionally()));
    try {
      for (boolean ended = false; !ended; ) {
        ended = hasEnded(counted, progress);
        if (Double.isFinite(timeout) && !pending.isCompletedExceptionally()) {
          checkTime(request, timeout);
        }
      }
    } catch (CancellationException | SimulationsFailedException e) {
      pending.cancel(true);
      throw e;
    }
    return read(pending, EVALUATE);
  }

  private void checkTime(ServerQueue.Request request, double timeout) throws SimulationException {
    if (request.secondsAtWork() > timeout) {
      throw new SimulationException(
          "it gave no reply within the time-out of " + Numbers.rounded(timeout, 6) + " s");
    }
    double stuck = STUCK_TIMEOUTS * timeout + patience.toSeconds();
    if (request.secondsStalled() > stuck) {
      throw new SimulationsFailedException(
          "The server at "
              + address.url()
              + " has been busy with a slow point for "
              + Numbers.rounded(stuck, 6)
              + " s, and answers no other. Restart it or raise 'timeout', and give the same command again; finished runs are kept. With 'jobs: 1' the slow point is named and left until last.");
    }
  }

  private CompletableFuture<HttpResponse<String>> send(String route, Optional<Json> body)
      throws NoAnswerException {
    HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(route));
    body.ifPresent(
        json ->
            request
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.toString())));
    return client().sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static boolean hasEnded(CompletableFuture<?> pending, Progress progress) {
    progress.checkCancelled();
    try {
      pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return pending.isDone();
    } catch (InterruptedException e) {
      throw Pause.interrupted();
    }
  }

  private static LenientJson read(CompletableFuture<HttpResponse<String>> ended, String route)
      throws SimulationException, NoAnswerException {
    try {
      return read(ended.join(), route);
    } catch (CompletionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      boolean connected =
          !(cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException);
      throw new NoAnswerException(
          connected
              ? "the connection broke: " + Objects.toString(cause.getMessage(), "no reason")
              : "no connection",
          connected);
    }
  }

  /** The content type says nothing: the reference server sends its JSON as plain text. */
  private static LenientJson read(HttpResponse<String> response, String route)
      throws SimulationException, NoAnswerException {
    int status = response.statusCode();
    if (UNAVAILABLE.contains(status)
        || route.equals(EVALUATE) && UNROUTED.matcher(String.valueOf(status)).matches()) {
      throw new NoAnswerException("status " + status, false);
    }
    // The C++ server puts an exception's text into this header, and leaves the body empty.
    String words = response.headers().firstValue("EXCEPTION_WHAT").orElse(response.body());
    String refusal = "the server answered " + route + " with status " + status + " and ";
    LenientJson reply;
    try {
      reply = LenientJson.parse(response.body(), "the reply to " + route);
    } catch (SimulationException e) {
      throw status == OK ? e : new SimulationException(refusal + Names.quote(words.strip()));
    }
    LenientJson error = reply.get("error");
    if (!error.entries().isEmpty()) {
      String text = error.get("type").text() + ": " + error.get("message").text();
      throw new SimulationException("the server reported " + text.replaceAll("\\p{Cc}+", " "));
    }
    if (status != OK) {
      throw new SimulationException(refusal + Names.quote(words.strip()));
    }
    return reply;
  }

  /**
   * Made on first use, since it starts threads. Model servers do not take the upgrade to HTTP/2.
   */
  private synchronized HttpClient client() {
    client =
        client.or(
            () ->
                Optional.of(
                    HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(CONNECT)
                        .build()));
    return client.get();
  }
}
