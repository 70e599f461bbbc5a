package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.cli.internal.Console;
import org.quantifield.cli.internal.Main;
import org.quantifield.formats.internal.Table;

/**
 * Tables of predictions and runs, and the server, on a solver whose outputs are a + 2 b and a b.
 */
class SurrogateUseTest {
  private static final String JSON = "Host: 127.0.0.1\r\nContent-Type: application/json\r\n";

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void writeStudy() {
    study =
        Cli.write(
            folder,
            "s.study.yaml",
            """
        parameters: {a: {range: [0, 2]}, b: {range: [1, 3]}}
        simulator:
          type: command
          command: [echo, 'sum {a + 2 * b} product {a * b}']
          outputs: {sum: {pattern: 'sum (\\S+)'}, product: {pattern: 'product (\\S+)'}}
        method: {type: collocation, level: 2}
        """);
  }

  private static void assertExact(Table table, int rows) {
    assertEquals(rows, table.rowCount());
    double[][] columns =
        Stream.of("a", "b", "sum", "product")
            .map(name -> table.find(name).orElseThrow().numbers())
            .toArray(double[][]::new);
    for (int row = 0; row < rows; row++) {
      assertEquals(columns[0][row] + 2 * columns[1][row], columns[2][row], 1e-10);
      assertEquals(columns[0][row] * columns[1][row], columns[3][row], 1e-10);
    }
  }

  @Test
  void tablesOfRunsAndPredictionsHoldTheSolversValues() {
    int runs = Cli.run("run", study, "--json").json().at("/solves/new").asInt();
    assertExact(Table.read(folder.resolve("s.results/all-runs.csv")), runs);
    JsonNode answer =
        Cli.run(
                "predict",
                study,
                "--table",
                Cli.write(folder, "p.csv", "name;B;a\nx;1,5;0,5\ny;2;3\nz;2;4\n"),
                "--json")
            .json();
    assertEquals(0, answer.at("/solves/new").asInt());
    assertEquals(3.5, answer.at("/rows/0/outputs/sum/0").asDouble(), 1e-10);
    assertEquals(1, Collections.frequency(Reply.findings(answer), "outside-runs"));
    assertExact(Table.read(folder.resolve("s.results/predictions.csv")), 3);
    Cli.run("predict", study, "--table", Cli.write(folder, "p.csv", "a,bb\n1,2\n"))
        .assertFails(2, "no column for b");
    Cli.run("predict", study, "--table", Cli.write(folder, "p.csv", "a,b\n1,2\n1,\n"))
        .assertFails(2, "p.csv:3");
    assertEquals(
        3,
        Cli.run(
                "predict",
                study,
                "--table",
                Cli.write(folder, "p.csv", "a\n1\n"),
                "--at",
                "b=3",
                "--json")
            .json()
            .at("/rows/0/outputs/product/0")
            .asDouble(),
        1e-10);
  }

  @Test
  void fieldsAndQuantitiesOfATableEqualThoseOfOnePoint() {
    Path plate =
        Cli.write(
            folder,
            "plate.study.yaml",
            """
        parameters: {k: {range: [1, 2]}}
        simulator:
          type: fem
          mesh: {file: '%s'}
          regions: {steel: {conductivity: k}}
          boundaries: {base: {value: 10}, top: {flux: 8}}
        quantities: {peak: {of: u, space: max}}
        method: {type: collocation, level: 2}
        probes: [[2, 1, 0.25], [1, 1, 0.5]]
        """
                .formatted(SolverFilesTest.SAMPLES.resolve("inp/include/main.inp")));
    Cli.run("run", plate, "--json").json();
    Table runs = Table.read(folder.resolve("plate.results/all-runs.csv"));
    assertArrayEquals(
        Arrays.stream(runs.columns().get(0).numbers()).map(k -> 10 + 4 / k).toArray(),
        runs.find("peak").orElseThrow().numbers(),
        1e-8);
    JsonNode one = Cli.run("predict", plate, "--at", "k=1.3", "--json").json();
    JsonNode row =
        Cli.run("predict", plate, "--table", Cli.write(folder, "p.csv", "k\n1.3\n"), "--json")
            .json()
            .at("/rows/0");
    for (String path : List.of("/outputs/u/0", "/outputs/u/1", "/outputs/peak/0")) {
      assertEquals(one.at(path).doubleValue(), row.at(path).asDouble(-1), 1e-12);
    }
  }

