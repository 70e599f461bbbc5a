package org.quantifield.external.internal.umbridge;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Pause;
import org.quantifield.simulation.internal.execution.Limits;

/** Requests to one UM-Bridge server. Thread-safe. */
final class UmbridgeClient {
  private static final Duration CONNECT = Duration.ofSeconds(20);
  private static final long POLL_MILLIS = 50;
  private static final int OK = 200;

  private final String url;
  private final double timeout;
  private Optional<HttpClient> client = Optional.empty();

  UmbridgeClient(String url, double timeout) {
    this.url = url;
    this.timeout = timeout;
  }

  LenientJson get(String route, Run run) throws SimulationException {
    return send(HttpRequest.newBuilder(URI.create(url + route)).build(), route, run);
  }

  LenientJson post(String route, Json body, Run run) throws SimulationException {
    return send(
        HttpRequest.newBuilder(URI.create(url + route))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
            .build(),
        route,
        run);
  }

  /** The content type says nothing: the reference server sends its JSON as plain text. */
  private LenientJson send(HttpRequest request, String route, Run run) throws SimulationException {
    HttpResponse<String> response = await(request, run);
    String refusal = "the server answered " + route + " with status " + response.statusCode();
    LenientJson reply;
    try {
      reply = LenientJson.parse(response.body(), "the reply to " + route);
    } catch (SimulationException e) {
      throw response.statusCode() == OK
          ? e
          : new SimulationException(refusal + " and " + Names.quote(response.body().strip()));
    }
    LenientJson error = reply.get("error");
    if (!error.entries().isEmpty()) {
      String words = error.get("type").text() + ": " + error.get("message").text();
      throw new SimulationException("the server reported " + words.replaceAll("\\p{Cc}+", " "));
    }
    if (response.statusCode() != OK) {
      throw new SimulationException(refusal + " and " + Names.quote(response.body().strip()));
    }
    return reply;
  }

  private HttpResponse<String> await(HttpRequest request, Run run) throws SimulationException {
    long start = System.nanoTime();
    CompletableFuture<HttpResponse<String>> pending =
        client().sendAsync(request, HttpResponse.BodyHandlers.ofString());
    try {
      while (!run.isCancelled()) {
        try {
          return pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if ((System.nanoTime() - start) / 1e9 > timeout) {
            throw new SimulationException(Limits.timedOut(timeout));
          }
        }
      }
      throw new CancellationException("Interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String detail = Objects.toString(cause.getMessage(), "no connection");
      throw new SimulationException(
          "the server at " + url + " did not answer (" + detail + "). Is it running?");
    } catch (InterruptedException e) {
      throw Pause.interrupted();
    } finally {
      pending.cancel(true);
    }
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
