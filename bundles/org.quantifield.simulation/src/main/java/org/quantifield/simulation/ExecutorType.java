package org.quantifield.simulation;

import org.quantifield.core.Progress;
import org.quantifield.core.Setting;

/** Makes executors from study files; contributed to the {@code executors} extension point. */
public interface ExecutorType {
  /**
   * Checks the settings and returns the executor. This runs nothing and writes nothing.
   *
   * @param settings the study's {@code executor} map without {@code type}, {@code retries} and
   *     {@code timeout}, which Quantifield handles for every executor
   * @param progress for notes, and to learn that the user has cancelled
   * @throws org.quantifield.core.InputException for a fault in the settings
   */
  Executor create(Setting settings, Progress progress);
}
