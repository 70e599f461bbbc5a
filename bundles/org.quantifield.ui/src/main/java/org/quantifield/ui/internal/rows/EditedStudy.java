package org.quantifield.ui.internal.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.quantifield.simulation.Parameter;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.yaml.YamlText;

/** What the forms need of the editor that holds them. For the UI thread. */
public interface EditedStudy {
  /** The study's file and results folder. */
  StudyFiles files();

  /** The folder that the study's paths are relative to. */
  default Path folder() {
    return files().file().resolveSibling("");
  }

  /** Changes the text as one undoable step, off the UI thread, and hands on the new text. */
  void edit(UnaryOperator<YamlText> change, Consumer<YamlText> done);

  /** The same with nothing to follow. A refused change is shown in a dialog. */
  default void edit(UnaryOperator<YamlText> change) {
    edit(change, changed -> {});
  }

  /**
   * The same for a change that may reach decks. If it does, it is saved, so that all files agree.
   */
  void editWithDecks(Function<YamlText, StudyChange> change, Consumer<YamlText> done);

  /** The text, once all that was typed is in it; empty if the editor was closed meanwhile. */
  Optional<String> settledText();

  /** The parameters at the last check, as far as they could be read. */
  List<Parameter> parameters();

  /** One of them. */
  default Optional<Parameter> parameter(String name) {
    return parameters().stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  /**
   * The names of the parameters that a text declares, and then of those that its simulator adds.
   */
  List<String> parameterNames(YamlText text);

  /** The simulator's mesh, where it is known before a run. */
  Optional<Part> part();

  /** Says that a field has been typed in, or applied. */
  void typed();

  /** Applies what has been typed on any page. */
  void commit();

  /** Brings the visible page in step with the text, after the current event. */
  void refreshSoon();
}
