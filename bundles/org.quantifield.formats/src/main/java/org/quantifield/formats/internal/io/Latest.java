package org.quantifield.formats.internal.io;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Keeps what was read last, such as the mesh that the steps of a file share. */
public final class Latest<T> {
  /** Reads the value. */
  public interface Reader<T> {
    /** The value. */
    T read() throws IOException;
  }

  private final Map<Object, T> kept = new HashMap<>();

  /** The value for a key, which is read unless it is the last key. */
  public T get(Object key, Reader<T> reader) throws IOException {
    if (!kept.containsKey(key)) {
      kept.clear();
      kept.put(key, reader.read());
    }
    return kept.get(key);
  }
}
