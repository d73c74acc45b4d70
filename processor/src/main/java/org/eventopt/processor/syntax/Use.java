package org.eventopt.processor.syntax;

import org.jspecify.annotations.Nullable;

/** What code touches, itself or through what it calls. */
public enum Use {
  DESIGN,
  RECOURSE,
  PARAMETER,

  /** The point of a domain. */
  DOMAIN,

  /** A derivative, an integral or an end value. */
  DERIVED,
  /** It hands an entity to code that has no source. */
  ESCAPE;

  /** Whether such a field is a symbol in generated code, and not data. */
  public static boolean isVariable(@Nullable Use use) {
    return use == DESIGN || use == RECOURSE || use == DERIVED;
  }
}
