/** Smooth nonlinear programs with their exact derivatives, and what a local solver is. */
@NullMarked
package org.eventopt.internal.nlp;

import org.jspecify.annotations.NullMarked;
