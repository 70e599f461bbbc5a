package org.quantifield.external.internal.umbridge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.external.internal.SolverBench.assertContains;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.external.internal.SolverBench;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.RunStatus.State;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Tally;

/** Against a server on loopback that answers as protocol 1.0 says. */
class UmbridgeTest {
  private final Map<String, String> replies =
      new ConcurrentHashMap<>(
          Map.of(
              "/Info", "{\"protocolVersion\": 1.0, \"models\": [\"forward\"]}",
              "/ModelInfo", "{\"support\": {\"Evaluate\": true}}",
              "/InputSizes", "{\"inputSizes\": [1]}",
              "/OutputSizes", "{\"outputSizes\": [1]}"));
  private final List<String> requests = Collections.synchronizedList(new ArrayList<>());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile Model model = x -> "{\"output\": [[" + 2 * x + "]] }";
  private volatile int status = 200;
  private final AtomicInteger refusals = new AtomicInteger();
  private volatile int outage = -1;
  private volatile int refusalsToRecover = Integer.MAX_VALUE;
  private HttpServer server;
  private SolverBench bench;

  private interface Model {
    String at(double x) throws InterruptedException;
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    bench = new SolverBench(folder);
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String route = exchange.getRequestURI().getPath();
      String body =
          new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)
              .replaceAll("\\s", "");
      requests.add(exchange.getRequestMethod() + " " + route + " " + body);
      if (outage >= 0 && refusals.incrementAndGet() <= refusalsToRecover) {
        if (outage > 0) {
          exchange.sendResponseHeaders(outage, -1);
        }
        return;
      }
      boolean evaluate = route.equals("/Evaluate");
      String reply =
          evaluate
              ? model.at(
                  Double.parseDouble(body.replaceAll(".*\"input\":\\[\\[([^,\\]]+).*", "$1")))
              : replies.get(route);
      exchange.sendResponseHeaders(evaluate ? status : 200, reply.length());
      exchange.getResponseBody().write(reply.getBytes(StandardCharsets.UTF_8));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String study(String more) {
    return "{type: umbridge, url: 'http://127.0.0.1:"
        + server.getAddress().getPort()
        + "/', "
        + more
        + "}";
  }

  @Test
  void sendsTheProtocolsRequestsAndOnlyWhenARunIsNeeded() {
    replies.put("/InputSizes", "{\"inputSizes\": [2, 1]}");
    bench.parameters = Stream.of("a", "b", "c").map(name -> new Parameter(name, 0, 1)).toList();
    String study = study("config: {level: 2, h: 0.5, fast: true, kind: p1, id: '\"7\"'}");
    try (Campaign campaign = bench.campaign(study)) {
      assertEquals(1, campaign.missing(List.of(new double[3])));
    }
    assertEquals(List.of(), requests);
    assertEquals(0.2, bench.value(bench.at(study, 0.1, 1.0 / 3, 1)));
    String named =
        "{\"name\":\"forward\",\"config\":{\"level\":2,\"h\":0.5,\"fast\":true,\"kind\":\"p1\",\"id\":\"7\"}";
    assertEquals(
        List.of(
            "GET /Info ",
            "POST /ModelInfo {\"name\":\"forward\"}",
            "POST /InputSizes " + named + "}",
            "POST /OutputSizes " + named + "}",
            "POST /Evaluate " + named + ",\"input\":[[0.1,0.3333333333333333],[1.0]]}"),
        requests);
  }

  /** Stored runs are found by these digests, which commit f50b49d gave. No request is sent. */
  @Test
  void storedRunsKeepTheirKeys() {
    UmbridgeSimulator simulator =
        (UmbridgeSimulator)
            bench.simulator(
                "{type: umbridge, url: 'http://127.0.0.1:4242/', model: forward, config: {level: 2},"
                    + " outputs: [mass, {profile: {size: 3}}]}");
    assertEquals("a0384c650136c353f7ef26c9bbb9e9b0", simulator.definition());
    assertEquals("60cce1130e53ddcabe14a1ea84910d48", simulator.reading());
  }

