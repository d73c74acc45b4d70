package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A decision made for each sample, once it is known. It takes the types of a {@link Variable}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Recourse {
  /** The lower bound of a number, or of each number in an array. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The upper bound of a number, or of each number in an array. */
  double max() default Double.POSITIVE_INFINITY;

  /** The name of the accessor in the solution; default: the name of the field. */
  String name() default "";

  /**
   * The domains at each of whose points it has a value. Each sample has a function of its own,
   * chosen with all of that sample known.
   */
  String[] over() default {};
}
