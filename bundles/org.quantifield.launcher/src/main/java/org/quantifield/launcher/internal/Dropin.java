package org.quantifield.launcher.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * A third party's jar, checked for the faults that Equinox would pass over in silence.
 *
 * @param name its symbolic name
 * @param checksum of its content
 * @param points the extension points that it contributes to
 */
record Dropin(Path file, String name, long checksum, List<String> points) {
  /** Throws with a clause that says what is wrong. */
  static Dropin read(Path file) throws BundleException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String header =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (header == null) {
        throw new BundleException("its manifest has no Bundle-SymbolicName");
      }
      long checksum = 0;
      List<String> points = List.of();
      for (JarEntry entry : Collections.list(jar.entries())) {
        byte[] content = content(jar, entry);
        checksum = 1_000_003 * checksum + entry.getCrc() + entry.getName().hashCode();
        if (entry.getName().equals("plugin.xml")) {
          if (!header.matches(".*;\\s*singleton\\s*:?=\\s*\"?true.*")) {
            throw new BundleException(
                "with a plugin.xml, its Bundle-SymbolicName must end in ;singleton:=true");
          }
          points = points(content);
        }
      }
      return new Dropin(file, header.split(";")[0].strip(), checksum, points);
    } catch (IOException e) {
      throw new BundleException("it cannot be read as a jar: " + e.getMessage());
    }
  }

  /** Java itself does not compare an entry with its checksum. */
  private static byte[] content(JarFile jar, JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] content = in.readAllBytes();
      CRC32 crc = new CRC32();
      crc.update(content);
      if (crc.getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " is damaged");
      }
      return content;
    }
  }

  private static List<String> points(byte[] content) throws BundleException {
    List<String> points = new ArrayList<>();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(content));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("extension")) {
          points.add(String.valueOf(xml.getAttributeValue(null, "point")));
        }
      }
      return points;
    } catch (XMLStreamException e) {
      throw new BundleException("its plugin.xml is not valid XML: " + e.getMessage());
    }
  }
}
