package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/**
 * NumPy's zip file of arrays. Each array of real numbers is a field; a pickled one is never opened.
 */
public final class NpzFormat implements ResultFormat {
  private static final String ENDING = ".npy";

  @Override
  public boolean recognizes(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    return text.startsWith("PK\3\4") && text.contains(ENDING);
  }

  @Override
  public Dataset read(Path file) throws IOException {
    FileCursor whole = FileCursor.openBinary(file);
    List<Field> fields = new ArrayList<>();
    try (ZipFile zip = open(file)) {
      for (String name : names(zip)) {
        FileCursor source = member(file, zip, name);
        whole.claim(source.bytes().limit() / Double.BYTES, Double.BYTES, "values");
        if (NpyFormat.holdsNumbers(source)) {
          Field field = NpyFormat.read(source, name);
          whole.claim(
              Math.max(0, field.values().length - source.bytes().limit() / Double.BYTES),
              Double.BYTES,
              "values");
          fields.add(field);
        }
      }
    }
    return new Dataset(Optional.empty(), fields);
  }

  /** The array of that name; without a name, the only one. */
  static Field array(Path file, String name) {
    FileCursor.requireFile(file);
    try (ZipFile zip = open(file)) {
      List<String> names = names(zip);
      String found =
          name.isEmpty() && names.size() == 1
              ? names.get(0)
              : Names.find(name, names)
                  .orElseThrow(
                      () ->
                          new InputException(
                              Origin.of(file),
                              name.isEmpty()
                                  ? "the file holds " + names.size() + " arrays"
                                  : "the file has no array " + Names.quote(name),
                              "Write "
                                  + file.getFileName()
                                  + ":NAME with one of: "
                                  + Names.list(names)
                                  + "."));
      return NpyFormat.read(member(file, zip, found), found);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw FileCursor.outOfMemory(file);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile());
  }

  private static List<String> names(ZipFile zip) throws IOException {
    try {
      return zip.stream()
          .<ZipEntry>map(ZipEntry.class::cast)
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(ENDING))
          .map(name -> name.substring(0, name.length() - ENDING.length()))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new IOException("a name in it is damaged", e);
    }
  }

  private static FileCursor member(Path file, ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + ENDING);
    FileCursor source = FileCursor.unpack(file, () -> zip.getInputStream(entry));
    CRC32 sum = new CRC32();
    sum.update(source.bytes().duplicate());
    if (sum.getValue() != entry.getCrc()) {
      throw new IOException("the array " + Names.quote(name) + " fails its checksum");
    }
    return source;
  }
}
