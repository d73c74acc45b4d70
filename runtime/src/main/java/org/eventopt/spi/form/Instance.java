package org.eventopt.spi.form;

import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * A root that has been walked, with the generated code for its methods. Statements and readings are
 * named by their index in the schema. All parts but the check are stateless, so threads may share
 * them. For a statement that is not sampled, {@code sample} is empty and {@code values} may hold
 * the design alone.
 */
public interface Instance {
  Schema schema();

  IndicatorForm indicator();

  BigMForm bigM();

  HullForm hull();

  Check check(Tolerance tolerance);

  Fields fields();

  /** The model at every point of its domains. Generated code itself knows one point at a time. */
  default Instance transcribed() {
    return this;
  }

  /** The same model on other meshes; null if it cannot be walked again. */
  default @Nullable Instance on(MeshSettings meshes) {
    return null;
  }

  /** Refuses what is wrong with the model in a way that only a sample shows. */
  default void inspect(double[] sample) {}

  /** The methods as trees of disjunctions. */
  interface IndicatorForm {
    Formula formula(int statement, double[] sample);

    /** The objective as the user wrote it, maximised or not. */
    Term objective(double[] sample);

    /** The term or the formula of a method that a derived field names. */
    default Object integrand(int integrand, double[] sample) {
      throw new IndexOutOfBoundsException(integrand);
    }
  }

  /** The methods as big-M rows. */
  interface BigMForm {
    /** Writes rows that make the statement hold where the literal {@code on} is true. */
    void oneSided(int statement, double[] sample, BigMRows rows, int on);

    /** Writes both branches of each comparison, and returns the literal of the statement. */
    int twoSided(int statement, double[] sample, BigMRows rows);
  }

  /** The methods as hull rows. */
  interface HullForm {
    /** Writes the statement on the copies of the given disjunct. */
    void write(int statement, double[] sample, HullRows rows, HullRows.Branch on);
  }

  /** The methods themselves, reading arrays, with a {@link Tolerance} on each comparison. */
  interface Check {
    boolean holds(int statement, double[] values, double[] sample);

    double objective(double[] values, double[] sample);

    /** The enum constant, or the index or indexes of the branches taken. */
    Object branch(int reading, double[] values, double[] sample);

    /** The number or the boolean from a method that a derived field names. */
    default Object integrand(int integrand, double[] values, double[] sample) {
      throw new IndexOutOfBoundsException(integrand);
    }
  }
}
