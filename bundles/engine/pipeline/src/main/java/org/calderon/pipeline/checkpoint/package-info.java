/** Keeps what a long run has computed, so that it can be resumed. */
@NullMarked
package org.calderon.pipeline.checkpoint;

import org.jspecify.annotations.NullMarked;
