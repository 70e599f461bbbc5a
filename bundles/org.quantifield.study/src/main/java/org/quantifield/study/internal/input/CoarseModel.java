package org.quantifield.study.internal.input;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.metamodel.internal.search.Metamodel;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.SimulatorType;
import org.quantifield.simulation.internal.Coarsenable;
import org.quantifield.simulation.internal.execution.FolderSimulator;

/**
 * The key {@code coarse} of a study: a cheaper model of the same outputs.
 *
 * @param setting the whole map, for the places of later errors
 * @param executor where its runs execute
 * @param cost of one of its runs, in fine runs; 0 for recorded runs that are given none
 */
public record CoarseModel(Setting setting, Simulator simulator, Setting executor, double cost) {
  private static final String RANGE_BEYOND_RUNS = "range-beyond-runs";

  /** Empty if the study has no such key. */
  static Optional<CoarseModel> read(
      Setting root, Simulator fine, List<Parameter> declared, SimulatorType maker) {
    Setting setting = root.get("coarse");
    if (!setting.isPresent()) {
      return Optional.empty();
    }
    setting.allow("simulator", "cost", "executor");
    checkMethod(root, fine);
    Setting given = setting.get("simulator");
    if (given.asMap().isEmpty()) {
      throw given.error(
          "this is missing",
          "Give the keys of simulator that the coarse model replaces, such as {mesh: {file: coarse.msh}}.");
    }
    Setting keys = given.get("type").isPresent() ? given : root.get("simulator").overlaid(given);
    boolean sameType = type(keys).equalsIgnoreCase(type(root.get("simulator")));
    // A table is read for the parameters of the fine model, whether the study declares them or not.
    Simulator simulator =
        sameType && fine instanceof Coarsenable finer
            ? finer.coarser(keys.without("type"), declared)
            : maker.create(
                keys, type(keys).equalsIgnoreCase("recorded") ? fine.parameters() : declared);
    if (simulator.definition().equals(fine.definition())) {
      throw given.error(
          "this is the fine model again",
          "Change what makes a run cheaper, such as the mesh, an input file or the command.");
    }
    checkParameters(given, fine, simulator);
    boolean bothBuiltIn = sameType && type(keys).equalsIgnoreCase("fem");
    CoarseModel model =
        new CoarseModel(
            setting,
            simulator,
            executor(root, simulator),
            cost(setting.get("cost"), fine, simulator, bothBuiltIn));
    List<String> wanted = Study.outputNames(root.get("simulator"), fine);
    List<String> offered = Study.outputNames(keys, simulator);
    if (!offered.isEmpty()) {
      wanted.forEach(name -> model.outputFor(name, wanted, offered));
    }
    return Optional.of(model);
  }

  /**
   * The index of the coarse output that stands for a fine one: its namesake, or the only one if
   * each model has one.
   */
  public int outputFor(String name, List<String> ofFine, List<String> ofCoarse) {
    return ofFine.size() == 1 && ofCoarse.size() == 1
        ? 0
        : Names.find(name, ofCoarse)
            .map(ofCoarse::indexOf)
            .orElseThrow(
                () ->
                    setting
                        .get("simulator")
                        .error(
                            "the coarse model has no output "
                                + Names.quote(name)
                                + ", only "
                                + Names.list(ofCoarse),
                            "Give it every output of the fine model, under the same name."));
  }

  /** What the user should know about its settings, unless the fine model has said so already. */
  public List<Finding> notices(Simulator fine) {
    List<Finding> said = Study.notices(fine);
    return Study.notices(simulator).stream()
        .filter(
            finding ->
                said.stream()
                        .noneMatch(
                            other ->
                                other.id().equals(finding.id())
                                    && other.subject().equals(finding.subject()))
                    && !finding.id().equals(RANGE_BEYOND_RUNS))
        .toList();
  }

  /**
   * Whether a finding about the fine model still holds. A range is covered if either model's runs
   * cover it.
   */
  boolean leavesOpen(Finding finding) {
    return !finding.id().equals(RANGE_BEYOND_RUNS)
        || Study.notices(simulator).stream()
            .anyMatch(
                other ->
                    other.id().equals(RANGE_BEYOND_RUNS)
                        && other.subject().equals(finding.subject()));
  }

  private static void checkMethod(Setting root, Simulator fine) {
    Setting type = root.get("method").get("type");
    if (!type.asText("auto").strip().equalsIgnoreCase("auto")) {
      throw type.error(
          "only the method auto can use a coarse model", "Choose auto, or remove the key coarse.");
    }
    if (ScreeningOptions.read(root.get("screening"), fine).needsStar()) {
      throw root.get("screening")
          .error(
              "keep, threshold and fullHessian need a star of fine runs, which a coarse model is there to save",
              "Remove them; the coarse runs show which parameters matter.");
    }
  }

  private static String type(Setting simulator) {
    return simulator.get("type").asText("").strip();
  }

  /** A coarse model may lack parameters, such as the last terms of a random field. */
  private static void checkParameters(Setting place, Simulator fine, Simulator coarse) {
    List<String> known = fine.parameters().stream().map(Parameter::name).toList();
    List<String> foreign =
        coarse.parameters().stream()
            .map(Parameter::name)
            .filter(name -> !known.contains(name))
            .toList();
    if (!foreign.isEmpty()) {
      throw place.error(
          "the coarse model has parameters that the fine one lacks: " + Names.list(foreign),
          "Give both models the same parameters.");
    }
    if (coarse instanceof RecordedSimulator table && table.points().size() > Metamodel.MAX_RUNS) {
      throw place.error(
          Numbers.count(table.points().size())
              + " runs are over the limit of "
              + Numbers.count(Metamodel.MAX_RUNS),
          "Shorten the table; a thousand are usually enough.");
    }
  }

  /** The study's executor serves, unless it needs run folders and this model has none. */
  private static Setting executor(Setting root, Simulator simulator) {
    Setting given = root.get("coarse").get("executor");
    boolean local = root.get("executor").get("type").asText("local").equalsIgnoreCase("local");
    return !given.isPresent() && (local || simulator instanceof FolderSimulator)
        ? root.get("executor")
        : given;
  }

  private static double cost(Setting given, Simulator fine, Simulator coarse, boolean bothBuiltIn) {
    if (given.isPresent()) {
      if (given.asPositive() >= 1) {
        throw given.error(
            "a coarse run must cost less than a fine one",
            "Give its share of a fine run, such as 0.04 if it is 25 times as fast.");
      }
      return given.asNumber();
    }
    if (coarse instanceof RecordedSimulator) {
      return 0;
    }
    double ratio =
        bothBuiltIn
            ? (double) coarse.mesh().orElseThrow().nodeCount()
                / fine.mesh().orElseThrow().nodeCount()
            : 1;
    if (ratio >= 1) {
      throw given.error(
          bothBuiltIn
              ? "this is missing, and the coarse mesh has no fewer nodes than the fine one"
              : "this is missing",
          "Give the time of a coarse run as a share of a fine one's, such as 0.04 if it is 25 times as fast.");
    }
    return ratio;
  }
}
