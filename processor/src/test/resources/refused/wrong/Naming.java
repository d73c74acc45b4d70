package wrong;

import org.eventopt.annotations.*;

@Model
class Naming {
  @Label String town;
  @Label String code() { return ""; } // TwoLabels
  static class Load {
    @InfiniteParam @Sampled double demand; // Clash
    @Variable double status;
    @Event(alpha = 0.9) boolean served() { return true; } // Clash
  }

  Load load;
  @InfiniteParam @Sampled double demand;
  @Variable double status; // Clash
  @Variable(name = "my level") double level; // Name
  @Variable(name = "class") double kind; // Name

  @Event(alpha = 0.9) boolean served() { return true; }
  @Event(name = "secure", alpha = 0.9) boolean first() { return true; }
  @Event(name = "secure", alpha = 0.8) boolean second() { return true; } // TwoAlphas
  @Event(name = "secrue") boolean third() { return true; } // NoAlpha
  @Minimize double cost() { return 0; }
  @Maximize double gain() { return 0; } // TwoObjectives
}
