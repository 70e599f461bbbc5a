package org.quantifield.study.internal.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnRolesTest {
  @TempDir Path folder;

  /** The first letter of each column's role, with a dash for one that is ignored. */
  private String roles(String header, int rows, IntFunction<String> row) throws IOException {
    String text = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
    return ColumnRoles.guess(Files.writeString(folder.resolve("runs.csv"), header + "\n" + text))
        .stream()
        .map(column -> "io-".substring(column.role().ordinal(), column.role().ordinal() + 1))
        .collect(Collectors.joining());
  }

  @Test
  void runNumbersAreKnownByTheirNameOrByCounting() throws IOException {
    Random random = new Random(1);
    IntFunction<String> rest =
        row -> {
          double a = random.nextDouble();
          double b = random.nextDouble();
          return "," + a + "," + b + "," + (a + b * b);
        };
    assertEquals("-iio", roles("Run,a,b,f", 20, row -> 7 * row % 20 + 300 + rest.apply(row)));
    assertEquals("-iio", roles("Nummer,a,b,f", 20, row -> 7 * row % 20 + rest.apply(row)));
    assertEquals("-iio", roles("n,a,b,f", 20, row -> 101 + row + row / 6 + rest.apply(row)));
    assertEquals("-iio", roles(",a,b,f", 20, row -> row + rest.apply(row)));
    assertEquals("iiio", roles("bolts,a,b,f", 20, row -> 4 + row % 5 + rest.apply(row)));
    assertEquals("iiio", roles("t [mm],a,b,f", 20, row -> 1 + row + rest.apply(row)));
  }

  @Test
  void textsConstantsGapsAndFilesSpeakForThemselves() throws IOException {
    Files.writeString(folder.resolve("part.vtu"), "");
    Random random = new Random(2);
    assertEquals(
        "-i-io-o",
        roles(
            "label,material,g,load,stress,status,file",
            12,
            row ->
                "case-%d,%s,9.81,%s,%s,%s,%s"
                    .formatted(
                        row,
                        row % 2 == 0 ? "steel" : "alu",
                        random.nextDouble(),
                        row == 0 ? "FAIL" : random.nextDouble(),
                        row % 3 == 0 ? "slow" : "fine",
                        row == 0 ? "" : "part.vtu")));
  }

  @Test
  void aSlipInAnInputDoesNotMakeItAnOutput() throws IOException {
    Random random = new Random(3);
    IntFunction<String> row =
        k -> {
          double a = random.nextDouble();
          double b = random.nextDouble();
          return (k == 5 ? "" : a) + "," + b + "," + (2 * a - b);
        };
    assertEquals("iio", roles("a,b,f", 14, row));
  }

  @Test
  void outputsBeginAtTheFirstColumnThatFollowsFromTheOthers() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int inputs = 1 + seed % 5;
      String header = "a,b,c,d,e,".substring(0, 2 * inputs) + "life,noise";
      IntFunction<String> row =
          k -> {
            double[] x = random.doubles(inputs).toArray();
            return Arrays.stream(x).mapToObj(value -> value + ",").collect(Collectors.joining())
                + Math.exp(9 * Arrays.stream(x).sum())
                + ","
                + random.nextDouble();
          };
      assertEquals("i".repeat(inputs) + "oo", roles(header, 15 + seed, row), "seed " + seed);
    }
  }
}
