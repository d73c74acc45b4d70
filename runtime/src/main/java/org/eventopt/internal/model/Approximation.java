package org.eventopt.internal.model;

import java.util.Collection;
import java.util.stream.Collectors;

/** What may stand in for an event. */
public enum Approximation {
  CVAR("CVaR", "approximateByCvar"),
  SIGVAR("SigVaR", "approximateBySigVar"),
  KERNEL("kernel", "approximateByKernel");

  private final String title;
  private final String setting;

  Approximation(String title, String setting) {
    this.title = title;
    this.setting = setting;
  }

  /** The builder's method that asks for it. */
  public String setting() {
    return setting;
  }

  /** Whether it is a smooth step, which only the local search solves. */
  public boolean isSmooth() {
    return this != CVAR;
  }

  /** Such as {@code CVaR}, or {@code CVaR and kernel}. */
  public static String title(Collection<Approximation> kinds) {
    return kinds.stream()
        .distinct()
        .sorted()
        .map(kind -> kind.title)
        .collect(Collectors.joining(" and "));
  }
}
