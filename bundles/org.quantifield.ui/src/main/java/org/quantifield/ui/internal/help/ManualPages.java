package org.quantifield.ui.internal.help;

import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Release;

/**
 * Turns the manual, which this bundle holds as Markdown, into pages for a browser. Not for the UI
 * thread.
 */
final class ManualPages {
  private static final String ROOT = "/manual/";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s: manual</title>
      <style>
      :root { color-scheme: light dark; }
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 58em; margin: 1em auto; padding: 0 1em; }
      img { max-width: 100%%; }
      pre { background: #8882; padding: .7em 1em; overflow-x: auto; }
      table { border-collapse: collapse; }
      th, td { border-bottom: 1px solid #8886; padding: .3em .7em; text-align: left; vertical-align: top; }
      </style>
      <nav>%1$s &middot; <a href="%2$sREADME.html#manual">Contents</a></nav>
      %3$s
      </html>
      """;

  private ManualPages() {}

  /**
   * Writes all pages and their pictures into a folder, with the paths that they have in the
   * sources.
   */
  static void write(Path folder) {
    Bundle bundle = FrameworkUtil.getBundle(ManualPages.class);
    for (URL entry : Collections.list(bundle.findEntries(ROOT, "*.*", true))) {
      String name = entry.getPath().substring(ROOT.length());
      AtomicFiles.write(
          folder.resolve(name.replaceFirst("\\.md$", ".html")),
          out -> {
            try (InputStream in = entry.openStream()) {
              byte[] bytes = in.readAllBytes();
              out.write(
                  name.endsWith(".md")
                      ? page(name, new String(bytes, StandardCharsets.UTF_8))
                          .getBytes(StandardCharsets.UTF_8)
                      : bytes);
            }
          });
    }
  }

  private static String page(String name, String markdown) {
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context -> (node, tag, attributes) -> relink(attributes))
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
    return PAGE.formatted(Release.NAME, "../".repeat(name.split("/").length - 1), body);
  }

  /**
   * A link to a page follows its new ending. One to any other file of the sources becomes plain
   * text.
   */
  private static void relink(Map<String, String> attributes) {
    String target = attributes.getOrDefault("href", "#");
    if (target.startsWith("#") || target.contains("://")) {
      return;
    }
    if (target.matches("[^#]*\\.md(#.*)?")) {
      attributes.put("href", target.replaceFirst("\\.md(?=#|$)", ".html"));
    } else {
      attributes.remove("href");
    }
  }
}
