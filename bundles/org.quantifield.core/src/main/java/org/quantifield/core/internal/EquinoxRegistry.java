package org.quantifield.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads extensions from Equinox. No other class of the algorithms touches Eclipse. */
final class EquinoxRegistry {
  private EquinoxRegistry() {}

  static <T> List<Extension<T>> read(ExtensionPoint<T> point) {
    List<Extension<T>> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor(point.id())) {
      Map<String, String> attributes = new HashMap<>();
      for (String name : element.getAttributeNames()) {
        attributes.put(name, element.getAttribute(name));
      }
      found.add(
          new Extension<>(
              element.getContributor().getName(),
              attributes,
              point.type(),
              () -> element.createExecutableExtension("class")));
    }
    return found;
  }
}
