package org.eventopt.internal.expression;

import org.eventopt.spi.symbolic.Atom;

/** The smooth functions of one argument, each with its first and second derivative. */
public enum Elementary {
  SQUARE,
  POWER,
  EXP,
  LOG,
  SIN,
  COS,
  TANH;

  /** The function of a smooth atom that is not a product. */
  public static Elementary of(Atom atom) {
    if (atom instanceof Atom.Power power) {
      return power.exponent() == 2 ? SQUARE : POWER;
    } else if (atom instanceof Atom.Exp) {
      return EXP;
    } else if (atom instanceof Atom.Log) {
      return LOG;
    } else if (atom instanceof Atom.Sin) {
      return SIN;
    } else if (atom instanceof Atom.Cos) {
      return COS;
    } else if (atom instanceof Atom.Tanh) {
      return TANH;
    }
    throw new IllegalArgumentException(atom + " is no smooth function of one argument.");
  }

  /** The exponent of a power, which the other functions pass over. */
  public static double exponent(Atom atom) {
    return atom instanceof Atom.Power power ? power.exponent() : 0;
  }

  public double value(double u, double exponent) {
    return switch (this) {
      case SQUARE -> u * u;
      case POWER -> exponent == -1 ? 1 / u : Math.pow(u, exponent);
      case EXP -> Math.exp(u);
      case LOG -> Math.log(u);
      case SIN -> Math.sin(u);
      case COS -> Math.cos(u);
      // Math.tanh takes several times as long, and only near zero does this form lose digits.
      case TANH -> Math.abs(u) < 0.1 ? Math.tanh(u) : 1 - 2 / (Math.exp(2 * u) + 1);
    };
  }

  /** The first derivative at u, where the function has the given value. */
  public double slope(double u, double exponent, double value) {
    return switch (this) {
      case SQUARE -> 2 * u;
      case POWER -> exponent * (value == 0 ? Math.pow(u, exponent - 1) : value / u);
      case EXP -> value;
      case LOG -> 1 / u;
      case SIN -> Math.cos(u);
      case COS -> -Math.sin(u);
      case TANH -> (1 - value) * (1 + value);
    };
  }

  /** The second derivative at u, where the function has the given value. */
  public double bend(double u, double exponent, double value) {
    return switch (this) {
      case SQUARE -> 2;
      case POWER ->
          exponent * (exponent - 1) * (value == 0 ? Math.pow(u, exponent - 2) : value / u / u);
      case EXP -> value;
      case LOG -> -1 / (u * u);
      case SIN, COS -> -value;
      case TANH -> -2 * value * (1 - value) * (1 + value);
    };
  }

  /** Whether some arguments give it no value. */
  public boolean isPartial(double exponent) {
    return this == LOG || (this == POWER && (exponent < 0 || exponent != Math.rint(exponent)));
  }
}
