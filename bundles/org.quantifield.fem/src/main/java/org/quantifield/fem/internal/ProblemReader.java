package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.problem.Evolution;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.fem.internal.problem.Problem;

/** Turns the regions and boundaries of a study into a problem, refusing whatever is amiss. */
final class ProblemReader {
  private static final String CONDUCTIVITY = "conductivity";

  private static final String CAPACITY = "capacity";

  private final Domain domain;
  private final Scope scope;
  private final List<Finding> findings = new ArrayList<>();

  // Sorted by group, so that the order in the study file changes no digit of a result.
  private final SortedMap<String, Problem.Material> materials = new TreeMap<>();
  private final SortedMap<String, PatchFunction> loads = new TreeMap<>();
  private final SortedMap<String, PatchFunction> fixed = new TreeMap<>();
  private final SortedMap<String, Problem.Film> films = new TreeMap<>();
  private final SortedMap<String, String> definitions = new TreeMap<>();
  private final SortedMap<String, PatchFunction> capacities = new TreeMap<>();
  private final SortedMap<String, Patch> regions = new TreeMap<>();
  private final Set<String> boundaries = new HashSet<>();

  private final Map<String, FieldSettings> randomFields = new HashMap<>();
  private final Map<String, FieldSettings> finerFields;

  /**
   * @param finerFields the {@link #randomFields} of the same problem on a finer mesh, if any
   */
  ProblemReader(Domain domain, Scope scope, Map<String, FieldSettings> finerFields) {
    this.finerFields = finerFields;
    this.domain = domain;
    this.scope = scope;
  }

  Problem read(Setting settings) {
    settings.get("regions").asMap().entrySet().stream()
        .sorted(Comparator.comparing(entry -> domain.isDefault(entry.getKey())))
        .forEachOrdered(
            entry -> region(entry.getKey(), entry.getValue(), settings.get("time").isPresent()));
    domain.requireCovered(settings.get("regions"));
    settings.get("boundaries").asMap().forEach(this::boundary);
    return new Problem(
        domain.part().mesh(),
        List.copyOf(materials.values()),
        List.copyOf(loads.values()),
        List.copyOf(fixed.values()),
        List.copyOf(films.values()));
  }

  /** The random fields that have been read, by their quantity and group. */
  Map<String, FieldSettings> randomFields() {
    return Map.copyOf(randomFields);
  }

  /** What makes the problem transient, if anything does. Call it after {@link #read}. */
  Optional<Evolution> evolution(Setting settings) {
    Setting initial = settings.get("initial");
    if (!settings.get("time").isPresent()) {
      if (initial.isPresent()) {
        throw initial.error(
            "a steady problem has no initial state",
            "Add a key such as time: {end: 10}, or remove this one.");
      }
      return Optional.empty();
    }
    Evolution.Schedule schedule =
        TimeSettings.read(settings.get("time"), domain.part().mesh().nodeCount());
    definitions.put(
        "time",
        DoubleStream.of(
                schedule.end(), schedule.count(), schedule.tolerance(), schedule.step().orElse(0))
            .mapToObj(Double::toHexString)
            .collect(Collectors.joining(" ")));
    return Optional.of(
        new Evolution(List.copyOf(capacities.values()), initialState(initial), schedule));
  }

