package org.eventopt.internal.backend.scip;

import com.sun.jna.Callback;
import org.eventopt.SolverException;

/**
 * SCIP 10's C functions and constants. Every supported platform has 64 bits, so a pointer is a
 * {@code long}, which JNA passes without allocating. {@code SCIP_Bool} is an {@code int}.
 */
final class Scip {
  static final int OKAY = 1;
  static final int NO_MEMORY = -1;
  static final int ERROR = 0;
  static final int INVALID_DATA = -9;
  static final int LP_ERROR = -6;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
  static final int STATUS_GAP_LIMIT = 25;
  static final int STATUS_PRIMAL_LIMIT = 26;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int RESULT_FEASIBLE = 4;
  static final int RESULT_INFEASIBLE = 5;
  static final int RESULT_CUTOFF = 7;
  static final int RESULT_CONSTRAINT_ADDED = 11;

  static final int SETTING_FAST = 2;
  static final int SETTING_OFF = 3;

  /** A node is feasible, infeasible or branched; an LP is solved; a best solution is found. */
  static final long PROGRESS_EVENTS = 0x700000L | 0x6000000L | 0x10000000L;

  /** The empty C string: SCIP needs no names. */
  static final byte[] NO_NAME = {0};

  interface EnforceLp extends Callback {
    int call(long scip, long handler, long conss, int count, int useful, int rejected, long result);
  }

  interface EnforcePseudo extends Callback {
    int call(
        long scip,
        long handler,
        long conss,
        int count,
        int useful,
        int rejected,
        int tooDear,
        long result);
  }

  interface Check extends Callback {
    int call(
        long scip,
        long handler,
        long conss,
        int count,
        long solution,
        int integrality,
        int lpRows,
        int reason,
        int completely,
        long result);
  }

  interface Lock extends Callback {
    int call(long scip, long handler, long cons, int type, int positive, int negative);
  }

  interface EventExec extends Callback {
    int call(long scip, long handler, long event, long data);
  }

  private Scip() {}

  /** Throws unless the return code says that the call worked. */
  static void check(int code) {
    if (code == NO_MEMORY) {
      throw new SolverException("SCIP ran out of memory.\n  Use fewer samples, or a time limit.");
    } else if (code != OKAY) {
      throw new SolverException(
          "SCIP failed with return code "
              + code
              + ".\n  Choose units that bring the model's numbers closer together, tighter bounds,"
              + " or another method.");
    }
  }

  static native int SCIPmajorVersion();

  static native void SCIPmessageSetErrorPrinting(long printer, long data);

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPcreateProbBasic(long scip, byte[] name);

  static native int SCIPreadProb(long scip, String file, long extension);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, byte[] name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPgetNegatedVar(long scip, long variable, long[] negated);

  static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] cons,
      byte[] name,
      int count,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicIndicator(
      long scip,
      long[] cons,
      byte[] name,
      long binary,
      int count,
      long[] variables,
      double[] coefficients,
      double upper);

  static native int SCIPcreateConsBasicNonlinear(
      long scip, long[] cons, byte[] name, long expression, double lower, double upper);

  static native int SCIPcreateCons(
      long scip,
      long[] cons,
      byte[] name,
      long handler,
      long data,
      int initial,
      int separate,
      int enforce,
      int check,
      int propagate,
      int local,
      int modifiable,
      int dynamic,
      int removable,
      int sticking);

  static native int SCIPaddCons(long scip, long cons);

  static native int SCIPreleaseCons(long scip, long[] cons);

  static native int SCIPcreateExprVar(
      long scip, long[] expression, long variable, long owner, long data);

  static native int SCIPcreateExprSum(
      long scip,
      long[] expression,
      int count,
      long[] children,
      double[] coefficients,
      double constant,
      long owner,
      long data);

  static native int SCIPcreateExprProduct(
      long scip,
      long[] expression,
      int count,
      long[] children,
      double coefficient,
      long owner,
      long data);

  static native int SCIPcreateExprPow(
      long scip, long[] expression, long child, double exponent, long owner, long data);

  static native int SCIPcreateExprExp(
      long scip, long[] expression, long child, long owner, long data);

  static native int SCIPcreateExprLog(
      long scip, long[] expression, long child, long owner, long data);

  static native int SCIPcreateExprSin(
      long scip, long[] expression, long child, long owner, long data);

  static native int SCIPcreateExprCos(
      long scip, long[] expression, long child, long owner, long data);

  static native int SCIPcreateExprAbs(
      long scip, long[] expression, long child, long owner, long data);

  static native int SCIPreleaseExpr(long scip, long[] expression);

  static native int SCIPincludeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      byte[] description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      EnforceLp enforceLp,
      EnforcePseudo enforcePseudo,
      Check check,
      Lock lock,
      long data);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, byte[] description, EventExec exec, long data);

  static native int SCIPcatchEvent(long scip, long type, long handler, long data, long position);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPsetObjlimit(long scip, double limit);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStatus(long scip);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native double SCIPgetSolOrigObj(long scip, long solution);

  static native double SCIPgetDualbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);
}
