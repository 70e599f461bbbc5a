package org.quantifield.cli.internal.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;

/**
 * HTTP for programs on this machine. Any web page can make a browser send requests to 127.0.0.1, so
 * those are refused: by the headers that browsers add, by the types of body that a page may send
 * without asking, and by a host name that is not ours, which stops DNS rebinding.
 */
public final class LoopbackServer {
  private static final String ADDRESS = "127.0.0.1";

  /** Ample for the most parameters that a study may have. */
  private static final int MAX_BODY = 1 << 20;

  /** A client that stalls holds a thread until its time is up, so there are some to spare. */
  private static final int SPARE_THREADS = 16;

  private static final int MAX_REQUEST_SECONDS = 10;

  private final SurrogateModel model;
  private final HttpServer server;
  private final ExecutorService workers;

  /** Starts to listen. */
  public LoopbackServer(SurrogateModel model, int port, int threads) {
    this.model = model;
    // Without the first, each answer waits 40 ms for the client to acknowledge its header.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", String.valueOf(MAX_REQUEST_SECONDS));
    try {
      server = HttpServer.create(new InetSocketAddress(ADDRESS, port), 0);
    } catch (IOException e) {
      throw new InputException(
          new Origin("--port " + port, 0),
          "this port cannot be used (" + e.getMessage() + ")",
          "Choose another, or 0 for a free one.");
    }
    workers = Executors.newFixedThreadPool(threads + SPARE_THREADS);
    server.setExecutor(workers);
    server.createContext("/", this::handle);
    server.start();
  }

  /** Where it listens. */
  public String url() {
    return "http://" + ADDRESS + ":" + server.getAddress().getPort();
  }

  /** Closes the port. */
  public void stop() {
    server.stop(0);
    workers.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        send(exchange, 200, answer(exchange));
      } catch (RefusedRequest e) {
        send(exchange, e.status, error(e.type, String.valueOf(e.getMessage())));
      } catch (RuntimeException e) {
        send(exchange, 500, error("InvalidOutput", e.toString()));
      }
    }
  }

  private Json answer(HttpExchange exchange) throws IOException, RefusedRequest {
    Headers headers = exchange.getRequestHeaders();
    if (!header(headers, "Host").matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")
        || Stream.of("Origin", "Referer", "Sec-Fetch-Site").anyMatch(headers::containsKey)) {
      throw new RefusedRequest(
          403,
          "InvalidInput",
          "Requests from web pages, and for other hosts than 127.0.0.1, are refused.");
    }
    String route = String.valueOf(exchange.getRequestURI().getPath());
    String method = route.equals("/Info") ? "GET" : "POST";
    if (!exchange.getRequestMethod().equals(method)) {
      throw new RefusedRequest(
          405, "UnsupportedFeature", "Send GET to /Info, and POST to the other routes.");
    }
    if (method.equals("GET")) {
      return model.info();
    }
    if (!header(headers, "Content-Type").matches("|application/json *(;.*)?")) {
      throw new RefusedRequest(
          415, "InvalidInput", "Send the body with Content-Type: application/json.");
    }
    boolean tooLong = Numbers.parse(header(headers, "Content-Length")).orElse(0) > MAX_BODY;
    byte[] body = exchange.getRequestBody().readNBytes(tooLong ? 0 : MAX_BODY + 1);
    if (tooLong || body.length > MAX_BODY) {
      throw new RefusedRequest(413, "InvalidInput", "The body is over the limit of 1 MiB.");
    }
    return model.answer(route, body);
  }

  private static String header(Headers headers, String name) {
    return Objects.toString(headers.getFirst(name), "").strip().toLowerCase(Locale.ROOT);
  }

  private static Json error(String type, String message) {
    return new Json().put("error", new Json().put("type", type).put("message", message));
  }

  private static void send(HttpExchange exchange, int status, Json answer) throws IOException {
    byte[] body = answer.toString().getBytes(StandardCharsets.UTF_8);
    boolean headOnly = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
    if (!headOnly) {
      exchange.getResponseBody().write(body);
      exchange.getResponseBody().flush();
    }
  }
}
