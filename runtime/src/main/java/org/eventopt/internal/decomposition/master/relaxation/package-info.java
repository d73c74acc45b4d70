/** Bounds that need no branching, for models with many cuts. */
@NullMarked
package org.eventopt.internal.decomposition.master.relaxation;

import org.jspecify.annotations.NullMarked;
