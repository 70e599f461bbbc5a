package org.quantifield.study.internal.starter;

import java.util.Collection;
import java.util.List;
import org.quantifield.core.internal.YamlWords;

/**
 * A column of a table of runs, and what it is for.
 *
 * @param bareName the name without a unit in brackets
 * @param sample its first few cells
 * @param reason why it got its role, in a few words
 */
public record RunColumn(
    String name, String bareName, Content content, String sample, Role role, String reason) {
  /** What the cells hold. */
  public enum Content {
    NUMBERS,
    FILES,
    /** A few words that recur, such as the names of materials. */
    CHOICES,
    TEXT
  }

  /** What a study does with a column. */
  public enum Role {
    INPUT,
    OUTPUT,
    IGNORE
  }

  /** The roles that its content allows. */
  public List<Role> possibleRoles() {
    return switch (content) {
      case NUMBERS -> List.of(Role.INPUT, Role.OUTPUT, Role.IGNORE);
      case FILES -> List.of(Role.OUTPUT, Role.IGNORE);
      case CHOICES -> List.of(Role.INPUT, Role.IGNORE);
      case TEXT -> List.of(Role.IGNORE);
    };
  }

  /** The same column in another role. */
  public RunColumn as(Role other, String why) {
    return new RunColumn(name, bareName, content, sample, other, why);
  }

  /** The unit in the header; empty if there is none. */
  public String unit() {
    return name.startsWith(bareName)
        ? name.substring(bareName.length()).strip().replaceAll("^[\\[(]\\s*|\\s*[\\])]$", "")
        : "";
  }

  /** What a study calls it, given the names that are in use. */
  public String nameInStudy(Collection<String> taken) {
    return NewStudy.unused(
        bareName.matches("\\d*") ? "x" + bareName : bareName.replaceAll("[,=*\\p{Cntrl}]", "_"),
        taken);
  }

  /** Its entry under the simulator's {@code outputs}, as YAML. */
  public String asOutput() {
    return (content == Content.FILES ? "{fileColumn: " : "{column: ") + YamlWords.text(name) + "}";
  }
}
