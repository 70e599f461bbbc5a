package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive as an administrator installs it: read-only, for an ordinary user. */
@Tag("slow")
class InstallTest {
  @TempDir static Path top;
  private static Path script;

  @BeforeAll
  static void install() throws IOException {
    script = Archives.unpack("quantifield", "linux", top).resolve("quantifield");
    Archives.succeed("chmod", "-R", "a+rX", top);
    Archives.succeed("chmod", "-R", "a-w", script.getParent());
  }

  @AfterAll
  static void unlock() {
    Archives.succeed("chmod", "-R", "u+w", top);
  }

  private static Path home(String mode) throws IOException {
    Path home = Files.createTempDirectory(top, "a user");
    Archives.succeed("chmod", mode, home);
    return home;
  }

  /** Root may write anywhere, so under root the command runs as the user "nobody". */
  private static ProcessBuilder user(Path home, Object... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    if (System.getProperty("user.name").equals("root")) {
      all.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    ProcessBuilder command = Archives.command(home, all.toArray());
    command.environment().keySet().removeIf(name -> name.startsWith("QUANTIFIELD_"));
    return command;
  }

  private static JsonNode initAndRun(Path home, String folder) {
    JsonNode made = Product.run(user(home, script, "init", "--out", folder, "--json")).json();
    ProcessBuilder run = user(home, script, "run", made.get("study").asText(), "--json");
    for (String key :
        List.of("simulator.mesh.cells=4", "method={type: rbf}", "statistics={samples: 256}")) {
      run.command().addAll(List.of("--set", key));
    }
    JsonNode summary = Product.run(run).json();
    assertTrue(Files.exists(home.resolve(folder).resolve("quickstart.results/report.html")));
    return summary;
  }

  @Test
  void severalStudiesRunAtOnceFromAnEmptyCache() throws IOException {
    Path home = home("777");
    List<CompletableFuture<JsonNode>> started =
        Stream.of("study 1", "study 2", "study 3")
            .map(
                folder ->
                    CompletableFuture.supplyAsync(
                        () -> initAndRun(home, folder), work -> new Thread(work).start()))
            .toList();
    for (CompletableFuture<JsonNode> one : started) {
      assertEquals(13, one.join().at("/solves/new").asInt()); // the star of six parameters
      assertEquals(started.get(0).join().get("scenarios"), one.join().get("scenarios"));
    }
    assertTrue(Files.isDirectory(home.resolve(".cache/quantifield")));
  }

  @Test
  void itStartsThroughALinkWithNoCacheToWriteAndTheUsersOwnCollector() throws IOException {
    Path link = Files.createSymbolicLink(top.resolve("qf"), script);
    ProcessBuilder command = user(home("555"), link, "--version");
    command.environment().put("QUANTIFIELD_JAVA_OPTS", "-XX:+UseSerialGC");
    assertEquals(new Reply(0, "Quantifield " + Archives.VERSION + "\n", ""), Product.run(command));
  }

  /** A bound meant for a large heap would leave a small one no room for the data. */
  @ParameterizedTest
  @CsvSource({"'', true", "-Xmx200m, false", "-XX:MaxRAMPercentage=5, false"})
  void garbageIsBoundedUnlessTheUserSizesTheHeap(String options, boolean bounded)
      throws IOException {
    ProcessBuilder command = user(home("777"), script, "--version");
    command.environment().put("QUANTIFIELD_JAVA_OPTS", "-XX:+PrintVMOptions " + options);
    Reply reply = Product.run(command);
    assertEquals(0, reply.exit(), reply.err());
    assertEquals(bounded, reply.out().contains("MaxNewSize"), reply.out());
  }

  @Test
  void afterPreparingClassesComeFromTheRecordAndNothingElseChanges() throws IOException {
    Path home = home("777");
    Reply plain = Product.run(user(home, script, "extensions"));
    Reply preparing = Product.run(user(home, script, "prepare"));
    assertEquals(0, preparing.exit(), preparing.err());
    ProcessBuilder command = user(home, script, "extensions");
    command.environment().put("QUANTIFIELD_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertEquals(plain, Product.run(command));
    assertTrue(
        Files.readString(home.resolve("classes.log"))
            .contains("org.quantifield.cli.internal.Main source: shared objects file"));
  }

  /** The shell writes the letter, since this test's own locale may be unable to. */
  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=POSIX", "LANG=xx_XX.UTF-8"})
  void lettersBeyondAsciiSurviveAnyLocale(String locale) throws IOException {
    Path home = home("777");
    Cli.write(
        home,
        "a.study.yaml",
        """
      parameters: {x: {range: [0, 1]}}
      simulator: {type: command, command: [echo, "r = {x}", "Träger"], outputs: {y: {pattern: "r ="}}}
      """);
    String commands =
        "d=$(printf 'Tr\\303\\244ger'); mkdir $d; cp a.study.yaml $d; cd $d;"
            + " env -u LANG -u LC_ALL -u LC_CTYPE $1 \"$0\" solve a.study.yaml && grep $d a.results/runs/*/*/quantifield.log; code=$?; cd ..; rm -r $d; exit $code";
    Reply reply = Product.run(user(home, "sh", "-c", commands, script, locale));
    assertEquals(0, reply.exit(), reply.err());
  }

  @Test
  void missingOrOldJavaGetsOneSentence() throws IOException {
    Path home = home("777");
    ProcessBuilder command = user(home, script, "init");
    command.environment().put("JAVA_HOME", home.toString());
    assertOneSentence(command, "there is no Java in JAVA_HOME", "install Java 17 or newer");

    Path bin = Files.createDirectory(home.resolve("bin"));
    Path java = Cli.write(bin, "java", "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    Archives.succeed("chmod", "-R", "a+rx", bin);
    assertOneSentence(command, java + " is Java 1.8.0_402", "install Java 17 or newer");
    Cli.write(home, "release", "JAVA_VERSION=\"11.0.22\"\n");
    assertOneSentence(command, "is Java 11.0.22");

    Files.delete(java);
    Archives.succeed("sh", "-c", "cp \"$(command -v readlink)\" \"$0\"", bin);
    ProcessBuilder bare = Archives.command(home, script, "init");
    bare.environment().remove("JAVA_HOME");
    bare.environment().put("PATH", bin.toString());
    assertOneSentence(bare, "there is no Java on the PATH", "openjdk-17-jre");
  }

  @Test
  void aPathThatEquinoxCannotUseGetsOneSentence() throws IOException {
    Path other = Archives.unpack("quantifield", "linux", top.resolve("#2"));
    assertOneSentence(Archives.command(top, other.resolve("quantifield"), "init"), "so move");
  }

  @Test
  void theHeadlessProductSaysWhereTheWorkbenchIs() {
    Product.run("workbench").assertFails(2, "Install the workbench product");
  }

  static void assertOneSentence(ProcessBuilder command, String... parts) {
    Reply reply = Product.run(command).assertFails(2, parts);
    assertEquals(1, reply.err().lines().count(), reply.err());
    assertFalse(reply.err().contains(". "), reply.err());
    assertEquals("", reply.out());
  }
}
