/** Reads the surveys of the MPT DAS-1. */
@NullMarked
package org.calderon.format.das;

import org.jspecify.annotations.NullMarked;
