package org.quantifield.report.internal.render;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes a picture as PNG (ISO/IEC 15948). ImageIO would start Java 2D, which a report avoids. */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte TRUE_COLOUR = 2;

  /** The last of zlib's fast levels. */
  private static final int LEVEL = 3;

  private Png() {}

  static byte[] of(Picture picture) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    ByteBuffer head = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk("IHDR", head.put((byte) Byte.SIZE).put(TRUE_COLOUR).array(), file);
    chunk("IDAT", deflate(picture), file);
    chunk("IEND", new byte[0], file);
    return file.toByteArray();
  }

  /** Rows go unfiltered: the few colours of a scale repeat better than their differences. */
  private static byte[] deflate(Picture picture) {
    int stride = 1 + 3 * picture.width();
    byte[] rows = new byte[stride * picture.height()];
    for (int y = 0; y < picture.height(); y++) {
      pack(picture.pixels(), y * picture.width(), picture.width(), rows, y * stride + 1);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try {
      deflater.setInput(rows);
      deflater.finish();
      byte[] part = new byte[1 << 16];
      while (!deflater.finished()) {
        packed.write(part, 0, deflater.deflate(part));
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void pack(int[] pixels, int from, int count, byte[] rows, int start) {
    for (int i = from, at = start; i < from + count; i++) {
      rows[at++] = (byte) (pixels[i] >> 16);
      rows[at++] = (byte) (pixels[i] >> 8);
      rows[at++] = (byte) pixels[i];
    }
  }

  private static void chunk(String type, byte[] data, ByteArrayOutputStream file) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), Integer.BYTES, type.length() + data.length);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
