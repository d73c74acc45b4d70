package org.eventopt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Disjunction;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sine, the cosine and the hyperbolic tangent, under every method. */
class WavesTest {
  /** From 3 on, the sine is below a half until 13 pi / 6, and the cosine until 5 pi / 3. */
  @Model
  static final class Crests {
    @Variable(min = 0, max = 9)
    double x;

    @Disjunction
    boolean apart() {
      return Math.cos(x) >= 0.5 || Math.sin(x) >= 0.5;
    }

    @Constraint
    boolean late() {
      return x >= 3;
    }

    @Minimize
    double first() {
      return x;
    }
  }

  @Model
  static final class Throw {
    @Variable(min = 0, max = 90)
    double degrees;

    @Maximize
    double reach() {
      return Math.sin(Math.toRadians(degrees)) * Math.cos(Math.toRadians(degrees));
    }
  }

  @Model
  static final class Saturation {
    final double from, to, price;
    @Variable double x;

    Saturation(double from, double to, double price) {
      this.from = from;
      this.to = to;
      this.price = price;
    }

    @Constraint
    boolean within() {
      return x >= from && x <= to;
    }

    @Maximize
    double gain() {
      return Math.tanh(x) - price * x;
    }
  }

  @Test
  void aDisjunctionOfWaves() {
    EveryMethod.optimum(CrestsModel.of(new Crests()), 5 * Math.PI / 3);
  }

  @Test
  void anAngleInDegrees() {
    EveryMethod.nonconvexOptimum(ThrowModel.of(new Throw()), 0.5);
  }

  @Test
  void theTangentsPeakIsWhereItsSlopeIsThePrice() {
    // 1 - tanh^2 = 0.36 at tanh = 0.8, which is at the logarithm of 3.
    EveryMethod.nonconvexOptimum(
        SaturationModel.of(new Saturation(-1, 3, 0.36)), 0.8 - 0.36 * Math.log(3));
  }

  @Test
  void anOptimumFarIntoSaturationIsNotCutOff() {
    EveryMethod.nonconvexOptimum(SaturationModel.of(new Saturation(-300, 500, 0.01)), 2);
    EveryMethod.nonconvexOptimum(SaturationModel.of(new Saturation(-300, 500, -0.01)), 6);
  }

  @Test
  void anExportedFileHoldsThem(@TempDir Path folder) throws IOException {
    CrestsModel.of(new Crests()).export(folder.resolve("crests.cip"));

    assertThat(Files.readString(folder.resolve("crests.cip"))).contains("sin(", "cos(");
  }
}