  @Test
  void theServerFollowsTheProtocolAndRefusesWebPages() throws Exception {
    Cli.run("serve", study, "--port", 0).assertFails(2, "starts none");
    Cli.run("run", study, "--json").json();
    CompletableFuture<String> printed = new CompletableFuture<>();
    Console console =
        new Console(
            new PrintWriter(
                new StringWriter() {
                  @Override
                  public void flush() {
                    printed.complete(toString());
                  }
                }),
            new PrintWriter(new StringWriter()),
            false);
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(
            () -> Main.run(List.of("serve", study.toString(), "--port", "0", "--json"), console),
            task -> new Thread(task).start());
    try {
      URI url = URI.create(Reply.MAPPER.readTree(printed.get()).get("url").asText());
      assertEquals("127.0.0.1", url.getHost());
      checkProtocol(url);
      checkGuards(url);
      Path client =
          Cli.write(
              folder,
              "client.study.yaml",
              "parameters: {a: {range: [0, 2]}, b: {range: [1, 3]}}\nsimulator: {type: umbridge, url: '"
                  + url
                  + "', outputs: {sum: {}, product: {}}}\n");
      assertEquals(
          1.25,
          Cli.run("solve", client, "--at", "a=0.5,b=2.5", "--json")
              .json()
              .at("/outputs/product/0")
              .asDouble(),
          1e-10);
      // The folder is not locked, and the port is taken.
      Cli.run("serve", study, "--port", url.getPort()).assertFails(2, "cannot be used");
    } finally {
      console.cancel();
    }
    assertEquals(0, exit.get());
  }

  private static void checkProtocol(URI url) throws IOException {
    assertEquals(
        "200 {\"protocolVersion\":1.0,\"models\":[\"forward\"]}", send(url, "GET /Info", JSON, ""));
    String named = "{\"name\": \"forward\", \"config\": {}";
    assertEquals("200 {\"inputSizes\":[2]}", send(url, "POST /InputSizes", JSON, named + "}"));
    assertEquals("200 {\"outputSizes\":[1,1]}", send(url, "POST /OutputSizes", JSON, named + "}"));
    assertTrue(send(url, "POST /ModelInfo", JSON, named + "}").contains("\"Evaluate\":true"));
    assertTrue(send(url, "POST /Gradient", JSON, named + "}").matches("400.*UnsupportedFeature.*"));
    assertTrue(
        send(url, "POST /Evaluate", JSON, "{\"name\": \"other\"}").matches("400.*ModelNotFound.*"));
    for (String input :
        List.of(
            "[[1]]",
            "[1, 2]",
            "[[1, 2], []]",
            "[[1, \"2\"]]",
            "[[1, 1e999]]",
            "[[1, 2",
            "[".repeat(5000))) {
      assertTrue(
          send(url, "POST /Evaluate", JSON, named + ", \"input\": " + input + "}")
              .matches("400.*InvalidInput.*"),
          input);
    }
  }

  private static void checkGuards(URI url) throws IOException {
    String body = "{\"name\": \"forward\", \"input\": [[1, 2]]}";
    Map<String, String> statuses =
        Map.of(
            JSON,
            "200",
            JSON + "Origin: null\r\n",
            "403",
            JSON + "Sec-Fetch-Site: cross-site\r\n",
            "403",
            JSON.replace("127.0.0.1", "page.invalid"),
            "403",
            JSON.replace("application/json", "text/plain"),
            "415",
            JSON + "Content-Length: 2000000\r\n",
            "413");
    for (String headers : statuses.keySet()) {
      assertEquals(
          statuses.get(headers),
          send(url, "POST /Evaluate", headers, body).substring(0, 3),
          headers);
    }
    assertTrue(send(url, "OPTIONS /Evaluate", JSON, "").startsWith("405"));
  }

  /**
   * The status and the compact JSON of the answer. Java's own client would not send every header.
   */
  private static String send(URI url, String request, String headers, String body)
      throws IOException {
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String length = headers.contains("Length") ? "" : "Content-Length: " + body.length() + "\r\n";
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\nConnection: close\r\n" + headers + length + "\r\n" + body)
                  .getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return answer.substring(9, 13) + Reply.MAPPER.readTree(answer.split("\r\n\r\n", 2)[1]);
    }
  }
}
