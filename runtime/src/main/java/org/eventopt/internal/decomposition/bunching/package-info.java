/**
 * Finds the recourse of one sample after another by a few pivots each. It only proposes points:
 * whatever it cannot find is left to the solver's LP.
 */
@NullMarked
package org.eventopt.internal.decomposition.bunching;

import org.jspecify.annotations.NullMarked;
