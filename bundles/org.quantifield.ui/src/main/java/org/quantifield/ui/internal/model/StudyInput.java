package org.quantifield.ui.internal.model;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.quantifield.ui.internal.parts.Icons;

/** What an editor shows: a study's file, or its results. It outlives a restart. */
public final class StudyInput extends PlatformObject implements IEditorInput, IPersistableElement {
  private final StudyFiles study;
  private final boolean results;

  /** The results of a study, or its file. */
  public StudyInput(StudyFiles study, boolean results) {
    this.study = study;
    this.results = results;
  }

  /** Restores an input. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new StudyInput(
          new StudyFiles(Path.of(memento.getString("file")), Path.of(memento.getString("folder"))),
          memento.getBoolean("results"));
    }
  }

  /** The study. */
  public StudyFiles study() {
    return study;
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("file", study.file().toString());
    memento.putString("folder", study.results().toString());
    memento.putBoolean("results", results);
  }

  @Override
  public String getFactoryId() {
    return "org.quantifield.ui.input";
  }

  @Override
  public boolean exists() {
    return true; // Editors check for the file off the UI thread, and report if it is missing.
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor(results ? "field" : "study");
  }

  @Override
  public String getName() {
    return study.name() + (results ? " results" : "");
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getToolTipText() {
    return (results ? study.results() : study.file()).toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StudyInput input
        && input.study.equals(study)
        && input.results == results;
  }

  @Override
  public int hashCode() {
    return Objects.hash(study, results);
  }
}
