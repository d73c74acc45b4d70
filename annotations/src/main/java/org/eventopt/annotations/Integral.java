package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A {@code double} that is the integral of a field, or of a numeric method without parameters, of
 * the same class. It still depends on the other domains of that, and on its sample. A boolean
 * counts as 1 where it is true.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Integral {
  /** The name of the field or the method. */
  String of();

  /** The domains to integrate over; default: all of its own. */
  String[] over() default {};

  /** The name of the accessor in the solution; default: the name of the field. */
  String name() default "";
}
