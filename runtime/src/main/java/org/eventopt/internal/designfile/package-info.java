/** Designs that are saved as JSON, and read again. */
@NullMarked
package org.eventopt.internal.designfile;

import org.jspecify.annotations.NullMarked;
