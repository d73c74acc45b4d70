/** Computes the functions that a model's equations determine, once its controls are given. */
@NullMarked
package org.eventopt.internal.simulation;

import org.jspecify.annotations.NullMarked;
