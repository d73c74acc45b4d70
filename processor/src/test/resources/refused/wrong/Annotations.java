package wrong;

import java.util.*;
import org.eventopt.annotations.*;

@Model
class Annotations {
  enum Empty {}

  private enum Secret { A }

  static class Part {
    @Minimize double cost() { return 0; } // ObjectiveOwner
    @Event(alpha = 0.9) boolean holds() { return true; }
  }

  static class Special extends Part {
    @Event(alpha = 0.8) @Override boolean holds() { return false; } // Override
  }

  Part part;
  @Variable static double shared; // Static
  @Variable @Recourse double both; // Conflict
  @Variable float narrow; // VariableType
  @Variable Double boxed; // VariableType
  @Variable List<Double> list; // VariableType
  @Variable Empty empty; // VariableType
  @Variable Secret secret; // Access
  @Variable final double fixed = 1; // Final
  @Variable(min = 2, max = 1) double upsideDown; // Bounds
  @Variable(min = 0.2, max = 0.8) int between; // Bounds
  @Recourse(min = Double.NaN) double undefined; // Bounds
  @Variable(max = 1) boolean flag; // BoundsType
  @InfiniteParam @Sampled boolean rain; // ParameterType
  @InfiniteParam @Sampled List<Double> table; // ParameterType
  @InfiniteParam @Sampled final double inlined = 1; // ParameterType
  @InfiniteParam double time; // NotSampled
  @Sampled double drawn; // NotParameter
  @InfiniteParam @Sampled(count = 0) double none; // Count
  @InfiniteParam @Sampled(min = 1, max = 0) double clipped; // Bounds

  @Label String[] names; // Label
  @Label String level() { return "" + flag; } // Label
  @Label String name(int i) { return ""; } // Signature
  @Minimize java.math.BigDecimal money() { return null; } // ObjectiveType
  @Constraint double number() { return 0; } // Signature
  @Constraint boolean takes(int i) { return true; } // Signature
  @Constraint static boolean ownerless() { return true; } // Static
  @Disjunction int index() { return 0; } // Signature
  @Maximize boolean truth() { return true; } // Signature
  @Event(alpha = 95) boolean percent() { return true; } // Alpha
  @Event(alpha = 0.5, atleast = -2) boolean negative() { return true; } // Count
  @Constraint @Event(alpha = 0.5) boolean twice() { return true; } // Conflict
}
