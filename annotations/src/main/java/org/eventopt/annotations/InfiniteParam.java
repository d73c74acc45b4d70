package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An uncertain {@code double}, {@code int} or {@code long}, or an array of those of any rank, which
 * must also be {@link Sampled}. Its values over all owners are the columns of one sample: by the
 * owners' {@link Label}s, or else in the order of the walk. Several such fields are paired row by
 * row.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface InfiniteParam {
  /** The name of the builder method that takes its source; default: the name of the field. */
  String name() default "";
}
