package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quantifield.ui.tests.Bench.get;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.ui.internal.model.Parts;

@ExtendWith(Session.class)
class MenuTest {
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
