package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An uncertain value if it is also {@link Sampled}, and otherwise a domain.
 *
 * <p>An uncertain value is a {@code double}, {@code int} or {@code long}, or an array of those of
 * any rank. Its values over all owners are the columns of one sample: by the owners' {@link
 * Label}s, or else in the order of the walk. Several such fields are paired row by row.
 *
 * <p>A domain is a {@code double} that runs through time or space, from {@link #min()} to {@link
 * #max()}. It has one owner. A method is applied at every point of the domains of the fields that
 * it reads.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface InfiniteParam {
  /**
   * The name of the builder method that takes its source, or of the domain; default: the name of
   * the field.
   */
  String name() default "";

  /** Where a domain starts. */
  double min() default Double.NaN;

  /** Where a domain ends. */
  double max() default Double.NaN;

  /** The number of a domain's points, which are equally spaced and include both ends. */
  int points() default 101;

  /** How derivatives and integrals over a domain are computed. */
  Scheme scheme() default Scheme.BACKWARD;

  /**
   * The domains of an uncertain series. Each owner has a column for each of their points, in order
   * and with the last domain fastest.
   */
  String[] over() default {};
}
