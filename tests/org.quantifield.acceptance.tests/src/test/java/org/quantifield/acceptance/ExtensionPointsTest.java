package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.study.internal.Plugins;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Every extension point has a complete schema, which its built-in extensions obey. */
class ExtensionPointsTest {
  static List<ExtensionPoint<?>> points() {
    return Plugins.POINTS;
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  @ParameterizedTest
  @MethodSource("points")
  void schemaIsCompleteAndObeyed(ExtensionPoint<?> point) throws Exception {
    Element schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/" + point.name() + ".exsd")) {
      schema =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in).getDocumentElement();
    }
    all(schema, "documentation").forEach(text -> assertFalse(text.getTextContent().isBlank()));
    Set<String> sections =
        all(schema, "meta.section").stream()
            .map(section -> section.getAttribute("type"))
            .collect(Collectors.toSet());
    assertTrue(
        sections.containsAll(List.of("since", "examples", "apiinfo", "implementation")),
        sections.toString());
    assertTrue(
        all(schema, "meta.attribute").stream()
            .anyMatch(
                attribute ->
                    attribute.getAttribute("basedOn").equals(":" + point.type().getName())));

    List<Element> elements = all(schema, "element");
    List<Element> attributes = all(elements.get(elements.size() - 1), "attribute");
    assertEquals(point.declared().size(), point.byId().size());
    for (Extension<?> extension : point.declared()) {
      assertInstanceOf(point.type(), extension.create());
      assertTrue(
          attributes.stream()
              .map(attribute -> attribute.getAttribute("name"))
              .toList()
              .containsAll(extension.attributes().keySet()));
      attributes.stream()
          .filter(attribute -> attribute.getAttribute("use").equals("required"))
          .forEach(
              attribute ->
                  assertFalse(extension.attribute(attribute.getAttribute("name")).isBlank()));
    }
  }
}
