package org.quantifield.formats.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/** VTK's XML files: unstructured, polygonal and structured, serial and parallel. */
public final class XmlFormat implements ResultFormat {
  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).contains("<VTKFile")
        && !CollectionFormat.isCollection(start)
        && !MultiBlockFormat.isMultiBlock(start);
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    XmlFile whole = new XmlFile(file);
    return whole.isParallel() ? whole.read().parts : List.of();
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    return join(List.of(file));
  }

  /** Files that each hold a part of one mesh. */
  static FileContent join(List<Path> files) throws IOException {
    XmlFile whole = new XmlFile(files.get(0)).read();
    for (Path file : files.subList(1, files.size())) {
      XmlFile further = new XmlFile(file);
      whole.parts.addAll(further.isParallel() ? further.read().parts : List.of(file));
    }
    Set<Path> seen = new HashSet<>();
    for (Path path : whole.parts) {
      try {
        if (!seen.add(path.toRealPath())) {
          continue; // DOLFINx lists a piece again for each function in it.
        }
        XmlFile part = new XmlFile(path);
        if (part.isParallel()) {
          throw whole.source.error("the piece " + path + " is itself a list of pieces");
        }
        whole.source.include(part.source);
        whole.pieces.addAll(part.read().pieces);
        if (whole.global.isEmpty()) {
          whole.global.addAll(part.global);
          whole.globalLabels.putAll(part.globalLabels);
        }
      } catch (IOException e) {
        throw InputException.unreadable(path, e);
      }
    }
    FileContent content = Piece.join(whole.pieces, whole.global, whole.source);
    Map<Field, List<String>> more = new HashMap<>(whole.globalLabels);
    for (Field field : content.dataset().fields()) {
      List<String> declared = whole.declaredLabels.getOrDefault(field.name(), List.of());
      if (content.labels(field).isEmpty() && declared.size() == field.components()) {
        more.put(field, declared);
      }
    }
    return content.withLabels(more);
  }
}
