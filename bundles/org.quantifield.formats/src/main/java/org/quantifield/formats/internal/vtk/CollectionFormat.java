package org.quantifield.formats.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.formats.internal.time.Frames;
import org.quantifield.mesh.Dataset;

/** ParaView's {@code .pvd}: XML that lists files, each with its time and its part of the mesh. */
public final class CollectionFormat implements ResultFormat {
  private static final Pattern ROOT = Pattern.compile("<VTKFile[^>]*type\\s*=\\s*[\"']Collection");

  private record Entry(Path file, double time, String part) {}

  static boolean isCollection(byte[] start) {
    return ROOT.matcher(TextFiles.decode(start)).find();
  }

  @Override
  public boolean recognizes(byte[] start) {
    return isCollection(start);
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    return FileContent.ofFrames(frames(file));
  }

  @Override
  public List<Frame> frames(Path file) throws IOException {
    Map<Double, List<Entry>> byTime =
        entries(file).stream()
            .collect(Collectors.groupingBy(Entry::time, TreeMap::new, Collectors.toList()));
    return byTime.entrySet().stream()
        .map(step -> Frame.at(step.getKey(), () -> read(step.getValue())))
        .toList();
  }

  /** Files of different parts make up one mesh. Files of one part hold different fields of it. */
  private static FileContent read(List<Entry> entries) throws IOException {
    if (entries.stream().map(Entry::part).distinct().count() > 1) {
      return XmlFormat.join(entries.stream().map(Entry::file).toList());
    }
    return FileContent.ofFrames(
        entries.stream()
            .map(entry -> new Frame(Optional.empty(), Frames.reader(entry.file)))
            .toList());
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return Frames.withCompanions(entries(file).stream().map(Entry::file).toList());
  }

  /** Each entry once, although DOLFINx lists a file again for each function in it. */
  private static Set<Entry> entries(Path file) throws IOException {
    FileCursor source = FileCursor.open(file);
    XmlCursor xml = new XmlCursor(source, source.bytes().limit());
    Set<Entry> entries = new LinkedHashSet<>();
    while (xml.next()) {
      if (xml.name().equals("DataSet")) {
        entries.add(
            new Entry(
                ListedFiles.resolve(file, xml.attribute("file", ""), xml.origin()),
                xml.numbers("timestep", "0")[0] + 0.0,
                xml.attribute("part", "0")));
      }
    }
    if (entries.isEmpty()) {
      throw source.error("the collection lists no files", "Have the solver write its results.");
    }
    return entries;
  }
}
