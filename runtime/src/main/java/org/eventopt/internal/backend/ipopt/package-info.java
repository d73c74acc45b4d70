/** Ipopt as a local solver, through its C interface, where the system has it. */
@NullMarked
package org.eventopt.internal.backend.ipopt;

import org.jspecify.annotations.NullMarked;
