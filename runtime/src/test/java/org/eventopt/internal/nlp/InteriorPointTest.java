package org.eventopt.internal.nlp;

import org.eventopt.internal.nlp.interior.InteriorPoint;

final class InteriorPointTest extends LocalSolverConformance {
  @Override
  LocalSolver open(Nlp nlp) {
    return new InteriorPoint(nlp);
  }
}
