package org.quantifield.hdf.internal.xdmf;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;

/**
 * Follows includes and references within one file. Their paths are matched against the few forms
 * that writers use, and nothing in them is evaluated.
 */
final class Pointers {
  private static final int MAX_HOPS = 8;
  private static final int MAX_LENGTH = 500;
  private static final Pattern STEP = Pattern.compile("(//?)(\\w+|\\*)((?:\\[[^\\]]*\\])*)");
  private static final Pattern TEST =
      Pattern.compile("\\[(?:(\\d{1,9})|@(\\w+) *= *[\"']([^\\]]*)[\"']|(self::[\\w: ]+))\\]");

  private final XmlElement document;
  private final FileCursor source;
  private final Map<String, List<XmlElement>> matched = new HashMap<>();

  Pointers(XmlElement document, FileCursor source) {
    this.document = document;
    this.source = source;
  }

  /** The children of a name, with what includes and references stand for in their places. */
  List<XmlElement> children(XmlElement parent, String name) {
    return parent.children.stream()
        .filter(child -> child.name.equals(name) || child.name.equals("include"))
        .flatMap(child -> resolve(child, 0))
        .filter(child -> child.name.equals(name))
        .toList();
  }

  private Stream<XmlElement> resolve(XmlElement element, int hops) {
    source.claim(1, 8, "more reference");
    String reference = element.get("reference");
    if (!element.name.equals("include") && reference.isEmpty()) {
      return Stream.of(element);
    }
    if (!element.get("href").isEmpty()) {
      throw new InputException(
          element.origin(),
          "an include of another file is not followed",
          "Name that file, or put its text in place with xmllint --xinclude.");
    }
    String path =
        reference.isEmpty()
            ? element.get("xpointer")
            : reference.equalsIgnoreCase("XML") ? element.text() : reference;
    List<XmlElement> found =
        hops > MAX_HOPS || path.length() > MAX_LENGTH
            ? List.of()
            : matched.computeIfAbsent(path, key -> match(key, element));
    if (found.isEmpty()) {
      throw element.error("the pointer " + Names.quote(path) + " leads nowhere");
    }
    return found.stream().flatMap(target -> resolve(target, hops + 1));
  }

  private List<XmlElement> match(String pointer, XmlElement place) {
    String path =
        pointer.startsWith("element(")
            ? pointer.replaceAll("^element\\(|\\)$", "").replaceAll("\\d+", "*[$0]")
            : pointer.replaceAll("^xpointer\\(|\\)$", "");
    List<XmlElement> found = List.of(document);
    Matcher step = STEP.matcher(path);
    for (int at = 0; at < path.length(); at = step.end()) {
      if (!step.region(at, path.length()).lookingAt()
          || !TEST.matcher(step.group(3)).replaceAll("").isEmpty()) {
        throw new InputException(
            place.origin(),
            "the pointer " + Names.quote(pointer) + " is no plain path",
            "Write the grid's topology and geometry in its place.");
      }
      Stream<XmlElement> parents =
          step.group(1).equals("//")
              ? found.stream().flatMap(XmlElement::tree).distinct()
              : found.stream();
      found =
          parents.flatMap(parent -> select(parent, step.group(2), step.group(3)).stream()).toList();
    }
    return path.isEmpty() ? List.of() : found;
  }

  private List<XmlElement> select(XmlElement parent, String name, String tests) {
    source.claim(parent.children.size() + 1, 1, "elements to search");
    List<XmlElement> chosen =
        parent.children.stream()
            .filter(child -> name.equals("*") || child.name.equals(name))
            .toList();
    for (Matcher test = TEST.matcher(tests); !chosen.isEmpty() && test.find(); ) {
      chosen =
          test.start(1) >= 0
              ? chosen.stream()
                  .skip(Math.max(0, Integer.parseInt(test.group(1)) - 1))
                  .limit(1)
                  .toList()
              : chosen.stream()
                  .filter(
                      child ->
                          test.start(2) >= 0
                              ? child
                                  .get(test.group(2).toLowerCase(Locale.ROOT))
                                  .equals(test.group(3))
                              : List.of(test.group(4).split(" +")).contains("self::" + child.name))
                  .toList();
    }
    return chosen;
  }
}
