package org.quantifield.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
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

  @Test
  void anEnclosingJobsVariablesAreNotPassedOn() {
    SlurmClient client =
        new SlurmClient(
            List.of(),
            Map.of("SLURM_HINT", "nomultithread"),
            new Origin("s.yaml", 1),
            Progress.NONE);
    Map<String, String> inside =
        Map.of(
            "SLURM_JOB_ID",
            "7",
            "SLURM_MEM_PER_CPU",
            "100",
            "SLURM_CONF",
            "c",
            "SLURM_CLUSTERS",
            "big",
            "HOME",
            "h");
    assertEquals(
        Set.of("SLURM_CONF", "SLURM_CLUSTERS", "HOME", "SLURM_HINT"),
        client.commandEnvironment(inside).keySet());
    assertTrue(
        client.commandEnvironment(Map.of("SLURM_MPI_TYPE", "pmix")).containsKey("SLURM_MPI_TYPE"));
  }

  @Test
  void onlyALimitOnSubmissionsIsWaitedFor() {
    String policy =
        " Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";
    assertTrue(new SlurmException("AssocMaxSubmitJobLimit" + policy).isSubmitLimit());
    assertTrue(new SlurmException(policy).isSubmitLimit());
    assertFalse(new SlurmException("QOSMaxWallDurationPerJobLimit" + policy).isSubmitLimit());
  }
}
