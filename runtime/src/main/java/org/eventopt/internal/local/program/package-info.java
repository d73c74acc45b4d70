/** A model as the local search reads it, and the programs that one set of choices leaves of it. */
@NullMarked
package org.eventopt.internal.local.program;

import org.jspecify.annotations.NullMarked;