  @Test
  void requestsOverlap() {
    CountDownLatch together = new CountDownLatch(4);
    model =
        x -> {
          together.countDown();
          return together.await(20, TimeUnit.SECONDS) ? "{\"output\": [[" + x + "]]}" : "alone";
        };
    bench.executor = "{jobs: 4}";
    assertEquals(3, bench.value(bench.run(study(""), 4).get(2)));
    assertEquals(new Tally(4, 0, 0), bench.tally);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      200 | {"output": [[-inf]] }             | the output 'output' is -Infinity
      200 | {"output": [[nan]] }              | is NaN
      200 | {"output": [[Infinity]] }         | is Infinity
      200 | {"output": [[null]] }             | is NaN
      200 | {"output": [[np.float64(nan)]] }  | is NaN
      200 | {"output": [[1, 2]] }             | not lists of [1] numbers
      200 | {"output": [["a"]] }              | not lists of [1] numbers
      200 | {"output": [[1.5                  | not whole JSON
      500 | Server got itself in trouble      | status 500 and 'Server got itself in trouble'
      400 | {"error": {"type": "InvalidInput", "message": "x is nan"}} | InvalidInput: x is nan
      """)
  @Tag("slow")
  void aBadReplyIsOneFailedRunWithItsReason(int code, String reply, String cause) {
    bench.run(study(""), 2);
    model = x -> reply;
    status = code;
    assertContains(cause, bench.run(study(""), 3).get(2).failure());
    assertEquals(new Tally(1, 2, 1), bench.tally);
  }

  @Test
  @Tag("slow")
  void aSlowReplyTimesOutAndTheOthersGoOn() {
    model =
        x -> {
          Thread.sleep(x == 2 ? 600_000 : 0);
          return "{\"output\": [[np.float64(" + x + ")]]}";
        };
    List<Outcome> outcomes = bench.run(study("timeout: 2"), 3);
    assertContains("time-out of 2 s", outcomes.get(1).failure());
    assertEquals(3, bench.value(outcomes.get(2)));
  }

  @Test
  void newNamesForTheOutputsNeedNoRequest() {
    replies.put("/OutputSizes", "{\"outputSizes\": [3]}");
    model = x -> "{\"output\": [[1, 2, 3]]}";
    assertContains("add up to 3", bench.at(study("outputs: [a, b]"), 1).failure());
    requests.clear();
    assertArrayEquals(
        new double[] {2, 3}, bench.values(bench.at(study("outputs: {a: {}, b: {size: 2}}"), 1), 1));
    assertEquals(List.of(), requests);
  }

  @Test
  void aStudyThatDoesNotFitTheServerIsBadInput() {
    assertContains(
        "nearest is 'forward'",
        assertThrows(InputException.class, () -> bench.at(study("model: foward"), 1)).getMessage());
    replies.put("/InputSizes", "{\"inputSizes\": [2]}");
    assertContains(
        "vectors of [2]",
        assertThrows(InputException.class, () -> bench.at(study(""), 1)).getMessage());
    replies.put("/Info", "{\"protocolVersion\": 2.0}");
    assertContains(
        "not 1.0", assertThrows(InputException.class, () -> bench.at(study(""), 1)).getMessage());
    assertContains("not the address", bench.refusal("{type: umbridge, url: 'localhost:4242'}"));
    bench.executor = "{type: manual}";
    assertContains("no folders to run", bench.refusal(study("")));
  }

  @Test
  void aServerThatHangsUpStopsTheStudyEarly() {
    server.createContext("/Info", HttpExchange::close);
    assertContains(
        "did not answer",
        assertThrows(SimulationsFailedException.class, () -> bench.run(study("patience: 0"), 50))
            .getMessage());
  }

  private List<State> states() {
    try (Campaign campaign = bench.campaign(study(""))) {
      return campaign.status().stream().map(RunStatus::state).toList();
    }
  }

  /** With status 0 the server hangs up on everything, as a tunnel does with no server behind it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 503, 404, 401, 302, 521})
  @Tag("slow")
  void anOutageEndsTheStudyAndFailsNoRun(int refusal) {
    bench.run(study(""), 2);
    model =
        x -> {
          outage = refusal;
          return "{\"output\": [[1]]}";
        };
    bench.executor = "{jobs: 1, timeout: 600}";
    assertThrows(SimulationsFailedException.class, () -> bench.run(study("patience: 1"), 9));
    assertEquals(List.of(State.DONE, State.DONE, State.DONE), states());
  }

  @Test
  void aClosedPortFailsNoRun() {
    String study = study("patience: 0");
    bench.run(study, 2);
    server.stop(0);
    assertThrows(SimulationsFailedException.class, () -> bench.run(study, 9));
    assertEquals(List.of(State.DONE, State.DONE), states());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 503, 404})
  @Tag("slow")
  void aShortOutageIsRiddenOut(int refusal) {
    model =
        x -> {
          if (x == 2 && refusals.get() == 0) {
            outage = refusal;
          }
          return "{\"output\": [[1]]}";
        };
    refusalsToRecover = 3;
    bench.run(study(""), 6);
    assertEquals(new Tally(6, 0, 0), bench.tally);
    assertTrue(refusals.get() >= 3);
  }

  @Test
  void onlyThePointThatCrashesTheServerFails() {
    model =
        x -> {
          if (x == 2) {
            throw new InterruptedException();
          }
          return "{\"output\": [[1]]}";
        };
    assertContains("crashes", bench.run(study(""), 5).get(1).failure());
    assertEquals(new Tally(5, 0, 1), bench.tally);
  }

  /** The server has one worker, and the slow point holds it for more than two time-outs. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  @Tag("slow")
  void aSlowPointFailsNoneThatWaitBehindIt(int jobs) {
    Semaphore worker = new Semaphore(1, true);
    model =
        x -> {
          worker.acquire();
          Thread.sleep(x == 2 ? 2500 : 0);
          worker.release();
          return "{\"output\": [[1]]}";
        };
    bench.executor = "{jobs: " + jobs + "}";
    List<Outcome> outcomes = new ArrayList<>(bench.run(study("timeout: 1"), 6));
    String slow = outcomes.remove(1).failure();
    outcomes.forEach(outcome -> assertEquals("", outcome.failure()));
    // Among requests that were sent together the slow one is not known, so its late reply counts.
    assertTrue(slow.contains("time-out of 1 s") || jobs > 1 && slow.isEmpty(), slow);
  }

  @Test
  void theCppServersExceptionIsShown() {
    server.createContext(
        "/Evaluate",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().add("EXCEPTION_WHAT", "mesh is inverted");
            exchange.sendResponseHeaders(500, -1);
          }
        });
    assertContains("mesh is inverted", bench.at(study(""), 1).failure());
  }

  @Test
  void aContainersNameMayHaveAnUnderscore() {
    assertEquals(
        1,
        bench.simulator("{type: umbridge, url: 'http://model_server:4242'}").parameters().size());
  }
}
