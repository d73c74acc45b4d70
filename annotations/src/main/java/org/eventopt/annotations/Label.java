package org.eventopt.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The field, or method without parameters, that names its owner. Messages, results and saved
 * designs then say {@code Holding[AAPL]} in place of {@code Holding[0]}, and named columns of
 * samples go to the owner with that label. The value's {@code toString()} is the label, and must
 * differ from that of every other object of the class.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Label {}
