package org.quantifield.recorded.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.FoamCases;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.simulation.Parameter;

/** The files that the results come from, so that an edit to any of them voids the stored runs. */
final class SourceFiles {
  private final Fingerprint fingerprint = new Fingerprint();
  private final Map<Path, FileStamp> stamps = new HashMap<>();

  /** Takes in a file's content. Call it before reading the file, so that no edit falls between. */
  Path add(Path file) {
    if (!Files.isRegularFile(file) && Files.exists(file)) {
      throw new InputException(Origin.of(file), "this is a folder or a device", "Name a file.");
    }
    stamps.putIfAbsent(file, FileStamp.of(file));
    fingerprint.addContent(file);
    return file;
  }

  /** Takes in a result file with its format and its pieces, and returns all those files. */
  List<Path> add(Path file, Extension<ResultFormat> format) {
    boolean isCase = Files.isDirectory(file) || FoamCases.isMarker(file);
    List<Path> all = new ArrayList<>(isCase ? List.of() : List.of(add(file)));
    fingerprint.add(format.id());
    for (Path piece : ResultFiles.companions(file, format)) {
      all.add(add(piece));
      if (isCase) { // The names of a case's files are its times and its fields.
        fingerprint.add(
            (Files.isDirectory(file) ? file : file.resolveSibling(""))
                .relativize(piece)
                .toString());
      }
    }
    return all;
  }

  /** Takes in the times that the names of a series' files give. */
  void addTimes(List<Double> times) {
    times.forEach(time -> fingerprint.add(Double.toHexString(time)));
  }

  /** The digest of the files, the settings and the order of the parameters. */
  String definition(Setting settings, List<Parameter> parameters) {
    fingerprint.add("recorded").add(settings);
    parameters.forEach(parameter -> fingerprint.add(parameter.name()));
    return fingerprint.finish();
  }

  /** Refuses a file edited since the digest was taken, as its run would get the wrong key. */
  void requireUnchanged(Path file) {
    if (!FileStamp.of(file).equals(stamps.get(file))) {
      throw new InputException(
          Origin.of(file), "the file changed while the study was running", "Run the study again.");
    }
  }
}
