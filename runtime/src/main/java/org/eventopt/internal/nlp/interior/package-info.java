/** The filter line-search interior-point method of Wächter and Biegler (2006). */
@NullMarked
package org.eventopt.internal.nlp.interior;

import org.jspecify.annotations.NullMarked;
