package org.quantifield.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Something that the user has selected in the workbench. It is immutable. The workbench makes
 * these; later versions may add kinds.
 *
 * @since 0.2
 */
public interface Selected {
  /** The study that it belongs to. */
  Study study();

  /**
   * A study.
   *
   * @param file its file; empty for results that were opened without one
   * @param results its results folder, which need not exist yet
   */
  record Study(Optional<Path> file, Path results) implements Selected {
    @Override
    public Study study() {
      return this;
    }
  }

  /**
   * A field of the stored results.
   *
   * @param study the study
   * @param scenario the scenario's name
   * @param output the name of the output or quantity
   * @param name that of the field in the results' files, such as {@code u_q0.9}
   * @param time the one that is shown of a history; else NaN
   */
  record Field(Study study, String scenario, String output, String name, double time)
      implements Selected {}

  /**
   * A point of the mesh.
   *
   * @param field the one that is shown
   * @param at its coordinates
   * @param entry its node or cell in the field, counted from 0; -1 for a probe
   */
  record Point(Field field, List<Double> at, int entry) implements Selected {
    @Override
    public Study study() {
      return field.study();
    }
  }

  /**
   * One simulation.
   *
   * @param study the study
   * @param inputs the parameters' values by name. That of a choice among texts is the position of
   *     its label
   * @param failed whether it has failed, or is damaged
   * @param folder where an external solver has worked
   */
  record Run(Study study, Map<String, Double> inputs, boolean failed, Optional<Path> folder)
      implements Selected {}
}
