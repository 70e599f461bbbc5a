package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.get;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.internal.Release;
import org.quantifield.ui.internal.model.Parts;

@ExtendWith(Session.class)
class MenuTest {
  @Test
  void helpHasTheVersionAndTheManual() throws IOException {
    Bench.command("about");
    Bench.see(Release.NAME);
    Bench.press("OK");

    Desktop.require();
    Files.deleteIfExists(Desktop.BROWSED);
    Desktop.key("F1");
    Bench.poll("the browser", () -> Desktop.BROWSED.toFile().length() > 0);
    String page = Files.readString(Desktop.BROWSED);
    assertTrue(page.contains("<h1 id=\"the-workbench\">") && page.contains("<table>"), page);
    assertTrue(page.contains("href=\"install.html#from-an-archive\""), page);
  }

  @Test
  void theMenusAreOurs() {
    assertEquals(
        List.of("File", "Edit", "Study", "View", "Help"),
        get(
            () ->
                Arrays.stream(Parts.shell().getMenuBar().getItems())
                    .map(menu -> menu.getText().replace("&", ""))
                    .toList()));
  }
}
