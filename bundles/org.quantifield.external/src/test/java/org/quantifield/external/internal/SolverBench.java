package org.quantifield.external.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.external.internal.command.CommandType;
import org.quantifield.external.internal.dakota.DakotaType;
import org.quantifield.external.internal.umbridge.UmbridgeType;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.Tally;

/** A study folder for tests, whose parameter x runs from 0 to 10 unless told otherwise. */
public final class SolverBench implements Progress, Finding.Listener {
  public final Path folder;
  public final List<String> findingIds = Collections.synchronizedList(new ArrayList<>());
  public List<Parameter> parameters = List.of(new Parameter("x", 0, 10));
  public String executor = "{jobs: 2}";
  volatile boolean cancelled;
  public Tally tally;
  Layout layout;

  public SolverBench(Path folder) {
    this.folder = folder;
  }

  @Override
  public void found(Finding finding) {
    findingIds.add(finding.id());
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  public Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes solver.sh, which notes each start and then does as told with x as its argument. */
  void solver(String body) throws IOException {
    write("solver.sh", "study=../../../..\necho \"$1\" >> $study/starts\n" + body + "\n");
  }

  public List<String> starts() throws IOException {
    Path file = folder.resolve("starts");
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  public Simulator simulator(String yaml) {
    Setting settings = Setting.parse(yaml, folder.resolve("s.yaml"));
    SimulatorType type =
        switch (settings.get("type").asText("command")) {
          case "dakota" -> new DakotaType();
          case "umbridge" -> new UmbridgeType();
          default -> new CommandType();
        };
    return type.create(settings.without("type"), parameters);
  }

  public Campaign campaign(String yaml) {
    return new Campaign(
        simulator(yaml),
        Setting.parse(executor, folder.resolve("s.yaml")),
        folder.resolve("out"),
        2,
        this);
  }

  public List<Outcome> run(String yaml, List<double[]> points) {
    try (Campaign campaign = campaign(yaml)) {
      List<Outcome> outcomes = campaign.run(points);
      tally = campaign.tally();
      layout = outcomes.stream().anyMatch(o -> o.snapshot().isPresent()) ? campaign.layout() : null;
      return outcomes;
    }
  }

  /** Runs x = 1, 2, ..., count. */
  public List<Outcome> run(String yaml, int count) {
    return run(yaml, points(count));
  }

  public Outcome at(String yaml, double... point) {
    return run(yaml, List.of(point)).get(0);
  }

  public String refusal(String yaml) {
    return assertThrows(InputException.class, () -> campaign(yaml).close()).getMessage();
  }

  /** The only run folder, or the last. */
  public Path lastFolder(String yaml) {
    try (Campaign campaign = campaign(yaml)) {
      List<RunStatus> status = campaign.status();
      return status.get(status.size() - 1).folder().orElseThrow();
    }
  }

  public double[] values(Outcome outcome, int output) {
    assertEquals("", outcome.failure());
    double[] values = new double[layout.outputs().get(output).size()];
    outcome.snapshot().orElseThrow().read(output, 0, values.length, values, 0);
    return values;
  }

  public double value(Outcome outcome) {
    return values(outcome, 0)[0];
  }

  static List<double[]> points(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(x -> new double[] {x}).toList();
  }

  public static void assertContains(String part, String whole) {
    assertTrue(whole.contains(part), () -> "'" + part + "' is not in: " + whole);
  }
}
