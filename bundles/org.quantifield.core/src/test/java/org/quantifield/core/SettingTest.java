package org.quantifield.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;

/** Settings as people write and save them, and the errors that they get. */
class SettingTest {
  private static Setting parse(String yaml) {
    return Setting.parse(yaml, Path.of("a.yaml"));
  }

  private static void assertRefused(Runnable action, String... parts) {
    String message = assertThrows(InputException.class, action::run).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void unknownKeyGetsItsLineAndTheNearestKey() {
    Setting method = parse("title: x\nmethod:\n  type: rbf\n  kernal: linear\n").get("method");
    assertRefused(
        () -> method.allow("type", "kernel", "trend"),
        "a.yaml:4",
        "'kernal'",
        "nearest is 'kernel'");
  }

  @Test
  void keysAndWordsMatchInAnyCase() {
    Setting root = parse("Type: RBF\nSOBOL: Yes").allow("type", "sobol");
    assertEquals("rbf", root.get("type").asChoice(List.of("auto", "rbf")));
    assertTrue(root.get("sobol").asBoolean(false));
  }

  @Test
  void repeatedKeyIsRefused() {
    assertRefused(() -> parse("a: 1\nb: 2\na: 3"), "a.yaml:3", "twice");
    assertRefused(() -> parse("a: 1\nA: 3").allow("a"), "a.yaml:2", "twice");
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6,1e-6",
    "010,10",
    "1.5D+03,1500",
    "1.5-103,1.5e-103",
    ".5,0.5",
    "\u22122,-2",
    "+3.,3"
  })
  void numbersAreDecimal(String text, double value) {
    assertEquals(value, parse("x: " + text).get("x").asNumber());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,5", "5 mm", ".nan", ".inf", "1e999", "0x10", "100-200", "1f", "1:30"})
  void otherTextIsNoNumber(String text) {
    assertRefused(() -> parse("x: " + text).get("x").asNumber(), "a.yaml:1", "expected a number");
  }

  @Test
  void decimalCommaInBracesIsNamed() {
    assertRefused(() -> parse("{std: 0,5}").allow("std"), "decimal point");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingReadsAlike(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.yaml");
    Files.writeString(
        file, (mark ? "\ufeff" : "") + "a: 1\r\ntitle: K\u00fchler\r\n", Charset.forName(charset));
    Setting title = Setting.read(file).allow("a", "title").get("title");
    assertEquals("K\u00fchler", title.asText());
    assertEquals(2, title.origin().line());
  }

  @Test
  void syntaxErrorsSayWhatToDo() {
    assertRefused(() -> parse("a:\n\tb: 1"), "a.yaml:2", "Indent with spaces");
    assertRefused(() -> parse("a: [1, 2\nb: 3"), "a.yaml:2", "from line 1");
    assertRefused(() -> parse("a: 1\n---\nb: 2"), "a.yaml:3", "second document");
    assertRefused(() -> parse("a: 1\nb: \u0001"), "a.yaml:2", "U+0001");
  }

  @Test
  void aliasesMergeButCannotExplode() {
    Setting merged = parse("a: &m {x: 1, y: 2}\nb: {<<: *m, y: 3}").get("b");
    assertEquals(1, merged.get("x").asNumber());
    assertEquals(3, merged.get("y").asNumber());
    StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int k = 1; k < 35; k++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(k, k, k - 1, k - 1));
    }
    assertRefused(() -> parse(bomb.toString()), "expands");
    assertRefused(() -> parse("a: &a [*a]"), "expands");
  }

  @Test
  void overrideReplacesOneValueAndIsBlamedForIt() {
    Setting method =
        parse("method: {type: rbf, level: 1}").override("method.level=x").get("method");
    assertEquals("rbf", method.get("type").asText());
    assertRefused(() -> method.get("level").asInt(0, 9), "--set method.level=x");
    assertEquals(2, parse("").override("a.b=[1, 2]").get("a").get("b").asNumbers().length);
    assertRefused(() -> parse("").override("level"), "no assignment");
    assertRefused(() -> parse("").override("a=1").get("b").asText(), "a.yaml:1");
  }

  @Test
  void pastedFenceIsNamed() {
    assertRefused(() -> parse("```yaml\na: 1\n```"), "a.yaml:1", "Remove the ```");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, \u0422\u0440\u0443\u0431\u0430, true",
    "GBK, \u7ba1\u9053, true",
    "Shift_JIS, \u30d1\u30a4\u30d7, true",
    "windows-1251, pipe # \u0422\u0440\u0443\u0431\u0430, false",
    "windows-1252, Gr\u00f6\u00dfe in \u00b0C, false",
    "UTF-8, \u0422\u0440\u0443\u0431\u0430, false"
  })
  void otherCodePagesAreDoubted(String charset, String title, boolean doubted, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"), "a: 1\ntitle: " + title, Charset.forName(charset));
    assertEquals(doubted, TextFiles.doubt(file).orElse("").contains("a.yaml:2: this is not UTF-8"));
  }

  @Test
  void fingerprintIgnoresLayoutButNotContent() {
    Function<String, String> digest = yaml -> new Fingerprint().add(parse(yaml)).finish();
    assertEquals(digest.apply("{a: 1, b: [x]}"), digest.apply("b:\n  - x # note\na: 1"));
    assertNotEquals(digest.apply("[ab, c]"), digest.apply("[a, bc]"));
  }

  @Property(seed = "1", tries = 300)
  void exactTextReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52)) + 0.0;
    assertEquals(value, Numbers.parse(Numbers.exact(value)).orElseThrow());
  }
}
