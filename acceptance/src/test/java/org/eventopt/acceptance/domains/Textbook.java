package org.eventopt.acceptance.domains;

import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.AtStart;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Scheme;
import org.eventopt.annotations.Variable;

/** Small problems of optimal control whose values are published, or known by hand. */
final class Textbook {
  private Textbook() {}

  /** Its limit is tanh 1. */
  @Model
  static final class Regulator {
    @InfiniteParam(min = 0, max = 1, points = 11)
    double t;

    @Variable(over = "t")
    double x, u;

    @Derivative(of = "x")
    double dx;

    @Integral(of = "loss")
    double total;

    double loss() {
      return x * x + u * u;
    }

    @Constraint
    boolean moves() {
      return dx == u && (t > 0 || x == 1);
    }

    @Minimize
    double cost() {
      return total;
    }
  }

  /** Bryson and Denham's problem, whose limit is 4. */
  @Model
  static final class Rebound {
    @InfiniteParam(min = 0, max = 1, points = 31, scheme = Scheme.TRAPEZOID)
    double t;

    @Variable(over = "t")
    double x, v, u;

    @Derivative(of = "x")
    double dx;

    @Derivative(of = "v")
    double dv;

    @AtStart(of = "v")
    double firstSpeed;

    @AtEnd(of = "v")
    double lastSpeed;

    @Integral(of = "energy")
    double total;

    double energy() {
      return u * u / 2;
    }

    @Constraint
    boolean moves() {
      return dx == v && dv == u;
    }

    @Constraint
    boolean returns() {
      return (t > 0 && t < 1) || x == 0;
    }

    @Constraint
    boolean reverses() {
      return firstSpeed == 1 && lastSpeed == -1;
    }

    @Constraint
    boolean staysNear() {
      return x <= 1.0 / 9;
    }

    @Minimize
    double cost() {
      return total;
    }
  }

  /** The consumption and savings problem that InfiniteOpt.jl has published. */
  @Model
  static final class Savings {
    @InfiniteParam(min = 0, max = 10, points = 1000)
    double t;

    @Variable(over = "t")
    double balance, consumption;

    @Derivative(of = "balance")
    double growth;

    @Integral(of = "utility")
    double total;

    double utility() {
      return -Math.exp(-0.025 * t) * Math.pow(consumption - 100, 2);
    }

    @Constraint
    boolean earns() {
      return growth == 0.05 * balance - consumption;
    }

    @Constraint
    boolean ends() {
      return (t > 0 || balance == 100) && (t < 10 || balance == 0);
    }

    @Maximize
    double happiness() {
      return total;
    }
  }

  /** SEIR with one isolation for all rates of incubation. */
  @Model
  static final class UncertainEpidemic {
    double seed = 1e-5;

    @InfiniteParam(min = 0, max = 200)
    double t;

    @InfiniteParam @Sampled double rate;

    @Variable(over = "t", min = 0, max = 0.8)
    double isolation;

    @Recourse(over = "t", min = 0, max = 1)
    double s, e, i;

    @Derivative(of = "s")
    double ds;

    @Derivative(of = "e")
    double de;

    @Derivative(of = "i")
    double di;

    @Integral(of = "isolation")
    double effort;

    @Constraint
    boolean outbreak() {
      return t > 0 || (s == 1 - seed && e == seed && i == 0);
    }

    @Constraint
    boolean spreads() {
      double caught = 0.727 * (1 - isolation) * s * i;
      return ds == -caught && de == caught - rate * e && di == rate * e - 0.303 * i;
    }

    @Event(alpha = 1, throughout = "t")
    boolean manageable() {
      return i <= 0.02;
    }

    @Minimize
    double cost() {
      return effort;
    }
  }

  /** The least top speed with which x is at 1 or above for 90% of the time. */
  @Model
  static final class Climb {
    @InfiniteParam(min = 0, max = 1)
    double t;

    @Variable double top;

    @Variable(over = "t", min = 0, max = 2)
    double x;

    @Variable(over = "t")
    double u;

    @Derivative(of = "x")
    double dx;

    @Constraint
    boolean moves() {
      return dx == u && Math.abs(u) <= top && (t > 0 || x == 0);
    }

    @Event(alpha = 0.9)
    boolean high() {
      return x >= 1;
    }

    @Minimize
    double cost() {
      return top;
    }
  }

  /** Its state is exp(-t). */
  @Model
  static final class Decay {
    @InfiniteParam(min = 0, max = 1)
    double t;

    @Variable(over = "t")
    double x;

    @Derivative(of = "x")
    double dx;

    @AtEnd(of = "x")
    double last;

    @Integral(of = "x")
    double area;

    @Constraint
    boolean decays() {
      return dx == -x && (t > 0 || x == 1);
    }
  }

  /** A string under a load, whose shape is sin(pi x). */
  @Model
  static final class Sag {
    @InfiniteParam(min = 0, max = 1)
    double x;

    @Variable(over = "x")
    double y;

    @Derivative(of = "y", order = 2)
    double bend;

    @Constraint
    boolean carries() {
      return bend == -Math.PI * Math.PI * Math.sin(Math.PI * x);
    }

    @Constraint
    boolean isFixed() {
      return (x > 0 && x < 1) || y == 0;
    }
  }
}
