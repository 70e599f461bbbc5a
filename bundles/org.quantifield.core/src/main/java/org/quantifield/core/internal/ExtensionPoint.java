package org.quantifield.core.internal;

import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.Setting;

/**
 * An extension point whose elements have the attributes id, class and description. Inside OSGi they
 * come from Equinox's registry, in plain Java from each plugin.xml on the class path.
 *
 * @param id the point's full id, such as {@code org.quantifield.metamodel.rbfKernels}
 */
public record ExtensionPoint<T>(String id, Class<T> type) {
  /** The last part of the id. */
  public String name() {
    return id.substring(id.lastIndexOf('.') + 1);
  }

  /** Every declaration, built-in ones first, including those that repeat an id. */
  public List<Extension<T>> declared() {
    // Detect OSGi from the class file's URL, so that plain Java needs no Eclipse class.
    URL classFile = ExtensionPoint.class.getResource("ExtensionPoint.class");
    boolean inOsgi = classFile != null && classFile.getProtocol().startsWith("bundle");
    List<Extension<T>> all =
        new ArrayList<>(inOsgi ? EquinoxRegistry.read(this) : ClassPathRegistry.read(this));
    // Plug-ins are sorted by name, so that the order of installation cannot decide between two
    // with the same id.
    all.sort(Comparator.comparing(one -> one.isBuiltIn() ? "" : one.contributor()));
    return all;
  }

  /** The usable extensions by id. Of two with one id the first declared counts. */
  public Map<String, Extension<T>> byId() {
    Map<String, Extension<T>> result = new LinkedHashMap<>();
    for (Extension<T> extension : declared()) {
      if (!extension.id().isEmpty()) {
        result.putIfAbsent(extension.id(), extension);
      }
    }
    return result;
  }

  /** The usable extensions that are not built in. */
  public List<Extension<T>> foreign() {
    return byId().values().stream().filter(extension -> !extension.isBuiltIn()).toList();
  }

  /** The extension that a setting names, or the fallback if the setting is absent. */
  public Extension<T> choose(Setting choice, String fallback) {
    Map<String, Extension<T>> known = byId();
    boolean useFallback = !choice.isPresent() && known.containsKey(fallback);
    return known.get(useFallback ? fallback : choice.asChoice(known.keySet()));
  }
}
