/**
 * Turns points that do not depend on each other into weighted samples, which the decomposition
 * serves.
 */
@NullMarked
package org.eventopt.internal.points;

import org.jspecify.annotations.NullMarked;
