package org.quantifield.slurm.internal;

import java.nio.file.Files;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.Progress;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.Job;
import org.quantifield.simulation.internal.execution.Outage;

/**
 * Runs jobs as tasks of arrays. Jobs that Slurm cannot take at the moment wait in a backlog, which
 * is offered again at each poll, so that finished runs are collected meanwhile.
 */
final class SlurmExecutor implements Executor {
  /** The shortest pause between polls while a freed slot waits for Quantifield to fill it. */
  private static final Duration QUICKEST_POLL = Duration.ofSeconds(1);

  /** Then the pause is the time since a task last ended over this, so long runs cost few polls. */
  private static final int QUIET_TIME_DIVISOR = 4;

  private static final String UNREACHABLE =
      "Check that Slurm's controller is up, as with 'scontrol ping'.";
  private static final String AT_LIMIT =
      "Your other jobs fill the site's limit on submissions; wait for them, and set 'maxQueued' to the room that is left.";

  private final SlurmClient slurm;
  private final Policy policy;
  private final Progress progress;
  private final StudyQueue queue;
  private final Optional<Slots> slots;
  private final Outage submitting;
  private final Outage listing;
  private final Set<Job> backlog = new LinkedHashSet<>();

  // An array for which sbatch failed in a way that leaves open whether Slurm took it.
  private Optional<ArrayFolder> unconfirmed = Optional.empty();
  private int arraySize;
  private int siteLimit = Integer.MAX_VALUE;
  private int activeJobs;
  private boolean hasSubmitted;
  private boolean hasMetLimit;
  private boolean silenceNoted;

  /**
   * The executor's settings.
   *
   * @param jobs the most that run at once; 0 for no limit
   * @param arraySize 0 to ask the cluster
   */
  record Policy(
      int jobs,
      int maxQueued,
      int arraySize,
      Duration poll,
      Duration latency,
      Duration patience,
      boolean cancelOnInterrupt) {}

  SlurmExecutor(SlurmClient slurm, Policy policy, Progress progress) {
    this.slurm = slurm;
    this.policy = policy;
    this.progress = progress;
    queue = new StudyQueue(slurm, progress);
    slots =
        policy.jobs() > 0
            ? Optional.of(new Slots(policy.jobs(), slurm, progress))
            : Optional.empty();
    submitting = new Outage(policy.patience(), progress);
    listing = new Outage(policy.patience(), Progress.NONE);
    arraySize = policy.arraySize();
  }

  @Override
  public void submit(List<Job> jobs) {
    boolean alreadyWaiting = !backlog.isEmpty();
    backlog.addAll(jobs);
    activeJobs += jobs.size();
    if (!alreadyWaiting) {
      if (slots.isPresent()) {
        queue.refresh(jobs);
      }
      submitBacklog();
    }
  }

  private void submitBacklog() {
    Optional<SlurmException> silence =
        queue.fault().filter(fault -> fault.isTemporary() || unconfirmed.isPresent());
    if (silence.isPresent() && (slots.isPresent() || unconfirmed.isPresent())) {
      // Submitting without a listing could exceed 'jobs', or run a job twice.
      submitting.failed(silence.get().text(), UNREACHABLE);
      return;
    }
    settleUnconfirmed();
    try {
      arraySize = arraySize > 0 ? arraySize : slurm.arraySize();
    } catch (SlurmException e) {
      submitting.failed(e.text(), UNREACHABLE);
      return;
    }
    for (int most = arraySize;
        most > 0 && !backlog.isEmpty() && hasRoom(queue.size(), siteLimit); ) {
      progress.checkCancelled();
      ArrayFolder array =
          ArrayFolder.create(
              backlog.stream().limit(Math.min(most, siteLimit - queue.size())).toList());
      try {
        submitArray(array);
      } catch (SlurmException e) {
        most = afterRefusal(array, e);
      }
    }
    if (backlog.isEmpty()) {
      siteLimit = Integer.MAX_VALUE;
    } else if (!hasRoom(queue.size(), siteLimit)) {
      submitting.end(); // Waiting for the study's tasks to end is no outage.
    }
  }

  private void submitArray(ArrayFolder array) throws SlurmException {
    unconfirmed = Optional.of(array);
    ArrayId id =
        slots.isPresent()
            ? slots.get().submit(array, queue.tasks())
            : slurm.submit(array.options(0), List.of(), array.script());
    queue.add(array, id);
    accept(array);
    int runs = array.jobs().size();
    progress.note(
        "Submitted Slurm job "
            + id.number()
            + (id.cluster().isEmpty() ? "" : " on " + id.cluster())
            + " with "
            + runs
            + (runs == 1 ? " run." : " runs."));
  }

