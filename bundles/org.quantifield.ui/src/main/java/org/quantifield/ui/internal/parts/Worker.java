package org.quantifield.ui.internal.parts;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.quantifield.core.Progress;

/**
 * Does work off the UI thread, one piece at a time, and hands the result back to it. Of the pieces
 * that wait, only the newest is done. Nothing is handed back once the owner is disposed.
 */
public final class Worker {
  private final Widget owner;
  private final Display display;
  private final Job job;
  private final AtomicReference<Optional<Runnable>> next = new AtomicReference<>(Optional.empty());
  private final AtomicLong generation = new AtomicLong();

  /** A worker that stops with its owner. */
  public Worker(Widget owner) {
    this(owner, owner.getDisplay());
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  private Worker(Widget owner, Display display) {
    this.owner = owner;
    this.display = display;
    job =
        new Job("Quantifield") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            next.getAndSet(Optional.empty()).ifPresent(Runnable::run);
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
  }

  /** One piece of work, which is done even if its owner goes. A failure is shown in a dialog. */
  public static <T> void once(Widget owner, String title, Supplier<T> work, Consumer<T> done) {
    new Worker(owner, owner.getDisplay())
        .submit(progress -> work.get(), done, message -> Faults.show(title, message));
  }

  /** Cancels earlier work, whose result is dropped. */
  public <T> void submit(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    follow(work, done, failed);
  }

  /** The same after a delay, unless newer work has been submitted by then. */
  public <T> void submit(
      int millis, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    long startedIn = generation.get();
    display.timerExec(
        millis,
        () -> {
          if (generation.get() == startedIn) {
            follow(work, done, failed);
          }
        });
  }

  /** Lets the work under way finish first, so that a drag shows frames as it goes. */
  public <T> void follow(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    queue(work, done, failed);
    job.schedule();
  }

  /** Drops all work. */
  public void cancel() {
    generation.incrementAndGet();
    next.set(Optional.empty());
  }

  private <T> void queue(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    long startedIn = generation.get();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return generation.get() != startedIn;
          }
        };
    next.set(
        Optional.of(
            () -> {
              try {
                T result = work.apply(progress);
                post(progress, () -> done.accept(result));
              } catch (RuntimeException | Error e) {
                String message = Faults.message(e);
                post(progress, () -> failed.accept(message));
              }
            }));
  }

  /** Runs something on the UI thread, unless the work that asks for it is cancelled by then. */
  public void post(Progress progress, Runnable action) {
    if (!progress.isCancelled() && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!progress.isCancelled() && !owner.isDisposed()) {
              action.run();
            }
          });
    }
  }
}
