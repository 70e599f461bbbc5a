package org.quantifield.ui.internal.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.ui.internal.parts.Waiting;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.yaml.YamlText;

/** Parses and changes a YAML text off the UI thread, one change after another. */
public final class Edits {
  private record Edit(UnaryOperator<YamlText> change, Consumer<YamlText> done) {}

  private record Parsed(String text, Optional<YamlText> yaml) {}

  private final Supplier<String> text;
  private final Consumer<YamlText> replace;
  private final Consumer<String> refused;
  private final Runnable ended;
  private final Worker editor;
  private final Worker parser;
  private final Deque<Edit> queue = new ArrayDeque<>();
  private CompletableFuture<Boolean> idle = CompletableFuture.completedFuture(true);
  private Optional<Parsed> parsed = Optional.empty();

  /**
   * @param text the text as it stands, which others may change too
   * @param refused takes the reason why a change cannot be made
   * @param ended is called when no change is left
   */
  public Edits(
      Widget owner,
      Supplier<String> text,
      Consumer<YamlText> replace,
      Consumer<String> refused,
      Runnable ended) {
    this.text = text;
    this.replace = replace;
    this.refused = refused;
    this.ended = ended;
    editor = new Worker(owner);
    parser = new Worker(owner);
    owner.addListener(SWT.Dispose, event -> idle.complete(false));
  }

  /** Queues a change, which must not touch widgets. If it is made, its result is handed on. */
  public void add(UnaryOperator<YamlText> change, Consumer<YamlText> done) {
    queue.add(new Edit(change, done));
    if (queue.size() == 1) {
      idle = new CompletableFuture<>();
      start();
    }
  }

  /** Whether a change has yet to reach the text. */
  public boolean isBusy() {
    return !queue.isEmpty();
  }

  /** Waits for all changes, while the window goes on painting. False if it was closed meanwhile. */
  public boolean finish() {
    return idle.isDone() ? idle.join() : Waiting.on(idle::join);
  }

  /**
   * Hands over the text once it is parsed, unless it is changing by then; empty if it is no YAML.
   */
  public void read(Consumer<Optional<YamlText>> reader) {
    String now = text.get();
    if (isBusy()) {
      return;
    }
    if (parsed.filter(cached -> cached.text.equals(now)).isPresent()) {
      reader.accept(parsed.orElseThrow().yaml);
      return;
    }
    parser.submit(
        progress -> new Parsed(now, YamlText.parse(now)),
        result -> {
          parsed = Optional.of(result);
          read(reader);
        },
        refused);
  }

  private void start() {
    String before = text.get();
    Edit edit = queue.element();
    Optional<YamlText> known =
        parsed.filter(cached -> cached.text.equals(before)).flatMap(Parsed::yaml);
    editor.follow(
        progress ->
            edit.change.apply(known.or(() -> YamlText.parse(before)).orElseThrow(Edits::noYaml)),
        after -> {
          if (!text.get().equals(before)) {
            start();
            return;
          }
          parsed = Optional.of(new Parsed(after.text(), Optional.of(after)));
          replace.accept(after);
          next();
          edit.done.accept(after);
        },
        reason -> {
          next();
          refused.accept(reason);
        });
  }

  private void next() {
    queue.remove();
    if (isBusy()) {
      start();
    } else {
      idle.complete(true);
      ended.run();
    }
  }

  private static InputException noYaml() {
    return new InputException(
        new Origin("The study", 0),
        "this is no valid YAML at present",
        "Correct it on the Source page first.");
  }
}
