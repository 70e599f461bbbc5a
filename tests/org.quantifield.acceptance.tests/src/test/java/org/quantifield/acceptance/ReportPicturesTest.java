package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Chart;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.ColorMap;
import org.quantifield.report.internal.render.Picture;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Pictures and charts, read back by the JDK's PNG decoder and XML parser. */
class ReportPicturesTest {
  /** SVG places are rounded to a tenth of a pixel, and a check combines up to three. */
  private static final double PIXELS = 0.2;

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement();
  }

  private static List<Element> all(Element svg, String tag) {
    NodeList found = svg.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(k -> (Element) found.item(k)).toList();
  }

  private static double[] points(Element shape) {
    return Arrays.stream(shape.getAttribute("points").split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double place(Element svg, String text, String axis) {
    return Double.parseDouble(
        all(svg, "text").stream()
            .filter(element -> element.getTextContent().equals(text))
            .findFirst()
            .orElseThrow()
            .getAttribute(axis));
  }

  private static void assertShows(Picture expected, byte[] png) throws Exception {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertEquals(expected.height(), image.getHeight());
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        assertEquals(expected.rgb(x, y), image.getRGB(x, y) & 0xffffff);
      }
    }
  }

  private static Chart series(double... values) {
    Field field = new Field("f", Location.GLOBAL, values);
    return Charts.series("f", List.of(ResultField.of("Mean", field)));
  }

  @Test
  void aPngHoldsEveryPixel() throws Exception {
    Random random = new Random(1);
    for (int side : new int[] {1, 2, 7, 200}) {
      Picture picture = new Picture(side, random.nextInt(1, 200));
      Arrays.setAll(picture.pixels(), k -> random.nextInt());
      assertShows(picture, picture.png());
    }
  }

  @Test
  void theReportHasTheViewersPixels(@TempDir Path folder) throws Exception {
    Path study = Cli.ROOT.resolve("examples/quickstart.study.yaml");
    assertEquals(
        0, Cli.run("run", study, "--out", folder, "--set", "statistics={samples: 64}").exit());
    Matcher image =
        Pattern.compile("<img alt=\"([^\"]*)\" src=\"data:image/svg\\+xml,([^\"#<>&]*)\">")
            .matcher(Files.readString(folder.resolve("report.html")));
    Map<String, Element> figures = new LinkedHashMap<>();
    while (image.find()) {
      String url = image.group(2).replace("+", "%2B");
      figures.put(image.group(1), parse(URLDecoder.decode(url, StandardCharsets.UTF_8)));
    }
    StoredResults results = StoredResults.read(folder);
    try (FieldFiles files = results.openStatistics(results.summary().scenarios().get(0))) {
      Surface surface = Surface.of(files.mesh().orElseThrow());
      for (String name : List.of("u_mean", "u_std")) {
        ResultField shown = ResultField.read(files, name).orElseThrow();
        String href =
            all(figures.get("u: " + shown.title().toLowerCase(Locale.ROOT)), "image")
                .get(0)
                .getAttribute("href");
        assertShows(
            Scene.of(
                    surface,
                    shown.field(),
                    shown
                        .scale()
                        .withColors(name.equals("u_mean") ? ColorMap.HEAT : ColorMap.BLUES))
                .draw(540, 375, 1.5)
                .picture(),
            Base64.getDecoder().decode(href.substring(href.indexOf(',') + 1)));
      }
    }
  }

  @Test
  void aBarEndsAtItsTickAndItsNameStaysText() throws Exception {
    String name = "<a>&'\"\ud83d\ude00";
    Element svg =
        parse(
            Charts.screening(
                    List.of(
                        new ScreeningSummary.Effect(name, 4, 1, true, false),
                        new ScreeningSummary.Effect("\0\uffff", 3, Double.NaN, true, false)))
                .svg(400, 200));
    assertTrue(place(svg, name, "y") < place(svg, "\ufffd\ufffd", "y"));
    List<Element> boxes = all(svg, "polygon");
    List<String> ends = List.of("4", "1", "3", "0");
    for (int k = 0; k < ends.size(); k++) {
      double[] bar = points(boxes.get(boxes.size() - ends.size() + k));
      assertEquals(place(svg, "0", "x"), bar[0], PIXELS);
      assertEquals(place(svg, ends.get(k), "x"), bar[2], PIXELS);
    }
  }

  @Test
  void aLongCurveKeepsItsSpikesAndItsGap() throws Exception {
    double[] values = new double[200_001];
    values[50_000] = 30;
    values[50_001] = -10;
    values[150_000] = Double.NaN;
    String text = series(values).svg(600, 300);
    assertTrue(text.length() < 30_000, "Only what can be seen is written");
    Element svg = parse(text);
    List<double[]> parts =
        all(svg, "polyline").stream()
            .map(ReportPicturesTest::points)
            .filter(line -> line.length > 4)
            .toList();
    assertEquals(2, parts.size());
    double[] first = parts.get(0);
    double[] heights =
        IntStream.range(0, first.length / 2).mapToDouble(k -> first[2 * k + 1]).sorted().toArray();
    // The baseline of a tick's text is 4 below the tick.
    assertArrayEquals(
        new double[] {place(svg, "30", "y") - 4, place(svg, "-10", "y") - 4},
        new double[] {heights[0], heights[heights.length - 1]},
        PIXELS);
    assertEquals(place(svg, "150000", "x"), parts.get(1)[0], PIXELS);
  }

  @Test
  void anyValuesAtAnySizeGiveAChart() throws Exception {
    Random random = new Random(2);
    double[] odd = {0, 1, -1, 1e-300, 1e300, 1 + 1e-15, Double.NaN, Double.POSITIVE_INFINITY};
    for (int round = 0; round < 100; round++) {
      Chart chart =
          series(
              random.ints(random.nextInt(1, 5), 0, odd.length).mapToDouble(k -> odd[k]).toArray());
      int width = random.nextInt(1, 400);
      String svg = chart.svg(width, random.nextInt(1, 300));
      assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
      assertEquals(String.valueOf(width), parse(svg).getAttribute("width"));
      assertEquals(width, chart.draw(width, 60).width());
    }
  }
}
