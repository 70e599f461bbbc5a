package org.quantifield.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.quantifield.ui.internal.model.StudyFiles;

/** Keeps the navigator's studies from one start to the next. */
final class StudyList {
  private StudyList() {}

  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode("org.quantifield.ui");
  }

  static List<StudyFiles> read() {
    Preferences node = node();
    return IntStream.range(0, node.getInt("studies", 0))
        .mapToObj(
            k ->
                new StudyFiles(
                    Path.of(node.get("file" + k, "")), Path.of(node.get("results" + k, ""))))
        .toList();
  }

  static synchronized List<StudyFiles> write(List<StudyFiles> studies) {
    Preferences node = node();
    try {
      node.clear();
      node.putInt("studies", studies.size());
      for (int k = 0; k < studies.size(); k++) {
        node.put("file" + k, studies.get(k).file().toString());
        node.put("results" + k, studies.get(k).results().toString());
      }
      node.flush();
    } catch (BackingStoreException e) {
      ILog.of(StudyList.class).warn("The list of studies cannot be saved", e);
    }
    return studies;
  }
}