  /** Returns the largest array to try next, or 0 to wait for the next poll. */
  private int afterRefusal(ArrayFolder array, SlurmException refusal) {
    progress.checkCancelled();
    int size = array.jobs().size();
    if (refusal.isSubmitLimit()) {
      discardUnconfirmed();
      if (size == 1) {
        waitAtLimit(refusal);
      }
      return size / 2;
    }
    // sbatch can time out on a busy controller that takes the job all the same.
    if (!refusal.wasNotConnected() && queue.refresh(array.jobs()) && wasTaken(array)) {
      accept(array);
      return size;
    }
    // Options that Slurm has taken before are not the cause.
    boolean temporary = refusal.isTemporary() || hasSubmitted;
    if (refusal.wasNotConnected() || !temporary) {
      discardUnconfirmed();
    }
    if (!temporary) {
      throw slurm.error(refusal);
    }
    submitting.failed(refusal.text(), UNREACHABLE);
    return 0;
  }

  /** If the study's own tasks fill the site's limit, room will come as they end. */
  private void waitAtLimit(SlurmException refusal) {
    if (queue.size() == 0) {
      submitting.failed(refusal.text(), AT_LIMIT);
      return;
    }
    siteLimit = queue.size();
    if (!hasMetLimit) {
      progress.note(
          "The site allows no more jobs in the queue, so the other runs are submitted as these end. 'maxQueued' sets such a limit in advance.");
      hasMetLimit = true;
    }
  }

  private void settleUnconfirmed() {
    unconfirmed.filter(this::wasTaken).ifPresent(this::accept);
    discardUnconfirmed();
  }

  private boolean wasTaken(ArrayFolder array) {
    return array.jobs().stream().anyMatch(job -> queue.holds(job) || Files.exists(job.log()));
  }

  private void accept(ArrayFolder array) {
    array.jobs().forEach(backlog::remove);
    unconfirmed = Optional.empty();
    hasSubmitted = true;
    submitting.end();
  }

  private void discardUnconfirmed() {
    unconfirmed.ifPresent(ArrayFolder::discard);
    unconfirmed = Optional.empty();
  }

  /**
   * Whether to submit more under a limit on the queue. With {@code jobs}, that waits until half of
   * the waiting tasks have gone, which makes a few large arrays in place of many of one task.
   */
  private boolean hasRoom(int queued, int limit) {
    return queued < limit && (slots.isEmpty() || queued <= ((long) limit + policy.jobs()) / 2);
  }

  @Override
  public List<Job> active(List<Job> jobs) {
    boolean answered = queue.refresh(jobs);
    if (answered) {
      listing.end();
      silenceNoted = false;
      slots.ifPresent(shared -> shared.rebalance(queue.tasks()));
    }
    List<Job> active =
        jobs.stream()
            .filter(job -> !answered || backlog.contains(job) || queue.holds(job))
            .toList();
    activeJobs = active.size();
    if (!backlog.isEmpty()) {
      submitBacklog();
    } else if (!answered) {
      endureSilence(jobs);
    }
    return active;
  }

  /** Runs that have started end without the controller, so they are waited for without a limit. */
  private void endureSilence(List<Job> jobs) {
    progress.checkCancelled();
    String cause = queue.fault().orElseThrow().text();
    if (!silenceNoted) {
      progress.note(cause + ". The jobs are taken to be still in the queue.");
      silenceNoted = true;
    }
    if (jobs.stream().anyMatch(job -> Files.exists(job.log()))) {
      listing.end();
    } else {
      listing.failed(cause, UNREACHABLE);
    }
  }

  @Override
  public void cancel(List<Job> jobs) {
    boolean answered = queue.refresh(jobs);
    if (answered) {
      settleUnconfirmed();
    }
    jobs.forEach(backlog::remove);
    try {
      slurm.cancel(queue.tasks(jobs));
      if (answered) {
        jobs.forEach(job -> job.setTicket(""));
      }
    } catch (SlurmException e) {
      progress.note(e.text() + ". Some jobs may still be in the queue.");
    }
  }

  @Override
  public void leave(List<Job> jobs) {
    List<Task> tasks = queue.tasks(jobs);
    if (policy.cancelOnInterrupt() && progress.isCancelled()) {
      cancel(jobs);
    } else if (!tasks.isEmpty()) {
      progress.note(
          "The Slurm jobs go on, and the same command will collect them. To stop them: "
              + StudyQueue.cancelCommand(tasks));
    }
    backlog.clear();
    unconfirmed = Optional.empty();
  }

  /** Never 0, since the count of active jobs is renewed only while there are some. */
  @Override
  public int capacity() {
    return hasRoom(activeJobs, policy.maxQueued()) || slots.isEmpty() ? policy.maxQueued() : 1;
  }

  @Override
  public Duration interval() {
    boolean fillsSlots =
        slots.isPresent()
            && (Math.min(siteLimit, policy.maxQueued()) <= 2 * policy.jobs()
                || slots.get().isHandoverNear(queue.tasks()));
    Duration quick =
        Collections.max(List.of(QUICKEST_POLL, queue.quietTime().dividedBy(QUIET_TIME_DIVISOR)));
    return fillsSlots && quick.compareTo(policy.poll()) < 0 ? quick : policy.poll();
  }

  @Override
  public Duration latency() {
    return policy.latency();
  }
}
