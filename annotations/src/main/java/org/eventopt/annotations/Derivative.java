package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The derivative of a continuous variable of the same class, which is over a domain. The field has
 * that variable's type.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Derivative {
  /** The name of the variable. */
  String of();

  /** The domain along which it changes; it may be left out if the variable has only one. */
  String by() default "";

  /** 1, or 2 for the second derivative. */
  int order() default 1;

  /** The name of the accessor in the solution; default: the name of the field. */
  String name() default "";
}
