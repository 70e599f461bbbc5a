package org.quantifield.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.TreeMap;

/**
 * A SHA-256 digest of everything that decides a result. Each item is framed by its length, so
 * different sequences give different digests. Not thread-safe.
 */
public final class Fingerprint {
  private final MessageDigest digest;

  /** An empty digest. */
  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** Adds a text. */
  public Fingerprint add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    frame(bytes.length);
    digest.update(bytes);
    return this;
  }

  /** Adds numbers to the last bit, except that -0 counts as 0. */
  public Fingerprint add(double... numbers) {
    frame(numbers.length);
    for (double number : numbers) {
      frame(Double.doubleToLongBits(number + 0.0));
    }
    return this;
  }

  /** Adds settings, whatever their layout, comments and order of keys. */
  public Fingerprint add(Setting setting) {
    if (setting.isMap()) {
      add("{");
      new TreeMap<>(setting.asMap()).forEach((key, value) -> add(key).add(value));
      return add("}");
    }
    if (setting.isList()) {
      add("[");
      setting.asList().forEach(item -> add(item));
      return add("]");
    }
    return add(setting.asText(""));
  }

  /** Adds the content of a file, but not its name or date. */
  public Fingerprint addContent(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      frame(Files.size(file));
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    return this;
  }

  /** The first 128 bits as 32 hexadecimal digits. The fingerprint is empty afterwards. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  private void frame(long value) {
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }
}
