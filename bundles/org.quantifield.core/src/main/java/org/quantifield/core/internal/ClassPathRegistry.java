package org.quantifield.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;

/** Reads extensions from every plugin.xml on the class path, for use without OSGi. */
final class ClassPathRegistry {
  private static final int ELEMENT_DEPTH = 3; // plugin, extension, element

  private ClassPathRegistry() {}

  static <T> List<Extension<T>> read(ExtensionPoint<T> point) {
    ClassLoader loader = Objects.requireNonNull(point.type().getClassLoader());
    List<Extension<T>> found = new ArrayList<>();
    for (URL url : loader.resources("plugin.xml").toList()) {
      for (Map<String, String> attributes : elements(url, point.id())) {
        found.add(
            new Extension<>(
                url.toString(),
                attributes,
                point.type(),
                () ->
                    Objects.requireNonNull(
                        loader.loadClass(attributes.get("class")).getConstructor().newInstance())));
      }
    }
    return found;
  }

  private static List<Map<String, String>> elements(URL url, String point) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<Map<String, String>> elements = new ArrayList<>();
    try (InputStream in = url.openStream()) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      boolean inside = false;
      int depth = 0;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth < ELEMENT_DEPTH) {
          inside = point.equals(xml.getAttributeValue(null, "point"));
        } else if (event == XMLStreamConstants.START_ELEMENT && depth == ELEMENT_DEPTH && inside) {
          Map<String, String> attributes = new HashMap<>();
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
          }
          elements.add(attributes);
        }
      }
    } catch (IOException | XMLStreamException e) {
      throw new InputException(
          new Origin(url.toString(), 0),
          "this cannot be read (" + e.getMessage() + ")",
          "Repair or remove that plug-in.");
    }
    return elements;
  }
}
