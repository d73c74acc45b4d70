package wrong;

import org.eventopt.annotations.*;

class Domains {
  @Model
  static class Declared {
    @InfiniteParam(min = 1, max = 1) double empty; // Domain
    @InfiniteParam(min = 0) double endless; // Domain
    @InfiniteParam(min = 0, max = 1) int whole; // Domain
    @InfiniteParam(min = 0, max = 1, points = 1) double single; // Domain
    @InfiniteParam(min = 0, max = 1) final double constant = 0; // Domain
    @InfiniteParam(min = 0, max = 1) @Sampled double both; // Misplaced
    @InfiniteParam(min = 0, max = 1, over = "empty") double nested; // Misplaced
  }

  @Model
  static class Misspelt {
    @InfiniteParam(min = 0, max = 1) double t;
    @Variable(over = "t") double level;
    double data;
    @Derivative(of = "levle") double rise; // NoSource
    @Integral(of = "data") double sum; // NoSource
  }

  @Model
  static class Derived {
    @InfiniteParam(min = 0, max = 1) double time, x;
    @Variable(over = "tmie") double lost; // NoDomain
    @Variable(over = {"x", "x"}) double twice; // NotOver
    @Variable(over = {"time", "x"}) double heat;
    @Variable(over = "time") int crew;
    @Variable double size;
    @Derivative(of = "heat") double unsaid; // Derived
    @Derivative(of = "crew") double ofInteger; // Derived
    @Derivative(of = "size") double ofConstant; // Derived
    @Derivative(of = "heat", by = "x", order = 3) double third; // Derived
    @AtEnd(of = "crew") double mistyped; // Derived
    @AtEnd(of = "crew", by = "x") int elsewhere; // NotOver
    @Integral(of = "heat", over = "x") double partial;

    @Minimize double cost() { return partial; } // ObjectivePoint
  }

  @Model
  static class Circular {
    @InfiniteParam(min = 0, max = 1) double t;
    @Integral(of = "part") double whole; // Derived

    double part() { return t * whole; }
  }

  @Model
  static class Events {
    @InfiniteParam(min = 0, max = 1) double t, x;
    @Variable(over = "t") double a;
    @Variable(over = "x") double b;

    @Event(alpha = 0.9, throughout = "x") boolean apart() { return a <= 1; } // NotOver
    @Event(name = "joint", alpha = 0.9, throughout = "t") boolean first() { return a <= 1; }
    @Event(name = "joint", throughout = "x") boolean second() { return b <= 1; } // TwoThroughouts
  }
}
