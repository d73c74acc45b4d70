/** Factorises sparse symmetric matrices that need not be definite. */
@NullMarked
package org.eventopt.internal.ldl;

import org.jspecify.annotations.NullMarked;
