package org.quantifield.hdf.internal.exodus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.Latest;
import org.quantifield.formats.internal.io.SteppedFormat;
import org.quantifield.hdf.internal.Hdf5File;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/**
 * Exodus II, as MOOSE, Sierra and Cubit write it. Each component of a vector is a field of its own.
 */
public final class ExodusFormat extends SteppedFormat {
  /** netCDF fills what was never written with 9.97e36. */
  private static final float UNWRITTEN = 9.9692099683868690e36f;

  /** The name of one processor's file, such as out.e.16.03. */
  private static final Pattern PIECE =
      Pattern.compile("(?s).*\\.(?:e|exo|ex2|g|gen)\\.([2-9]|[1-9]\\d+)\\.\\d+");

  @Override
  public boolean recognizes(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return text.matches("(?s)CDF[\1\2\5].*") || text.startsWith(Hdf5File.MAGIC);
  }

  @Override
  protected List<Frame> steps(Path path) throws IOException {
    FileCursor source = FileCursor.openBinary(path);
    NetCdf file =
        source.matches(0, Hdf5File.MAGIC) ? new NetCdf4(source) : new ClassicNetCdf(source);
    if (!file.has("coord") && !file.has("coordx")) {
      throw source.error(
          "this file of netCDF or HDF5 holds no Exodus II mesh",
          "If an .xdmf file describes it, name that.");
    }
    Latest<ExodusMesh> kept = new Latest<>();
    Latest.Reader<ExodusMesh> mesh =
        () -> kept.get(path, () -> new ExodusMesh(file, source.fork()));
    double[] times = file.has("time_whole") ? file.numbers("time_whole", source) : new double[0];
    source.claim(times.length, 100, "steps");
    Matcher piece = PIECE.matcher(path.toString());
    List<String> notices =
        piece.matches()
            ? List.of(
                path
                    + " is one of "
                    + piece.group(1)
                    + " pieces of a mesh, and is read alone. Join them with the tool epu of SEACAS.")
            : List.of();
    List<Frame> frames = new ArrayList<>();
    for (int k = 0; k < times.length; k++) {
      int step = k;
      if (Double.isFinite(times[k]) && (float) times[k] != UNWRITTEN) {
        frames.add(
            Frame.at(
                times[k],
                () ->
                    FileContent.of(read(file, mesh.read(), step, source.fork()))
                        .withNotices(notices)));
      }
    }
    return frames.isEmpty()
        ? List.of(
            new Frame(
                Optional.empty(),
                () -> FileContent.of(Dataset.on(mesh.read().mesh)).withNotices(notices)))
        : frames;
  }

  private static Dataset read(NetCdf file, ExodusMesh mesh, int step, FileCursor source) {
    List<Field> fields = new ArrayList<>();
    int nodes = mesh.mesh.nodeCount();
    List<String> names = names(file, "name_nod_var");
    // Old files keep all nodal variables in one array.
    double[] together =
        file.has("vals_nod_var") && !file.has("vals_nod_var1")
            ? row(file, "vals_nod_var", step, (long) names.size() * nodes, source)
            : new double[0];
    for (int k = 0; k < names.size(); k++) {
      fields.add(
          new Field(
              names.get(k),
              Location.NODE,
              together.length > 0
                  ? Arrays.copyOfRange(together, k * nodes, (k + 1) * nodes)
                  : row(file, "vals_nod_var" + (k + 1), step, nodes, source)));
    }
    names = names(file, "name_elem_var");
    for (int k = 0; k < names.size(); k++) {
      double[] values = new double[source.claim(mesh.mesh.cellCount(), Double.BYTES, "values")];
      Arrays.fill(values, Double.NaN);
      for (ExodusMesh.Block block : mesh.blocks) {
        String variable = "vals_elem_var" + (k + 1) + "eb" + block.place();
        if (file.has(variable)) {
          System.arraycopy(
              row(file, variable, step, block.size(), source),
              0,
              values,
              block.start(),
              block.size());
        }
      }
      fields.add(new Field(names.get(k), Location.CELL, values));
    }
    names = names(file, "name_glo_var");
    double[] globals =
        names.isEmpty() ? new double[0] : row(file, "vals_glo_var", step, names.size(), source);
    for (int k = 0; k < globals.length; k++) {
      fields.add(Field.scalar(names.get(k), globals[k]));
    }
    return new Dataset(Optional.of(mesh.mesh), fields);
  }

  /** Fields of one name would pass for steps, so an empty or repeated name gets its number. */
  private static List<String> names(NetCdf file, String variable) {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(""));
    for (String name : file.texts(variable)) {
      names.add(seen.add(name) ? name : (name + " #" + (names.size() + 1)).strip());
    }
    return names;
  }

  private static double[] row(NetCdf file, String name, int step, long size, FileCursor source) {
    double[] values = file.row(name, step, source);
    if (values.length != size) {
      throw source.error(
          "the variable %s has %d values, not %d"
              .formatted(Names.quote(name), values.length, size));
    }
    Arrays.setAll(values, i -> (float) values[i] == UNWRITTEN ? Double.NaN : values[i]);
    return values;
  }
}
