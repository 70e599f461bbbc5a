package org.quantifield.formats.internal.vtk;

import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Decimals;
import org.quantifield.formats.internal.io.FileCursor;

/** Walks the elements of a VTK XML file. A DTD is refused, so no entity is ever expanded. */
final class XmlCursor {
  private static final int MAX_DEPTH = 32;
  private static final Pattern LATIN =
      Pattern.compile("(?i)encoding\\s*=\\s*[\"'](iso-8859-1|latin-?1|windows-1252)");

  private final FileCursor source;
  private final XMLStreamReader xml;
  private final List<String> path = new ArrayList<>();

  /** A cursor over the bytes from the source's position up to the end given. */
  XmlCursor(FileCursor source, int end) {
    this.source = source;
    source.hasWord();
    int from = source.bytes().position();
    ByteBuffer text = source.bytes().slice(from, end - from);
    CharBuffer start = StandardCharsets.ISO_8859_1.decode(text.slice(0, Math.min(80, end - from)));
    Charset charset = Charset.forName(LATIN.matcher(start).find() ? "windows-1252" : "UTF-8");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    if (source.find("<!DOCTYPE", end) >= 0) {
      throw source.error(
          "the file has a DOCTYPE, which may declare XML entities",
          "VTK files have none, and it is refused for safety. Remove it.");
    }
    try {
      xml =
          factory.createXMLStreamReader(
              new InputStreamReader(new ByteStream(text, false), charset));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the start of the next element; false once the root has ended. */
  boolean next() {
    while (step() != XMLStreamConstants.START_ELEMENT) {
      if (path.isEmpty() && xml.isEndElement()) {
        return false;
      }
    }
    return true;
  }

  private int step() {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        path.add(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        path.remove(path.size() - 1);
      }
      if (path.size() > MAX_DEPTH) {
        throw error("elements are nested over the limit of " + MAX_DEPTH + " levels");
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  String name() {
    return path.get(path.size() - 1);
  }

  /** 1 for the root. */
  int depth() {
    return path.size();
  }

  String parent() {
    return path.size() < 2 ? "" : path.get(path.size() - 2);
  }

  String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
  }

  /** The numbers in an attribute. */
  double[] numbers(String name, String fallback) {
    String text = attribute(name, fallback);
    double[] numbers =
        Arrays.stream(text.strip().split("\\s+"))
            .mapToDouble(word -> Decimals.parse(word).orElse(Double.NaN))
            .toArray();
    if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw error(name + " is " + Names.quote(text) + ", not a number");
    }
    return numbers;
  }

  /** A count in an attribute. */
  double count(String name, String fallback) {
    double[] numbers = numbers(name, fallback);
    if (numbers.length != 1 || numbers[0] < 0 || numbers[0] != Math.rint(numbers[0])) {
      throw error(name + " is " + Names.quote(attribute(name, "")) + ", not a count");
    }
    return numbers[0];
  }

  /** The text of the element, without that of its children. Moves to its end. */
  ByteBuffer text() {
    byte[] text = new byte[256];
    int size = 0;
    for (int depth = path.size(); path.size() >= depth; ) {
      int event = step();
      if (path.size() == depth
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        char[] letters = xml.getTextCharacters();
        int from = xml.getTextStart();
        int length = xml.getTextLength();
        if (size + length > text.length) {
          text = Arrays.copyOf(text, (int) Math.min(1.5 * (size + length), Integer.MAX_VALUE - 8));
        }
        for (int i = 0; i < length; i++) {
          text[size++] = (byte) Math.min(letters[from + i], 0xff);
        }
      }
    }
    return ByteBuffer.wrap(text, 0, size);
  }

  Origin origin() {
    return Origin.of(source.file(), Math.max(xml.getLocation().getLineNumber(), 0));
  }

  InputException error(String problem) {
    return new InputException(origin(), problem, FileCursor.DAMAGED);
  }

  private InputException malformed(XMLStreamException e) {
    int line = e.getLocation() == null ? 0 : Math.max(e.getLocation().getLineNumber(), 0);
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new InputException(
        Origin.of(source.file(), line),
        "the XML is malformed or ends too early (" + reason.replaceFirst("\\.$", "") + ")",
        FileCursor.DAMAGED);
  }
}
