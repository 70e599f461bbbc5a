package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;

class TableTest {
  @TempDir Path folder;

  private Table table(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("t.csv"), text));
  }

  private static double[] numbers(Table table, String name) {
    return table.find(name).orElseThrow().numbers();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k,load,file\n0.5,1500,a b.vtu\n-2.25,3,c.vtu\n",
        "\ufeffK,LOAD,File\r\n0.5,1.5D+03,a b.vtu\r\n\r\n,,\r\n-2.25,3,c.vtu",
        "k,load,file\r0.5,1500,a b.vtu\r-2.25,3,c.vtu\r",
        "k;load;file\n0,5;1500;a b.vtu\n-2,25;3;c.vtu\n",
        "k;load;file;\n0,5;1.500,0;a b.vtu;\n\u22122,25;3;c.vtu;\n",
        "k;load;file\n5,0E-01;1\u00a0500;a b.vtu\n-2,25;3;c.vtu\n",
        "sep=;\nk;load;file\n0.5;1500;a b.vtu\n-2.25;3;c.vtu\n",
        "k,load,file\n\"0,5\",1500,a b.vtu\n\"-2,25\",3,c.vtu\n",
        "k,load,file\n0.5,\"1,500\",a b.vtu\n-2.25,3,c.vtu\n",
        "Runs of 3 May, by Ann, final\n\nk,load,file\n0.5,1500,a b.vtu\n-2.25,3,c.vtu\n",
        "Runs 2024;;\nProject;4711;\n;;\nk;load;file\n0,5;1500;a b.vtu\n-2,25;3;c.vtu\n",
        "k\tload\tfile\n0,5\t1500\ta b.vtu\n-2,25\t3\tc.vtu\n",
        "k , load , file\n 0.5 , 1500 , \"a b.vtu\"\n# it's \"off\n-2.25 , 3 , c.vtu\n",
        "k [W/m],load (N),file\n0.5,1500,a b.vtu\n-2.25,3,c.vtu\n",
        "k,load,file\nW/m,N,\n0.5,1500,a b.vtu\n-2.25,3,c.vtu\n",
        "k,load,file\n[W/m],[N],[-]\n0.5,1500,a b.vtu\nk,load,file\n-2.25,3,c.vtu\n",
        "```csv\nk,load,file\n-,-,\n0.5,1500,a b.vtu\n-2.25,3,c.vtu\n```\n",
        "k;load;file\n0,5;1500.0;a b.vtu\n-2,250;3.000;c.vtu\n",
        "k,load,file,note\n0.5,1500,a b.vtu,\"two\nlines\"\n-2.25,3,c.vtu\n",
        "k,load,file\n0.5,1500,a b.vtu,,\n-2.25,3,c.vtu\n",
        ",k,load,file\n0,0.5,1500,a b.vtu\n1,-2.25,3,c.vtu\n",
        "# made by hand\n# k load file\n  0.5  1500  \"a b.vtu\"\n -2.25 3 c.vtu\n",
        "My three runs\nk (W/m)  load (N)  file\n---- ---- ----\n.5 +1500. \"a b.vtu\"\n-2.25\t3 c.vtu\n",
        "| k | load | file |\n|---|---|---|\n| 0.5 | 1500 | a b.vtu |\n| -2.25 | 3 | c.vtu |\n"
      })
  void everySpellingGivesTheSameTable(String text) throws IOException {
    Table table = table(text);
    assertArrayEquals(new double[] {0.5, -2.25}, numbers(table, "k"));
    assertArrayEquals(new double[] {1500, 3}, numbers(table, "load"));
    assertEquals("a b.vtu", table.find("file").orElseThrow().text(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyEncodingGivesTheSameTable(String charset) throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, "L\u00e4nge;b\r\n1,5;2\r\n", Charset.forName(charset));
    assertArrayEquals(new double[] {1.5}, numbers(Table.read(file), "l\u00e4nge"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n2\n",
        "Yield strength\n1.5\n2\n",
        "x\n1,5\n2\n",
        "Title\nx\n1,5\n2,0",
        "id,x\na,1.5\nb,2"
      })
  void theOnlyColumnOfNumbersNeedsNoName(String text) throws IOException {
    Setting absent = Setting.parse("a: 1", folder.resolve("s.yaml")).get("column");
    assertArrayEquals(new double[] {1.5, 2}, table(text).column(absent).numbers());
  }

  @Test
  void longPreambleIsPassedOver() throws IOException {
    assertArrayEquals(
        new double[] {2}, numbers(table("% a remark\n\n".repeat(500) + "% a b\n1 2"), "b"));
  }

  @Test
  void fortranExponentsAreRead() throws IOException {
    assertArrayEquals(new double[] {1500, 1.5e-103}, numbers(table("v\n1.5D+03\n1.5-103\n"), "v"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a,b~1,2~3,*****|3|overflows",
        "a~*****~1|2|overflows",
        "1O.5~1~2|1|no number",
        "a,b~x,2~1,2~3,4|2|no number",
        "a,b~1,2~~3,12 mm|4|no number",
        "a,b~1,2~3|3|holds nothing",
        "a;b~1,5;1.234|2|thousands",
        "a\tb~1,234\t2|2|thousands",
        "a,b~1,5,2,5~3,5,4,5|2|semicolons",
        "1,5~2,5|1|decimal comma",
        "Load, kN~1,5~2,5|2|decimal comma",
        "a b c~1 2 3~4 5~6 7 8|3|which is missing",
        "a,b~1,2~3,\"4~5,6|3|never closes",
        "a,b|0|no rows"
      })
  void whatIsUnclearIsRefusedAtItsLine(String text, int line, String cause) {
    InputException e =
        assertThrows(
            InputException.class,
            () -> table(text.replace('~', '\n')).columns().forEach(Table.Column::numbers));
    assertEquals(line, e.origin().line(), e.getMessage());
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }

  @Test
  void textStaysTextInSpreadsheets() throws IOException {
    Path file = folder.resolve("out.csv");
    new CsvWriter(List.of("=cmd()", "b")).row(List.of("@a", -0.1)).row(List.of("1-2")).write(file);
    assertEquals("\"'=cmd()\",b\n\"'@a\",-0.1\n\"'1-2\",\n", Files.readString(file));
  }

  @Test
  void whatIsWrittenReadsBack() {
    Random random = new Random(4);
    List<String> parts =
        List.of("=", "'", "\"", ",", ";", "a", "\u03c3", "-", "1", "#", "%", "x y");
    Path file = folder.resolve("out.csv");
    for (int trial = 0; trial < 100; trial++) {
      double[] values =
          random
              .doubles(1 + random.nextInt(6))
              .map(x -> (x - 0.5) * Math.pow(10, random.nextInt(600) - 300))
              .toArray();
      List<String> texts = new ArrayList<>();
      CsvWriter writer = new CsvWriter(List.of("text", "value"));
      for (double value : values) {
        texts.add(
            random.ints(3, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining()));
        writer.row(List.of(texts.get(texts.size() - 1), value));
      }
      writer.write(file);
      Table table = Table.read(file);
      assertArrayEquals(values, numbers(table, "value"));
      assertEquals(
          texts, IntStream.range(0, values.length).mapToObj(table.columns().get(0)::text).toList());
    }
  }
}
