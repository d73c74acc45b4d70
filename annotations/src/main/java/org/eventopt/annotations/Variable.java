package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A decision made before the uncertainty is known: a {@code double}, {@code int}, {@code long},
 * {@code boolean}, an enum, or an array of those of any rank, sized by its owner. Write a bound
 * that comes from data as a {@link Constraint}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Variable {
  /** The lower bound of a number, or of each number in an array. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The upper bound of a number, or of each number in an array. */
  double max() default Double.POSITIVE_INFINITY;

  /** The name of the accessor in the solution; default: the name of the field. */
  String name() default "";

  /** The domains at each of whose points it has a value. It is one function for all samples. */
  String[] over() default {};
}
