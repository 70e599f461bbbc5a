package org.quantifield.hdf.internal.exodus;

import java.util.Set;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.hdf.internal.Hdf5File;

/** netCDF-4, where each variable is an array at the root of an HDF5 file. */
final class NetCdf4 implements NetCdf {
  private final Hdf5File file;
  private final Set<String> names;

  NetCdf4(FileCursor source) {
    file = new Hdf5File(source);
    names = file.names();
  }

  @Override
  public boolean has(String name) {
    return names.contains(name);
  }

  @Override
  public int[] shape(String name) {
    return file.shape(name);
  }

  @Override
  public double[] numbers(String name, FileCursor budget) {
    return file.numbers(name, budget);
  }

  @Override
  public double[] row(String name, int index, FileCursor budget) {
    return file.row(name, index, budget);
  }

  @Override
  public String letters(String name) {
    return file.letters(name);
  }

  @Override
  public String attribute(String name, String attribute) {
    return file.attribute(name, attribute);
  }
}
