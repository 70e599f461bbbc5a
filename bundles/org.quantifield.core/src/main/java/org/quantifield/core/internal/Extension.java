package org.quantifield.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;

/**
 * One contribution to an extension point. Its class is loaded only by {@link #create}.
 *
 * @param contributor the bundle that declares it
 * @param attributes those of its element in plugin.xml
 */
public record Extension<T>(
    String contributor, Map<String, String> attributes, Class<T> type, Callable<Object> factory) {

  private static final String OURS = "org.quantifield.";

  /**
   * Whether it is part of Quantifield. Without OSGi the contributor is a URL, which cannot tell.
   */
  public boolean isBuiltIn() {
    return (contributor.contains(":") ? attribute("class") : contributor).startsWith(OURS);
  }

  /** The name that study files use. */
  public String id() {
    return attribute("id");
  }

  /** An attribute, or the empty text. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** A new instance. A broken plug-in is an input error that names it. */
  public T create() {
    try {
      return type.cast(factory.call());
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      // Equinox and reflection wrap what the plug-in threw.
      Throwable cause = e;
      for (Throwable inner = e.getCause(); inner != null; inner = inner.getCause()) {
        cause = inner;
      }
      throw new InputException(
          new Origin(contributor, 0),
          "the extension '" + id() + "' cannot be loaded (" + cause + ")",
          "Repair or remove that plug-in.");
    }
  }

  /** The keys that it says it takes. */
  public List<String> settings() {
    return Arrays.stream(attribute("settings").split(","))
        .map(key -> key.strip())
        .filter(key -> !key.isEmpty())
        .toList();
  }
}
