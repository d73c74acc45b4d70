/** The local search: good designs for large nonlinear models, without a search for a proof. */
@NullMarked
package org.eventopt.internal.local;

import org.jspecify.annotations.NullMarked;
