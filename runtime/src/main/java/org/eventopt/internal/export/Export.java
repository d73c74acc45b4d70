package org.eventopt.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eventopt.ModelException;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/** Writes a program to a file, in the format that the file's extension names. */
public final class Export {
  private Export() {}

  /**
   * Writes LP, MPS or CIP.
   *
   * @param negatedObjective whether the program minimises the negative of what the user maximises
   */
  public static void write(Program program, boolean negatedObjective, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".cip")) {
      Listing listing = new Listing(program, negatedObjective, false);
      AtomicFile.write(file, out -> new CipFormat(listing, out).write());
    } else if (name.endsWith(".lp")) {
      Listing listing = linear(program, negatedObjective, file);
      AtomicFile.write(file, out -> new LpFormat(listing, out).write());
    } else if (name.endsWith(".mps")) {
      Listing listing = linear(program, negatedObjective, file);
      AtomicFile.write(file, out -> new MpsFormat(listing, out).write());
    } else {
      throw new ModelException(
          "The name " + file + " does not tell a format.\n  End it in .lp, .mps or .cip.");
    }
  }

  private static Listing linear(Program program, boolean negatedObjective, Path file) {
    List<Row> rows = program.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).isLinear()) {
        throw new ModelException(
            program.rowLabel(i)
                + " is not linear, so "
                + file
                + " cannot hold it.\n"
                + "  End the file's name in .cip, which is SCIP's format for nonlinear rows.");
      }
    }
    return new Listing(program, negatedObjective, true);
  }
}
