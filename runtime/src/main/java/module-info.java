/** Builds and solves the models that the processor generates. */
@SuppressWarnings({"requires-automatic", "exports"})
module org.eventopt {
  requires transitive org.eventopt.annotations;
  requires static org.jspecify;
  requires static gurobi;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;

  // An automatic module, which brings in the others: SCIP's jars, and Gurobi's if it is there.
  requires com.sun.jna;

  exports org.eventopt;
  exports org.eventopt.spi;
  exports org.eventopt.spi.form;
  exports org.eventopt.spi.symbolic;
  exports org.eventopt.spi.walk;

  // JNA calls the solvers' callbacks by reflection.
  opens org.eventopt.internal.backend.ipopt to
      com.sun.jna;
  opens org.eventopt.internal.backend.scip to
      com.sun.jna;

  uses org.eventopt.internal.backend.OptionalBackend;

  provides org.eventopt.internal.backend.OptionalBackend with
      org.eventopt.internal.backend.gurobi.OptionalGurobi;
}
