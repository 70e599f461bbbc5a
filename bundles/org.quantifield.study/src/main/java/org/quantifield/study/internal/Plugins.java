package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.quantifield.collocation.internal.Growth;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.FaultyPlugin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.metamodel.internal.Kernels;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Simulators;

/** Finds the plug-ins that are left out, cannot be loaded, or have caused a fault. */
public final class Plugins {
  /** Every extension point. */
  public static final List<ExtensionPoint<?>> POINTS =
      List.of(Simulators.POINT, Executors.POINT, ResultFiles.POINT, Kernels.POINT, Growth.RULES);

  /** The start of the system properties in which the launcher describes the drop-ins. */
  private static final String DROPINS = "quantifield.dropins.";

  private Plugins() {}

  /** The drop-ins and extensions that are left out, and why. This runs no plug-in's code. */
  public static List<String> leftOut() {
    List<String> problems =
        new ArrayList<>(System.getProperty(DROPINS + "problems", "").lines().toList());
    problems.addAll(unknownPoints());
    for (ExtensionPoint<?> point : POINTS) {
      Map<String, String> owners = new HashMap<>();
      for (Extension<?> extension : point.declared()) {
        String owner = owners.putIfAbsent(extension.id(), extension.contributor());
        if (extension.id().isEmpty()) {
          problems.add(
              "%s: one of its %s is left out, since it has no id. Give it one in plugin.xml."
                  .formatted(extension.contributor(), point.name()));
        } else if (owner != null) {
          problems.add(
              "%s: its '%s' is left out of the %s, since %s has that id. Give it another."
                  .formatted(extension.contributor(), extension.id(), point.name(), owner));
        }
      }
    }
    return problems;
  }

  /** Equinox keeps an extension of a mistyped point in silence, in case that point turns up. */
  private static List<String> unknownPoints() {
    List<String> known = POINTS.stream().map(point -> point.id()).toList();
    List<String> problems = new ArrayList<>();
    String start = DROPINS + "points.";
    for (String key : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      for (String point : (key.startsWith(start) ? System.getProperty(key, "") : "").split(" ")) {
        if (point.startsWith("org.quantifield") && !known.contains(point)) {
          problems.add(
              "%s: there is no extension point '%s'. %s"
                  .formatted(key.substring(start.length()), point, Names.suggest(point, known)));
        }
      }
    }
    return problems;
  }

  /**
   * The checksums of the drop-ins whose kernel or rule a method names. A fit made with another
   * version of them must not be used: its weights belong to other functions.
   */
  public static List<String> versionsIn(Setting method) {
    return Stream.of(
            version(Kernels.POINT, method.get("kernel")), version(Growth.RULES, method.get("rule")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> version(ExtensionPoint<?> point, Setting choice) {
    Map<String, ? extends Extension<?>> known = point.byId();
    return Names.find((choice.isMap() ? choice.get("type") : choice).asText(""), known.keySet())
        .map(id -> known.get(id).contributor())
        .flatMap(bundle -> Optional.ofNullable(System.getProperty(DROPINS + "checksum." + bundle)));
  }

  /** The extensions of plug-ins that fail when they are made, and why. */
  public static List<String> unloadable() {
    List<String> problems = new ArrayList<>();
    for (Extension<?> extension : foreign()) {
      try {
        extension.create();
      } catch (InputException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    return problems;
  }

  /** Who is to blame for an unexpected fault, as words for a sentence. */
  public static String culprit(Throwable fault) {
    return FaultyPlugin.of(fault, foreign())
        .map(name -> "the plug-in " + name)
        .orElse("Quantifield or a plug-in");
  }

  private static List<Extension<?>> foreign() {
    List<Extension<?>> all = new ArrayList<>();
    POINTS.forEach(point -> all.addAll(point.foreign()));
    return all;
  }
}