  private List<PatchFunction> initialState(Setting initial) {
    if (!initial.isPresent()) {
      findings.add(
          new Finding(
              "no-initial-state",
              "",
              "The simulator has no key initial, so u starts at 0. Give the initial value, or 'steady'."));
    } else if (!initial.isMap()
        && !initial.isList()
        && initial.asText().equals("steady")
        && !scope.declares("steady")) {
      definitions.put("initial", "steady");
      return List.of();
    }
    Expression state = initial.isPresent() ? scope.expression(initial, false) : Expression.ZERO;
    definitions.put("initial", state.toString());
    return regions.values().stream()
        .map(patch -> new PatchFunction(patch, "initial value", state, Optional.empty()))
        .toList();
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** A digest of what was read: of its meaning, not of its spelling, order or defaults. */
  String definition() {
    Fingerprint fingerprint = new Fingerprint();
    definitions.forEach((name, definition) -> fingerprint.add(name).add(definition));
    return fingerprint.finish();
  }

  private void region(String name, Setting settings, boolean withTime) {
    Scope.allow(settings, CONDUCTIVITY, "gamma", "source", CAPACITY);
    Patch patch = domain.region(name, settings);
    PatchFunction conductivity = quantity(patch, CONDUCTIVITY, settings.get(CONDUCTIVITY));
    PatchFunction gamma = optional(patch, "gamma", settings);
    if (gamma.expression().is(0) && constant(conductivity).orElse(1) <= 0) {
      throw settings
          .get(CONDUCTIVITY)
          .error("the conductivity is not positive", "Give a value above zero.");
    }
    materials.put(patch.name(), new Problem.Material(conductivity, gamma));
    addLoad(optional(patch, "source", settings));
    regions.put(patch.name(), patch);
    if (withTime) {
      capacities.put(patch.name(), capacity(patch, settings.get(CAPACITY)));
    }
  }

  private PatchFunction capacity(Patch patch, Setting setting) {
    if (!setting.isPresent()) {
      throw setting.error(
          "a transient problem needs this in every region",
          "Give the density times the specific heat.");
    }
    PatchFunction capacity = quantity(patch, CAPACITY, setting);
    if (constant(capacity).orElse(1) <= 0) {
      throw setting.error("the capacity is not positive", "Give a value above zero.");
    }
    return capacity;
  }

  private void boundary(String name, Setting settings) {
    Scope.allow(settings, "value", "flux", "convection");
    Setting convection = settings.get("convection");
    boolean natural = settings.get("flux").isPresent() || convection.isPresent();
    if (settings.get("value").isPresent() == natural) {
      throw settings.error(
          natural
              ? "a fixed value leaves no room for a flux or convection"
              : "this boundary has no condition",
          "Give either value, or flux and/or convection. Boundaries that are not listed are insulated.");
    }
    Patch patch = natural ? domain.boundary(name, settings) : domain.support(name, settings);
    if (!boundaries.add(patch.name())) {
      throw settings.error("this boundary is given twice", "Remove one of them.");
    }
    if (!natural) {
      fixed.put(patch.name(), quantity(patch, "value", settings.get("value")));
    }
    addLoad(optional(patch, "flux", settings));
    if (convection.isPresent()) {
      Scope.allow(convection, "coefficient", "ambient");
      PatchFunction coefficient = quantity(patch, "coefficient", convection.get("coefficient"));
      PatchFunction ambient = quantity(patch, "ambient", convection.get("ambient"));
      if (constant(coefficient).orElse(0) < 0) {
        throw convection
            .get("coefficient")
            .error("the coefficient is negative", "Give zero or more.");
      }
      if (!coefficient.expression().is(0)) {
        films.put(patch.name(), new Problem.Film(coefficient, ambient));
      }
    }
  }

  private static OptionalDouble constant(PatchFunction quantity) {
    return quantity.expression() instanceof Expression.Constant constant
        ? OptionalDouble.of(constant.value())
        : OptionalDouble.empty();
  }

  private void addLoad(PatchFunction load) {
    if (!load.expression().is(0)) {
      loads.put(load.kind() + " " + load.patch().name(), load);
    }
  }

  /** A quantity that is zero unless given. */
  private PatchFunction optional(Patch patch, String key, Setting settings) {
    PatchFunction quantity = new PatchFunction(patch, key, Expression.ZERO, Optional.empty());
    if (settings.get(key).isPresent()) {
      quantity = quantity(patch, key, settings.get(key));
    }
    if (quantity.expression().is(0)) {
      definitions.remove(key + " " + patch.name());
    }
    return quantity;
  }

  private PatchFunction quantity(Patch patch, String key, Setting setting) {
    boolean conductivity = key.equals(CONDUCTIVITY);
    String kind =
        switch (key) {
          case "coefficient" -> "convection coefficient";
          case "ambient" -> "ambient value";
          default -> key;
        };
    if (!setting.isMap()) {
      Expression expression = scope.expression(setting, conductivity);
      definitions.put(key + " " + patch.name(), expression.toString());
      return new PatchFunction(patch, kind, expression, Optional.empty());
    }
    String place = key + " " + patch.name();
    FieldSettings field =
        new FieldSettings(setting, patch, Optional.ofNullable(finerFields.get(place)));
    randomFields.put(place, field);
    Expression expression = field.expression(scope, conductivity);
    String prefix =
        patch.name().replaceAll("[^\\p{L}\\p{N}_]+", "_") + (conductivity ? "" : "_" + key);
    field.truncation(kind).ifPresent(findings::add);
    definitions.put(place, expression + field.definition());
    return new PatchFunction(
        patch, kind, expression, Optional.of(field.field(scope, prefix, conductivity)));
  }
}
