package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value of a field, or of a numeric method without parameters, of the same class at the last
 * point of a domain.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface AtEnd {
  /** The name of the field or the method. */
  String of();

  /** The domain; it may be left out if there is only one. */
  String by() default "";

  /** The name of the accessor in the solution; default: the name of the field. */
  String name() default "";
}
