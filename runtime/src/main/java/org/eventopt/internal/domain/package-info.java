/**
 * Transcribes a model over domains into one over their points, and carries functions from one mesh
 * to another.
 */
@NullMarked
package org.eventopt.internal.domain;

import org.jspecify.annotations.NullMarked;
