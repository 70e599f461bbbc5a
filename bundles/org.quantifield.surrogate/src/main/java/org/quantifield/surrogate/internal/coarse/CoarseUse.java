package org.quantifield.surrogate.internal.coarse;

import java.util.List;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;

/**
 * What a surrogate has made of a coarse model.
 *
 * @param pairing the runs of both models at the time of the last decision
 * @param failed the number of coarse runs that gave no result
 * @param lifts for each output; none unless the model is in use
 */
public record CoarseUse(Role role, Pairing pairing, int failed, List<Lift> lifts) {
  /** Whether the coarse runs enter the surrogate. */
  public enum Role {
    IN_USE,
    /** They predict the fine runs no better than those predict each other. */
    SET_ASIDE,
    /** They helped at first, and the fine runs have since become enough. */
    OUTGROWN
  }

  /** Stores this. */
  public void write(Archive.Writer out) {
    out.text(role.name())
        .matrix(Dense.of(pairing.fine()))
        .matrix(Dense.of(pairing.coarse()))
        .integer(failed)
        .list(lifts, lift -> lift.write(out));
  }

  /** Reads what {@link #write} wrote. */
  public static CoarseUse read(Archive.Reader in) {
    return new CoarseUse(
        Role.valueOf(in.text()),
        Pairing.of(List.of(in.matrix()), List.of(in.matrix())),
        in.integer(),
        in.list(() -> Lift.read(in)));
  }
}
