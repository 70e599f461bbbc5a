package org.quantifield.simulation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.simulation.ExecutorType;

/** The {@code executors} extension point. */
public final class Executors {
  public static final ExtensionPoint<ExecutorType> POINT =
      new ExtensionPoint<>("org.quantifield.simulation.executors", ExecutorType.class);

  /** The keys that every executor has, and that are read for it. */
  public static final List<String> COMMON = List.of("type", "retries", "timeout");

  private Executors() {}

  /** Refuses any key but an executor's own and those that all have. */
  public static void allow(Setting settings, String... keys) {
    settings.allow(Stream.concat(COMMON.stream(), Stream.of(keys)).toArray(String[]::new));
  }
}
