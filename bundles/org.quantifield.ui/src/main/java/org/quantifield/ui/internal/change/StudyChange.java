package org.quantifield.ui.internal.change;

import java.util.List;
import org.quantifield.ui.internal.yaml.YamlText;

/** A study's new text, and the changes to its decks that belong to it. */
public record StudyChange(YamlText text, List<FileChange> files) {}
