package org.quantifield.simulation.internal.execution;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.Job;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.RunsPendingException;

/** Leaves the run folders to the user, for a queue that no executor knows. */
public final class ManualExecutorType implements ExecutorType {
  @Override
  public Executor create(Setting settings, Progress progress) {
    Executors.allow(settings);
    return new Manual();
  }

  private record Manual() implements Executor {
    @Override
    public void submit(List<Job> jobs) {
      jobs.forEach(job -> job.setTicket("listed"));
    }

    /** There is nobody to ask, so this ends the command and says what is left to do. */
    @Override
    public List<Job> active(List<Job> jobs) {
      String scripts =
          jobs.stream().map(job -> job.script() + "\n").sorted().collect(Collectors.joining());
      // A list never changes, since an array job may be picking its lines by number.
      String name = "pending-" + new Fingerprint().add(scripts).finish().substring(0, 8) + ".txt";
      Path list = jobs.get(0).folder().resolveSibling(name);
      AtomicFiles.write(list, scripts);
      long begun = jobs.stream().filter(job -> Files.exists(job.log())).count();
      throw new RunsPendingException(
          Numbers.count(jobs.size())
              + (jobs.size() == 1 ? " run is" : " runs are")
              + " waiting for you"
              + (begun == 0 ? "" : " (" + begun + " started and not ended)")
              + ". Run or submit each script in this list, for example with\n"
              + "  while read -r script; do sh \"$script\"; done < "
              + RunScript.quote(list.toString())
              + "\nThen give the same command again to collect the results.");
    }

    @Override
    public void cancel(List<Job> jobs) {
      jobs.forEach(job -> job.setTicket(""));
    }
  }
}
