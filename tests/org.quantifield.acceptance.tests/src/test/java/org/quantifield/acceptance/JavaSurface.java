package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The exported Java API, as the lines of {@link ApiRecordTest}. */
final class JavaSurface {
  /** Their Javadoc says that only Quantifield implements them, so they may gain methods. */
  private static final Set<String> OURS =
      Set.of("org.quantifield.simulation.Job", "org.quantifield.simulation.Run");

  /**
   * A package that a manifest exports to everyone.
   *
   * @param clause its entry in Export-Package
   */
  record Export(String name, String clause, Path folder) {
    List<Path> sources() throws IOException {
      try (Stream<Path> files = Files.list(folder)) {
        return files.filter(file -> file.toString().endsWith(".java")).toList();
      }
    }
  }

  private JavaSurface() {}

  static List<Path> bundles() throws IOException {
    try (Stream<Path> all = Files.list(Cli.ROOT.resolve("bundles"))) {
      return all.filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))).toList();
    }
  }

  static List<Export> exports() throws IOException {
    List<Export> exports = new ArrayList<>();
    for (Path bundle : bundles()) {
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
        for (String clause : String.valueOf(header).split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")) {
          String name = clause.split(";")[0].strip();
          if (header != null && !name.contains(".internal")) {
            Path folder = bundle.resolve("src/main/java").resolve(name.replace('.', '/'));
            exports.add(new Export(name, clause, folder));
          }
        }
      }
    }
    return exports;
  }

  static List<String> lines() throws IOException, ReflectiveOperationException {
    List<String> lines = new ArrayList<>();
    for (Export export : exports()) {
      try (URLClassLoader loader = loader(export)) {
        for (Path source : export.sources()) {
          String name = source.getFileName().toString().replace(".java", "");
          if (!name.equals("package-info")) {
            describe(Class.forName(export.name() + "." + name, true, loader), lines);
          }
        }
      }
    }
    return lines;
  }

  /** The workbench is not on the class path, but its API needs no SWT and is compiled here. */
  private static URLClassLoader loader(Export export) throws IOException {
    if (!export.name().equals("org.quantifield.ui")) {
      return new URLClassLoader(new URL[0], JavaSurface.class.getClassLoader());
    }
    Path classes = Files.createDirectories(Path.of("target", "workbench-api"));
    Stream<String> sources = export.sources().stream().map(Path::toString);
    String[] arguments =
        Stream.concat(Stream.of("-proc:none", "-d", classes.toString()), sources)
            .toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, JavaSurface.class.getClassLoader());
  }

  private static void describe(Class<?> type, List<String> lines) throws IllegalAccessException {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String subject = "java " + type.getName() + ": ";
    lines.add(subject + kind(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum.*)"))
        .forEach(name -> lines.add(subject + "is a " + name));
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
      lines.add(subject + ApiRecordTest.DEMAND + "no subtypes");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(constructor, subject + signature(constructor.toGenericString(), type), lines);
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.getName().matches("equals|hashCode|toString")) {
        add(method, subject + signature(method.toGenericString(), type), lines);
      }
    }
    for (Field field : type.getDeclaredFields()) {
      boolean constant = isVisible(field.getModifiers()) && Modifier.isStatic(field.getModifiers());
      String value = constant && field.getType().isPrimitive() ? " = " + field.get(null) : "";
      add(field, subject + signature(field.toGenericString(), type) + value, lines);
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !OURS.contains(type.getName())) {
        String parameters =
            Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", "(", ")"));
        lines.add(subject + ApiRecordTest.DEMAND + "a method " + method.getName() + parameters);
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      describe(nested, lines);
    }
  }

  private static String kind(Class<?> type) {
    if (type.isRecord()) {
      // Record patterns depend on the components and their order.
      return Arrays.stream(type.getRecordComponents())
          .map(component -> component.getName())
          .collect(Collectors.joining(",", "record(", ")"));
    }
    return type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
  }

  private static void add(Member member, String line, List<String> lines) {
    if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
      lines.add(line);
    }
  }

  /** A signature without the parts that callers do not depend on. */
  private static String signature(String generic, Class<?> owner) {
    return generic
        .replace(owner.getName() + ".", "")
        .replaceAll(
            "\\b(public|abstract|default|final|synchronized) |java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
