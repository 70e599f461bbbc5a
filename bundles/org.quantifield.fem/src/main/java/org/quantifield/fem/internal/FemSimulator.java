package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.fem.internal.problem.Bodies;
import org.quantifield.fem.internal.problem.Evolution;
import org.quantifield.fem.internal.problem.Problem;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.fem.internal.solver.Solver;
import org.quantifield.fem.internal.stepping.TransientSolver;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.Coarsenable;
import org.quantifield.simulation.internal.KnownStructure;

/** The built-in simulator. It checks its settings at once and sets up its solver on first use. */
public final class FemSimulator implements Simulator, Finding.Source, KnownStructure, Coarsenable {
  /** Part of the key of stored runs. It changes only if the same settings give other results. */
  private static final String SCHEME = "fem 1";

  private final Mesh mesh;
  private final Mesh boundaries;
  private final List<Parameter> parameters;
  private final List<Finding> findings;
  private final Map<String, List<String>> fields;
  private final Map<String, FieldSettings> randomFields;
  private final String definition;
  private final Solver solver;
  private final Optional<TransientSolver> transientSolver;

  FemSimulator(Setting settings, List<Parameter> declared) {
    this(settings, declared, Optional.empty());
  }

  private FemSimulator(Setting settings, List<Parameter> declared, Optional<FemSimulator> finer) {
    settings.allow("mesh", "regions", "boundaries", "time", "initial");
    MeshSource source = MeshSource.read(settings.get("mesh"));
    Scope scope = new Scope(declared, settings.get("time").isPresent());
    Domain domain = new Domain(source, settings.get("mesh"));
    Optional<FemSimulator> lender = finer.filter(other -> !other.randomFields.isEmpty());
    ProblemReader reader =
        new ProblemReader(domain, scope, lender.map(other -> other.randomFields).orElse(Map.of()));
    Problem problem = reader.read(settings);
    Optional<Evolution> evolution = reader.evolution(settings);
    Bodies bodies = new Bodies(problem);
    Optional<String> floating = bodies.floating();
    // Stored heat determines u in a transient problem, unless that starts from the steady state.
    if (floating.isPresent() && evolution.map(over -> over.initial().isEmpty()).orElse(true)) {
      throw settings
          .get("boundaries")
          .error(
              floating.get() + " has no fixed value and no convection, so u is not determined",
              "Give one of its boundaries a value or convection"
                  + (bodies.count() > 1 ? ", or mesh the parts so that they share nodes." : "."));
    }
    mesh = problem.mesh();
    boundaries = domain.boundaries();
    parameters = scope.parameters();
    fields = scope.fields();
    randomFields = reader.randomFields();
    String alone =
        new Fingerprint().add(SCHEME).add(source.definition()).add(reader.definition()).finish();
    // Borrowed modes depend on the mesh that they were computed on.
    definition =
        lender
            .map(other -> other.definition)
            .filter(other -> !other.equals(alone))
            .map(other -> new Fingerprint().add(alone).add(other).finish())
            .orElse(alone);
    findings = new ArrayList<>(reader.findings());
    findings.addAll(domain.findings());
    if (bodies.count() > 1) {
      findings.add(
          new Finding(
              "disconnected-mesh",
              "",
              "The mesh has "
                  + bodies.count()
                  + " parts that share no nodes, so nothing flows between them."));
    }
    for (String name : scope.unused()) {
      findings.add(
          new Finding(
              "unused-parameter",
              name,
              "No region or boundary uses the parameter "
                  + Names.quote(name)
                  + ", so it has no effect."));
    }
    double[] centre =
        parameters.stream().mapToDouble(parameter -> parameter.centre() + 0.0).toArray();
    solver = new Solver(problem, bodies, centre);
    transientSolver = evolution.map(over -> new TransientSolver(problem, bodies, over));
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Simulator coarser(Setting settings, List<Parameter> declared) {
    return new FemSimulator(settings, declared, Optional.of(this));
  }

  @Override
  public Mesh boundaries() {
    return boundaries;
  }

  @Override
  public List<String> outputNames() {
    return List.of("u");
  }

  @Override
  public Map<String, List<String>> parameterGroups() {
    return fields;
  }

  @Override
  public String definition() {
    return definition;
  }

  @Override
  public Optional<Mesh> mesh() {
    return Optional.of(mesh);
  }

  @Override
  public List<String> notices() {
    return Finding.messages(findings);
  }

  @Override
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  @Override
  public Dataset simulate(Run run) throws SimulationException {
    if (transientSolver.isPresent()) {
      return new Dataset(
          Optional.of(mesh), transientSolver.get().solve(run.point(), run::isCancelled));
    }
    return Dataset.on(
        mesh, new Field("u", Location.NODE, solve(run.point(), run::isCancelled).u()));
  }

  /** The values of a steady problem at a point, and the work that they took. */
  public Solution solve(double[] point, BooleanSupplier cancelled) throws SimulationException {
    return solver.solve(point, cancelled);
  }
}
