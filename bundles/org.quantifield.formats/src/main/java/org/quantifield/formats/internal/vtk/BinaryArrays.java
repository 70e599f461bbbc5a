package org.quantifield.formats.internal.vtk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Decodes the binary arrays of one XML file. A plain array is its size and its bytes. A compressed
 * one is the number of blocks, the size of a block and of the last, each block's packed size, and
 * the blocks. Sizes are checked before anything is unpacked, and no block may outgrow its size.
 */
record BinaryArrays(FileCursor source, ByteOrder order, NumberType header, String compressor) {
  private static final int XZ_MEMORY_KIB = 80 << 10; // The strongest preset needs 65 MiB.

  /**
   * Whether an array may hold so many values; any number if the expected one is negative. Some
   * writers give a cell array an entry for each corner. VTK ignores that surplus, so up to 8 times
   * the expected number pass.
   */
  static boolean fits(double count, double expected) {
    return expected < 0 || count >= expected && count <= 8 * expected;
  }

  /** The values of an array, which must fit the number expected. */
  double[] read(ByteStream in, NumberType type, double expected) throws IOException {
    ByteBuffer bytes;
    if (compressor.isEmpty()) {
      int size = size(in, in.available());
      bytes = ByteBuffer.wrap(take(in, checked(size, type, expected)));
    } else {
      bytes = ByteBuffer.wrap(unpack(in, type, expected));
    }
    bytes.order(order);
    double[] values = new double[bytes.limit() / type.bytes()];
    Arrays.setAll(values, i -> type.read(bytes));
    return values;
  }

  private int checked(double size, NumberType type, double expected) throws IOException {
    double count = size / type.bytes();
    if (count != Math.rint(count) || !fits(count, expected)) {
      throw new IOException(
          "it announces %s bytes, which does not fit its %s"
              .formatted(
                  Numbers.count((long) size),
                  expected < 0 ? "type" : Numbers.count((long) expected) + " values"));
    }
    return source.claim(count, Double.BYTES, "values in an array") * type.bytes();
  }

  private byte[] unpack(ByteStream in, NumberType type, double expected) throws IOException {
    int[] packed = new int[size(in, in.available() / header.bytes())];
    int full = size(in, Integer.MAX_VALUE);
    int last = size(in, Integer.MAX_VALUE);
    double total = packed.length == 0 ? 0 : (packed.length - 1.0) * full + (last > 0 ? last : full);
    int size = checked(total, type, expected);
    for (int block = 0; block < packed.length; block++) {
      packed[block] = size(in, in.available());
    }
    byte[] bytes = new byte[size];
    for (int block = 0; block < packed.length; block++) {
      int at = block * full;
      int length = block == packed.length - 1 ? size - at : full;
      if (!unpack(take(in, packed[block]), bytes, at, length)) {
        throw new IOException("a compressed block does not unpack to the size that it announces");
      }
    }
    return bytes;
  }

  private boolean unpack(byte[] block, byte[] target, int at, int length) throws IOException {

    try (InputStream in = unpacking(new ByteArrayInputStream(block))) {
      return in.readNBytes(target, at, length) == length && in.read() < 0;
    }
  }

  private InputStream unpacking(InputStream in) throws IOException {
    return switch (compressor) {
      case "vtkZLibDataCompressor" -> new InflaterInputStream(in);
      case "vtkLZ4DataCompressor" -> new BlockLZ4CompressorInputStream(in);
      case "vtkLZMADataCompressor" ->
          new SingleXZInputStream(in, XZ_MEMORY_KIB, BasicArrayCache.getInstance());
      default -> throw new IOException("the compressor " + Names.quote(compressor) + " is unknown");
    };
  }

  private int size(ByteStream in, int most) throws IOException {
    double size = header.read(ByteBuffer.wrap(take(in, header.bytes())).order(order));
    if (size > most) {
      throw new IOException(
          "its header announces a size of "
              + Numbers.exact(size)
              + ", more than the file can hold");
    }
    return (int) size;
  }

  private static byte[] take(ByteStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    if (in.readNBytes(bytes, 0, count) < count) {
      throw new IOException("its data ends too early");
    }
    return bytes;
  }
}
