/** Approximations that replace an event by smooth rows. */
@NullMarked
package org.eventopt.internal.local.smoothing;

import org.jspecify.annotations.NullMarked;
