package org.quantifield.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;

class SlurmSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      options: [--array=1-3]        | decides '--array=1-3' itself
      options: [-o log]             | decides '-o' itself
      options: [partition=p]        | is no option
      options: --time=5 --mem=1G    | holds several options
      partition: p                  | unknown key 'partition'
      poll: 0                       | not above zero
      """)
  void refusesBadSettingsWithoutSlurm(String keys, String cause) {
    Setting settings = Setting.parse("{" + keys + "}", Path.of("s.yaml"));
    String message =
        assertThrows(
                InputException.class, () -> new SlurmExecutorType().create(settings, Progress.NONE))
            .getMessage();
    assertTrue(message.startsWith("s.yaml:1: ") && message.contains(cause), message);
  }
}
