package org.quantifield.hdf.internal.xdmf;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;

/** An element of an XDMF file. No DTD is loaded, and no entity is expanded. */
final class XmlElement {
  private static final int MAX_DEPTH = 32;

  /** A DOCTYPE that declares nothing, as FEniCS writes it. */
  private static final Pattern DOCTYPE =
      Pattern.compile("<!DOCTYPE[^\\[>]{0,1000}(\\[\\s*\\]\\s*)?>");

  /** The name, without a prefix. */
  final String name;

  final List<XmlElement> children = new ArrayList<>();
  private final Map<String, String> attributes = new HashMap<>();
  private final StringBuilder text = new StringBuilder(0);
  private final Origin origin;

  private XmlElement(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  /** The document, whose only child is the root. */
  static XmlElement parse(FileCursor source) {
    source.claim(source.bytes().remaining() / 2.0, 8, "pairs of characters");
    String content =
        DOCTYPE
            .matcher(StandardCharsets.UTF_8.decode(source.bytes().duplicate()))
            .replaceFirst(found -> found.group().replaceAll("[^\n]", ""));
    if (content.contains("<!DOCTYPE")) {
      throw source.error(
          "the file's DOCTYPE declares XML entities, which are refused for safety",
          "Write them out, as with xmllint --noent --dropdtd.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    for (String property :
        List.of(
            XMLInputFactory.SUPPORT_DTD,
            XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES,
            XMLInputFactory.IS_NAMESPACE_AWARE)) {
      factory.setProperty(property, false);
    }
    Deque<XmlElement> open =
        new ArrayDeque<>(List.of(new XmlElement("", Origin.of(source.file()))));
    try {
      for (XMLStreamReader xml =
              factory.createXMLStreamReader(new StringReader(content.stripLeading()));
          xml.hasNext(); ) {
        switch (xml.next()) {
          case XMLStreamConstants.START_ELEMENT ->
              open.push(open.getFirst().addChild(xml, source, open.size()));
          case XMLStreamConstants.END_ELEMENT -> open.pop();
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
              open.getFirst().text.append(xml.getText());
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw new InputException(
          Origin.of(
              source.file(),
              e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber())),
          "the XML is malformed or ends too early",
          FileCursor.DAMAGED);
    }
    return open.getLast();
  }

  private XmlElement addChild(XMLStreamReader xml, FileCursor source, int depth) {
    source.claim(1, 300, "more element");
    String qualified = xml.getLocalName();
    XmlElement child =
        new XmlElement(
            qualified.substring(qualified.indexOf(':') + 1),
            Origin.of(source.file(), Math.max(0, xml.getLocation().getLineNumber())));
    if (depth > MAX_DEPTH) {
      throw child.error("elements are nested over the limit of " + MAX_DEPTH + " levels");
    }
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      child.attributes.put(
          xml.getAttributeLocalName(k).toLowerCase(Locale.ROOT), xml.getAttributeValue(k).strip());
    }
    children.add(child);
    return child;
  }

  /**
   * The first of these attributes that the element has, whose names are in lower case; else empty.
   */
  String get(String... names) {
    return Arrays.stream(names)
        .filter(attributes::containsKey)
        .map(key -> attributes.getOrDefault(key, ""))
        .findFirst()
        .orElse("");
  }

  /** The same in lower case, for a word out of a fixed set. */
  String word(String... names) {
    return get(names).toLowerCase(Locale.ROOT);
  }

  /** The numbers in the first of these attributes. */
  double[] numbers(String... names) {
    return Arrays.stream(get(names).split("\\s+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(
            word ->
                Numbers.parse(word).stream()
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(() -> error("expected a number but found " + Names.quote(word))))
        .toArray();
  }

  String text() {
    return text.toString().strip();
  }

  /** This element and all below it, in the order of the file. */
  Stream<XmlElement> tree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::tree));
  }

  Origin origin() {
    return origin;
  }

  InputException error(String problem) {
    return new InputException(origin, problem, FileCursor.DAMAGED);
  }
}
