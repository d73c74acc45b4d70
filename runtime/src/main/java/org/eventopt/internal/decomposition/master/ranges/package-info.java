/** The master that branches on the ranges of the design's own variables. */
@NullMarked
package org.eventopt.internal.decomposition.master.ranges;

import org.jspecify.annotations.NullMarked;
