package org.quantifield.slurm.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A Slurm of one node on loopback, with no accounting and arrays of at most three tasks. */
final class Cluster implements AutoCloseable {
  private static final List<String> PROGRAMS =
      List.of("/usr/sbin/munged", "/usr/sbin/slurmctld", "/usr/sbin/slurmd", "/usr/bin/sbatch");

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  Cluster(Path folder) {
    this.folder = folder;
  }

  /** What keeps a cluster from starting here, if anything does. */
  static Optional<String> obstacle() throws IOException {
    if (!PROGRAMS.stream().map(Path::of).allMatch(Files::isExecutable)) {
      return Optional.of("Slurm is not installed; see .ci/packages");
    }
    if (!System.getProperty("user.name").equals("root")) {
      return Optional.of("only root can start Slurm");
    }
    // The daemons listen on the address of the host's name.
    return InetAddress.getLocalHost().isLoopbackAddress()
        ? Optional.empty()
        : Optional.of("this host's name is not that of loopback");
  }

  Path configuration() {
    return folder.resolve("slurm.conf");
  }

  void start() throws IOException, InterruptedException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    byte[] key = new byte[1024];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("r--------"));
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (ServerSocket first = new ServerSocket(0, 1, loopback);
        ServerSocket second = new ServerSocket(0, 1, loopback)) {
      Files.writeString(
          configuration(),
          """
          ClusterName=test
          SlurmctldHost=%2$s(127.0.0.1)
          SlurmctldPort=%3$d
          SlurmdPort=%4$d
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          AuthType=auth/munge
          AuthInfo=socket=%1$s/socket
          SlurmUser=root
          StateSaveLocation=%1$s/state
          SlurmdSpoolDir=%1$s/spool/%%n
          SlurmctldPidFile=%1$s/slurmctld.pid
          SlurmdPidFile=%1$s/slurmd.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SlurmdParameters=config_overrides
          SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
          MpiDefault=none
          ReturnToService=2
          MaxArraySize=3
          NodeName=n1 NodeHostname=%2$s NodeAddr=127.0.0.1 CPUs=4
          PartitionName=p Nodes=ALL Default=YES State=UP MaxTime=60
          """
              .formatted(
                  folder,
                  run("hostname", "-s").strip(),
                  first.getLocalPort(),
                  second.getLocalPort()));
    }
    daemon(
        PROGRAMS.get(0),
        "-F",
        "-f",
        "--key-file=key",
        "--socket=" + folder.resolve("socket"),
        "--pid-file=munged.pid",
        "--seed-file=seed");
    await(() -> Files.exists(folder.resolve("socket")));
    daemon(PROGRAMS.get(1), "-D");
    daemon(PROGRAMS.get(2), "-D", "-N", "n1");
    await(() -> run("sinfo", "-h", "-o", "%T").strip().equals("idle"));
  }

  /** Waits for a condition, and shows what the daemons said if it never holds. */
  void await(BooleanSupplier condition) throws IOException, InterruptedException {
    for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.sleep(50)) {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(90)) {
        throw new AssertionError("Waited in vain\n" + Files.readString(folder.resolve("log")));
      }
    }
  }

  String run(String... command) {
    try {
      Process process = builder(command).start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void daemon(String... command) throws IOException {
    daemons.push(
        builder(command)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
            .start());
  }

  private ProcessBuilder builder(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("SLURM_CONF", configuration().toString());
    return builder;
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
        run("scancel", "--me");
        await(() -> run("squeue", "-h").isBlank());
      }
    } finally {
      for (Process daemon : daemons) {
        List<ProcessHandle> helpers = daemon.descendants().toList();
        daemon.destroy();
        daemon.waitFor(10, TimeUnit.SECONDS);
        daemon.destroyForcibly().waitFor();
        helpers.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
