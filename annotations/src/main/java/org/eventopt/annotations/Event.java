package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A boolean method that is true with a probability of at least {@link #alpha()}. Methods with the
 * same {@link #name()} are joined by AND. All events share each sample's recourse.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Event {
  /** The event that this method is part of; by default one of its own, named after the method. */
  String name() default "";

  /** The level, in [0, 1]. At least one method of an event states it, and none states another. */
  double alpha() default Double.NaN;

  /** How many of the method's owners must be true together; the default, -1, means all. */
  int atleast() default -1;

  /**
   * The domains at every point of which the event must hold. Alpha is a share of the samples, and
   * of the other domains that its methods read.
   */
  String[] throughout() default {};
}
