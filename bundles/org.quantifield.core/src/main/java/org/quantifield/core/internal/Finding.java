package org.quantifield.core.internal;

import java.util.List;
import java.util.Locale;
import org.quantifield.core.Progress;

/**
 * A reason to distrust a result. Programs go by its id; people read its message.
 *
 * @param id the kind, such as {@code poor-surrogate}. Ids are listed in docs/findings.md, and a
 *     released one never changes
 * @param subject the output, parameter, scenario or file that it is about; empty for the study
 * @param message names the cause and a remedy
 */
public record Finding(String id, String subject, String message) {
  /** A listener that wants the whole finding, where {@link Progress#warn} gives only its text. */
  public interface Listener {
    /** Hears one finding. */
    void found(Finding finding);
  }

  /** A simulator whose notices have ids. */
  public interface Source {
    /** The findings whose messages are its notices. */
    List<Finding> findings();
  }

  /** A finding whose message has the form of {@link String#format}. */
  public static Finding of(String id, String subject, String format, Object... values) {
    return new Finding(id, subject, String.format(Locale.ROOT, format, values));
  }

  /** The text of each finding. */
  public static List<String> messages(List<Finding> findings) {
    return findings.stream().map(Finding::message).toList();
  }

  /** Tells a listener, in the fullest form that it takes. */
  public void reportTo(Progress progress) {
    if (progress instanceof Listener listener) {
      listener.found(this);
    } else {
      progress.warn(message);
    }
  }
}
