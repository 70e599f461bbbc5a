package org.quantifield.formats.internal.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.mesh.Dataset;

/** ParaView's {@code .series}: JSON that lists files of any format, each with its time. */
public final class SeriesFormat implements ResultFormat {
  /** Some 100,000 entries. */
  private static final int MAX_BYTES = 8 << 20;

  private record Entry(Path file, double time) {}

  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).contains("\"file-series-version\"");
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
  public List<Frame> frames(Path file) {
    return entries(file).stream()
        .map(entry -> Frame.at(entry.time, Frames.reader(entry.file)))
        .toList();
  }

  @Override
  public List<Path> companions(Path file) {
    return Frames.withCompanions(entries(file).stream().map(Entry::file).toList());
  }

  private static List<Entry> entries(Path file) {
    // JSON is YAML, but for its tabs.
    Setting files =
        Setting.parse(TextFiles.read(file, MAX_BYTES).replace('\t', ' '), file).get("files");
    if (files.asList().isEmpty()) {
      throw files.error("the series lists no files", "Have the solver write its results.");
    }
    return files.asList().stream()
        .map(
            item ->
                new Entry(
                    ListedFiles.resolve(file, item.get("name").asText(), item.origin()),
                    item.get("time").asNumber()))
        .sorted(Comparator.comparingDouble(Entry::time))
        .toList();
  }
}
