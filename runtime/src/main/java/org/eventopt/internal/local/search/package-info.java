/** The search for a good selection and good integers, with one local solve for each. */
@NullMarked
package org.eventopt.internal.local.search;

import org.jspecify.annotations.NullMarked;
