package org.eventopt.internal.backend.ipopt;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Objects;
import org.eventopt.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@code IpStdCInterface.h} that is used. Its {@code Bool} is an int up to version
 * 3.13, and one byte from 3.14 on. So a callback returns an int, and only the lowest byte of a
 * result is read.
 */
interface IpoptLibrary extends Library {
  /** Debian's runtime package has no link without a version. */
  List<String> NAMES = List.of("ipopt", "libipopt.so.3", "libipopt.so.1", "ipopt-3");

  /** The objective, or its gradient. */
  interface Objective extends Callback {
    int invoke(int n, Pointer x, byte isNew, Pointer result, Pointer data);
  }

  /** The rows' values. */
  interface Rows extends Callback {
    int invoke(int n, Pointer x, byte isNew, int m, Pointer result, Pointer data);
  }

  /** The Jacobian's places if there are no values, and else its values. */
  interface Jacobian extends Callback {
    int invoke(
        int n,
        Pointer x,
        byte isNew,
        int m,
        int size,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer values,
        Pointer data);
  }

  /** The same for the Hessian of the Lagrangian. */
  interface Hessian extends Callback {
    int invoke(
        int n,
        Pointer x,
        byte isNew,
        double weight,
        int m,
        Pointer multipliers,
        byte areNew,
        int size,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer values,
        Pointer data);
  }

  /** Called in each iteration; zero stops the solve. */
  interface Iteration extends Callback {
    int invoke(
        int mode,
        int count,
        double objective,
        double primal,
        double dual,
        double mu,
        double step,
        double shift,
        double dualShare,
        double primalShare,
        int trials,
        Pointer data);
  }

  static IpoptLibrary load() {
    UnsatisfiedLinkError first = null;
    for (String name : NAMES) {
      try {
        return Native.load(name, IpoptLibrary.class);
      } catch (UnsatisfiedLinkError e) {
        first = first == null ? e : first;
      }
    }
    throw new SolverException(
        "Ipopt's library could not be loaded.\nInstall it, on Debian as coinor-libipopt1v5, or put its folder on the system's library path, or leave out useIpopt.",
        Objects.requireNonNull(first));
  }

  @Nullable Pointer CreateIpoptProblem(
      int n,
      double[] lower,
      double[] upper,
      int m,
      double @Nullable [] rowLower,
      double @Nullable [] rowUpper,
      int jacobianSize,
      int hessianSize,
      int firstIndex,
      Objective objective,
      Rows rows,
      Objective gradient,
      Jacobian jacobian,
      Hessian hessian);

  void FreeIpoptProblem(Pointer problem);

  byte AddIpoptStrOption(Pointer problem, String name, String value);

  byte AddIpoptNumOption(Pointer problem, String name, double value);

  byte AddIpoptIntOption(Pointer problem, String name, int value);

  byte SetIntermediateCallback(Pointer problem, Iteration callback);

  int IpoptSolve(
      Pointer problem,
      double[] x,
      double[] rows,
      double[] objective,
      double[] multipliers,
      double[] lowerDuals,
      double[] upperDuals,
      @Nullable Pointer data);
}
